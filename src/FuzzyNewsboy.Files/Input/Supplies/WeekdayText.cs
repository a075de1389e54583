using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads a list of weekdays, such as "mon thu", "Tue, Fri" or "mon-fri".</summary>
internal static partial class WeekdayText
{
    /// <summary>The days; or none, and the first word that is no day.</summary>
    public static (DayOfWeek[] Days, string? Unknown) Read(string text)
    {
        if (text.Length == 0 || Names.Fold(text) is "daily" or "every day" or "all")
            return ([], null);

        List<DayOfWeek> days = [];
        foreach (var word in Between().Split(Through().Replace(text, "-")).Where(word => word.Length > 0).DefaultIfEmpty(text))
        {
            var ends = Array.ConvertAll(word.Split('-'), Named);
            if (ends.Length > 2 || ends[0] is not { } first || ends[^1] is not { } last)
                return ([], word);

            days.AddRange(Enumerable.Range((int)first, (last - first + 7) % 7 + 1).Select(day => (DayOfWeek)(day % 7)));
        }

        return ([.. days], null);
    }

    private static DayOfWeek? Named(string word) =>
        word.TrimEnd('.') is { Length: >= 2 } start
            ? Enum.GetValues<DayOfWeek>()
                .Cast<DayOfWeek?>()
                .FirstOrDefault(day => $"{day}s".StartsWith(start, StringComparison.OrdinalIgnoreCase))
            : null;

    [GeneratedRegex(@"\s*[-–]\s*|\s+to\s+", RegexOptions.IgnoreCase)]
    private static partial Regex Through();

    [GeneratedRegex(@"[\s,;/+&|]+(?:and\s+)?", RegexOptions.IgnoreCase)]
    private static partial Regex Between();
}
