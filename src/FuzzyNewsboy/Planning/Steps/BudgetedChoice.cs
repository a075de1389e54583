namespace FuzzyNewsboy;

/// <summary>An order for every row within a budget, a profit that no such orders exceed, and the worth of more budget.</summary>
internal sealed record BudgetedChoice(double[] Orders, bool IsProven, double Bound, double BudgetValue)
{
    public static BudgetedChoice Of(Problem problem, Choice unlimited, double[]? known, double budget, Work work)
    {
        var groups = Array.ConvertAll(ByName(problem.Heads(), problem.Catalogue.Table), problem.RowsFrom);
        var chains = Array.ConvertAll(groups, rows => Affordable(problem.ChainOf(rows), budget));
        var optimum = new Allocation([.. groups.Select((rows, i) => Optimum(chains[i], unlimited.For(rows), work.Token))]);
        var start = known is null ? null : Allocation.Of(chains, i => Array.ConvertAll(groups[i], row => known[row]));

        var found = BudgetSearch.Best(chains, budget, optimum, start, work);
        return new BudgetedChoice(ByRow(problem.Count, groups, found.Allocation), found.IsProven, found.Bound, found.BudgetValue);
    }

    /// <summary>Ties go by name, so that the order of the rows changes nothing.</summary>
    private static int[] ByName(int[] rows, ProductTable table) => [.. rows.OrderBy(table.Name, StringComparer.Ordinal)];

    /// <summary>Rules out a product whose smallest order is beyond the whole budget, so that it cannot set the worth of more.</summary>
    private static Chain Affordable(Chain chain, double budget) =>
        chain.Restrict(stock =>
            stock.Tiers().Any(tier => tier.Allowed.Highest > 0 && Allocation.Fits(tier.Spend(SmallestPurchase(tier.Allowed)), budget))
                ? stock.Allowed
                : stock.Allowed.UpTo(stock.Allowed.Lowest)
        );

    private static double SmallestPurchase(AllowedOrders allowed) => Math.Max(allowed.Least, allowed.Lattice.Step);

    private static Purchase Optimum(Chain chain, Solution unlimited, CancellationToken token)
    {
        var (orders, slack) = chain.Allows(unlimited.Orders) ? unlimited : JointOrders.Solve(chain, token);
        return Purchase.Of(chain, orders, slack);
    }

    private static double[] ByRow(int count, int[][] groups, Allocation allocation)
    {
        var orders = new double[count];
        for (var i = 0; i < groups.Length; i++)
        {
            for (var k = 0; k < groups[i].Length; k++)
                orders[groups[i][k]] = allocation.Purchases[i].Orders[k];
        }

        return orders;
    }
}
