namespace FuzzyNewsboy;

/// <summary>
/// One chain's orders, valued at their true cost. The slack is that of the <see cref="Solution"/> they came from.
/// </summary>
internal readonly record struct Purchase(double[] Orders, double Profit, double Spend, double Slack)
{
    public static Purchase Of(Chain chain, double[] orders, double slack = 0)
    {
        CompensatedSum spend = default;
        for (var i = 0; i < orders.Length; i++)
            spend += chain.Stocks[i].Product.Cost * orders[i];
        return new Purchase(orders, chain.Profit(orders), spend.Value, slack);
    }

    public bool HasOrdersOf(Purchase other) => Orders.AsSpan().SequenceEqual(other.Orders);
}
