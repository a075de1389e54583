namespace FuzzyNewsboy.Forecasting;

/// <summary>Writes out the days that a till left out because nothing sold.</summary>
internal static class Gaps
{
    public static Series Filled(Series series, DateOnly[] calendar)
    {
        (DateOnly Date, int Row)[] days =
        [
            .. calendar.Union(series.Sales.Select(sale => sale.Date)).Order().Select(date => (date, series.RowOf(date))),
        ];
        return new Series(series.Product, days.Select(day => Zeroed(day.Row >= 0 ? series[day.Row] : new Sale(day.Date, null))))
        {
            Shop = series.Shop,
            Features = [.. series.Features.Select(Stretched)],
        };

        Sale Zeroed(Sale sale) =>
            sale.Quantity is null && sale.Date >= calendar[0] && sale.Date <= calendar[^1] ? sale with { Quantity = 0 } : sale;

        FeatureValues Stretched(FeatureValues feature) =>
            feature.Labels is null
                ? FeatureValues.OfNumbers(
                    feature.Name,
                    days.Select(day =>
                        day.Row < 0 || double.IsNaN(feature.Numbers.Span[day.Row]) ? (double?)null : feature.Numbers.Span[day.Row]
                    )
                )
                : FeatureValues.OfLabels(feature.Name, days.Select(day => day.Row < 0 ? null : feature.Labels![day.Row]));
    }
}
