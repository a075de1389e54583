namespace FuzzyNewsboy.Planning;

/// <summary>
/// The ways in which buying rules and a budget can leave no plan at all, or a network can be too large to search.
/// </summary>
internal static class Conflicts
{
    private const int MostProducts = 200;
    private const int MostLinks = 2500;

    /// <summary>Passes if every product has an allowed order, and the budget covers the cheapest of them.</summary>
    public static Checks In(Problem problem)
    {
        // An order of 0 meets every rule but a service level.
        var checks = problem.IsJoint ? Sizes(problem.Catalogue) : Checks.That;
        CompensatedSum leastSpend = default;
        for (var row = 0; row < problem.Count; row++)
        {
            if (problem.Catalogue.Wiring.RulesOf(row) is not { ServiceLevel: > 0 } rules)
                continue;

            var stock = problem.StockAt(row);
            if (stock.Allowed.IsEmpty)
                checks = checks.Add(MaximumTooLow(stock, rules) with { Rows = [row] });
            else
                leastSpend += stock.Spend(stock.Cheapest);
        }

        return checks.Passed && problem.Options.Budget is { } budget ? Covers(budget, leastSpend.Value) : checks;
    }

    /// <summary>A chain may be of any length.</summary>
    private static Checks Sizes(Catalogue catalogue) =>
        (
            from i in Enumerable.Range(0, catalogue.Networks.Count)
            where !catalogue.Networks.IsChain[i]
            let rows = catalogue.Networks.Rows[i]
            let links = rows.Sum(row => catalogue.EarningInto(row).Length)
            where rows.Count > MostProducts || links > MostLinks
            select new InputError(
                "orderRule",
                nameof(OrderRule.Joint),
                $"{catalogue.Table.Name(rows[0])} is in a network of {rows.Count} products and {links} links, and joint orders "
                    + $"take at most {MostProducts} products and {MostLinks} links; split it, or use separate orders"
            )
            {
                Rows = [rows[0]],
            }
        ).Aggregate(Checks.That, (checks, error) => checks.Add(error));

    private static Checks Covers(double budget, double leastSpend) =>
        Checks.That.Holds(
            Allocation.Fits(leastSpend, budget),
            nameof(budget),
            budget,
            $"must be at least {Checks.Show(leastSpend)}, the cost of the smallest orders that reach the service levels"
        );

    private static InputError MaximumTooLow(Stock stock, BuyingRules rules)
    {
        var needed = AllowedOrders.ServiceFloor(rules, default, stock.Product.Demand, stock.Optimism);
        List<string> causes = [$"the service level of {Checks.Show(rules.ServiceLevel ?? 0)}"];
        if (needed <= rules.MaxOrder && rules.MinOrder is { } minimum && minimum > needed)
            causes.Add($"the minimum order of {Checks.Show(minimum)}");
        if (Math.Max(needed, rules.MinOrder ?? 0) <= rules.MaxOrder)
            causes.Add($"the pack of {Checks.Show(stock.Allowed.Lattice.Step)}");

        return new InputError(
            "maxOrder",
            Checks.Show(rules.MaxOrder ?? 0),
            $"{rules.Product} needs an order of at least {Checks.Show(stock.Allowed.Least)} "
                + $"to meet {string.Join(" and ", causes)}"
        );
    }
}
