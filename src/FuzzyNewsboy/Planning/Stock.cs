namespace FuzzyNewsboy.Planning;

/// <summary>
/// A product as the solvers see it: with its allowed orders and its terms, and a markup on its spend that stands for a tight
/// budget. Its profit is concave within each of its <see cref="Tiers"/>.
/// </summary>
internal readonly record struct Stock(Product Product, double Optimism, AllowedOrders Allowed, Terms? Terms = null)
{
    public double Markup { get; init; }

    public double Held { get; } = Terms?.Held ?? 0;

    public Tariff Tariff => new(Product.Cost, Terms);

    public bool IsContinuous => Allowed.Lattice.IsContinuous;

    /// <summary>What one more unit costs, in its highest tier.</summary>
    public double UnitCost => Tariff.UnitCost(Allowed.Highest) * (1 + Markup);

    public Paper.Money Money => Product.Money with { Cost = UnitCost };

    /// <summary>The stock at which its stand-alone profit peaks in that tier, whether or not it can be reached.</summary>
    public double PeakStock => Product.Demand.BestOrder(Money.Under(), Money.Over(), Optimism);

    /// <summary>The allowed order that spends least.</summary>
    public double Cheapest => Tariff.IsLinear ? Allowed.Lowest : Tiers().Select(tier => tier.Allowed.Lowest).MinBy(Spend);

    public double MeanDemand => Product.Demand.MeanAt(Optimism);

    public double Spread => Ladder.SpreadOf(Product.Demand, Optimism);

    /// <summary>The greatest stock that an allowed order makes.</summary>
    public double Greatest => Held + Allowed.Highest;

    /// <summary>The greatest credibility that one single demand has.</summary>
    public double GreatestStep =>
        Product.Demand.CurveAt(Optimism) is var curve ? curve.Breaks.Max(x => curve.At(x) - curve.At(Math.BitDecrement(x))) : 0;

    public Mismatch Meet(double order) => Product.Demand.Meet(Held + order, Optimism);

    public double Service(double order) => Product.Demand.Phi(Tariff.Stock(order), Optimism);

    public double Spend(double order) => Tariff.Spend(order);

    public double Profit(double order) => Profit(order, Meet(order));

    public double Profit(double order, Mismatch fit) =>
        Product.Profit(fit) + Tariff.Saving(order) - (Markup == 0 ? 0 : Markup * Spend(order));

    /// <summary>What one more unit adds to its stand-alone profit, within the order's own tier.</summary>
    public double Slope(double order) => Slope(order, Product.Demand.Phi(Held + order, Optimism));

    public double Slope(double order, double service) =>
        Product.Reward - Tariff.UnitCost(order) * (1 + Markup) - Product.AtStake * service;

    public double Curvature(double order) => -Product.AtStake * Product.Demand.DensityAt(Held + order, Optimism);

    /// <summary>The orders at which Φ bends or jumps, in rising order.</summary>
    public double[] Breaks() =>
        Product.Demand.CurveAt(Optimism).Breaks is var breaks && Held == 0
            ? breaks
            : Array.ConvertAll(breaks, Tariff.OrderFor);

    /// <summary>The stock once for each tier that has an allowed order, and kept to that tier. In rising order.</summary>
    public Stock[] Tiers()
    {
        if (Tariff.IsLinear || Allowed.IsEmpty)
            return Allowed.IsEmpty ? [] : [this];

        var (tiers, rest) = (new List<Stock>(), Allowed);
        foreach (var edge in Tariff.EdgesIn(Allowed.Hull))
        {
            (var below, rest) = rest.Split(Math.BitDecrement(edge));
            tiers.Add(this with { Allowed = below });
        }

        return [.. tiers.Append(this with { Allowed = rest }).Where(tier => !tier.Allowed.IsEmpty)];
    }

    /// <summary>
    /// The same, with an order of 0 apart from any minimum: stretches in which only a pack breaks up the profit.
    /// </summary>
    public IEnumerable<Stock> Pieces() =>
        Tiers()
            .SelectMany(
                tier => tier.Allowed.Stretches,
                (tier, stretch) => tier with { Allowed = tier.Allowed.From(stretch.Low).UpTo(stretch.High) }
            );

    /// <summary>The range of the piece that holds an order.</summary>
    public Interval PieceAt(double order) => Pieces().Select(piece => piece.Allowed.Hull).First(hull => hull.Contains(order));

    /// <summary>The best allowed order with no substitution; of equals, the smallest.</summary>
    public double BestAlone() => Tariff.IsLinear ? BestInTier() : Tiers().Select(tier => tier.BestInTier()).MaxBy(Profit);

    /// <summary>The greatest stand-alone profit of any order in a range, or a little more.</summary>
    public double MostProfitIn(Interval orders, double peakStock) =>
        Profit(
            Tariff.IsLinear
                ? orders.Clamp(peakStock - Held)
                : (this with { Allowed = Allowed.From(orders.Low).UpTo(orders.High) }).BestAlone()
        );

    private double BestInTier()
    {
        var (below, above) = Allowed.Around(Tariff.OrderFor(PeakStock));
        return above > below && Profit(above) > Profit(below) ? above : below;
    }
}
