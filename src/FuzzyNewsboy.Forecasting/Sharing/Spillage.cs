namespace FuzzyNewsboy.Forecasting;

/// <summary>What one series' figures have held of other products' customers.</summary>
/// <param name="Units">The units put down to them so far.</param>
/// <param name="Figures">In how many figures.</param>
internal readonly record struct Spillage(double Units, int Figures)
{
    /// <summary>The golden ratio's multiples fill the levels more evenly than chance would, and repeat with no weekday.</summary>
    private const double Stride = 0.6180339887498949;

    public Spillage With(double units) => new(Units + units, Figures + 1);

    /// <summary>
    /// A figure's own part. Taking off the mean spill would leave too little noise, and none at all too much. So the spill is
    /// taken at a level of its distribution that moves on each time.
    /// </summary>
    public double OwnPart(double sales, bool soldOut, Moments inflow, bool whole)
    {
        var (level, spill) = ((0.5 + Stride * Figures) % 1, Math.Min(inflow.Mean, sales));

        // The smaller part is the skewed one.
        var own = !soldOut && spill > sales / 2
            ? Quantile(new(sales - spill, inflow.Variance), level, whole)
            : sales - Quantile(inflow, level, whole);
        return Math.Clamp(own, 0, sales);
    }

    private static double Quantile(Moments units, double level, bool whole)
    {
        var belief = new Belief(0, units.Mean, Math.Max(units.Variance, 1e-9 * units.Mean * units.Mean), whole);
        if (units.Mean <= 0)
            return 0;
        if (belief.IsCount)
            return belief.Count.Quantile(level);

        var value = belief.Gamma.ValueAt(-StandardNormal.Exceeded(Math.Clamp(level, 0.001, 0.999)));
        return whole ? Math.Round(value) : value;
    }
}
