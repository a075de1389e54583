namespace FuzzyNewsboy;

/// <summary>How far a shape reaches under Φ.</summary>
internal static class Extent
{
    /// <summary>The support, less a side to which an optimism of 0 or 1 gives no weight.</summary>
    public static Interval Range(this FuzzyNumber shape, double optimism) =>
        optimism switch
        {
            0 => new(shape.Support.Low, shape.Core.Low),
            1 => new(shape.Core.High, shape.Support.High),
            _ => shape.Support,
        };

    /// <summary>Four mean deviations: the width of an even spread, and little moved by a long tail.</summary>
    public static double Spread(this FuzzyNumber shape, double optimism) =>
        shape.Meet(shape.MeanAt(optimism), optimism) is var fit ? 4 * (fit.Leftover + fit.Shortage) : 0;
}
