namespace FuzzyNewsboy.Files.Input;

/// <summary>Knows a history's header row when it sees one.</summary>
internal static class HistoryHeader
{
    public const string Expected = "date, product and quantity, or date and one for each product";

    /// <summary>The keys of a product column, best first. An order's "Name" and the like come after a line's own.</summary>
    public static readonly string[] ProductKeys =
    [
        .. Field.Product.Keys.TakeWhile(key => key != "name"),
        .. Vocabulary.Lines,
        .. Field.Product.Keys,
        .. Vocabulary.Products,
    ];

    public static Table FindTable(InputFile file, ReadOptions options, Diagnostics diagnostics) =>
        Table.Find(file, options, headers => Score(headers, options), Expected, diagnostics);

    private static int Score(string[] headers, ReadOptions options)
    {
        var keys = Array.ConvertAll(headers, Vocabulary.Key);
        var dated = Array.ConvertAll(headers, DateText.IsPlainlyDate);

        // A title such as "Date: | 1 March" has a date key too, but a header has no dates as its only other cells.
        var date = Vocabulary.UsualDates.Select(key => Array.IndexOf(keys, key)).FirstOrDefault(at => at >= 0, Table.Absent);
        if (date != Table.Absent && !headers[date].EndsWith(':') && headers.Where(IsName).Any())
            return Table.Complete;

        var (hasDate, hasProduct, hasQuantity) = (
            Has("date", Vocabulary.Dates),
            Has("product", ProductKeys),
            Has("quantity", Vocabulary.Quantities)
        );
        return (hasDate && hasQuantity) || (hasProduct && !hasDate && dated.Count(isDate => isDate) > 1 && !headers.Any(IsCount))
            ? Table.Sufficient
            : new[] { hasDate && dated.All(isDate => !isDate), hasProduct, hasQuantity }.Count(has => has);

        bool Has(string role, string[] known) => ColumnChoices.Gives(options, role, headers) || keys.AsSpan().ContainsAny(known);

        bool IsName(string header, int column) =>
            column != date && header.Length > 0 && (header.All(char.IsAsciiDigit) || !DateText.IsDate(header, SalesPeriod.Day));

        static bool IsCount(string cell) => cell.Length < 8 && NumberText.Parse(cell).IsNumber;
    }
}
