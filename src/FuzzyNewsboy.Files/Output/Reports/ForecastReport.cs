using System.Text.Json;
using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files.Output;

/// <summary>The result of forecast: a demand for each series and day.</summary>
internal sealed class ForecastReport(SalesForecast forecast) : IReport
{
    private const int MostCharts = 6;
    private const int PeriodsShown = 56;

    private IEnumerable<Forecast> Made => forecast.Forecasts.Where(one => one.Demand is not null);

    public Grid Grid() =>
        Files.Grid.Of(
            "Forecast",
            Made,
            Column.Date<Forecast>("date", one => one.Date),
            Column.Text<Forecast>("shop", one => one.Shop),
            Column.Text<Forecast>("product", one => one.Product),
            Column.Text<Forecast>("demand", one => QuantilesText.Of(one.Demand!)),
            Column.Number<Forecast>("mean", one => one.Demand!.ExpectedValue())
        );

    public void WriteJson(Utf8JsonWriter json) => JsonRows.Write(json, "forecasts", Grid());

    public IEnumerable<Block> Explanation() => ForecastExplanation.Of(forecast, Made);

    public Document Document()
    {
        int[] made =
        [
            .. Enumerable.Range(0, forecast.Forecasts.Count).Where(index => forecast.Forecasts[index].Demand is not null),
        ];
        var isRange = forecast.Forecasts.Count > forecast.History.Series.Count;
        Heading[] headings =
        [
            new("Product", IsText: true),
            .. isRange ? [new Heading("Date")] : Array.Empty<Heading>(),
            new("Mean"),
            new("Low"),
            new("Median"),
            new("High"),
        ];
        return new(
            "Forecast",
            forecast.Scope,
            [
                new Listing(null, headings, made.Length, row => Cells(forecast.Forecasts[made[row]]))
                {
                    Weight = row => isRange ? -row : forecast.Forecasts[made[row]].Demand!.ExpectedValue(),
                },
                new Paragraph(["Demand falls below Low one time in ten, and above High one time in ten."]),
            ]
        );

        string[] Cells(Forecast one) =>
            [
                ShopNames.Join(one.Shop, one.Product),
                .. isRange ? [Show.Date(one.Date)] : Array.Empty<string>(),
                Show.Amount(one.Demand!.ExpectedValue()),
                Show.Amount(one.Demand.Quantile(0.1)),
                Show.Amount(one.Demand.Quantile(0.5)),
                Show.Amount(one.Demand.Quantile(0.9)),
            ];
    }

    /// <summary>A total over several days is on another scale than the sales, and so is not drawn beside them.</summary>
    public IEnumerable<ChartGroup> Charts()
    {
        if (forecast.Options.Days is not null)
            yield break;

        var (series, all) = (forecast.History.Series, forecast.Forecasts);
        var largest = Enumerable
            .Range(0, series.Count)
            .Where(place => Own(place).Any())
            .OrderByDescending(place => Own(place).Sum(one => one.Demand!.ExpectedValue()))
            .Take(MostCharts);
        yield return new ChartGroup(
            "Sales and the forecast",
            series.Count > MostCharts ? $"The {MostCharts} largest of {series.Count:N0} series." : null,
            [.. largest.Select(place => Draw(series[place], [.. Own(place)]))]
        );

        IEnumerable<Forecast> Own(int place) =>
            Enumerable
                .Range(0, all.Count / series.Count)
                .Select(day => all[day * series.Count + place])
                .Where(one => one.Demand is not null);
    }

    private static Chart Draw(Series series, Forecast[] own)
    {
        var sales = series
            .Sales.Where(sale => sale.Quantity is not null && sale.Date <= own[^1].Date)
            .TakeLast(PeriodsShown + own.Length);

        // One day's band needs a width to be seen.
        double[] sides = own.Length == 1 ? [-0.5, 0.5] : [0];
        return new Chart(
            ShopNames.Join(series.Shop, series.Product),
            "",
            "Units",
            [
                new Curve("Sales", [.. sales.Select(sale => new Point(sale.Date.DayNumber, sale.Quantity!.Value))])
                {
                    IsDotted = true,
                    Tone = Tone.Grey,
                },
                new Curve("Median", At(0.5)),
            ]
        )
        {
            Band = new Band("8 in 10", At(0.1), At(0.9)),
            IsByDate = true,
        };

        Point[] At(double level) =>
            [.. own.SelectMany(one => sides, (one, side) => new Point(one.Date.DayNumber + side, one.Demand!.Quantile(level)))];
    }
}
