namespace FuzzyNewsboy.Ordering;

/// <summary>The period's own demand: its mean, and where it is below or above one time in ten.</summary>
internal readonly record struct DemandRange(double Low, double Mean, double High);

/// <summary>One product's next delivery as the kernel's single period, and what the buyer is told besides.</summary>
/// <param name="Product">With the period's demand and salvage.</param>
/// <param name="Rules">With the stock held and the service level as the kernel must see them.</param>
internal sealed record Period(Product Product, BuyingRules Rules)
{
    public required DemandRange Demand { get; init; }

    public required double StockAtDelivery { get; init; }

    /// <summary>How much of an order expires, if it has only its own customers.</summary>
    public required Func<double, double> Waste { get; init; }

    /// <summary>The part of the period's profit that no order changes, and that the kernel does not see.</summary>
    public double SettledProfit { get; init; }

    /// <summary>The share of the kernel's shortage that is real customers turned away.</summary>
    public double RealShortage { get; init; } = 1;

    public OrderMarks Marks { get; init; }
}
