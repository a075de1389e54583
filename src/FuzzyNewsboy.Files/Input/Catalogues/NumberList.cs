using System.Globalization;
using System.Runtime.CompilerServices;

namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads several numbers that share a cell. A file of shapes is mostly such cells, so these loops are tuned.</summary>
internal static class NumberList
{
    /// <summary>Fills in the words' numbers, two for a word with a colon, and says what is wrong, if anything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static string? Read(CatalogueSheet sheet, ReadOnlySpan<char> text, Span<Range> words, Span<double> values)
    {
        var parts = Halves(text, words, words.Length <= 64 ? stackalloc Range[128] : new Range[2 * words.Length]);
        var (hasCommas, bad) = (text.Contains(','), -1);
        var pointed = hasCommas ? text.ToString().Replace(',', '.') : text;
        for (var i = 0; i < parts.Length; i++)
        {
            if (!NumberText.IsPlain(pointed[parts[i]], out values[i], out _) && !IsNumber(pointed[parts[i]], out values[i]))
                bad = bad < 0 ? i : bad;
        }

        var hasMarks = hasCommas || sheet.Numbers.Mark == DecimalMark.Comma;
        return (hasMarks ? MarkProblem(sheet, Texts(text.ToString(), parts)) : null)
            ?? (bad >= 0 ? $"{Diagnostics.Quote(text[parts[bad]])} must be a number, at most 1e15 in size" : null);
    }

    /// <summary>The cell with decimal points, so that it means the same in any file.</summary>
    public static string Portable(string text) =>
        text.Contains(',', StringComparison.Ordinal) ? string.Join(' ', Texts(text, Words(text))).Replace(',', '.') : text;

    /// <summary>Where each word lies, less any comma that follows it. They are put in the room given, if it is enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Span<Range> Words(scoped ReadOnlySpan<char> text, Span<Range> room = default)
    {
        var words = 2 * room.Length > text.Length ? room : new Range[text.Length / 2 + 1];
        var (count, start, end) = (0, 0, 0);
        for (var i = 0; i <= text.Length; i++)
        {
            if (i < text.Length && text[i] is not (' ' or '\t' or '\n' or '\r' or '\u00A0' or '(' or ')' or ';'))
            {
                end = text[i] == ',' ? end : i + 1;
                continue;
            }

            if (end > start)
                words[count++] = start..end;
            start = i + 1;
        }

        return words[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool HaveColons(ReadOnlySpan<char> text, ReadOnlySpan<Range> words, int each)
    {
        foreach (var word in words)
        {
            var colons = 0;
            foreach (var letter in text[word])
                colons += letter == ':' ? 1 : 0;
            if (colons != each)
                return false;
        }

        return true;
    }

    public static string[] Texts(string text, ReadOnlySpan<Range> ranges) =>
        Array.ConvertAll(ranges.ToArray(), range => text[range]);

    /// <summary>The words, with each that has a colon split in two there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<Range> Halves(scoped ReadOnlySpan<char> text, scoped ReadOnlySpan<Range> words, Span<Range> room)
    {
        var count = 0;
        foreach (var word in words)
        {
            var colon = word.Start.Value;
            while (colon < word.End.Value && text[colon] != ':')
                colon++;
            room[count++] = word.Start..colon;
            if (colon < word.End.Value)
                room[count++] = (colon + 1)..word.End;
        }

        return room[..count];
    }

    private static bool IsNumber(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && Math.Abs(value) <= Limits.Number;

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
