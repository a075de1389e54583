namespace FuzzyNewsboy.Planning;

/// <summary>A set of orders: the lattice's points from Least to Most, which are both on it, and perhaps 0 as well.</summary>
internal readonly record struct AllowedOrders(Lattice Lattice, double Least, double Most, bool AllowsZero)
{
    /// <summary>A service level missed by less than this is met: the rest is rounding.</summary>
    public const double ServiceRounding = 1e-13;

    public static AllowedOrders Any => new(default, 0, double.PositiveInfinity, true);

    public bool IsEmpty => !AllowsZero && Least > Most;

    public double Lowest => AllowsZero ? 0 : Least;

    public double Highest => Least <= Most ? Most : 0;

    public Interval Hull => new(Lowest, Highest);

    /// <summary>The set as at most two stretches of the lattice, in rising order.</summary>
    public Interval[] Stretches =>
        Least > Most ? [default]
        : AllowsZero && Least > 0 ? [default, new(Least, Most)]
        : [new(Least, Most)];

    /// <summary>How many orders there are: infinitely many, unless there is a pack.</summary>
    public double Count => Stretches.Sum(CountIn);

    /// <summary>The orders that obey a product's rules.</summary>
    public static AllowedOrders Of(BuyingRules? rules, bool whole, FuzzyNumber demand, double optimism)
    {
        var lattice = Lattice.Of(rules?.Pack ?? (whole ? 1 : null));
        var allowed = new AllowedOrders(
            lattice,
            lattice.Ceiling(rules?.MinOrder ?? 0),
            lattice.Floor(rules?.MaxOrder ?? double.PositiveInfinity),
            true
        );
        return allowed.From(lattice.Ceiling(ServiceFloor(rules, lattice, demand, optimism)));
    }

    /// <summary>The least order that reaches the service level, whatever the other rules.</summary>
    public static double ServiceFloor(BuyingRules? rules, Lattice lattice, FuzzyNumber demand, double optimism)
    {
        if (rules?.ServiceLevel is not { } level || level == 0)
            return 0;

        // Rounding in the quantile must not cost a whole pack, nor break a maximum that just meets the level.
        var tariff = new Tariff(0, rules.Terms);
        var quantile = OrderFor(demand.QuantileAt(level, optimism));
        var justBelow = lattice.Floor(Math.Min(quantile, rules.MaxOrder ?? quantile));
        return Reaches(justBelow) ? justBelow
            : Reaches(quantile) ? quantile
            : OrderFor(Bisection.First(demand.Support.High, x => demand.Phi(x, optimism) >= level));

        double OrderFor(double stock) => Real.Plus(tariff.OrderFor(stock));
        bool Reaches(double order) => demand.Phi(tariff.Stock(order), optimism) >= level - ServiceRounding;
    }

    public double CountIn(Interval stretch) => stretch.Width == 0 ? 1 : Math.Round(stretch.Width / Lattice.Step) + 1;

    public bool Contains(double order) => Floor(order) == order;

    /// <summary>The greatest order at most x, if there is one.</summary>
    public double? Floor(double x) =>
        x >= Least && Least <= Most ? Lattice.Floor(Math.Min(x, Most))
        : AllowsZero && x >= 0 ? 0
        : null;

    /// <summary>The least order at least x, if there is one.</summary>
    public double? Ceiling(double x) =>
        x <= 0 && AllowsZero ? 0
        : Math.Max(x, Least) is var from && from <= Most ? Lattice.Ceiling(from)
        : null;

    /// <summary>The nearest order on each side of x; both are the same where there is only one.</summary>
    public (double Below, double Above) Around(double x) => (Floor(x) ?? Lowest, Ceiling(x) ?? Highest);

    public AllowedOrders From(double low) =>
        this with { Least = Lattice.Ceiling(Math.Max(Least, low)), AllowsZero = AllowsZero && low <= 0 };

    public AllowedOrders UpTo(double high) => this with { Most = Lattice.Floor(Math.Min(Most, high)) };

    /// <summary>The orders up to x, and those beyond it.</summary>
    public (AllowedOrders Lower, AllowedOrders Upper) Split(double x) => (UpTo(x), From(Math.BitIncrement(x)));

    /// <summary>Every order, in rising order. The set must be finite.</summary>
    public double[] ToArray()
    {
        List<double> orders = [];
        for (double? order = Lowest; order is { } next; order = Ceiling(Math.BitIncrement(next)))
            orders.Add(next);
        return [.. orders];
    }
}
