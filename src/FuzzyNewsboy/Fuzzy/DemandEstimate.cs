using MathNet.Numerics.Statistics;

namespace FuzzyNewsboy;

/// <summary>Turns past demand into an estimate.</summary>
public static class DemandEstimate
{
    /// <summary>
    /// The triangle whose Φ passes through the quartiles of the observations: it peaks at the median, and each side is
    /// twice as wide as the gap from there to a quartile, stopping at 0. A freak day moves it little.
    /// </summary>
    /// <param name="observations">The demand in one period or more, each at least 0, in any order.</param>
    /// <exception cref="InvalidInputException">There is no observation, or one is negative or not finite.</exception>
    public static Triangle FromHistory(IEnumerable<double> observations)
    {
        double[] sorted = [.. Checks.That.Given(observations).Then(observations).Order()];
        sorted
            .Aggregate(
                Checks.That.Holds(sorted.Length > 0, nameof(observations), "empty", "must hold one value or more"),
                (checks, value) => checks.NotNegative(value, nameof(observations))
            )
            .OrThrow();

        var median = Quantile(0.5);
        return new Triangle(
            Math.Clamp(2 * Quantile(0.25) - median, 0, median),
            median,
            Math.Max(median, 2 * Quantile(0.75) - median)
        );

        // Hazen's definition: the k-th of n observations stands at level (k − ½)/n.
        double Quantile(double level) => SortedArrayStatistics.QuantileCustom(sorted, level, QuantileDefinition.Hazen);
    }
}
