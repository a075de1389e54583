namespace FuzzyNewsboy;

/// <summary>What an order costs to place.</summary>
internal readonly record struct Tariff(double Cost)
{
    public double Spend(double order) => Cost * order;

    /// <summary>The greatest order that the money pays for.</summary>
    public double Buys(double money) => Cost > 0 ? money / Cost : double.PositiveInfinity;
}
