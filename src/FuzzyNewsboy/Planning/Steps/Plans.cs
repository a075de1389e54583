namespace FuzzyNewsboy;

/// <summary>The steps from a problem to a <see cref="Plan"/>. A product's result is built only when it is read.</summary>
internal static class Plans
{
    /// <summary>The best plan, for a problem with no <see cref="Conflicts"/>.</summary>
    public static Plan Best(Problem problem, Work work)
    {
        var separate = Decision.Of(problem.Separately, known: null, work.Part(0, problem.IsJoint ? 0.1 : 0.7));
        var chosen = problem.IsJoint ? Decision.Of(problem, known: separate.Orders, work.Part(0.1, 0.7)) : separate;
        var decision = chosen.Explained(problem, work.Part(0.7, 0.8));
        var outcomes = Outcomes.Of(problem, decision.Orders, work.Part(0.8, 0.9));
        var ruleCost = RuleCost(problem, decision, outcomes, work.Part(0.9, 1));
        var baseline = outcomes.Total(problem.IsJoint ? row => problem.StockAt(row).Profit(separate.Orders[row]) : outcomes.ProfitAlone);
        work.Reach(1);

        var total = TotalOf(outcomes, baseline);
        return Assemble(
            problem,
            row => ProductAt(outcomes, row, Reasons.For(problem, decision, row), decision.Free.Orders[row], ruleCost(row)),
            total with
            {
                // The two clamps take off rounding only: a few units in the last place.
                Spend = Math.Min(total.Spend, problem.Options.Budget ?? total.Spend),
                ProfitBound = decision.WithinBudget is { Bound: var bound }
                    ? Math.Max(bound, problem.IsJoint ? total.Profit : baseline)
                    : null,
                ProvenOptimal = decision.IsProven,
                RuleCost = decision.IsConstrained ? Real.Plus(outcomes.Total(ruleCost)) : 0,
                BudgetValue = decision.WithinBudget?.BudgetValue,
            },
            problem.Options.OrderRule
        );
    }

    /// <summary>The plan of orders that were given.</summary>
    public static Plan Given(Problem problem, double[] orders, Work work)
    {
        var outcomes = Outcomes.Of(problem, orders, work);
        work.Reach(1);
        return Assemble(
            problem,
            row => ProductAt(outcomes, row, OrderLimit.None, freeOrder: null, ruleCost: 0),
            TotalOf(outcomes, baseline: outcomes.Total(outcomes.ProfitAlone)),
            orderRule: null
        );
    }

    /// <summary>For each row, how far the rules and the budget lower what was maximised.</summary>
    private static Func<int, double> RuleCost(Problem problem, Decision decision, Outcomes outcomes, Work work)
    {
        if (!decision.IsConstrained)
            return _ => 0;

        var free = Outcomes.Of(problem, decision.Free.Orders, work);
        return problem.IsJoint
            ? row => free.Profit(row) - outcomes.Profit(row)
            : row => Real.Plus(free.ProfitAlone(row) - outcomes.ProfitAlone(row));
    }

    private static Plan Assemble(Problem problem, Func<int, ProductPlan> productAt, PlanTotal total, OrderRule? orderRule) =>
        new()
        {
            Model = problem.Options.Model,
            OrderRule = orderRule,
            Optimism = problem.Options.Optimism,
            BatchedProducts = problem.Catalogue.Table.BatchedCount,
            Products = new ValueList<ProductPlan>(problem.Count, productAt),
            Total = total,
        };

    private static PlanTotal TotalOf(Outcomes outcomes, double baseline) =>
        new()
        {
            Spend = outcomes.Total(outcomes.Spend),
            BaselineProfit = baseline,
            Profit = outcomes.Total(outcomes.Profit),
        };

    private static ProductPlan ProductAt(Outcomes outcomes, int row, OrderLimit decidedBy, double? freeOrder, double ruleCost)
    {
        var (alone, tariff) = (outcomes.Alone, outcomes.Catalogue.TariffOf(row));
        var unitCost = tariff.UnitCost(outcomes.Orders[row]);
        var meanDemand = alone.Sales[row] + alone.Shortage[row];
        return new ProductPlan
        {
            Product = outcomes.Catalogue.Table.Name(row),
            Order = outcomes.Orders[row],
            AlreadyBought = tariff.Held,
            Spend = outcomes.Spend(row),
            DiscountedCost = unitCost < tariff.Cost ? unitCost : null,

            // Adding 0 turns −0 into 0.
            ProfitAlone = outcomes.ProfitAlone(row) + 0,
            Profit = outcomes.Profit(row),
            Sales = alone.Sales[row],
            Shortage = alone.Shortage[row],
            Substituted = outcomes.Substituted[row],
            Leftover = Real.Plus(alone.Leftover[row] - outcomes.Substituted[row]),
            FillRate = meanDemand > 0 ? alone.Sales[row] / meanDemand : null,
            Service = alone.Service[row],
            DecidedBy = decidedBy,
            FreeOrder = freeOrder,
            RuleCost = ruleCost,
        };
    }
}
