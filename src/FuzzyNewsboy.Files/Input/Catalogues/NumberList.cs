using System.Globalization;

namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads several numbers that share a cell.</summary>
internal static class NumberList
{
    /// <summary>The parts as numbers, or else what is wrong with them.</summary>
    public static (double[] Values, string? Problem) Read(CatalogueSheet sheet, string[] parts)
    {
        var values = Array.ConvertAll(parts, part =>
            double.TryParse(part.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                ? value
                : double.NaN
        );
        var bad = Array.FindIndex(values, value => !(Math.Abs(value) <= Limits.Number));
        return (
            values,
            MarkProblem(sheet, parts)
                ?? (bad >= 0 ? $"{Diagnostics.Quote(parts[bad])} must be a number, at most 1e15 in size" : null)
        );
    }

    /// <summary>The cell with decimal points, so that it means the same in any file.</summary>
    public static string Portable(string text) =>
        text.Contains(',', StringComparison.Ordinal) ? string.Join(' ', Words(text)).Replace(',', '.') : text;

    public static string[] Words(string text) =>
        [
            .. text.Split([' ', '\t', '\n', '\r', '\u00A0', '(', ')', ';'], StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word.TrimEnd(','))
                .Where(word => word.Length > 0),
        ];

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
