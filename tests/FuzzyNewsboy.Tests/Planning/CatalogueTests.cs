using System.Text.Json;

namespace FuzzyNewsboy.Tests;

public class CatalogueTests
{
    [Fact]
    public void A_plan_has_every_figure()
    {
        var plan = Example.Catalogue.Plan();
        var (premium, standard) = (plan.Products[0], plan.Products[1]);
        const double Substituted = 16 - 320.0 * 320 / 81 / 400;
        Assert.Equal(
            (SubstitutionModel.Paper, OrderRule.Separate, 0.5, 2, true),
            (plan.Model, plan.OrderRule, plan.Optimism, plan.BatchedProducts, plan.Total.ProvenOptimal)
        );
        Assert.Equal(
            ("P-I", 0, OrderLimit.None, premium.Order, 0),
            (premium.Product, premium.Substituted, premium.DecidedBy, premium.FreeOrder, premium.RuleCost)
        );
        Assert.All(
            new[]
            {
                standard.Order,
                standard.Spend,
                standard.ProfitAlone,
                standard.Profit,
                standard.Sales,
                standard.Shortage,
                standard.Substituted,
                standard.Leftover,
                standard.FillRate,
                standard.Service,
            }.Zip([680, 4080, 2560, 2560 + 10 * Substituted, 664, 36, Substituted, 16 - Substituted, 664.0 / 700, 0.4]),
            figure => Near.Relative(figure.Second, figure.First)
        );
        Near.Relative(4080 + 14000.0 / 3, plan.Total.Spend);
        Assert.Equal((null, null, 0), (plan.Total.ProfitBound, plan.Total.BudgetValue, plan.Total.RuleCost));
    }

    [Fact]
    public void Figures_with_no_value_are_null()
    {
        var plan = new Catalogue([new Product("a", 2, 1, Triangle.Crisp(0))]).Plan();
        Assert.Equal((null, null), (plan.Products[0].FillRate, plan.Total.Piep));
        Assert.False(double.IsNegative(plan.Products[0].ProfitAlone));
        Assert.Empty(new Catalogue([]).Plan(new() { OrderRule = OrderRule.Joint, Budget = 5 }).Products);
    }

    [Property]
    public void An_evaluation_is_the_products_plus_one_term_a_link(Scenario s)
    {
        var plan = s.Catalogue.Evaluate(s.Orders, s.Options);
        var alone = s.Products.Select((product, i) => product.Evaluate(s.Orders[i], s.Optimism).Profit).Sum();
        var gains = s
            .Links.Select((_, i) => s.PairAt(i).Evaluate(s.Orders[i], s.Orders[i + 1], s.Model, s.Optimism))
            .Sum(pair => pair.Profit - pair.BaselineProfit);
        Near.Equal(alone, plan.Total.BaselineProfit, 1e-12 * s.Scale);
        Near.Equal(alone + gains, plan.Total.Profit, 1e-12 * s.Scale);
        Near.Equal(
            s.Products.Zip(s.Orders, (product, order) => product.Cost * order).Sum(),
            plan.Total.Spend,
            1e-12 * s.Scale
        );
        Assert.Equal(s.Products, s.Catalogue.Products);
        Assert.Equal((null, null, false), (plan.OrderRule, plan.Products[0].FreeOrder, plan.Total.ProvenOptimal));
        Assert.Equal(s.Products.Count(product => product.Demand is TrapezoidalShape), plan.BatchedProducts);
        Assert.All(plan.Products, product =>
            Near.Equal(product.Order, product.Sales + product.Substituted + product.Leftover, 1e-9 * s.Quantity)
        );
    }

    [Fact]
    public void Rows_of_any_shape_are_valued_alike_in_every_block()
    {
        var other = new Product("x", 6, 10, new Samples([600, 700, 800]));
        Product[] rows = [.. Enumerable.Range(0, 2 * ProductBlock.Size + 2).Select(i => Named($"p{i}", Example.Premium))];
        rows[^1] = other;
        var plan = new Catalogue(rows, [new("p1023", "p1024", 1), new("p1025", "x", 1)]).Plan();

        Assert.Equal((rows.Length, rows.Length - 1), (plan.Products.Count, plan.BatchedProducts));
        Assert.All([(1024, Example.Premium), (rows.Length - 1, other)], row =>
        {
            var (found, expected) = (plan.Products[row.Item1], new Pair(Example.Premium, row.Item2, 1).Plan());
            Near.Equal([expected.SubstituteOrder, expected.Substituted], [found.Order, found.Substituted], 1e-12);
        });

        static Product Named(string name, Product product) => new(name, product.Cost, product.Price, product.Demand);
    }

    [Fact]
    public void A_block_of_plain_triangles_keeps_no_objects_and_no_columns_of_zeros()
    {
        Product premium = Example.Premium,
            other = new("x", 1, 2, new Samples([1]));
        Assert.NotSame(premium, new ProductBlock([premium])[0]);
        Assert.NotSame(premium, new ProductBlock([premium, other])[0]);
        Assert.Same(other, new ProductBlock([premium, other])[1]);
        Assert.True(new ProductBlock([premium]).Columns.Salvage.IsEmpty);

        var plan = Example.Catalogue.Plan();
        Assert.Same(plan.Products, (plan with { Products = plan.Products }).Products);
    }

    [Fact]
    public void A_pairs_separate_plan_is_proven_and_is_the_catalogues()
    {
        var plan = Example.Pair.Plan();
        Assert.Equal((Example.Premium.BestOrder(), 680, true), (plan.PremiumOrder, plan.SubstituteOrder, plan.ProvenOptimal));
        Near.Relative(Example.Catalogue.Plan().Total.Profit, plan.Profit);
        Assert.Equal(Example.Pair.FuzzyProfit(450, 680).Support, Example.Catalogue.FuzzyProfit([450, 680]).Support);
    }

    [Fact]
    public void A_joint_plans_baseline_is_the_separate_plans()
    {
        Near.Relative(6500.0 / 3 + 2560, Example.Catalogue.Plan(new() { OrderRule = OrderRule.Joint }).Total.BaselineProfit);

        // With separate orders, a rule's cost leaves out what it does to the substitution.
        Assert.Equal(0, Example.With(new BuyingRules("P-I", serviceLevel: 1)).Plan().Products[1].RuleCost);
    }

    [Fact]
    public void A_link_that_earns_nothing_does_not_join_two_searches()
    {
        Product[] products = [Example.Premium, Example.Standard, new("c", 6, 10, Example.Standard.Demand)];
        var plan = new Catalogue(products, [new("P-I", "P-II", 1), new("P-II", "c", 1, substitutePrice: 0)]).Plan(
            new() { OrderRule = OrderRule.Joint }
        );
        Assert.Equal((680, true), (plan.Products[2].Order, plan.Total.ProvenOptimal));
    }

    [Property]
    public void Substitution_never_lowers_the_profit_and_adds_nothing_at_tau_zero(Scenario s)
    {
        var plan = s.Plan(OrderRule.Separate);
        Assert.Equal(
            s.Products.Select(product => product.BestOrder(s.Optimism)),
            plan.Products.Select(product => product.Order)
        );
        Assert.False(plan.Total.Piep < 0);
        Assert.All(Enum.GetValues<OrderRule>(), rule =>
            Assert.Equal(plan.Total.BaselineProfit, s.Catalogue.Sweep([0], s.Options with { OrderRule = rule })[0].Profit)
        );
    }

    [Property(Arbitrary = [typeof(PolygonalPairs)], MaxTest = 100)]
    public void Scaling_money_or_quantities_scales_the_profit(Scenario s, OrderRule rule, bool up)
    {
        var k = up ? 1024 : 0.125;
        var richer = s with
        {
            Products =
            [
                .. s.Products.Select(p => new Product(p.Name, k * p.Cost, k * p.Price, p.Demand, k * p.Salvage, k * p.Penalty)),
            ],
            Links = [.. s.Links.Select(link => link with { SubstitutePrice = k * link.SubstitutePrice })],
        };
        var larger = s with { Products = [.. s.Products.Select(p => p with { Demand = k * p.Demand })] };
        Assert.All([richer, larger], scaled =>
            Near.Equal(k * s.Plan(rule).Total.Profit, scaled.Plan(rule).Total.Profit, 1e-10 * k * s.Scale)
        );
    }

    [Property(MaxTest = 100)]
    public Property The_order_of_the_rows_changes_nothing() =>
        Prop.ForAll(
            Any.Scenario(Generate.Packed(4, withBudget: false).Or(Generate.Packed(4, withBudget: true))),
            Any.Of(OrderRule.Separate, OrderRule.Joint),
            (s, rule) =>
            {
                var options = s.Options with { OrderRule = rule };
                var reversed = new Catalogue(
                    Enumerable.Reverse(s.Products),
                    Enumerable.Reverse(s.Links),
                    Enumerable.Reverse(s.Rules)
                );
                Assert.Equal(
                    s.Catalogue.TryPlan(options).SuccessAsEnumerable().SelectMany(plan => plan.Products).ToArray(),
                    reversed.TryPlan(options).SuccessAsEnumerable().SelectMany(plan => plan.Products).Reverse().ToArray()
                );
            }
        );

    [Fact]
    public void Every_bad_link_is_named()
    {
        Product[] products = [.. "abcdefga".Select(name => new Product($"{name}", 3, 5, Triangle.Crisp(1), salvage: 2))];
        Link[] links =
        [
            new("x", "a", 1),
            new("a", "y", 1),
            new("e", "e", 1),
            new("a", "b", 1, 1),
            new("c", "b", 0.1),
            new("c", "b", 0.2),
            new("d", "e", 0.7),
            new("d", "f", 0.4),
            new("f", "d", 1),
        ];
        BuyingRules[] rules = [new("z"), new("g"), new("g")];
        Errors.Are(
            () => new Catalogue(products, links, rules),
            Catalogue.Create(products, links, rules),
            "[0, 7] name is a: must not be used for two products",
            "product is x: must be a product in the catalogue",
            "[0] substitute is y: must be a product in the catalogue",
            "[4] substitute is e: must not be the product itself",
            "[0] substitutePrice is 1: must be at least the substitute's salvage, 2",
            "[2] substitute is b: must not be named twice as a substitute for c",
            "[3] tau is 1.1 in all: the shares of d must sum to at most 1, as a customer tries one substitute only",
            "product is z: has buying rules, so must be a product in the catalogue",
            "[6] product is g: must have one set of buying rules only"
        );
    }

    [Fact]
    public void Every_other_input_lists_its_errors()
    {
        Errors.Are(() => new Catalogue([null!]), "products is a list with a null: must hold no nulls");
        Errors.On(() => new Catalogue([Example.Premium], [null!], [null!]), "links", "rules");
        Errors.On(() => new Link("", "", -1, double.NaN), "product", "substitute", "tau", "substitutePrice");
        Errors.Are(() => new Link("a", "b", 2), Link.Create("a", "b", 2), "tau is 2: must be between 0 and 1");
        Errors.Are(
            () => Example.Catalogue.Evaluate([1, -1, 2]),
            "orders is 3 long: must be 2 long, like the other columns",
            "[1] order is -1: must be at least 0"
        );
        Errors.On(() => Example.Catalogue.Sweep([0.5, 2, -1]), "tau", "tau");
        Errors.Are(() => new PlanOptions { OrderRule = (OrderRule)2 }, "orderRule is 2: must be Separate or Joint");
        Errors.Are(
            () => new PlanOptions() with { MaxThreads = 0 },
            PlanOptions.Create(maxThreads: 0),
            "maxThreads is 0: must be more than 0"
        );
        Assert.Equal(
            ["model", "orderRule", "optimism", "budget"],
            PlanOptions.Create((SubstitutionModel)9, (OrderRule)9, 9, -9).FailAsEnumerable().Select(error => error.Field).ToList()
        );
        Assert.Equal(new PlanOptions(), Errors.Valid(PlanOptions.Create()));
        Assert.Equal(
            new PlanOptions
            {
                Model = SubstitutionModel.Opposed,
                OrderRule = OrderRule.Joint,
                Optimism = 1,
                Budget = 2,
                Whole = true,
                MaxThreads = 3,
            },
            Errors.Valid(PlanOptions.Create(SubstitutionModel.Opposed, OrderRule.Joint, 1, 2, true, 3))
        );
        Assert.Equal(new Link("a", "b", 1, 2), Errors.Valid(Link.Create("a", "b", 1, 2)));
    }

    [Fact]
    public void Catalogues_and_plans_compare_by_value_and_ignore_later_changes()
    {
        Product[] products = [Example.Premium, Example.Standard];
        var catalogue = new Catalogue(products, [new Link("P-I", "P-II", 1)]);
        products[0] = products[1];

        Assert.Equal((Example.Catalogue, Example.Catalogue.GetHashCode()), (catalogue, catalogue.GetHashCode()));
        Assert.Equal(
            (Example.Catalogue.Plan(), Example.Catalogue.Plan().GetHashCode()),
            (catalogue.Plan(), catalogue.Plan().GetHashCode())
        );
        Assert.All(
            [
                new Catalogue(catalogue.Products),
                new Catalogue(catalogue.Products.Reverse(), catalogue.Links),
                Example.With(new BuyingRules("P-I")),
                null,
            ],
            other => Assert.False(catalogue.Equals(other))
        );
        Assert.Throws<ArgumentOutOfRangeException>(() => catalogue.Products[2]);
        Assert.Equal("[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]", ValueList.Of(Enumerable.Range(0, 10)).ToString());
        Assert.Equal("[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, …]", ValueList.Of(Enumerable.Range(0, 11)).ToString());
    }

    [Fact]
    public void Results_round_trip_through_System_Text_Json()
    {
        RoundTrip(Example.With(new BuyingRules("P-I", pack: 12)).Plan(new() { OrderRule = OrderRule.Joint, Budget = 8000 }));
        RoundTrip(Example.Catalogue.Evaluate([1, 2]));
        RoundTrip(Example.Catalogue.Sweep([0.3])[0]);
        RoundTrip(Example.Catalogue.Compare()[3]);
        RoundTrip(Example.Pair.Plan());
        RoundTrip(Example.Premium.Evaluate(450));
        RoundTrip(new Interval(1, 2));
        RoundTrip(new InputError("a", "b", "c") { Rows = [1, 2] });
        Assert.All([600, 750, 900], order => RoundTrip(Example.Pair.Explain(400, order)));

        static void RoundTrip<T>(T result) =>
            Assert.Equal(result, JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(result)));
    }

    [Fact]
    public void A_sweep_gives_the_threshold_only_for_one_link()
    {
        var row = new Catalogue([Example.Premium]).Sweep([1])[0];
        Assert.Equal((null, null, 0), (row.Threshold, row.SubstituteProfit, row.Piep));
    }
}
