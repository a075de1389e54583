using System.Globalization;

namespace FuzzyNewsboy.Files;

/// <summary>How a workbook's date is spelt as text, so that a copy can make it a date again.</summary>
internal static class DateCell
{
    private static readonly string[] Spellings = ["yyyy-MM-dd", "yyyy-MM-dd HH:mm:ss"];

    public static string Text(DateTime date) =>
        date.ToString(Spellings[date.TimeOfDay == TimeSpan.Zero ? 0 : 1], CultureInfo.InvariantCulture);

    /// <summary>The date that is spelt just so; null for any other text.</summary>
    public static DateTime? In(ReadOnlySpan<char> text) =>
        text is [_, _, _, _, '-', _, _, '-', ..]
        && DateTime.TryParseExact(text, Spellings, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
        && text.SequenceEqual(Text(date))
            ? date
            : null;
}
