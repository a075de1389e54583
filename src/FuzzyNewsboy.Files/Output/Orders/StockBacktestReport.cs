using System.Text.Json;
using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Files.Output;

/// <summary>The result of a backtest that carries its stock. Fields that the other backtest has too keep its names.</summary>
internal sealed class StockBacktestReport(StockBacktest backtest) : IReport
{
    private static readonly Column<StockResult>[] Results =
    [
        Column.Text<StockResult>("method", result => Names(result.Method).Key),
        Column.Number<StockResult>("profit", result => result.Profit),
        Column.Number<StockResult>("ordered", result => result.Ordered),
        Column.Number<StockResult>("sold", result => result.Sold),
        Column.Number<StockResult>("waste", result => result.Waste),
        Column.Number<StockResult>("waste_cost", result => result.WasteCost),
        Column.Number<StockResult>("lost_sales", result => result.LostSales),
        Column.Number<StockResult>("lost_sales_cost", result => result.LostSalesCost),
        Column.Number<StockResult>("service", result => result.Service, NumberStyle.Share),
    ];

    private static readonly Column<StockBacktest>[] Summary =
    [
        Column.Date<StockBacktest>("from", whole => whole.From),
        Column.Date<StockBacktest>("to", whole => whole.To),
        Column.Number<StockBacktest>("figures", whole => whole.Figures, NumberStyle.General),
        Column.Number<StockBacktest>("sold_out_figures", whole => whole.SoldOutFigures, NumberStyle.General),
        Column.Flag<StockBacktest>("is_bound", whole => whole.SoldOutFigures > 0),
        Column.Number<StockBacktest>("missing_figures", whole => whole.MissingFigures, NumberStyle.General),
        Column.Number<StockBacktest>("service_levels_missed", whole => whole.ServiceLevelsMissed, NumberStyle.General),
    ];

    public Document Document() =>
        new(
            "Backtest",
            $"{Show.Date(backtest.From)} to {Show.Date(backtest.To)}, {backtest.Products.Count:N0} series, stock carried over",
            [Table(), Gains(), new Paragraph([.. Remarks()])]
        );

    public Grid Grid() =>
        Files.Grid.Of(
            "Series",
            backtest.Products.SelectMany(product => product.Results, (product, result) => new Line(product, result)),
            [
                Column.Text<Line>("shop", line => line.Product.Shop),
                Column.Text<Line>("product", line => line.Product.Product),
                .. Results.Select(column => column.Of<Line>(line => line.Result)),
            ]
        );

    public Grid[] Sheets() => [Methods(), Grid(), Files.Grid.Of("Summary", [backtest], Summary)];

    public void WriteJson(Utf8JsonWriter json)
    {
        JsonRows.WriteMembers(json, backtest, Summary);
        JsonRows.Write(json, "methods", Methods());
        JsonRows.Write(json, "series", Grid());
    }

    private static (string Key, string Words) Names(StockMethod method) =>
        method switch
        {
            StockMethod.Order => ("order", "This program"),
            StockMethod.LastWeekLessStock => ("last_week_less_stock", "Last week less stock"),
            StockMethod.OrderUpTo => ("order_up_to", "Order up to a level"),
        };

    private Grid Methods() => Files.Grid.Of("Methods", backtest.Results, Results);

    private Listing Table()
    {
        var decimals = backtest.Results.Max(result => result.Ordered) >= 1000 ? 0 : 2;
        return new(
            null,
            [
                new("Orders from", IsText: true),
                new("Profit"),
                new("Waste"),
                new("Its cost"),
                new("Lost sales"),
                new("Their margin"),
            ],
            backtest.Results.Count,
            row => Cells(backtest.Results[row])
        );

        string[] Cells(StockResult result) =>
            [
                Names(result.Method).Words,
                Show.Amount(result.Profit),
                Show.Amount(result.Waste, decimals),
                Show.Amount(result.WasteCost),
                Show.Amount(result.LostSales, decimals),
                Show.Amount(result.LostSalesCost),
            ];
    }

    private Figures Gains() =>
        new([
            .. from rival in backtest.Results.Skip(1)
            let gain = backtest.Results[0].Profit - rival.Profit
            select new Figure(
                $"Gain over {Names(rival.Method).Words.ToLowerInvariant()}",
                Show.Amount(gain),
                rival.Profit > 0 ? Show.Percent(100 * gain / rival.Profit, 1) : ""
            ),
        ]);

    private IEnumerable<string> Remarks()
    {
        yield return "Waste is the units that expired, and lost sales those wanted from an empty shelf. Each method starts with "
            + "no stock, and its last stock counts at cost.";
        if (backtest.SoldOutFigures > 0)
        {
            yield return $"{backtest.SoldOutFigures:N0} of {backtest.Figures:N0} figures sold out. Demand on those days is "
                + "taken to be the sales, which favours small orders.";
        }
        if (backtest.MissingFigures > 0)
            yield return $"{backtest.MissingFigures:N0} open days have no figure, and sell nothing under any method.";
        if (backtest.ServiceLevelsMissed > 0)
            yield return BacktestDocument.LevelsMissed(backtest.ServiceLevelsMissed);
    }

    private sealed record Line(ProductBacktest Product, StockResult Result);
}
