namespace FuzzyNewsboy;

/// <summary>
/// A product as the solvers see it: with its allowed orders, and a markup on its cost that stands for a tight budget.
/// </summary>
internal readonly record struct Stock(Product Product, double Optimism, AllowedOrders Allowed, double Markup = 0)
{
    public Tariff Tariff => new(Product.Cost);

    public double UnitCost => Product.Cost * (1 + Markup);

    /// <summary>The peak of its stand-alone profit, whether or not that order is allowed.</summary>
    public double FreeOrder => Product.BestOrderAt(Product.Reward, UnitCost, Optimism);

    public Mismatch Meet(double order) => Product.Demand.Meet(order, Optimism);

    public double Service(double order) => Product.Demand.Phi(order, Optimism);

    public double Spend(double order) => Tariff.Spend(order);

    /// <summary>The orders at which Φ bends or jumps, in rising order.</summary>
    public double[] Breaks() => new CredibilityCurve(Product.Demand, Optimism).Breaks;

    public double Profit(double order) => Profit(order, Meet(order));

    public double Profit(double order, Mismatch fit) => Product.Profit(fit) - Markup * Spend(order);

    /// <summary>The best allowed order with no substitution. Profit is concave, so it is next to the peak.</summary>
    public double BestAlone()
    {
        var (below, above) = Allowed.Around(FreeOrder);
        return above > below && Profit(above) > Profit(below) ? above : below;
    }
}
