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

    private Valuation? latest;

    public Pair[] Links => links;

    /// <summary>Whether no more is sold than if each spill were its mean, by Jensen's inequality.</summary>
    public bool IsBoundByMeans => assumptions.Model != SubstitutionModel.Opposed;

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

    /// <summary>Here and below, the links' sources come first and the substitute last.</summary>
    private Ladder[] Ladders =>
        field ??= [.. links.Select(link => link.Premium).Append(links[0].Substitute).Select(one => LadderOf(one.Demand))];

    public double Gain(double[] stocks, double tolerance)
    {
        if (Only is { } only)
            return only.Gain(stocks[0], stocks[1]);

        // A budget's search values the same orders at several markups.
        if (latest is not { } known || known.Tolerance != tolerance || !Vectors.AreEqual(known.Stocks, stocks))
            latest = known = new(stocks, tolerance, GainOf(ShelvesWith(stocks)));
        return known.Gain;

        double GainOf(Shelf[] shelves) => Levels.Sum(level => level.Step * level.Pool.Units(shelves, shelves[^1], tolerance));
    }

    /// <summary>The units that each link sells. Links at one price share theirs in proportion to their mean spills.</summary>
    public double[] UnitsByLink(double[] stocks)
    {
        if (Only is { } only)
            return [only.Units(stocks[0], stocks[1])];

        var (shelves, units, first, served) = (ShelvesWith(stocks), new double[links.Length], 0, 0.0);
        var spills = Vectors.Of(links.Length, i => links[i].Tau * shelves[i].Fit.Shortage);
        foreach (var (count, _, pool) in Levels)
        {
            var (more, spill) = (Real.Plus(pool.Units(shelves, shelves[^1], Tolerance) - served), spills[first..count].Sum());
            for (; first < count; first++)
                units[first] = spill > 0 ? spills[first] / spill * more : 0;
            served += more;
        }

        return units;
    }

    private Ladder LadderOf(FuzzyNumber demand) => new(demand, assumptions.Optimism);

    private Shelf[] ShelvesWith(double[] stocks) => [.. stocks.Select((stock, i) => Ladders[i].With(stock))];

    private sealed record Valuation(double[] Stocks, double Tolerance, double Gain);

    /// <summary>The first so many links, and how much more their sales bring than the next link's.</summary>
    internal sealed record Level(int Count, double Step, Pool Pool);
}
