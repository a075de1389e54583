namespace FuzzyNewsboy.Substitution;

/// <summary>
/// Every link into one product. It serves its own customers, and then the links from the highest price down. With prices
/// r₁ ≥ … ≥ rₘ and rₘ₊₁ = s, the gain is Σ (rₖ − rₖ₊₁)·Uₖ, where Uₖ pools the first k links.
/// </summary>
/// <param name="links">In order of falling price, each with a τ above 0.</param>
/// <param name="assumptions">How they are valued.</param>
internal sealed class Inflow(Pair[] links, Assumptions assumptions)
{
    /// <summary>The share of the demands' spread within which a pool is valued, where it cannot be exact.</summary>
    public const double Tolerance = 3e-7;

    public Pair[] Links => links;

    /// <summary>A single link is the paper's pair, and is valued exactly.</summary>
    public Spill? Only { get; } = links is [var only] ? new Spill(only, assumptions) : null;

    /// <summary>A pool for each distinct price, made when first needed.</summary>
    public Level[] Levels =>
        field ??=
        [
            .. from count in Enumerable.Range(1, links.Length)
            let step = links[count - 1].Margin - (count < links.Length ? links[count].Margin : 0)
            where step > 0 || count == links.Length
            select new Level(count, step, Pool.Of(links[..count], assumptions)),
        ];

    public double Gain(double[] premiumStocks, double stock, double tolerance = Tolerance) =>
        Only?.Gain(premiumStocks[0], stock)
        ?? Levels.Sum(level => level.Step * level.Pool.Units(premiumStocks, stock, tolerance));

    /// <summary>The units that each link sells. Links at one price share theirs in proportion to their mean spills.</summary>
    public double[] UnitsByLink(double[] premiumStocks, double stock)
    {
        if (Only is { } only)
            return [only.Units(premiumStocks[0], stock)];

        var spills = Vectors.Of(
            links.Length,
            i => links[i].Tau * links[i].Premium.Demand.Meet(premiumStocks[i], assumptions.Optimism).Shortage
        );
        var (units, first, served) = (new double[links.Length], 0, 0.0);
        foreach (var (count, _, pool) in Levels)
        {
            var (more, spill) = (Real.Plus(pool.Units(premiumStocks, stock, Tolerance) - served), spills[first..count].Sum());
            for (; first < count; first++)
                units[first] = spill > 0 ? spills[first] / spill * more : 0;
            served += more;
        }

        return units;
    }

    /// <summary>The first so many links, and how much more their sales bring than the next link's.</summary>
    internal sealed record Level(int Count, double Step, Pool Pool);
}
