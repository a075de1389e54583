namespace FuzzyNewsboy.Substitution;

/// <summary>
/// Several links into one product, under one model: U = E min(S, L), where S = Σ τᵢ(Dᵢ − Qᵢ)⁺ is the spill and
/// L = (Q − D)⁺ is the leftover. Lists of stocks have one entry for each link, and may run on past them.
/// </summary>
internal abstract class Pool(Pair[] links, double optimism)
{
    protected Pair[] Links => links;

    protected double Optimism => optimism;

    protected FuzzyNumber Demand => links[0].Substitute.Demand;

    public static Pool Of(Pair[] links, Assumptions assumptions) =>
        assumptions.Model switch
        {
            SubstitutionModel.Paper => new PaperPool(links, assumptions.Optimism),
            SubstitutionModel.Independent => new IndependentPool(links, assumptions.Optimism),
            SubstitutionModel.Together => new TogetherPool(links, assumptions.Optimism),
            SubstitutionModel.Opposed => new OpposedPool(links, assumptions.Optimism),
            SubstitutionModel.Correlated => new CorrelatedPool(links, assumptions.Optimism, assumptions.Correlation),
        };

    /// <summary>U. Where it is not exact, it is within the given share of the demands' spread.</summary>
    public virtual double Units(double[] premiumStocks, double stock, double tolerance) =>
        Sketch(premiumStocks, stock, cells: int.MaxValue, withSlopes: false).Units;

    /// <summary>U for a search: quickly, and as finely as so many cells across the demand allow.</summary>
    public abstract Sketch Sketch(double[] premiumStocks, double stock, int cells, bool withSlopes);

    /// <summary>
    /// A bound on U that is a sum of one term for each product. For any θ from 0 to 1, min(S, L) ≤ θS + (1 − θ)L. Here θ is 1
    /// where S ≤ L, judged by the given mean shortages and leftovers in equally likely strata of each demand.
    /// </summary>
    public abstract Split Split(double[][] shortages, double[] leftover);

    protected double MeanSpill(double[] premiumStocks) =>
        CompensatedSum.Of(links.Length, i => links[i].Tau * MeetPremium(i, premiumStocks[i]).Shortage);

    protected Mismatch MeetPremium(int link, double stock) => links[link].Premium.Demand.Meet(stock, optimism);

    protected double PremiumService(int link, double stock) => links[link].Premium.Demand.Phi(stock, optimism);
}

/// <summary>A quick U, and perhaps its slope in each premium product's stock and in the substitute's.</summary>
internal readonly record struct Sketch(double Units, double[]? PremiumSlopes = null, double Slope = 0);

/// <summary>The mean of θ in each stratum of each premium product's demand, and of 1 − θ in each of the substitute's.</summary>
internal sealed record Split(double[][] OnSpill, double[] OnLeftover)
{
    public Split Towards(Split other, double share) =>
        new(
            [.. OnSpill.Zip(other.OnSpill, (from, to) => Vectors.Lerp(from, to, share))],
            Vectors.Lerp(OnLeftover, other.OnLeftover, share)
        );
}
