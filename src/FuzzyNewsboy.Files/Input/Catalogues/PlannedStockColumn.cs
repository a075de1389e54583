namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Tells the stock that an earlier plan wrote, which a new plan replaces, from a user's own "stock", which it must keep. The
/// first is what was sold or left over, however the orders have been edited since.
/// </summary>
internal static class PlannedStockColumn
{
    private const int MostRows = 100;

    private static readonly string[] Parts = ["sales", "substituted", "leftover"];

    public static int In(Table table, Layout layout)
    {
        var parts = Array.ConvertAll(Parts, key => Array.IndexOf(layout.Keys, key));
        return new[] { ColumnNames.PlannedStock, ColumnNames.Stock }
            .Select(name => Array.LastIndexOf(layout.Keys, Header.Key(name)))
            .FirstOrDefault(
                column => column >= 0 && layout.FieldAt(column) is null && IsSum(table, column, parts),
                Table.Absent
            );
    }

    private static bool IsSum(Table table, int column, int[] parts)
    {
        using var row = table.Rows();
        for (var count = 0; count < MostRows && row.Next(); count++)
        {
            if (!row.Trimmed(column).IsEmpty && !AddsUp(DecimalMark.Point) && !AddsUp(DecimalMark.Comma))
                return false;
        }

        return true;

        // A spreadsheet may have saved the figures as it shows them, to two decimals.
        bool AddsUp(DecimalMark mark) =>
            NumberText.Parse(row.Trimmed(column)).Under(mark) is { } stock
            && Math.Abs(stock - parts.Sum(part => NumberText.Parse(row.Trimmed(part)).Under(mark) ?? 0)) <= 0.02 + 1e-6 * stock;
    }
}
