using System.Text;
using FuzzyNewsboy.Files;
using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>The table of real sales in docs/ordering.md. The data has no prices, so each unit costs 0.5 and sells for 1.</summary>
internal static class StockBacktests
{
    private const int LeadTime = 2;

    private static readonly (string Name, string File, int Days)[] Sets =
    [
        ("Bakery chain", "bakery-chain.csv", 365),
        ("Fresh goods", "fresh-retail.csv", 28),
    ];

    public static string Run(string folder) =>
        "| Sales | Life | Orders from | Profit | Waste | Lost sales |\n| --- | --- | --- | --- | --- | --- |\n"
        + string.Concat(Sets.SelectMany(set => Rows(set.Name, Path.Combine(folder, set.File), set.Days)));

    private static InputFile Holding(string name, string text) => InputFile.From(name, new MemoryStream(Encoding.UTF8.GetBytes(text)));

    private static IEnumerable<string> Rows(string name, string path, int days)
    {
        var history = SalesHistory.Read(Holding(path, File.ReadAllText(path)), new()).Value!.ToHistory(new()).Value!;
        var products = history.Series.Select(series => series.Product).Distinct();
        return from life in new[] { 2, 3 }
               let rows = string.Concat(products.Select(product => $"{product},0.5,1,{LeadTime},{life}\n"))
               let catalogue = Holding("shop", $"product,cost,price,lead_time,shelf_life\n{rows}")
               let file = AssortmentFile.Read(catalogue, new(), history).Value!
               from result in file.Backtest(new OrderOptions(), history.Last.AddDays(1 - days), null, null, default).Value!.Results
               select $"| {name} | {life} | {result.Method} | {result.Profit:N0} | {result.Waste:N0} | {result.LostSales:N0} |\n";
    }
}
