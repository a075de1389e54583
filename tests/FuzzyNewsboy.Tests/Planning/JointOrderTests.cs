using static FuzzyNewsboy.SubstitutionModel;

namespace FuzzyNewsboy.Tests;

public class JointOrderTests
{
    [Theory]
    [InlineData(Paper, 4855.06, 2.72, 418.18, 762.64, 4969.09)]
    [InlineData(Independent, 4812.00, 1.81, 427.33, 753.63, 4891.45)]
    [InlineData(Together, 4728.89, 0.05, 440, 720, 4740.00)]
    [InlineData(Opposed, 4886.67, 3.39, 413.33, 786.67, 5206.67)]
    public void The_example_has_its_known_optimum(
        SubstitutionModel model,
        double separateProfit,
        double piep,
        double premium,
        double standard,
        double jointProfit
    )
    {
        var plans = Example.Catalogue.Compare().Where(row => row.Plan.Model == model).Select(row => row.Plan).ToArray();
        Near.Equal(separateProfit, plans[0].Total.Profit, 0.005);
        Near.Equal(piep, plans[0].Total.Piep, 0.005);
        Near.Equal(premium, plans[1].Products[0].Order, 0.005);
        Near.Equal(standard, plans[1].Products[1].Order, 0.005);
        Near.Equal(jointProfit, plans[1].Total.Profit, 0.005);
        Assert.True(plans[1].Total.ProvenOptimal);
    }

    [Fact]
    public void The_search_follows_the_ridge_of_opposed_demands() =>
        Near.Relative(15620.0 / 3, Example.Pair.Plan(Opposed, OrderRule.Joint).Profit, 1e-11);

    [Fact]
    public void Figures_that_no_plan_reaches_do_not_blunt_the_search()
    {
        Near.Relative(Profit(penalty: 1e6, top: 800), Profit(penalty: 1e12, top: 800), 1e-7);
        Near.Relative(Profit(penalty: 0, top: 1e10), Profit(penalty: 0, top: 1e14), 1e-7);

        static double Profit(double penalty, double top) =>
            new Catalogue(
                [new("a", 5, 10, new Triangle(400, 500, 600)), new("b", 3, 8, new Triangle(600, 700, top), penalty: penalty)],
                [new("a", "b", 1)],
                [new("b", maxOrder: 2000)]
            )
                .Plan(new() { Model = Independent, OrderRule = OrderRule.Joint })
                .Total.Profit;
    }

    [Fact]
    public void A_chain_is_polished_along_a_curved_ridge()
    {
        Product first = new("a", 10, 12, new Triangle(25, 51, 51), penalty: 10);
        Product second = new("b", 15, 23, new Triangle(7, 25, 25));
        var chain = new Catalogue([first, second, new("dud", 2, 1, Triangle.Crisp(0))], [new("a", "b", 1), new("b", "dud", 1)]);
        Near.Relative(
            new Pair(first, second, 1).Plan(Paper, OrderRule.Joint, 0.7).Profit,
            chain.Plan(new() { OrderRule = OrderRule.Joint, Optimism = 0.7 }).Total.Profit,
            1e-10
        );
    }

    [Fact]
    public void A_chain_is_polished_along_a_ridge_through_two_links()
    {
        Product[] products =
        [
            new("a", 18, 36, new Triangle(5, 35, 42), salvage: 9),
            new("b", 18, 34, new Trapezoid(30, 60, 64, 81)),
            new("c", 7, 18, new Samples([2, 3, 3, 30, 46]), salvage: -1, penalty: 2),
            new("d", 0, 6, new Samples([0, 14, 24, 32, 53, 78]), salvage: -9),
        ];
        Link[] links = [new("a", "b", 1, 23), new("b", "c", 0.6, 17), new("c", "d", 1)];
        Assert.True(AssertUnbeaten(new Scenario(products, links, [0], 0.9, Paper), steps: 4).Total.Profit >= 2020.474784);
    }

    [Fact]
    public void The_closed_form_is_exact()
    {
        var plan = Example.Pair.Plan(Paper, OrderRule.Joint);
        Near.Relative(400 + 200.0 / 11, plan.PremiumOrder, 1e-15);
        Near.Relative(680 + 10000.0 / 121, plan.SubstituteOrder, 1e-15);
    }

    [Fact]
    public void A_comparison_values_each_plan_under_every_model() =>
        Assert.All(Example.Catalogue.Compare(new() { Optimism = 0.7 }), row =>
            Assert.All(
                new[] { row.ProfitIfPaper, row.ProfitIfIndependent, row.ProfitIfTogether, row.ProfitIfOpposed }.Zip([
                    Paper,
                    Independent,
                    Together,
                    Opposed,
                ]),
                worth =>
                    Near.Relative(
                        Example.Pair.Evaluate(row.Plan.Products[0].Order, row.Plan.Products[1].Order, worth.Second, 0.7).Profit,
                        worth.First
                    )
            )
        );

    [Property(Arbitrary = [typeof(PolygonalPairs)])]
    public void No_grid_or_nudge_beats_a_pair_and_a_concave_one_is_proven(Scenario s)
    {
        var plan = AssertUnbeaten(s, steps: 16);
        var direct = s.Pair.Plan(s.Model, OrderRule.Joint, s.Optimism);
        Assert.Equal(plan.Total.ProvenOptimal, direct.ProvenOptimal);
        Assert.True(direct.ProvenOptimal || Concavity(s.Pair) != (true, true));
        Assert.Equal(
            (plan.Products[0].Order, plan.Products[1].Order, plan.Products[1].Substituted),
            (direct.PremiumOrder, direct.SubstituteOrder, direct.Substituted)
        );
        Near.Equal(plan.Total.BaselineProfit, direct.BaselineProfit, 1e-14 * s.Scale);
    }

    [Property(Arbitrary = [typeof(Pairs)], MaxTest = 30)]
    public void No_grid_or_nudge_beats_a_curved_pair(Scenario s) => AssertUnbeaten(s, steps: 6);

    [Property(MaxTest = 60)]
    [Trait("Speed", "Slow")]
    public Property No_grid_or_nudge_beats_a_chain() =>
        Prop.ForAll(Any.Chain(Generate.Polygonal, 3, 5), void (s) => AssertUnbeaten(s, steps: 24));

    [Fact]
    public void Pairs_that_are_not_concave_in_either_way_are_reached_and_proven()
    {
        var pairs = PolygonalPairs.Scenarios().Sample().Where(s => s.Pair.Tau > 0).ToList();
        Assert.Equal(4, pairs.Select(s => Concavity(s.Pair)).Distinct().Count());
        Assert.All(pairs, s => Assert.True(s.Plan(OrderRule.Joint).Total.ProvenOptimal));
    }

    [Fact]
    public void A_long_tie_in_a_pair_that_is_not_concave_is_only_the_best_found()
    {
        // A unit earns 16 from either product, so every split of the premium product's demand is worth the same.
        var pair = new Pair(
            new Product("a", 0, 10, new Trapezoid(1, 28, 29, 59), penalty: 6),
            new Product("b", 1, 17, new Triangle(0, 1, 2), penalty: 1),
            1
        );
        var plan = pair.Plan(orderRule: OrderRule.Joint);
        Assert.False(plan.ProvenOptimal);
        Near.Relative(10 * 29.25 + 16 - 17.0 / 18, plan.Profit, 1e-3);
    }

    [Theory]
    [InlineData(Independent, 4891.45)]
    [InlineData(Together, 4740)]
    [InlineData(Opposed, 15620.0 / 3)]
    public void A_chain_is_polished_to_the_optimum_of_the_pair_inside_it(SubstitutionModel model, double about)
    {
        // Nobody wants the third product, and it cannot pay for itself, so the chain's optimum is the pair's.
        var dud = new Product("dud", 50, 1, Triangle.Crisp(0));
        var plan = new Catalogue([Example.Premium, Example.Standard, dud], [new("P-I", "P-II", 1), new("P-II", "dud", 0.3)]).Plan(
            new() { Model = model, OrderRule = OrderRule.Joint }
        );
        Near.Equal(about, plan.Total.Profit, 0.005);
        Near.Relative(Example.Pair.Plan(model, OrderRule.Joint).Profit, plan.Total.Profit, 1e-10);
        Assert.False(plan.Total.ProvenOptimal);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_long_chain_is_planned_whole()
    {
        var (catalogue, options) = (Shop.Of(60, chainLength: 60), new PlanOptions { Model = Independent });
        var joint = catalogue.Plan(options with { OrderRule = OrderRule.Joint });
        Assert.True(joint.Total.Profit > 1.005 * catalogue.Plan(options).Total.Profit);
        Assert.Equal(50_000, Shop.Of(50_000, chainLength: 50_000).Plan().BatchedProducts);
    }

    private static (bool, bool) Concavity(Pair pair) =>
        (
            pair.Premium.Price + pair.Premium.Penalty - pair.Premium.Salvage
                >= pair.Tau * (pair.SubstitutePrice - pair.Substitute.Salvage),
            pair.Substitute.Price + pair.Substitute.Penalty >= pair.SubstitutePrice
        );

    private static Plan AssertUnbeaten(Scenario s, int steps)
    {
        var (plan, separate, tolerance) = (s.Plan(OrderRule.Joint), s.Plan(OrderRule.Separate), 1e-10 * s.Scale);
        Assert.True(plan.Total.Profit >= separate.Total.Profit);
        Near.Equal(separate.Total.BaselineProfit, plan.Total.BaselineProfit, 1e-14 * s.Scale);
        Near.AtMost(BruteForce.Best(s, BruteForce.Grid(s, steps), OrderRule.Joint), plan.Total.Profit, tolerance, "grid");

        var step = 1e-3 * s.Products.Max(product => product.Demand.Width());
        double[][] nudges =
        [
            .. plan.Products.Select(p =>
                new[] { -1, -0.6, -0.5, -0.35, 0, 0.35, 0.5, 0.6, 1 }.Select(k => Math.Max(0, p.Order + k * step)).ToArray()
            ),
        ];
        Near.AtMost(BruteForce.Best(s, nudges, OrderRule.Joint), plan.Total.Profit, tolerance, "nudge");
        return plan;
    }
}
