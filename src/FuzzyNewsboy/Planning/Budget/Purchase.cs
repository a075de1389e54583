namespace FuzzyNewsboy;

/// <summary>
/// One chain's orders, valued at their true cost. The slack is that of the <see cref="Solution"/> they came from.
/// </summary>
internal readonly record struct Purchase(double[] Orders, double Profit, double Spend, double Slack)
{
    public static Purchase Of(Chain chain, double[] orders, double slack = 0) =>
        new(orders, chain.Profit(orders), chain.Spend(orders), slack);

    public bool HasOrdersOf(Purchase other) => Orders.AsSpan().SequenceEqual(other.Orders);
}
