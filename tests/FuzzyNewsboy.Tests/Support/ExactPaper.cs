using Fractions;

namespace FuzzyNewsboy.Tests;

/// <summary>
/// The paper's method in exact fractions: integrate the two ends of the α-cut. It shares no code with the kernel.
/// </summary>
internal sealed record ExactPaper(Product Product, double Optimism)
{
    private readonly Fraction lambda = Of(Optimism);
    private readonly Fraction[] corners =
    [
        Of(Product.Demand.Support.Low),
        Of(Product.Demand.Core.Low),
        Of(Product.Demand.Core.High),
        Of(Product.Demand.Support.High),
    ];

    public static Fraction Of(double value) => Fraction.FromDouble(value);

    /// <summary>Proposition 1.</summary>
    public Fraction BestOrder()
    {
        var reward = Of(Product.Price) + Of(Product.Penalty);
        if (reward <= Of(Product.Cost))
            return 0;

        var ratio = (reward - Of(Product.Cost)) / (reward - Of(Product.Salvage));
        return ratio <= 1 - lambda
            ? corners[0] + ratio / (1 - lambda) * (corners[1] - corners[0])
            : corners[3] - (1 - ratio) / lambda * (corners[3] - corners[2]);
    }

    /// <summary>The mean of min(demand + spill, order).</summary>
    public Fraction Sold(Fraction order, Fraction spill) =>
        Mean(demand => demand + spill < order ? demand + spill : order, bend: order - spill);

    public Fraction Shortage(Fraction order) => Mean(demand => demand > order ? demand - order : 0, bend: order);

    /// <summary>The profit, when so many of another product's customers come too, and pay the given price.</summary>
    public Fraction Profit(Fraction order, Fraction spill, double substitutePrice)
    {
        Fraction own = Sold(order, 0),
            all = Sold(order, spill);
        return Of(Product.Price) * own
            + Of(substitutePrice) * (all - own)
            + Of(Product.Salvage) * (order - all)
            - Of(Product.Penalty) * Shortage(order)
            - Of(Product.Cost) * order;
    }

    /// <summary>Equation (5), for a function of demand that is straight on each side of one bend.</summary>
    private Fraction Mean(Func<Fraction, Fraction> f, Fraction bend) =>
        (1 - lambda) * OverAlpha(f, corners[0], corners[1], bend) + lambda * OverAlpha(f, corners[2], corners[3], bend);

    private static Fraction OverAlpha(Func<Fraction, Fraction> f, Fraction from, Fraction to, Fraction bend)
    {
        if (bend <= from || bend >= to)
            return f((from + to) / 2);

        var alpha = (bend - from) / (to - from);
        return alpha * f((from + bend) / 2) + (1 - alpha) * f((bend + to) / 2);
    }
}
