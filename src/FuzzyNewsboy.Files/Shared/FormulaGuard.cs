using System.Globalization;

namespace FuzzyNewsboy.Files;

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
            || Unwrap(bare).Length < bare.Length
            || (
                bare.TrimStart() is ['=' or '+' or '-' or '@', ..]
                && !(
                    bare is ['-', >= '0' and <= '9', ..]
                    && double.TryParse(bare, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
                )
            );
    }

    /// <summary>Exports write ="00123" to keep a code's zeros, and some put a space before a quoted cell.</summary>
    public static ReadOnlySpan<char> Unwrap(ReadOnlySpan<char> cell) =>
        cell is ['=' or ' ', '"', .. var inside, '"'] && !inside.Contains('"') ? inside : cell;

    public static ReadOnlySpan<char> Remove(ReadOnlySpan<char> text) => text is ['\'', ..] && IsNeeded(text) ? text[1..] : text;
}
