namespace FuzzyNewsboy.Substitution;

/// <summary>The demands move together with chance ρ, and otherwise independently, which makes ρ their rank correlation.</summary>
internal sealed class CorrelatedPool(Pair[] links, double optimism, double correlation) : Pool(links, optimism)
{
    private readonly IndependentPool independent = new(links, optimism);
    private readonly TogetherPool together = new(links, optimism);

    public override double Units(double[] premiumStocks, double stock, double tolerance) =>
        Real.Lerp(
            independent.Units(premiumStocks, stock, tolerance),
            together.Units(premiumStocks, stock, tolerance),
            correlation
        );

    public override Sketch Sketch(double[] premiumStocks, double stock, int cells, bool withSlopes)
    {
        Sketch apart = independent.Sketch(premiumStocks, stock, cells, withSlopes),
            same = together.Sketch(premiumStocks, stock, cells, withSlopes);
        return new Sketch(
            Real.Lerp(apart.Units, same.Units, correlation),
            withSlopes ? Vectors.Lerp(apart.PremiumSlopes!, same.PremiumSlopes!, correlation) : null,
            Real.Lerp(apart.Slope, same.Slope, correlation)
        );
    }

    public override Split Split(double[][] shortages, double[] leftover) =>
        independent.Split(shortages, leftover).Towards(together.Split(shortages, leftover), correlation);
}
