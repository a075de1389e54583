using System.Text;
using FuzzyNewsboy.Files;
using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>
/// The table of real sales in docs/ordering.md. The data has no prices, so each unit costs 0.5 and sells for 1.
/// </summary>
internal static class StockBacktests
{
    private const int LeadTime = 2;

    private static readonly (string Name, string File, int Days, bool ShowsSellOuts)[] Sets =
    [
        ("Bakery chain", "bakery-chain.csv", 365, false),
        ("Fresh goods", "fresh-retail.csv", 28, true),
        ("The same, less `sold_out`", "fresh-retail.csv", 28, false),
    ];

    public static string Run(string folder) =>
        "| Sales | Life | `order` | `last_week_less_stock` | `order_up_to` |\n| --- | --- | --- | --- | --- |\n"
        + string.Concat(Sets.SelectMany(set => Rows(set.Name, Path.Combine(folder, set.File), set.Days, set.ShowsSellOuts)));

    private static InputFile Holding(string name, string text) =>
        InputFile.From(name, new MemoryStream(Encoding.UTF8.GetBytes(text)));

    private static IEnumerable<string> Rows(string name, string path, int days, bool showsSellOuts)
    {
        var reading = showsSellOuts ? new() : new ReadOptions { Columns = new Dictionary<string, string> { ["sold_out"] = "" } };
        var history = SalesHistory.Read(Holding(path, File.ReadAllText(path)), reading).Value!.ToHistory(new()).Value!;
        var products = history.Series.Select(series => series.Product).Distinct();
        return from life in new[] { 2, 3 }
               let rows = string.Concat(products.Select(product => $"{product},0.5,1,{LeadTime},{life}\n"))
               let catalogue = Holding("shop", $"product,cost,price,lead_time,shelf_life\n{rows}")
               let file = AssortmentFile.Read(catalogue, new(), history).Value!
               let backtest = file.Backtest(new OrderOptions(), history.Last.AddDays(1 - days), null, null, default).Value!
               select $"| {name} | {life} | {string.Join(" | ", backtest.Results.Select(Cell))} |\n";

        static string Cell(StockResult result) => $"**{result.Profit:N0}**; {result.Waste:N0}; {result.LostSales:N0}";
    }
}
