namespace FuzzyNewsboy.Substitution;

/// <summary>
/// The fuzzy profit of any network, as the sum of its products' extremes. Where profit rises with every demand they all come at
/// the same demands, and the cut is exact. Otherwise it encloses the exact one.
/// </summary>
internal sealed record NetworkProfit(ValueList<InflowProfit> Products) : FuzzyNumber
{
    /// <summary>
    /// Where a spill just empties a stock the cut bends too, and even pieces keep such a bend from passing unseen.
    /// </summary>
    public override IReadOnlyList<double> Kinks =>
        Levels.Of(Products.SelectMany(one => Alone(one).Kinks).Concat(ChainProfit.EvenLevels));

    internal override double HiddenMagnitude =>
        Products.Sum(one =>
            Alone(one).HiddenMagnitude
            + one.Sources.Sum(source => source.Link.Margin * (one.Stock + source.Link.Premium.Demand.Core.High))
        );

    protected override Interval CutAt(double alpha)
    {
        Interval[] cuts = [.. Products.Select(product => product.Cut(alpha))];
        return Interval.Spanning(
            CompensatedSum.Of(cuts.Length, i => cuts[i].Low),
            CompensatedSum.Of(cuts.Length, i => cuts[i].High)
        );
    }

    private static ProductProfit Alone(InflowProfit one) => new(one.Product, one.Stock);
}
