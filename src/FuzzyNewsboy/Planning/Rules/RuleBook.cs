namespace FuzzyNewsboy;

/// <summary>
/// A catalogue's buying rules under given options: what they allow, where they conflict, and which one decided an order.
/// </summary>
internal sealed class RuleBook(Catalogue catalogue, PlanOptions options)
{
    /// <summary>Orders closer than this share are the same order: what separates them is rounding.</summary>
    private const double SameOrder = 1e-13;

    /// <summary>The same for orders that come from a search, which places a smooth peak less sharply.</summary>
    private const double SameSearchedOrder = 1e-6;

    public bool IsEmpty => catalogue.Rules.Count == 0 && !options.Whole;

    public Stock StockAt(int row)
    {
        var product = catalogue[row];
        return new Stock(
            product,
            options.Optimism,
            AllowedOrders.Of(catalogue.Wiring.RulesOf(row), options.Whole, product.Demand, options.Optimism)
        );
    }

    /// <summary>Throws unless every product has an allowed order, and the budget covers the least of them.</summary>
    public void RequireFeasible()
    {
        if (catalogue.Rules.Count == 0)
            return;

        List<InputError> conflicts = [];
        CompensatedSum leastSpend = default;
        for (var row = 0; row < catalogue.Count; row++)
        {
            var allowed = StockAt(row).Allowed;
            if (allowed.IsEmpty)
                conflicts.Add(Conflict(row, allowed));
            else
                leastSpend += catalogue.Table.Cost(row) * allowed.Lowest;
        }

        if (conflicts.Count > 0)
            throw new InvalidInputException(conflicts);
        if (options.Budget is not { } budget)
            return;
        Checks
            .That.Holds(
                Allocation.Fits(leastSpend.Value, budget),
                nameof(budget),
                budget,
                $"must be at least {Checks.Show(leastSpend.Value)}, the cost of the smallest orders that reach the service levels"
            )
            .OrThrow();
    }

    /// <summary>
    /// Why a row's order differs from its free optimum, given the best order that the rules allow with no budget.
    /// </summary>
    public OrderLimit Decider(int row, double free, double withinRules, double order)
    {
        var tolerance =
            options.OrderRule == OrderRule.Joint && StockAt(row).Allowed.Lattice.IsContinuous ? SameSearchedOrder : SameOrder;
        if (Math.Abs(order - free) <= SameOrder * free)
            return OrderLimit.None;
        if (Math.Abs(order - withinRules) > tolerance * withinRules)
            return OrderLimit.Budget;

        var allowed = StockAt(row).Allowed;
        var broken = catalogue.Wiring.RulesOf(row)?.BrokenBy(free, catalogue[row].Demand.Phi(free, options.Optimism))
            ?? OrderLimit.None;
        return broken != OrderLimit.None ? broken
            : !allowed.Contains(free) ? OrderLimit.Pack
            : Math.Abs(order - free) > tolerance * free ? OrderLimit.LinkedProduct
            : OrderLimit.None;
    }

    // An order of 0 meets every rule but a service level, so a conflict always sets that against the maximum.
    private InputError Conflict(int row, AllowedOrders allowed)
    {
        var (product, rules) = (catalogue[row], catalogue.Wiring.RulesOf(row)!);
        var needed = AllowedOrders.ServiceFloor(rules, default, product.Demand, options.Optimism);
        List<string> causes = [$"the service level of {Checks.Show(rules.ServiceLevel ?? 0)}"];
        if (needed <= rules.MaxOrder && rules.MinOrder is { } minimum && minimum > needed)
            causes.Add($"the minimum order of {Checks.Show(minimum)}");
        if (Math.Max(needed, rules.MinOrder ?? 0) <= rules.MaxOrder)
            causes.Add($"the pack of {Checks.Show(allowed.Lattice.Step)}");

        var problem =
            $"{product.Name} needs an order of at least {Checks.Show(allowed.Least)} to meet {string.Join(" and ", causes)}";
        return new InputError("maxOrder", Checks.Show(rules.MaxOrder ?? 0), problem) { Rows = [row] };
    }
}
