namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Finds, whatever its header, a column that splits each product's day into a few rows, as a shop or a channel does.
/// </summary>
internal static class Splitter
{
    private const int MostRows = 5000;
    private const int MostValues = 100;

    public static void Report(
        Table table,
        HistoryLayout layout,
        Func<int, bool> isFiltered,
        ColumnChoices choices,
        Diagnostics diagnostics
    )
    {
        if (layout.Date is not { } date || layout.Product == Table.Absent)
            return;

        var suspects = Enumerable
            .Range(0, table.Headers.Length)
            .Where(column =>
                !layout.Reads(column)
                && column != layout.Unit
                && column != layout.Unconverted
                && column != layout.LeftOver
                && !isFiltered(column)
                && !layout.Features.Contains(column)
                && MayBeOne(table.Headers[column])
            )
            .Select(column => (Column: column, Values: new Interner(), Seen: new HashSet<(int, int)>()))
            .ToList();
        var (sales, rows) = (new Interner(), 0);
        using var row = table.Rows();
        for (; suspects.Count > 0 && rows < MostRows && row.Next(); rows++)
        {
            var sale = sales.Id($"{TimeStamp.DatePart(date.In(row))}\n{row.Label(layout.Shop)}\n{row.Label(layout.Product)}");
            suspects.RemoveAll(suspect =>
                row.Label(suspect.Column).IsEmpty
                || !suspect.Seen.Add((sale, suspect.Values.Id(row.Label(suspect.Column))))
                || suspect.Values.All.Count > MostValues
            );
        }

        // Its values must come back day after day, which a receipt's number or an amount does not.
        foreach (
            var (column, values, _) in suspects
                .Where(own => rows > 0 && 3 * sales.All.Count <= 2 * rows && 2 * own.Values.All.Count <= rows)
                .Take(1)
        )
        {
            diagnostics.Warn(
                $"rows that differ in column {Diagnostics.Quote(table.Headers[column])} are added up; if it is the shop, give "
                    + $"{choices.Giving("shop", column)}, and for one part only, {choices.Keeping(column, values.All[0])}"
            );
        }
    }

    private static bool MayBeOne(string header) =>
        Vocabulary.Key(header) is var key
        && !Vocabulary.Calendar.Contains(key)
        && !Vocabulary.Codes.Contains(key)
        && !Vocabulary.Variants.Contains(key)
        && !LineWatch.MarksVoids(header)
        && !Header.Words(header).Any(word => Vocabulary.Money.Contains(word) || Vocabulary.States.Contains(word));
}
