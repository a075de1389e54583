namespace FuzzyNewsboy.Planning;

/// <summary>An order for every row within a budget, a profit that no such orders exceed, and the worth of more budget.</summary>
internal sealed record BudgetedChoice(double[] Orders, bool IsProven, double Bound, double BudgetValue)
{
    public static BudgetedChoice Of(Problem problem, Choice unlimited, double[]? known, double budget, Work work)
    {
        var groups = ByName(problem.Networks(), problem.Catalogue.Table);
        var networks = Array.ConvertAll(groups, rows => Affordable(problem.NetworkOf(rows), budget));
        var optimum = new Allocation([.. groups.Select((rows, i) => Optimum(networks[i], unlimited.For(rows), work.Token))]);
        var start = known is null ? null : Allocation.Of(networks, i => [.. groups[i].Select(row => known[row])]);

        var found = BudgetSearch.Best(networks, budget, optimum, start, work);
        return new BudgetedChoice(ByRow(problem.Count, groups, found.Allocation), found.IsProven, found.Bound, found.BudgetValue);
    }

    /// <summary>Ties go by name, so that the order of the rows changes nothing.</summary>
    private static ArraySegment<int>[] ByName(Partition networks, ProductTable table) =>
        [
            .. Enumerable
                .Range(0, networks.Count)
                .Select(i => networks.Rows[i])
                .OrderBy(rows => table.Name(rows[0]), StringComparer.Ordinal),
        ];

    /// <summary>
    /// Rules out a product whose smallest order is beyond the whole budget, so that it cannot set the worth of more.
    /// </summary>
    private static Network Affordable(Network network, double budget) =>
        network.Restrict(
            (stock, _) =>
                stock
                    .Tiers()
                    .Any(tier => tier.Allowed.Highest > 0 && Allocation.Fits(tier.Spend(SmallestPurchase(tier.Allowed)), budget))
                    ? stock.Allowed
                    : stock.Allowed.UpTo(stock.Allowed.Lowest)
        );

    private static double SmallestPurchase(AllowedOrders allowed) => Math.Max(allowed.Least, allowed.Lattice.Step);

    private static Purchase Optimum(Network network, Solution unlimited, CancellationToken token) =>
        Purchase.Of(network, network.Allows(unlimited.Orders) ? unlimited : JointOrders.Solve(network, new(token)));

    private static double[] ByRow(int count, ArraySegment<int>[] groups, Allocation allocation)
    {
        var orders = new double[count];
        for (var i = 0; i < groups.Length; i++)
        {
            for (var k = 0; k < groups[i].Count; k++)
                orders[groups[i][k]] = allocation.Purchases[i].Orders[k];
        }

        return orders;
    }
}
