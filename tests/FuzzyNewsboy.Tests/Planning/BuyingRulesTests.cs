using System.Globalization;

namespace FuzzyNewsboy.Tests;

public class BuyingRulesTests
{
    [Theory]
    [InlineData(3, 3, 15, null, 0, OrderLimit.MinOrder)]
    [InlineData(6, 3, 15, null, 0, OrderLimit.MinOrder)]
    [InlineData(12, 3, 15, null, 15, OrderLimit.MinOrder)]
    [InlineData(17, 3, 15, null, 18, OrderLimit.Pack)]
    [InlineData(18, 3, 15, null, 18, OrderLimit.None)]
    [InlineData(150, 100, null, 106, 100, OrderLimit.MaxOrder)]
    [InlineData(6, 10, null, null, 10, OrderLimit.Pack)]
    [InlineData(4, 10, null, null, 0, OrderLimit.Pack)]
    [InlineData(5, 10, null, null, 0, OrderLimit.Pack)]
    [InlineData(20, null, 15, 10, 0, OrderLimit.MaxOrder)]
    public void The_best_allowed_order_is_chosen_and_its_rule_named(
        double best,
        int? pack,
        int? minimum,
        int? maximum,
        double expected,
        OrderLimit rule
    )
    {
        var plan = new Catalogue(
            [new Product("a", 1, 2, Triangle.Crisp(best))],
            rules: [new BuyingRules("a", pack, minimum, maximum)]
        ).Plan();
        var product = plan.Products[0];
        Assert.Equal((expected, rule, best), (product.Order, product.DecidedBy, product.FreeOrder));
        Assert.Equal((Math.Abs(best - expected), Math.Abs(best - expected)), (product.RuleCost, plan.Total.RuleCost));
    }

    [Fact]
    public void The_best_order_is_not_always_the_nearest() =>
        Assert.Equal(
            10,
            new Catalogue([new Product("a", 1, 20, Triangle.Crisp(1))], rules: [new BuyingRules("a", pack: 10)])
                .Plan()
                .Products[0]
                .Order
        );

    [Property]
    public Property Fractional_packs_print_as_exact_multiples() =>
        Prop.ForAll(Any.Of(0.1m, 2.5m, 0.07m, 1.15m, 0.000_003m), Any.Whole(1, 999_999), (size, packs) =>
        {
            var (pack, expected) = ((double)size, size * packs);
            var catalogue = new Catalogue(
                [new Product("a", 1, 2, Triangle.Crisp(pack * (packs + 0.2)))],
                rules: [new BuyingRules("a", pack)]
            );
            Assert.Equal(
                expected,
                decimal.Parse(
                    catalogue.Plan().Products[0].Order.ToString(CultureInfo.InvariantCulture),
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture
                )
            );
        });

    [Theory]
    [InlineData(1.0 / 3, 7.1, 7)]
    [InlineData(1e-15, 7.1, 7.1)]
    public void A_pack_need_not_be_a_short_decimal(double pack, double demand, double order) =>
        Near.Relative(
            order,
            new Catalogue([new Product("a", 1, 2, Triangle.Crisp(demand))], rules: [new BuyingRules("a", pack)])
                .Plan()
                .Products[0]
                .Order,
            1e-15
        );

    [Theory]
    [InlineData(0.9, null, null, 580)]
    [InlineData(0.9, 10, null, 580)]
    [InlineData(0.9, 25, null, 600)]
    [InlineData(0.55, 10, 510, 510)]
    [InlineData(0.55, null, 510, 510)]
    [InlineData(1, null, null, 600)]
    public void A_service_level_raises_the_order_no_more_than_it_must(double level, int? pack, int? maximum, double order)
    {
        var product = Example.With(new BuyingRules("P-I", pack, maxOrder: maximum, serviceLevel: level)).Plan().Products[0];
        Near.Relative(order, product.Order, 1e-15);
        Assert.Equal(OrderLimit.ServiceLevel, product.DecidedBy);
    }

    [Theory]
    [InlineData(10.0, null)]
    [InlineData(null, 580.0)]
    public void Rounding_in_a_service_level_neither_costs_a_pack_nor_breaks_a_maximum(double? pack, double? maximum) =>
        Assert.Equal(580, Example.With(new BuyingRules("P-I", pack, null, maximum, 0.9 + 1e-14)).Plan().Products[0].Order);

    [Fact]
    public void A_service_level_gives_its_quantile_as_the_order() =>
        Assert.All(BruteForce.Steps(0.41, 0.99, 29), level =>
            Assert.Equal(
                Example.Premium.Demand.Quantile(level),
                Example.With(new BuyingRules("P-I", serviceLevel: level)).Plan().Products[0].Order
            )
        );

    [Theory]
    [InlineData(OrderRule.Separate, false, 1e-14, 1e-14, OrderLimit.None)]
    [InlineData(OrderRule.Separate, false, 0, 1e-9, OrderLimit.Budget)]
    [InlineData(OrderRule.Joint, true, 0, 1e-9, OrderLimit.Budget)]
    [InlineData(OrderRule.Joint, false, 0, 1e-9, OrderLimit.None)]
    [InlineData(OrderRule.Joint, false, 1e-9, 1e-9, OrderLimit.None)]
    [InlineData(OrderRule.Joint, false, 1e-5, 1e-5, OrderLimit.LinkedProduct)]
    [InlineData(OrderRule.Joint, false, 0, 1e-5, OrderLimit.Budget)]
    public void Only_a_move_beyond_a_searchs_own_blur_has_a_cause(
        OrderRule rule,
        bool whole,
        double byRules,
        double inAll,
        OrderLimit cause
    )
    {
        var problem = new Problem(Example.Catalogue, new() { OrderRule = rule, Whole = whole });
        Assert.Equal(cause, Reason(problem, free: 500, withinRules: 500 * (1 + byRules), order: 500 * (1 + inAll)));
    }

    [Theory]
    [InlineData(500, 500 + 1e-12)]
    [InlineData(0, 0)]
    public void A_rule_that_moves_nothing_decides_nothing(double free, double order) =>
        Assert.Equal(
            OrderLimit.None,
            Reason(new Problem(Example.With(new BuyingRules("P-I", serviceLevel: 0.9)), new()), free, order, order)
        );

    [Fact]
    public void A_service_level_is_met_where_its_quantile_underflows() =>
        Assert.InRange(
            new Catalogue(
                [new Product("a", 3, 2, new PowerShape(0, 100, 100, 200, 0.001, 1))],
                rules: [new BuyingRules("a", serviceLevel: 0.2)]
            )
                .Plan()
                .Products[0]
                .Service,
            0.2,
            0.25
        );

    [Fact]
    public void A_chain_whose_free_optimum_is_whole_is_still_proven()
    {
        var catalogue = new Catalogue(
            [.. "abc".Select(name => new Product($"{name}", 2, 4, Triangle.Crisp(50)))],
            [new("a", "b", 1), new("b", "c", 1)]
        );
        var total = catalogue
            .Plan(
                new()
                {
                    Whole = true,
                    OrderRule = OrderRule.Joint,
                    Model = SubstitutionModel.Together,
                }
            )
            .Total;
        Assert.Equal((300, true), (total.Profit, total.ProvenOptimal));
    }

    [Fact]
    public void A_linked_product_follows_its_neighbours_rule()
    {
        var options = new PlanOptions { OrderRule = OrderRule.Joint, Model = SubstitutionModel.Independent };
        var plan = Example.With(new BuyingRules("P-I", maxOrder: 300)).Plan(options);
        Assert.Equal([OrderLimit.MaxOrder, OrderLimit.LinkedProduct], plan.Products.Select(product => product.DecidedBy));
        Near.Relative(Example.Catalogue.Plan(options).Total.Profit - plan.Total.Profit, plan.Total.RuleCost);
        Assert.Equal(
            Example.Catalogue.Plan(options).Products,
            Example.With(new BuyingRules("P-I", maxOrder: 430, minOrder: 5)).Plan(options).Products
        );
        Assert.Equal(
            [OrderLimit.Pack, OrderLimit.None],
            Example.Catalogue.Plan(new() { Whole = true }).Products.Select(product => product.DecidedBy)
        );
    }

    [Property]
    public Property Plans_equal_exhaustive_search() =>
        Prop.ForAll(Any.Scenario(Generate.Packed(4, withBudget: false)), AssertExhaustive);

    [Theory]
    [InlineData(SubstitutionModel.Paper)]
    [InlineData(SubstitutionModel.Independent)]
    [InlineData(SubstitutionModel.Together)]
    [InlineData(SubstitutionModel.Opposed)]
    public void Whole_units_in_the_millions_are_proven(SubstitutionModel model)
    {
        Product[] products =
        [
            new("p0", 1.18, 1.96, new Triangle(310_000, 370_000, 400_000)),
            new("p1", 0.74, 1.24, new Triangle(6_700_000, 7_700_000, 9_100_000)),
        ];
        var pair = new Scenario(products, [new Link("p0", "p1", 0.6)], [0], 0.5, model);
        var plan = pair.Catalogue.Plan(pair.Options with { OrderRule = OrderRule.Joint, Whole = true });
        double[][] around =
        [
            .. plan.Products.Select(product => Enumerable.Range(-40, 81).Select(k => product.Order + k).ToArray()),
        ];

        Assert.True(plan.Total.ProvenOptimal);
        Assert.All(plan.Products, product => Assert.True(double.IsInteger(product.Order)));
        Near.AtMost(BruteForce.Best(pair, around, OrderRule.Joint), plan.Total.Profit, 1e-11 * plan.Total.Profit);
        Near.Relative(pair.Plan(OrderRule.Joint).Total.Profit, plan.Total.Profit, 1e-7);
    }

    [Fact]
    public void A_chain_with_thousands_of_allowed_orders_is_proven()
    {
        var shop = Shop.Of(3, chainLength: 3);
        var scenario = new Scenario([.. shop.Products], [.. shop.Links], [0], 0.5, SubstitutionModel.Independent)
        {
            Rules = [.. shop.Products.Select(p => new BuyingRules(p.Name, pack: 0.125))],
        };
        var plan = scenario.Plan(OrderRule.Joint);
        double[][] around =
        [
            .. plan.Products.Select(product =>
                Enumerable.Range(-40, 81).Select(k => Math.Max(0, product.Order + k / 8.0)).ToArray()
            ),
        ];

        Assert.True(plan.Total.ProvenOptimal);
        Near.Relative(BruteForce.Best(scenario, around, OrderRule.Joint), plan.Total.Profit);
        Near.Relative((scenario with { Rules = [] }).Plan(OrderRule.Joint).Total.Profit, plan.Total.Profit, 1e-6);
    }

    [Theory]
    [InlineData(null, null, 570, "580 to meet the service level of 0.9")]
    [InlineData(25, null, 590, "600 to meet the service level of 0.9 and the pack of 25")]
    [InlineData(25, null, 580, "600 to meet the service level of 0.9 and the pack of 25")]
    [InlineData(null, 595, 590, "595 to meet the service level of 0.9 and the minimum order of 595")]
    [InlineData(25, 585, 590, "600 to meet the service level of 0.9 and the minimum order of 585 and the pack of 25")]
    [InlineData(null, 595, 580, "595 to meet the service level of 0.9 and the minimum order of 595")]
    [InlineData(25, 100, 590, "600 to meet the service level of 0.9 and the pack of 25")]
    public void A_conflict_names_the_product_and_its_rules(int? pack, int? minimum, int maximum, string needs)
    {
        var catalogue = Example.With(new BuyingRules("P-I", pack, minimum, maximum, serviceLevel: 0.9));
        Errors.Are(
            () => catalogue.Plan(),
            catalogue.TryPlan(),
            $"[0] maxOrder is {maximum}: P-I needs an order of at least {needs}"
        );
    }

    [Fact]
    public void Rules_list_their_errors_and_what_an_order_breaks()
    {
        Errors.On(() => new BuyingRules("", 0, -1, -1, 2), "product", "pack", "minOrder", "maxOrder", "serviceLevel");
        Errors.Are(() => new BuyingRules("a", -1), BuyingRules.Create("a", -1), "pack is -1: must be more than 0");

        var rules = Errors.Valid(BuyingRules.Create("a", pack: 0.1, minOrder: 0.3, maxOrder: 0.7, serviceLevel: 0.5));
        Assert.Equal(
            [OrderLimit.None, OrderLimit.MinOrder, OrderLimit.None, OrderLimit.Pack, OrderLimit.None, OrderLimit.MaxOrder],
            new[] { 0, 0.2, 0.3, 0.35, 0.7, 0.8 }.Select(order => rules.BrokenBy(order, service: 0.5 - 1e-15))
        );
        Assert.Equal(OrderLimit.ServiceLevel, rules.BrokenBy(0.3, service: 0.49));
        Errors.On(() => rules.BrokenBy(-1, 2), "order", "service");
    }

    /// <summary>
    /// Both order rules give an allowed plan that equals the best of all allowed plans, or an error if there is none.
    /// </summary>
    internal static void AssertExhaustive(Scenario s)
    {
        double[][] allowed = [.. s.Products.Select((_, row) => BruteForce.Allowed(s, row))];
        if (
            allowed.Any(orders => orders.Length == 0)
            || BruteForce.Best(s, allowed, OrderRule.Separate) is var separateBest && double.IsInfinity(separateBest)
        )
        {
            Assert.True(s.Catalogue.TryPlan(s.Options).IsFail);
            return;
        }

        Plan separate = s.Plan(OrderRule.Separate),
            joint = s.Plan(OrderRule.Joint);
        Near.Equal(separateBest, separate.Total.BaselineProfit, 1e-11 * s.Scale, "separate");
        Near.Equal(separateBest, joint.Total.BaselineProfit, 1e-11 * s.Scale, "baseline");
        Near.Equal(BruteForce.Best(s, allowed, OrderRule.Joint), joint.Total.Profit, 1e-11 * s.Scale, "joint");
        Assert.All([separate, joint], plan =>
        {
            Assert.True(plan.Total.ProvenOptimal);
            Assert.False(plan.Total.Piep < 0);
            Assert.False(plan.Products.Sum(product => product.Spend) > s.Budget * (1 + 1e-15));
            Assert.All(plan.Products, (product, row) => Assert.Contains(product.Order, allowed[row]));
        });
    }

    private static OrderLimit Reason(Problem problem, double free, double withinRules, double order) =>
        Reasons.For(problem, new Decision(new([free]), new([withinRules]), new([order], true, 0, 0)), row: 0);
}
