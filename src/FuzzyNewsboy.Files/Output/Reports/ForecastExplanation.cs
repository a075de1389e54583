using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files.Output;

/// <summary>A few lines on what moved each forecast.</summary>
internal static class ForecastExplanation
{
    public static IEnumerable<Block> Of(SalesForecast whole, IEnumerable<Forecast> forecasts) =>
        forecasts.Where(one => one.Demand is not null).Select(one => new Paragraph([.. Lines(one, whole.Options.Days > 1)]));

    private static IEnumerable<string> Lines(Forecast forecast, bool isTotal)
    {
        var demand = forecast.Demand!;
        yield return $"{ShopNames.Join(forecast.Shop, forecast.Product)}, {(isTotal ? "from " : "")}{Show.Date(forecast.Date)}: "
            + $"mean {Figure(demand.ExpectedValue())}; 8 times in 10, {Figure(demand.Quantile(0.1))} to "
            + $"{Figure(demand.Quantile(0.9))}";
        if (forecast.Explanation is not { } why)
        {
            if (forecast.Basis != ForecastBasis.Sales)
                yield return $"  {Reason(forecast.Basis)}";
            yield break;
        }

        var effects = why.Effects.Select(effect => $", {Name(effect)} {effect.Factor - 1:+0 %;-0 %}");
        yield return $"  Level {Figure(why.Level)}{string.Concat(effects)}.";
        if (why.EarlierDays.Count > 0)
            yield return $"  Earlier days used: {string.Join(", ", why.EarlierDays.Select(day => Show.Date(day)))}.";
        yield return $"  From {why.Figures:N0} figures"
            + (why.SoldOutFigures > 0 ? $", of which {why.SoldOutFigures:N0} sold out and count as at least their sales." : ".")
            + (
                forecast.UnknownFeatures.Count > 0 ? $" Wider for not knowing {string.Join(", ", forecast.UnknownFeatures)}." : ""
            );
        if (why.SpillFigures > 0)
        {
            yield return $"  {Figure(why.Spill)} units of its sales, in {why.SpillFigures:N0} figures, are put down to spill "
                + "from products that had sold out, and are not its own demand.";
        }

        string Name(Effect effect) =>
            effect.Cause switch
            {
                Cause.Weekday => isTotal ? "weekdays" : $"{forecast.Date.DayOfWeek}",
                Cause.Season => "time of year",
                Cause.Trend => "trend",
                Cause.RecentSales => "recent sales",
                Cause.PastYears => "these days in past years",
                Cause.Holiday => "around a public holiday",
                Cause.Closure => "chance of selling nothing",
                Cause.Feature => effect.Feature!,
            };
    }

    private static string Figure(double value) =>
        Show.Amount(
            value,
            value >= 100 ? 0
                : value >= 10 ? 1
                : 2
        );

    private static string Reason(ForecastBasis basis) =>
        basis switch
        {
            ForecastBasis.NeverSold => "It has never sold.",
            ForecastBasis.Discontinued => "Its figures stopped long before the others'.",
            ForecastBasis.OutOfSeason => "It was not on sale at this time of year before.",
            _ => "Its shop has no sales on this weekday.",
        };
}
