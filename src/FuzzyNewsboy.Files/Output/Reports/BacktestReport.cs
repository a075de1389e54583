using System.Text.Json;
using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files.Output;

/// <summary>The result of backtest, and its fields. Scripts rely on their names.</summary>
internal sealed class BacktestReport(Backtest backtest, BacktestOptions options, bool isDaily, ShareLine[] shares) : IReport
{
    private static readonly Column<MethodResult>[] Results =
    [
        Column.Text<MethodResult>("method", result => Key(result.Method)),
        Column.Number<MethodResult>("profit", result => result.Profit),
        Column.Number<MethodResult>("promised_profit", result => result.PromisedProfit),
        Column.Number<MethodResult>("ordered", result => result.Ordered),
        Column.Number<MethodResult>("waste", result => result.Waste),
        Column.Number<MethodResult>("lost_sales", result => result.LostSales),
        Column.Number<MethodResult>("service", result => result.Service, NumberStyle.Share),
        Column.Number<MethodResult>("service_at_least", result => result.ServiceAtLeast, NumberStyle.Share),
        Column.Number<MethodResult>("promised_service", result => result.PromisedService, NumberStyle.Share),
    ];

    private Column<Backtest>[] Summary =>
        [
            Column.Date<Backtest>("from", whole => whole.From),
            Column.Date<Backtest>("to", whole => whole.To),
            Column.Number<Backtest>("ratio", _ => options.Catalogue is null ? options.Ratio : null, NumberStyle.General),
            Column.Number<Backtest>("figures", whole => whole.Figures, NumberStyle.General),
            Column.Number<Backtest>("sold_out_figures", whole => whole.SoldOutFigures, NumberStyle.General),
            Column.Flag<Backtest>("is_bound", whole => whole.SoldOutFigures > 0),
            Column.Number<Backtest>("profit_in_range", whole => whole.ProfitInRange, NumberStyle.Share),
            Column.Number<Backtest>("error_correlation", whole => whole.ErrorCorrelation),
            Column.Number<Backtest>("joint_profit", whole => whole.JointProfit),
            Column.Number<Backtest>("separate_profit", whole => whole.SeparateProfit),
            Column.Number<Backtest>("joint_gain", whole => whole.JointProfit - whole.SeparateProfit),
            Column.Number<Backtest>("service_levels_missed", whole => whole.ServiceLevelsMissed, NumberStyle.General),
        ];

    public Document Document() => new BacktestDocument(backtest, options, isDaily).Build(SharesReport.Learned(shares));

    public IEnumerable<ChartGroup> Charts() => BacktestCharts.Of(backtest, isDaily);

    public Grid Grid() =>
        Files.Grid.Of(
            "Series",
            backtest.Series.SelectMany(series => series.Results, (series, result) => new Line(series, result)),
            [
                Column.Text<Line>("shop", line => line.Series.Shop),
                Column.Text<Line>("product", line => line.Series.Product),
                .. Results.Select(column => column.Of<Line>(line => line.Result)),
                Column.Number<Line>("figures", line => line.Series.Days.Count, NumberStyle.General),
                Column.Number<Line>("sold_out_figures", line => line.Series.Days.Count(day => day.SoldOut), NumberStyle.General),
            ]
        );

    public Grid[] Sheets() => [Methods(), Grid(), Service(), Days(), Files.Grid.Of("Summary", [backtest], Summary)];

    public void WriteJson(Utf8JsonWriter json)
    {
        JsonRows.WriteMembers(json, backtest, Summary);
        JsonRows.Write(json, "methods", Methods());
        JsonRows.Write(json, "service", Service());
        JsonRows.Write(json, "series", Grid());
        JsonRows.Write(json, "days", Days());
        SharesReport.Write(json, shares);
    }

    private static string Key(OrderingMethod method) =>
        method switch
        {
            OrderingMethod.Forecast => "forecast",
            OrderingMethod.LastWeek => "last_week",
            OrderingMethod.Estimate => "estimate",
            OrderingMethod.SampleQuantile => "sample_quantile",
            OrderingMethod.Shop => "shop",
        };

    private Grid Methods() => Files.Grid.Of("Methods", backtest.Results, Results);

    private Grid Service() =>
        Files.Grid.Of(
            "Service",
            backtest.Service,
            Column.Number<ServicePoint>("level", point => point.Level, NumberStyle.Share),
            Column.Number<ServicePoint>("promised", point => point.Promised, NumberStyle.Share),
            Column.Number<ServicePoint>("reached", point => point.Reached, NumberStyle.Share),
            Column.Number<ServicePoint>("reached_at_least", point => point.ReachedAtLeast, NumberStyle.Share)
        );

    private Grid Days() =>
        Files.Grid.Of(
            "Days",
            backtest.Profits,
            Column.Date<DayProfit>("date", day => day.Date),
            Column.Text<DayProfit>("method", day => Key(day.Method)),
            Column.Number<DayProfit>("profit", day => day.Profit)
        );

    private sealed record Line(SeriesBacktest Series, MethodResult Result);
}
