using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;

namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads several numbers that share a cell.</summary>
internal static class NumberList
{
    private static readonly SearchValues<char> Gaps = SearchValues.Create(" \t\n\r\u00A0();");

    /// <summary>The words' numbers, two for a word with a colon; or else what is wrong with them.</summary>
    public static (double[] Values, string? Problem) Read(CatalogueSheet sheet, ReadOnlySpan<char> text, Span<Range> words)
    {
        var parts = new List<Range>(2 * words.Length);
        foreach (var word in words)
        {
            if (word.Start.Value + text[word].IndexOf(':') is var colon && colon >= word.Start.Value)
                parts.AddRange(word.Start..colon, (colon + 1)..word.End);
            else
                parts.Add(word);
        }

        var (values, hasCommas) = (new double[parts.Count], text.Contains(','));
        var pointed = hasCommas ? text.ToString().Replace(',', '.') : text;
        for (var i = 0; i < values.Length; i++)
        {
            if (!double.TryParse(pointed[parts[i]], NumberStyles.Float, CultureInfo.InvariantCulture, out values[i]))
                values[i] = double.NaN;
        }

        var bad = Array.FindIndex(values, value => !(Math.Abs(value) <= Limits.Number));
        return (
            values,
            (hasCommas || sheet.Numbers.Mark == DecimalMark.Comma ? MarkProblem(sheet, Texts(text.ToString(), parts)) : null)
                ?? (bad >= 0 ? $"{Diagnostics.Quote(text[parts[bad]])} must be a number, at most 1e15 in size" : null)
        );
    }

    /// <summary>The cell with decimal points, so that it means the same in any file.</summary>
    public static string Portable(string text) =>
        text.Contains(',', StringComparison.Ordinal) ? string.Join(' ', Texts(text, [.. Words(text)])).Replace(',', '.') : text;

    /// <summary>Where each word lies, less any comma that follows it.</summary>
    public static Span<Range> Words(ReadOnlySpan<char> text)
    {
        List<Range> words = [];
        foreach (var range in text.SplitAny(Gaps))
        {
            if (text[range].TrimEnd(',').Length is var length and > 0)
                words.Add(range.Start..(range.Start.Value + length));
        }

        return CollectionsMarshal.AsSpan(words);
    }

    public static bool HaveColons(ReadOnlySpan<char> text, ReadOnlySpan<Range> words, int each)
    {
        foreach (var word in words)
        {
            if (text[word].Count(':') != each)
                return false;
        }

        return true;
    }

    public static string[] Texts(string text, List<Range> ranges) => [.. ranges.Select(range => text[range])];

    // A spreadsheet leaves this cell as it was typed, so it may have points in a file that has commas. It never groups digits.
    private static string? MarkProblem(CatalogueSheet sheet, string[] parts)
    {
        var marked = Array.FindAll(parts, part => part.AsSpan().ContainsAny('.', ','));
        if (marked.Length == 0)
            return null;

        if (marked.Any(part => part.Contains(',', StringComparison.Ordinal)))
        {
            var commasAreDecimal =
                sheet.Numbers.Mark == DecimalMark.Comma
                || (
                    sheet.Numbers.Mark is null
                    && !sheet.Table.Source.IsCommaSeparated
                    && parts.Length > 1
                    && marked.Any(part => NumberText.Parse(part).Evidence == DecimalMark.Comma)
                );
            return commasAreDecimal && !marked.Any(part => part.Contains('.', StringComparison.Ordinal))
                ? null
                : "must have spaces between its numbers and no thousands separators; for decimal commas, give --decimal comma";
        }

        return marked.All(part => NumberText.Parse(part).IsAmbiguous) && sheet.Numbers.Mark == DecimalMark.Comma
            ? $"{Diagnostics.Quote(marked[0])} could be a decimal or thousands; write it with a decimal comma, "
                + "or with no separator"
            : null;
    }
}
