namespace FuzzyNewsboy.Planning;

/// <summary>Orders for every network, with their total profit and spend.</summary>
internal sealed class Allocation(Purchase[] purchases)
{
    /// <summary>Three packs at 0.1 fit a budget of 0.3, though their doubles sum to a hair more.</summary>
    private const double SpendRounding = 2 * Real.Epsilon;

    public Purchase[] Purchases { get; } = purchases;

    public double Profit { get; } = CompensatedSum.Of(purchases.Length, i => purchases[i].Profit);

    public double Spend { get; } = CompensatedSum.Of(purchases.Length, i => purchases[i].Spend);

    /// <summary>
    /// How much of a bound is owed to networks whose own optimum is not proven. No search of the budget closes that.
    /// </summary>
    public double Slack => Purchases.Sum(purchase => purchase.Slack);

    public static bool Fits(double spend, double budget) => spend <= budget * (1 + SpendRounding);

    public static Allocation Of(Network[] networks, Func<int, double[]> ordersOf) =>
        new([.. networks.Select((network, i) => Purchase.Of(network, ordersOf(i)))]);

    public bool Fits(double budget) => Fits(Spend, budget);

    public Allocation With(int network, Purchase purchase) => new(Purchases.With(network, purchase));

    /// <summary>Whichever earns more; this one if they tie.</summary>
    public Allocation OrBetter(Allocation? other) => other?.Profit > Profit ? other : this;
}
