using System.Globalization;

namespace FuzzyNewsboy.Cli;

/// <summary>
/// Keeps a spreadsheet from running text in a CSV file as a formula, by an apostrophe that reading takes off again.
/// </summary>
internal static class FormulaGuard
{
    /// <summary>Text that already looks guarded is guarded again, so that every text reads back as it was.</summary>
    public static bool IsNeeded(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || char.IsLetterOrDigit(text[0]))
            return false;

        var bare = text.TrimStart('\'');
        return bare is ['\t' or '\r', ..]
            || (
                bare.TrimStart() is ['=' or '+' or '-' or '@', ..]
                && !(
                    bare is ['-', >= '0' and <= '9', ..]
                    && double.TryParse(bare, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
                )
            );
    }

    public static ReadOnlySpan<char> Remove(ReadOnlySpan<char> text) => text is ['\'', ..] && IsNeeded(text) ? text[1..] : text;
}
