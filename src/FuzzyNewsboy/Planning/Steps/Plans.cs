namespace FuzzyNewsboy.Planning;

/// <summary>The steps from a problem to a <see cref="Plan"/>. A product's result is built only when it is read.</summary>
internal static class Plans
{
    /// <summary>The best plan, for a problem with no <see cref="Conflicts"/>.</summary>
    public static Plan Best(Problem problem, Work work)
    {
        var separate = Decision.Of(problem.Separately, known: null, work.Part(0, problem.IsJoint ? 0.1 : 0.7));
        var chosen = problem.IsJoint ? Decision.Of(problem, known: separate.Orders, work.Part(0.1, 0.7)) : separate;
        var decision = chosen.Explained(problem, work.Part(0.7, 0.8));
        var outcomes = Outcomes.Of(problem, decision.Orders, work.Part(0.8, 0.85));
        var ruleCost = RuleCost(problem, decision, outcomes, work.Part(0.85, 0.9));
        var baseline = problem.IsJoint ? Baseline(problem, separate.Orders, work.Silent) : outcomes.Total(outcomes.ProfitAlone);
        var total = TotalOf(problem, outcomes, baseline, work.Part(0.9, 1));
        work.Reach(1);

        return Assemble(
            problem,
            outcomes,
            row => ProductAt(outcomes, row, Reasons.For(problem, decision, row), decision.Free.Orders[row], ruleCost(row)),
            total with
            {
                // The clamp takes off rounding only: a few units in the last place.
                Spend = Math.Min(total.Spend, problem.Options.Budget ?? total.Spend),
                ProfitBound = Bound(problem, decision, total),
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
        var outcomes = Outcomes.Of(problem, orders, work.Part(0, 0.8));
        var total = TotalOf(problem, outcomes, baseline: outcomes.Total(outcomes.ProfitAlone), work.Part(0.8, 1));
        work.Reach(1);
        return Assemble(problem, outcomes, row => ProductAt(outcomes, row, OrderLimit.None, null, 0), total, orderRule: null);
    }

    private static double Baseline(Problem problem, double[] separate, Work work)
    {
        var profits = work.Map(problem.Count, 2048, row => problem.StockAt(row).Profit(separate[row]));
        return CompensatedSum.Of(profits.Length, row => profits[row]);
    }

    private static double? Bound(Problem problem, Decision decision, PlanTotal total) =>
        decision.WithinBudget is { Bound: var bound } ? Math.Max(bound, problem.IsJoint ? total.Profit : total.BaselineProfit)
        : problem.IsJoint ? total.Profit + (decision.Unlimited.Slack?.Sum() ?? 0)
        : null;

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

    private static Plan Assemble(
        Problem problem,
        Outcomes outcomes,
        Func<int, ProductPlan> productAt,
        PlanTotal total,
        OrderRule? orderRule
    ) =>
        new()
        {
            Model = problem.Options.Model,
            Correlation = problem.Options.Model == SubstitutionModel.Correlated ? problem.Options.Assumptions.Correlation : null,
            OrderRule = orderRule,
            Optimism = problem.Options.Optimism,
            BatchedProducts = problem.Catalogue.Table.BatchedCount,
            Products = new ValueList<ProductPlan>(problem.Count, productAt),
            Links = new ValueList<LinkPlan>(problem.Catalogue.Links.Count, link => LinkAt(outcomes, link)),
            Total = total,
        };

    private static PlanTotal TotalOf(Problem problem, Outcomes outcomes, double baseline, Work work)
    {
        (double P10, double P90)? range = problem.Options.IncludeRange ? ProfitRange.Of(problem, outcomes.Orders, work) : null;
        return new PlanTotal
        {
            Spend = outcomes.Total(outcomes.Spend),
            BaselineProfit = baseline,
            Profit = outcomes.Total(outcomes.Profit),
            ProfitP10 = range?.P10,
            ProfitP90 = range?.P90,
        };
    }

    private static LinkPlan LinkAt(Outcomes outcomes, int index)
    {
        var link = outcomes.Catalogue.Links[index];
        return new LinkPlan
        {
            Product = link.Product,
            Substitute = link.Substitute,
            Tau = link.Tau,
            Spill = link.Tau * outcomes.Alone.Shortage[outcomes.Catalogue.Wiring.From(index)],
            Substituted = outcomes.LinkUnits[index],
            Gain = outcomes.Gain(index),
        };
    }

    private static ProductPlan ProductAt(Outcomes outcomes, int row, OrderLimit decidedBy, double? freeOrder, double ruleCost)
    {
        var (alone, tariff) = (outcomes.Alone, outcomes.Catalogue.TariffOf(row));
        var (unitCost, substituted) = (tariff.UnitCost(outcomes.Orders[row]), outcomes.Substituted(row));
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
            Substituted = substituted,
            Leftover = Real.Plus(alone.Leftover[row] - substituted),
            FillRate = meanDemand > 0 ? alone.Sales[row] / meanDemand : null,
            Service = alone.Service[row],
            DecidedBy = decidedBy,
            FreeOrder = freeOrder,
            RuleCost = ruleCost,
        };
    }
}
