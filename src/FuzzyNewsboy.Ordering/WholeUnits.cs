namespace FuzzyNewsboy.Ordering;

/// <summary>Tells goods that are counted from goods that are weighed.</summary>
internal static class WholeUnits
{
    public static bool Suit(Item item) => item.Series is { } series ? AreCounted(series) : IsCounted(item.Product.Demand);

    private static bool AreCounted(Series series)
    {
        for (var row = 0; row < series.Dates.Length; row++)
        {
            if (!double.IsInteger(series[row].Quantity ?? 0))
                return false;
        }

        return true;
    }

    /// <summary>Goes by the figures that a person would type: the points or corners, or a curve's middle.</summary>
    private static bool IsCounted(FuzzyNumber demand) =>
        demand switch
        {
            Quantiles quantiles => quantiles.Points.All(point => double.IsInteger(point.Value)),
            { IsCurved: false } => Array.TrueForAll(demand.CurveAt(0.5).Breaks, double.IsInteger),
            _ => IsNearlyWhole(demand.Core.Low) || IsNearlyWhole(demand.ExpectedValue()),
        };

    // A curve's far tails are cut, which moves its mean a little.
    private static bool IsNearlyWhole(double value) => value > 0.5 && Math.Abs(value - Math.Round(value)) <= 1e-7 * value;
}
