namespace FuzzyNewsboy.Planning;

/// <summary>
/// One network's orders, valued at their true cost. The slack is that of the <see cref="Solution"/> they came from.
/// </summary>
internal readonly record struct Purchase(double[] Orders, double Profit, double Spend, double Slack)
{
    public static Purchase Of(Network network, double[] orders, double slack = 0) =>
        new(orders, network.Profit(orders), network.Spend(orders), slack);

    public static Purchase Of(Network network, Solution solution) => Of(network, solution.Orders, solution.Slack);

    public bool HasOrdersOf(Purchase other) => Vectors.AreEqual(Orders, other.Orders);
}
