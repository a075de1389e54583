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

    /// <summary>The minute of the day in a text such as 21:05:33 or 9:05 PM; null if it has none. Quick, likewise.</summary>
    public static int? MinuteIn(ReadOnlySpan<char> text)
    {
        var colon = text.IndexOf(':');
        if (colon < 1 || text[colon..] is not [_, >= '0' and <= '5' and var tens, >= '0' and <= '9' and var ones, .. var rest])
            return null;
        if (!int.TryParse(text[text[..colon].TrimEnd("0123456789").Length..colon], CultureInfo.InvariantCulture, out var hour))
            return null;

        return rest.TrimStart(":.,0123456789 \u00A0\u202F") is [('a' or 'A' or 'p' or 'P') and var half, 'm' or 'M' or '.', ..]
            ? Minute(hour % 12 + (half is 'p' or 'P' ? 12 : 0), 10 * (tens - '0') + (ones - '0'))
            : Minute(hour, 10 * (tens - '0') + (ones - '0'));
    }

    /// <summary>The same, or in 9pm, 21h05, 21.05, an hour alone, or a spreadsheet's fraction of a day.</summary>
    public static int? MinuteAlone(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || text.Contains(':'))
            return MinuteIn(text);
        if (text is ['0', '.' or ',', ..] and { Length: not 4 } && NumberText.Parse(text) is { IsNumber: true } number)
            return (int)(Math.Round((number.WithPoint ?? number.WithComma ?? 0) * TimeSpan.SecondsPerDay) / 60);

        return Unpunctuated().Match(text.ToString()) is { Success: true, Groups: var parts }
            ? MinuteIn($"{parts[1]}:{(parts[2].Success ? parts[2].Value : "00")}{parts[3]}")
            : null;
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

    /// <summary>Some tills count on past midnight, to 25:30, on the evening's date. That is still the evening's.</summary>
    private static int? Minute(int hour, int minute) => hour < 48 ? Math.Min(60 * hour + minute, 24 * 60 - 1) : null;

    [GeneratedRegex(@"^([0-9]{1,2})(?:[.hH]?([0-9]{2})(?:\.?[0-9]{2})?|[hH])?\s?([aApP][mM])?$")]
    private static partial Regex Unpunctuated();

    [GeneratedRegex(@"^[0-9:]+(\s?[aApP][mM])?[\s,]*")]
    private static partial Regex LeadingTime();

    [GeneratedRegex(
        @"(?<hour>[0-9]{1,2}):(?<minute>[0-9]{2})(:[0-9]{2}([.,][0-9]+)?)?(\s?(?<half>[aApP])\.?[mM]\.?)?"
            + @"\s*(?<utc>[Zz]\b|UTC|GMT)?\s*((?<sign>[-+−])(?<hours>[0-9]{1,2}):?(?<minutes>[0-9]{2})?(?![0-9]))?",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Clock();
}
