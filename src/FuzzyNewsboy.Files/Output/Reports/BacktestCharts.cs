using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files.Output;

/// <summary>A backtest's charts: profit as it builds up, service against its promise, and sales within the band.</summary>
internal static class BacktestCharts
{
    private const int MostSeries = 6;
    private const int MostDays = 56;

    public static IEnumerable<ChartGroup> Of(Backtest backtest, bool isDaily)
    {
        var totals = backtest.Results.ToDictionary(result => result.Method, result => Cumulative(backtest, result.Method));
        yield return new(
            "Profit",
            null,
            [
                new Chart("Cumulative profit", "", "Profit", [.. totals.Reverse().Select(total => Line(total.Key, total.Value))])
                {
                    IsByDate = true,
                },
                new Chart(
                    "The forecast's lead over each",
                    "",
                    "Profit",
                    [.. totals.Skip(1).Reverse().Select(total => Line(total.Key, Lead(total.Value)))]
                )
                {
                    IsByDate = true,
                },
            ]
        );
        yield return new("Service", null, [Service(backtest)]);
        yield return new(
            "Sales within the forecast's band",
            (backtest.Series.Count > MostSeries ? $"The {MostSeries} largest of {backtest.Series.Count:N0} series. " : "")
                + $"Each chart shows up to {MostDays} of the last figures; about 8 in 10 should lie in the band.",
            [.. backtest.Series.OrderByDescending(series => series.Days.Sum(day => day.Sales)).Take(MostSeries).Select(Band)]
        );

        Curve Line(OrderingMethod method, Point[] points) =>
            new(BacktestDocument.Name(method, isDaily), points) { Tone = (Tone)method };

        Point[] Lead(Point[] rival) =>
            [.. totals[OrderingMethod.Forecast].Zip(rival, (ours, theirs) => ours with { Y = ours.Y - theirs.Y })];
    }

    private static Point[] Cumulative(Backtest backtest, OrderingMethod method)
    {
        var total = 0.0;
        return
        [
            .. backtest
                .Profits.Where(day => day.Method == method)
                .Select(day => new Point(day.Date.DayNumber, total += day.Profit)),
        ];
    }

    private static Chart Service(Backtest backtest) =>
        new(
            "Promised against reached service",
            "Promised, %",
            "Reached, %",
            [
                new Curve("As promised", [new(0, 0), new(100, 100)], IsSecondary: true),
                new Curve(backtest.SoldOutFigures > 0 ? "At most" : "Reached", Against(backtest, point => point.Reached))
                {
                    IsDotted = true,
                },
                .. backtest.SoldOutFigures > 0
                    ?
                    [
                        new Curve("At least", Against(backtest, point => point.ReachedAtLeast))
                        {
                            IsDotted = true,
                            Tone = Tone.Rust,
                        },
                    ]
                    : Array.Empty<Curve>(),
            ]
        );

    private static Point[] Against(Backtest backtest, Func<ServicePoint, double> reached) =>
        [.. backtest.Service.Select(point => new Point(100 * point.Promised, 100 * reached(point)))];

    private static Chart Band(SeriesBacktest series)
    {
        BacktestDay[] days = [.. series.Days.TakeLast(MostDays)];
        Curve[] curves =
        [
            new("Sales", Points(days.Where(day => !day.SoldOut), day => day.Sales)) { IsDotted = true },
            new("Sold out", Points(days.Where(day => day.SoldOut), day => day.Sales)) { IsDotted = true, Tone = Tone.Rust },
        ];
        var inside = series.Days.Count(day => day.Sales >= day.Low && day.Sales <= day.High) / (double)series.Days.Count;
        return new(
            $"{ShopNames.Join(series.Shop, series.Product)}: {Show.Percent(100 * inside, 0)} of all in the band",
            "",
            "Units",
            [.. curves.Where(curve => curve.Points.Length > 0)]
        )
        {
            Band = new Band("Forecast", Points(days, day => day.Low), Points(days, day => day.High)),
            IsByDate = true,
        };

        static Point[] Points(IEnumerable<BacktestDay> days, Func<BacktestDay, double> value) =>
            [.. days.Select(day => new Point(day.Date.DayNumber, value(day)))];
    }
}
