namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// What a series' quantities are like: whether they are whole, how large they usually are, and how large at best.
/// </summary>
internal readonly record struct Units(Average WholeShare, Average Size, double Peak)
{
    /// <summary>A rare half loaf does not change this.</summary>
    public bool Whole => WholeShare.Sum > 0.9 * WholeShare.Weight;

    /// <summary>The size of one purchase. For weighed goods it can only be guessed.</summary>
    public double Grain => Whole ? 1 : 0.05 * Size.Value;

    /// <summary>
    /// A series that always sells out shows no limit to its demand, so half as much again as its best stands in.
    /// </summary>
    public double LimitAbove(double sales) => 1.5 * Math.Max(Peak, sales) + 2 * Grain;

    /// <summary>The noise of an ordinary series, to a simple rule: for weighed goods it does not hang on a guess.</summary>
    public double PlainNoise(double mean, Design design) => (Whole ? 1 / mean : 0.05) + design.LeastNoise;

    /// <summary>No count varies less than one that is only ever 0 or 1.</summary>
    public double LeastNoise(double mean) => Whole ? 1 / mean - 1 : 0;

    /// <summary>The same kind of quantities, at a new level.</summary>
    public Units At(double level) => new(WholeShare, new(level, 1), level);

    public Units With(double quantity, double proven) =>
        new(
            quantity > 0 ? WholeShare.With(double.IsInteger(quantity) ? 1 : 0, keep: 0.99) : WholeShare,
            quantity > 0 ? Size.With(proven, keep: 0.98) : Size,
            Math.Max(0.998 * Peak, proven)
        );
}
