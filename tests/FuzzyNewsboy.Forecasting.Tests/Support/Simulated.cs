using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Forecasting.Tests;

/// <summary>Simulated sales, whose truth the tests know. Days are counted from a Monday.</summary>
internal static class Simulated
{
    public static readonly DateOnly Monday = new(2024, 1, 1);

    public static DateOnly Day(int day) => Monday.AddDays(day);

    /// <summary>Whole demands about a mean: Poisson, with a further spread of so much of the mean.</summary>
    public static double[] Demands(int days, Func<int, double> mean, int seed = 1, double spread = 0.1)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, days).Select(day => Draw(random, mean(day), spread))];
    }

    public static double Draw(Random random, double mean, double spread = 0.1) =>
        mean > 0
            ? Poisson.Sample(
                random,
                mean * MathNet.Numerics.Distributions.Gamma.Sample(random, Math.Pow(spread, -2), Math.Pow(spread, -2))
            )
            : 0;

    public static Series Daily(IEnumerable<double> sales, string product = "Roll", string? shop = null, int from = 0) =>
        new(product, sales.Select((quantity, day) => new Sale(Day(from + day), quantity))) { Shop = shop };

    /// <summary>So many products with the same mean, and noise of their own.</summary>
    public static Series[] Many(int products, int days, Func<int, double> mean, double spread = 0.1) =>
        [.. Enumerable.Range(0, products).Select(product => Daily(Demands(days, mean, product, spread), $"P{product}"))];

    public static IReadOnlyList<Forecast> On(int day, params Series[] series) =>
        On(new ForecastOptions { From = Day(day) }, series);

    public static IReadOnlyList<Forecast> On(ForecastOptions options, params Series[] series) =>
        new History(series).Forecast(options).Forecasts;

    public static double Mean(this Forecast forecast) => forecast.Demand!.ExpectedValue();

    public static double Mean(this IEnumerable<Forecast> forecasts) => forecasts.Average(Mean);

    /// <summary>From the 10th percentile to the 90th.</summary>
    public static double Width(this Forecast forecast) => forecast.Demand!.Quantile(0.9) - forecast.Demand.Quantile(0.1);

    /// <summary>The cost of an order so far short of demand: the ratio for a unit short, and the rest for one over.</summary>
    public static double Pinball(double shortfall, double ratio) => Math.Max(ratio * shortfall, (ratio - 1) * shortfall);

    public static void Within(double share, double expected, double actual) => Near.Equal(expected, actual, share * expected);

    /// <summary>Orders at each level must meet demand as often as their shapes promise.</summary>
    public static void PromisesHold(IEnumerable<(Forecast Forecast, double Demand)> outcomes, double tolerance)
    {
        var all = outcomes.Select(outcome => (Shape: outcome.Forecast.Demand!, outcome.Demand)).ToArray();
        foreach (var level in new[] { 0.1, 0.25, 0.5, 0.75, 0.9, 0.95, 0.99 })
        {
            Near.Equal(
                all.Average(outcome => outcome.Shape.CredibilityAtMost(outcome.Shape.Quantile(level))),
                all.Average(outcome => outcome.Demand <= outcome.Shape.Quantile(level) ? 1.0 : 0),
                level > 0.95 ? tolerance / 2 : tolerance,
                $"share met at {level}"
            );
        }
    }

    /// <summary>The forecasts for each day from one, of totals over so many days, beside the totals that followed.</summary>
    public static IEnumerable<(Forecast, double)> Replayed(Series[] series, int from, int days = 1) =>
        On(
                new ForecastOptions
                {
                    From = Day(from),
                    To = Day(series[0].Sales.Count - days),
                    Days = days,
                },
                series
            )
            .Select(
                (forecast, index) =>
                    (
                        forecast,
                        Enumerable
                            .Range(from + index / series.Length, days)
                            .Sum(day => series[index % series.Length].Sales[day].Quantity!.Value)
                    )
            );
}
