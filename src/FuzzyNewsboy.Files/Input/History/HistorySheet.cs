namespace FuzzyNewsboy.Files.Input;

/// <summary>One file of a history, with its columns found and its rows not yet read.</summary>
internal sealed record HistorySheet(
    Table Table,
    ReadOptions Options,
    ColumnChoices Choices,
    RowFilters Filters,
    HistoryLayout Layout,
    Diagnostics Diagnostics
)
{
    /// <summary>The stock's header, and the option that would read it as what was left.</summary>
    public (string Header, string Remedy) StockColumn => (Table.Headers[Layout.Stock], Choices.Giving("left_over", Layout.Stock));

    public static HistorySheet Of(Table table, ReadOptions options, bool totalsOnly, Diagnostics diagnostics)
    {
        var countsRows = options.Columns.Any(IsOneEach) && !table.Headers.Contains(LayoutFinder.OneEach);
        if (countsRows)
        {
            options = options with
            {
                Columns = options.Columns.ToDictionary(own => own.Key, own => IsOneEach(own) ? "" : own.Value),
            };
        }

        var choices = new ColumnChoices(table, options, SalesHistory.Roles, diagnostics);
        var filters = new RowFilters(table, options, choices);
        var layout = new LayoutFinder(table, options, choices, diagnostics).Find(countsRows, totalsOnly);
        return new(table, options, choices, filters, layout, diagnostics);

        static bool IsOneEach(KeyValuePair<string, string> choice) =>
            Header.Key(choice.Key) == "quantity" && choice.Value == LayoutFinder.OneEach;
    }

    public void WarnOfSum(IReadOnlyList<string> shops) =>
        Diagnostics.Warn(
            $"the sales of {shops.Count:N0} shops in column {Diagnostics.Quote(Table.Headers[Layout.Shop])} are added up; "
                + $"for one shop, give {Choices.Keeping(Layout.Shop, shops[0])}"
        );
}
