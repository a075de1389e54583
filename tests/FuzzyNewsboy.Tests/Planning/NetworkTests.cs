using System.Text.Json;

namespace FuzzyNewsboy.Tests;

/// <summary>Networks, groups, the correlated model and the profit's range, on cases worked out by hand.</summary>
public class NetworkTests
{
    private static readonly PlanOptions Joint = new() { OrderRule = OrderRule.Joint, Model = SubstitutionModel.Independent };

    public static TheoryData<SubstitutionModel> Models => [.. Enum.GetValues<SubstitutionModel>()];

    [Theory]
    [MemberData(nameof(Models))]
    public void The_dearest_link_is_served_first_and_equal_prices_share(SubstitutionModel model)
    {
        var shop = new Catalogue(
            [Sure("white", 10), Sure("rye", 20), Sure("spelt", 60), Sure("seeded", 20)],
            [new("spelt", "white", 0.5), new("rye", "white", 1, 3), new("seeded", "white", 0.5)]
        );
        var plan = shop.Evaluate([50, 0, 0, 0], new() { Model = model });
        Near.Equal([30, 20, 10], plan.Links.Select(link => link.Spill), 1e-12);
        Near.Equal([15, 20, 5], plan.Links.Select(link => link.Substituted), 1e-12);
        Near.Equal([30, 60, 10], plan.Links.Select(link => link.Gain), 1e-12);
        Near.Equal([40, 0, 20 + 100 - 50], [plan.Products[0].Substituted, plan.Products[0].Leftover, plan.Total.Profit], 1e-12);
    }

    [Fact]
    public void Two_even_spills_are_valued_as_their_triangular_sum()
    {
        // E min(X + Y, 50) for X and Y even on [0, 100] is 50 − 50³/60,000.
        Product[] products = [Even("a"), Even("b"), Sure("c", 0)];
        var plan = new Catalogue(products, [new("a", "c", 1), new("b", "c", 1)]).Evaluate([0, 0, 50], Joint);
        Near.Relative(50 - 125 / 60.0, plan.Products[2].Substituted, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Dropping_a_product_can_be_best(SubstitutionModel model)
    {
        Product thin = Even("thin") with { Cost = 1.9 },
            rich = Even("rich") with { Cost = 0.2 };
        var plan = new Catalogue([thin, rich], SubstituteGroup.Links([(thin, 0.8), (rich, 0.8)])).Plan(
            Joint with
            {
                Model = model,
            }
        );
        Assert.Equal(0, plan.Products[0].Order);
        Assert.InRange(plan.Products[1].Order, 95, 180);
    }

    [Fact]
    public void Dropping_one_can_pay_for_stocking_another_that_has_no_demand()
    {
        // Each of the 75 expected customers brings 1 from the second product, and only ½ from the first.
        Product[] products =
        [
            new("cheap", 0, 0.5, new Triangle(0, 100, 100)),
            new("dear", 0, 0, Triangle.Crisp(0), salvage: -1e-6),
            new("idle", 0, 0, Triangle.Crisp(0)),
        ];
        var plan = new Catalogue(products, [new("cheap", "dear", 1, 1), new("idle", "dear", 1)]).Plan(
            Joint with
            {
                Model = SubstitutionModel.Paper,
            }
        );
        Near.Equal(75, plan.Total.Profit, 1e-4);
    }

    [Fact]
    public void Customers_who_bring_nothing_are_served_to_reach_a_spill_that_pays()
    {
        Product[] products =
        [
            new("wanted", 0, 0, new Triangle(0, 0, 100)),
            new("free", 0, 0, Triangle.Crisp(100), salvage: -1),
            new("idle", 0, 0, Triangle.Crisp(0)),
        ];
        var plan = new Catalogue(products, [new("wanted", "free", 1, 1), new("idle", "free", 1)]).Plan(
            Joint with
            {
                Model = SubstitutionModel.Paper,
            }
        );
        Near.Equal([125, 25], [plan.Products[1].Order, plan.Total.Profit], 1e-3);
    }

    [Fact]
    public void Links_whose_products_never_run_short_sell_nothing()
    {
        var shop = new Catalogue([Even("a"), Even("b"), Even("c")], [new("a", "c", 1), new("b", "c", 1)]);
        Assert.Equal([0, 0], shop.Evaluate([500, 500, 500], Joint).Links.Select(link => link.Substituted));
    }

    [Fact]
    public void A_sum_takes_terms_whose_cuts_nest_only_to_within_rounding()
    {
        Product[] products =
        [
            new("a", 2, 1, Trapezoid.Between(0, 1)),
            new("b", 0, 0, new Triangle(0, 42, 42)),
            new("c", 0, 0, new Triangle(0, 26, 27)),
            new("apart", 0, 0, Triangle.Crisp(0)),
        ];
        var profit = new Catalogue(products, [new("b", "a", 1), new("c", "a", 0.05)]).FuzzyProfit([17, 27, 0, 0]);

        // At level ½ the least spill is 0.05 × 13, and at most 1 + 15 + 0.05 × 26.5 customers come for the 17 units.
        Near.Equal([0.65 - 34, 17 - 34], [profit.Cut(0.5).Low, profit.Cut(0.5).High], 1e-12);
    }

    [Fact]
    public void Orders_on_steps_are_exactly_on_them()
    {
        Product[] products = [new("a", 10, 15, new PoissonShape(5)), new("b", 6, 10, new PoissonShape(8))];
        var shop = new Catalogue(products, [new("a", "b", 1), new("b", "a", 1)]);
        Assert.Equal(
            shop.Plan(Joint with { Whole = true }).Products.Select(p => p.Order),
            shop.Plan(Joint).Products.Select(p => p.Order)
        );
    }

    [Fact]
    public void A_group_splits_each_share_by_the_others_mean_demands()
    {
        Assert.Equal(
            [new("a", "b", 0.125), new("a", "c", 0.375), new("c", "a", 0.5), new("c", "b", 0.5)],
            SubstituteGroup.Links([(Sure("a", 10), 0.5), (Sure("b", 10), 0), (Sure("c", 30), 1)])
        );
        Assert.Equal(
            [0.25, 0.25],
            SubstituteGroup.Links([(Sure("a", 9), 0.5), (Sure("b", 0), 0), (Sure("c", 0), 0)]).Select(x => x.Tau)
        );
        Assert.Empty(SubstituteGroup.Links([(Sure("a", 9), 0.5)]));
        Errors.On(() => SubstituteGroup.Links([(null!, 0), (Sure("a", 1), 2)]), "product", "tau");
        Errors.On(() => SubstituteGroup.Links(Many(201)), "members");
    }

    [Fact]
    public void A_network_past_the_limit_is_refused_joint_orders_only()
    {
        var group = new Catalogue(Many(51).Select(member => member.Product), SubstituteGroup.Links(Many(51)));
        Assert.Contains("51 products and 2550 links", Assert.Throws<InvalidInputException>(() => group.Plan(Joint)).Message);
        Assert.Equal(51 * 10, group.Plan().Total.Profit);

        var ring = new Catalogue(
            Many(201).Select(member => member.Product),
            Enumerable.Range(0, 201).Select(i => new Link($"{i}", $"{(i + 1) % 201}", 1))
        );
        Errors.On(() => ring.Plan(Joint), "orderRule");
        Assert.Equal(201 * 10, ring.WithLinks(ring.Links.Skip(1)).Plan(Joint).Total.Profit, 9);
    }

    [Fact]
    public void A_new_tau_keeps_a_products_proportions()
    {
        var shop = new Catalogue(
            [Even("a"), Even("b"), Even("c")],
            [new("a", "b", 0.125), new("a", "c", 0.375), new("b", "a", 0), new("b", "c", 0), new("c", "a", 0.1)]
        );
        Assert.Equal([0.25, 0.75, 0.5, 0.5, 1], shop.WithTau(1).Links.Select(link => link.Tau));
    }

    [Fact]
    public void The_correlated_model_mixes_the_papers_example_and_joins_a_comparison_when_asked()
    {
        var plan = Example.Catalogue.Plan(new() { Model = SubstitutionModel.Correlated });
        Near.Equal(0.75 * 4812.00 + 0.25 * 4728.89, plan.Total.Profit, 0.01);
        Assert.Equal((0.25, null), (plan.Correlation, Example.Catalogue.Plan(new() { Correlation = 0.5 }).Correlation));
        Assert.Equal(plan.Total.Profit, Example.Pair.Plan(SubstitutionModel.Correlated).Profit, 9);

        Assert.Equal(8, Example.Catalogue.Compare().Count(row => row.ProfitIfCorrelated is null));
        var rows = Example.Catalogue.Compare(new() { Correlation = 1 });
        Assert.Equal(10, rows.Count);
        Assert.All(rows, row => Near.Relative(row.ProfitIfTogether, row.ProfitIfCorrelated));
        Errors.On(() => new PlanOptions { Correlation = 1.5 }, "correlation");
    }

    [Theory]
    [InlineData(SubstitutionModel.Paper, 89.44, 310.56)]
    [InlineData(SubstitutionModel.Independent, 89.44, 310.56)]
    [InlineData(SubstitutionModel.Together, 40, 360)]
    [InlineData(SubstitutionModel.Opposed, 200, 200)]
    public void The_range_of_two_even_demands_that_are_always_met(SubstitutionModel model, double low, double high)
    {
        // Sales bring 2 each, and the stock costs 200. An independent sum has its 10th percentile at 100·√0.2.
        var shop = new Catalogue([Even("a"), Even("b")], [new("a", "b", 1)]);
        var total = shop.Evaluate([100, 100], new() { Model = model, IncludeRange = true }).Total;
        Near.Equal([low - 200, high - 200], [total.ProfitP10!.Value, total.ProfitP90!.Value], 4.5);
        Assert.Null(shop.Evaluate([100, 100]).Total.ProfitP10);
    }

    [Fact]
    public void A_penalty_or_a_dear_link_makes_a_networks_fuzzy_profit_enclosing()
    {
        var loop = new Catalogue([Even("a"), Even("b")], [new("a", "b", 1), new("b", "a", 1)]);
        var penalised = loop.WithProduct("a", product => product with { Penalty = 1 });
        Assert.True(loop.HasExactFuzzyProfit());
        Assert.False(penalised.HasExactFuzzyProfit());
        Assert.False(loop.WithLinks([new("a", "b", 1, 3), new("b", "a", 1)]).HasExactFuzzyProfit());
        Assert.True(penalised.WithLinks([new("a", "b", 1)]).HasExactFuzzyProfit());
        Near.Relative(
            loop.Evaluate([40, 70], new() { Model = SubstitutionModel.Together }).Total.Profit,
            loop.FuzzyProfit([40, 70]).ExpectedValue(),
            1e-9
        );
    }

    [Fact]
    public void A_networks_plan_round_trips_through_json()
    {
        var shop = new Catalogue([Even("a"), Even("b")], [new("a", "b", 0.5), new("b", "a", 0.25, 1.5)]);
        var plan = shop.Plan(Joint with { Model = SubstitutionModel.Correlated, IncludeRange = true });
        Assert.Equal(plan, JsonSerializer.Deserialize<Plan>(JsonSerializer.Serialize(plan)));
    }

    [Fact]
    public void A_networks_fuzzy_profit_lists_the_kinks_of_its_demands()
    {
        var bent = Even("a") with { Demand = new PiecewiseLinear([(0, 0), (10, 0.3), (50, 1), (100, 0)]) };
        var loop = new Catalogue([bent, Even("b")], [new("a", "b", 1), new("b", "a", 1)]);
        Assert.Superset(new HashSet<double> { 0.3, 0.25 }, loop.FuzzyProfit([40, 70]).Kinks.ToHashSet());
    }

    [Fact]
    public void Pairs_are_equal_only_if_every_part_is()
    {
        var pair = new Pair(Even("a"), Even("b"), 0.5);
        Pair?[] others = [pair.WithSubstitutePrice(2), pair with { Tau = 1 }, null];
        Assert.Equal([true, false, false], others.Select(pair.Equals));
    }

    private static IEnumerable<(Product Product, double Tau)> Many(int count) =>
        Enumerable.Range(0, count).Select(i => (Sure($"{i}", 10), 0.5));

    private static Product Sure(string name, double demand) => new(name, 1, 2, Triangle.Crisp(demand));

    private static Product Even(string name) => new(name, 1, 2, new Triangle(0, 50, 100));
}
