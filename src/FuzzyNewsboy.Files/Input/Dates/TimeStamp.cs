using System.Globalization;
using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Files.Input;

/// <summary>Parts a date from the time of day beside it.</summary>
internal static partial class TimeStamp
{
    /// <summary>The text before the time of day. Quick, as a till's export has another time in every row.</summary>
    public static ReadOnlySpan<char> DatePart(ReadOnlySpan<char> text)
    {
        var colon = text.IndexOf(':');
        if (colon < 0)
            return text;

        var before = text[..colon].TrimEnd("0123456789");
        if (colon - before.Length is not (1 or 2))
            return text;
        if (before.IsEmpty)
            return LeadingTime().Replace(text.ToString(), "");

        // C's asctime puts the year last: Sat Mar 7 09:12:44 2026.
        var date = before is [.., >= '0' and <= '9', 'T'] ? before[..^1] : before.TrimEnd(" ,-\t\u00A0\u202F");
        return date.Length == before.Length ? text
            : text is [.., ' ', '1' or '2', '9' or '0', >= '0' and <= '9', >= '0' and <= '9'] ? $"{date}{text[^5..]}"
            : date;
    }

    /// <summary>Whether the text ends in Z, UTC or an offset of zero.</summary>
    public static bool IsUtc(ReadOnlySpan<char> text) =>
        text is [.., >= '0' and <= '9', 'Z' or 'z']
        || text.EndsWith("UTC")
        || text.EndsWith("GMT")
        || text.EndsWith("+00:00")
        || text.EndsWith("+0000")
        || text.EndsWith("+00");

    /// <summary>Whether the text counts the seconds, or thousandths, since 1970: those from 2001 to 2033.</summary>
    public static bool IsUnixTime(ReadOnlySpan<char> text) =>
        text.Length is 10 or 13 && text[0] == '1' && !text.ContainsAnyExceptInRange('0', '9');

    /// <summary>How long after its written day's start in UTC a stamp is; null if it has no time, or no offset.</summary>
    public static TimeSpan? SinceUtcMidnight(string text, bool isUtc)
    {
        if (Clock().Match(text) is not { Success: true, Groups: var parts })
            return null;
        if (!parts["sign"].Success && !parts["utc"].Success && !isUtc)
            return null;

        var hour = parts["half"].Success ? Of("hour") % 12 + (parts["half"].Value is "p" or "P" ? 12 : 0) : Of("hour");
        var offset = (parts["sign"].Value is "-" or "−" ? -1 : 1) * (60 * Of("hours") + Of("minutes"));
        return TimeSpan.FromMinutes(60 * hour + Of("minute") - offset);

        int Of(string name) => parts[name].Success ? int.Parse(parts[name].ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    [GeneratedRegex(@"^[0-9:]+(\s?[aApP][mM])?[\s,]*")]
    private static partial Regex LeadingTime();

    [GeneratedRegex(
        @"(?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})(:[0-9]{2}([.,][0-9]+)?)?(\s?(?<half>[aApP])\.?[mM]\.?)?"
            + @"\s*(?<utc>[Zz]\b|UTC|GMT)?\s*((?<sign>[-+−])(?<hours>[0-9]{1,2}):?(?<minutes>[0-9]{2})?(?![0-9]))?",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Clock();
}
