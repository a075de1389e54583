namespace FuzzyNewsboy.Tests;

/// <summary>Breaks and order costs make profit non-concave, so plans are held against exhaustive search.</summary>
public class TermsLawTests
{
    private static readonly Arbitrary<OrderRule> AnyRule = Any.Of(OrderRule.Separate, OrderRule.Joint);

    private static readonly Arbitrary<Scenario> Continuous = Any.Scenario(
        Generate.Chain(Generate.Polygonal, 1, 3, Axis.Whole).WithTerms(unit: 1)
    );

    [Property(MaxTest = 150)]
    public Property Packed_plans_equal_exhaustive_search() => MatchesExhaustiveSearch(withBudget: false);

    [Property(MaxTest = 150)]
    public Property Packed_plans_equal_exhaustive_search_under_a_budget() => MatchesExhaustiveSearch(withBudget: true);

    [Property(MaxTest = 100)]
    public Property No_grid_beats_a_continuous_plan() => Prop.ForAll(Continuous, AnyRule, NoGridBeats);

    [Property(MaxTest = 100)]
    public Property No_grid_beats_a_continuous_plan_under_a_budget() =>
        Prop.ForAll(
            Any.Scenario(Generate.Chain(Generate.Polygonal, 1, 2, Axis.Whole).WithTerms(1).WithBudget()),
            AnyRule,
            NoGridBeats
        );

    /// <summary>Unless leftovers cost money to be rid of.</summary>
    [Property(MaxTest = 100)]
    public Property More_stock_on_hand_never_lowers_a_products_best_profit() =>
        Prop.ForAll(
            Continuous,
            Any.Whole(1, 50),
            (s, more) =>
            {
                var alone = s with
                {
                    Products = [.. s.Products.Select(p => new Product(p.Name, p.Cost, p.Price, p.Demand, 0, p.Penalty))],
                    Links = [],
                };
                var fuller = Changed(alone, terms => terms with { OnHand = terms.OnHand + more });
                Near.AtMost(
                    alone.Plan(OrderRule.Separate).Total.Profit,
                    fuller.Plan(OrderRule.Separate).Total.Profit,
                    1e-11 * Scale(s)
                );
            }
        );

    [Property(MaxTest = 100)]
    public Property A_break_never_lowers_the_best_profit_and_an_order_cost_never_raises_it() =>
        Prop.ForAll(
            Continuous,
            s =>
            {
                var best = s.Plan(OrderRule.Joint).Total.Profit;
                Near.AtMost(
                    Changed(s, terms => terms with { PriceBreaks = [] }).Plan(OrderRule.Joint).Total.Profit,
                    best,
                    1e-10 * Scale(s)
                );
                Near.AtMost(
                    best,
                    Changed(s, terms => terms with { OrderCost = 0 }).Plan(OrderRule.Joint).Total.Profit,
                    1e-10 * Scale(s)
                );
            }
        );

    [Property(MaxTest = 100)]
    public Property Zero_terms_change_nothing() =>
        Prop.ForAll(
            Any.Scenario(Gen.OneOf(Generate.Packed(3, withBudget: true), Generate.Chain(Generate.Polygonal))),
            AnyRule,
            (s, rule) =>
            {
                BuyingRules[] zero =
                [
                    .. s.Products.Select((p, i) => (s.Rules.ElementAtOrDefault(i) ?? new(p.Name)) with { Terms = new() }),
                ];
                Assert.Equal(Attempt(s, rule), Attempt(s with { Rules = zero }, rule));
            }
        );

    [Property(MaxTest = 100)]
    public Property Given_orders_are_valued_on_their_terms() =>
        Prop.ForAll(
            Continuous,
            s =>
            {
                var total = s.Catalogue.Evaluate(s.Orders, s.Options).Total;
                Near.Equal(
                    Exhaustive.Objective(s, new(s.Products, s.Links), s.Orders, OrderRule.Joint),
                    total.Profit,
                    1e-12 * Scale(s)
                );
                Near.Equal(Exhaustive.Spend(s, s.Orders), total.Spend, 1e-12 * Scale(s));

                double[] mostPlausible = [.. s.Products.Select(product => product.Demand.Core.Low)];
                var sure = s with
                {
                    Products = [.. s.Products.Select((p, i) => p with { Demand = Triangle.Crisp(mostPlausible[i]) })],
                };
                var (low, high) = s.Catalogue.FuzzyProfit(s.Orders).Core;
                Assert.InRange(sure.Catalogue.Evaluate(s.Orders).Total.Profit, low - 1e-12 * Scale(s), high + 1e-12 * Scale(s));
            }
        );

    private static Property MatchesExhaustiveSearch(bool withBudget) =>
        Prop.ForAll(Any.Scenario(Generate.Packed(3, withBudget).WithTerms(unit: 0.25)), AnyRule, (s, rule) =>
        {
            var best = Exhaustive.Best(s, Exhaustive.Choices(s), rule);
            if (Attempt(s, rule) is not { } plan)
            {
                Assert.Equal(double.NegativeInfinity, best);
                return;
            }

            Near.Equal(best, Checked(s, plan, rule), 1e-11 * Scale(s));
            Assert.True(plan.Total.ProvenOptimal);
        });

    private static void NoGridBeats(Scenario s, OrderRule rule)
    {
        var plan = s.Plan(rule);
        var grid = Exhaustive.Best(s, Exhaustive.Choices(s, s.Products.Length > 2 ? 8 : 40), rule);
        Near.AtMost(grid, Checked(s, plan, rule), 1e-10 * Scale(s));
        Assert.All(plan.Products, product => Assert.False(product.Order is > 0 and < 1e-9, $"{product}"));
    }

    /// <summary>The plan's objective, once its orders are shown to earn that and to fit the budget.</summary>
    private static double Checked(Scenario s, Plan plan, OrderRule rule)
    {
        double[] orders = [.. plan.Products.Select(product => product.Order)];
        var objective = rule == OrderRule.Joint ? plan.Total.Profit : plan.Total.BaselineProfit;
        Near.Equal(Exhaustive.Objective(s, new(s.Products, s.Links), orders, rule), objective, 1e-12 * Scale(s));
        Assert.False(Exhaustive.Spend(s, orders) > s.Budget * (1 + 1e-14));
        return objective;
    }

    private static Plan? Attempt(Scenario s, OrderRule rule) =>
        s.Catalogue.TryPlan(s.Options with { OrderRule = rule }).MatchUnsafe(Succ: Plan? (plan) => plan, Fail: _ => null);

    private static Scenario Changed(Scenario s, Func<Terms, Terms> change) =>
        s with { Rules = [.. s.Rules.Select(rules => rules with { Terms = change(rules.Terms!) })] };

    /// <summary>Stock held and breaks can lie beyond the demand.</summary>
    private static double Scale(Scenario s) =>
        (
            s with
            {
                Orders =
                [
                    .. s.Rules.Select((rules, i) => Exhaustive.Held(s, i) + rules.Terms!.PriceBreaks.Sum(x => x.From)),
                    .. s.Orders,
                ],
            }
        ).Scale;
}
