namespace FuzzyNewsboy.Tests;

public class BudgetTests
{
    [Property(MaxTest = 150)]
    public Property Small_catalogues_with_packs_equal_exhaustive_search() =>
        Prop.ForAll(Any.Scenario(Generate.Packed(4, withBudget: true)), BuyingRulesTests.AssertExhaustive);

    [Property(MaxTest = 10)]
    public Property Catalogues_too_large_to_enumerate_still_equal_dynamic_programming() =>
        Prop.ForAll(Any.Whole(0, 99_999), Any.Whole(1, 9), (seed, tenths) =>
        {
            var shop = Shop.Of(8, chainLength: 1, withRules: true, seed);
            Product[] products = [.. shop.Products.Select(p => p with { Cost = Math.Floor(p.Cost) })];
            var scenario = new Scenario(products, [], [0], 0.5, default) { Rules = [.. shop.Rules] };
            var sixes = (int)(tenths / 10.0 * scenario.Plan(OrderRule.Separate).Total.Spend / 6);

            // Every spend is a multiple of 6, so the textbook knapsack table applies.
            var best = new double[sixes + 1];
            foreach (var (product, row) in products.Select((product, row) => (product, row)))
            {
                var before = (double[])best.Clone();
                foreach (var order in BruteForce.Allowed(scenario, row))
                {
                    var (spend, profit) = ((int)(product.Cost * order / 6), product.Evaluate(order).Profit);
                    for (var money = spend; money <= sixes; money++)
                        best[money] = Math.Max(best[money], before[money - spend] + profit);
                }
            }

            var total = (scenario with { Budget = 6 * sixes }).Plan(OrderRule.Separate).Total;
            Near.AtMost(total.Profit, best[^1], 1e-9, "profit");
            Near.AtMost(best[^1], total.ProfitBound!.Value, 1e-9, "bound");
            Near.Relative(best[^1], total.Profit, total.ProvenOptimal ? 1e-10 : 1e-3);
        });

    [Property]
    public Property Continuous_separate_orders_leave_no_better_use_of_money() =>
        Prop.ForAll(Any.Chain(Generate.AnyShape, 1, 5), Any.Whole(0, 11), (chain, tenths) =>
        {
            var s = WithBudget(chain, tenths);
            var total = s.Plan(OrderRule.Separate).Total;
            var markup = total.BudgetValue!.Value;

            // By weak duality no plan beats this, whatever the markup; so equality proves both the plan and the markup.
            var dual =
                markup * s.Budget!.Value
                + s.Products.Select(p => p with { Cost = p.Cost * (1 + markup) })
                    .Sum(p => p.Evaluate(p.BestOrder(s.Optimism), s.Optimism).Profit);
            Near.Equal(dual, total.BaselineProfit, 1e-11 * s.Scale * (1 + markup));
            Near.Equal(dual, total.ProfitBound, 1e-11 * s.Scale * (1 + markup));
            Assert.True(total.ProvenOptimal);
            Assert.False(s.Plan(OrderRule.Separate).Products.Sum(product => product.Spend) > s.Budget * (1 + 1e-15));
        });

    [Property(MaxTest = 60)]
    public Property No_grid_beats_a_continuous_joint_plan_or_its_bound() =>
        Prop.ForAll(
            Any.Scenario(Generate.Chain(Generate.Polygonal).Rarely(6, Generate.Chain(Generate.Polygonal, 2, 3)), shortest: 2),
            Any.Whole(0, 11),
            (chain, tenths) =>
            {
                var s = WithBudget(chain, tenths);
                var plan = s.Plan(OrderRule.Joint);
                var rival = BruteForce.Best(s, BruteForce.Grid(s, 12), OrderRule.Joint);
                Near.AtMost(rival, plan.Total.ProfitBound!.Value, 1e-10 * s.Scale, "bound");
                Near.AtMost(rival, plan.Total.Profit, (plan.Total.ProvenOptimal ? 1e-10 : 1e-3) * s.Scale, "profit");
                Near.AtMost(s.Plan(OrderRule.Separate).Total.Profit, plan.Total.Profit, 1e-15 * s.Scale, "separate");
                Assert.False(plan.Products.Sum(product => product.Spend) > s.Budget * (1 + 1e-15));
            }
        );

    [Theory]
    [InlineData(SubstitutionModel.Paper)]
    [InlineData(SubstitutionModel.Independent)]
    [InlineData(SubstitutionModel.Together)]
    [InlineData(SubstitutionModel.Opposed)]
    public void A_concave_pair_finds_the_best_point_on_the_budget_line(SubstitutionModel model)
    {
        var total = Plan(7500).Total;
        var along = Enumerable.Range(0, 7501).Max(k => Example.Pair.Evaluate(k / 10.0, (7500 - k) / 6.0, model).Profit);
        Assert.True(total.ProvenOptimal);
        Near.AtMost(along, total.Profit, 1e-9 * along);
        Near.Relative(along, total.ProfitBound, 1e-5);
        Near.Equal((Plan(7501).Total.Profit - Plan(7499).Total.Profit) / 2, total.BudgetValue, 1e-4);

        Plan Plan(double budget) =>
            Example.Catalogue.Plan(
                new()
                {
                    Model = model,
                    OrderRule = OrderRule.Joint,
                    Budget = budget,
                }
            );
    }

    [Fact]
    public void Products_with_the_same_return_share_the_budget()
    {
        var plan = new Catalogue([
            new Product("a", 2, 3, Triangle.Crisp(100)),
            new Product("b", 4, 6, Triangle.Crisp(200)),
            new Product("free", 0, 1, Triangle.Crisp(9)),
        ]).Plan(new() { Budget = 250 });
        Assert.Equal([25, 50, 9], plan.Products.Select(product => product.Order));
        Assert.Equal([OrderLimit.Budget, OrderLimit.Budget, OrderLimit.None], plan.Products.Select(product => product.DecidedBy));
        Assert.Equal(
            (134, 134, 0.5, 375),
            (plan.Total.Profit, plan.Total.ProfitBound, plan.Total.BudgetValue, plan.Total.RuleCost)
        );
    }

    [Fact]
    public void Of_two_equal_products_the_first_by_name_gets_the_one_pack()
    {
        Product[] products = [new("b", 1, 2, Triangle.Crisp(1)), new("a", 1, 2, Triangle.Crisp(1))];
        Assert.Equal([0, 1], new Catalogue(products).Plan(new() { Whole = true, Budget = 1 }).Products.Select(p => p.Order));
    }

    [Fact]
    public void A_plan_that_is_not_proven_has_a_bound_above_it()
    {
        var total = Shop.Of(3, chainLength: 3).Plan(new() { OrderRule = OrderRule.Joint, Budget = 1e6 }).Total;
        Assert.False(total.ProvenOptimal);
        Assert.InRange(total.ProfitBound!.Value, total.Profit + 1e-6, 1.001 * total.Profit);
    }

    [Fact]
    public void A_budget_that_does_not_bind_is_worth_nothing()
    {
        var plan = Example.Catalogue.Plan(new() { Budget = 1e6 });
        Assert.Equal(Example.Catalogue.Plan().Products, plan.Products);
        Assert.Equal((0, plan.Total.BaselineProfit), (plan.Total.BudgetValue, plan.Total.ProfitBound));
        Near.Relative(4.0 / 6, Example.Catalogue.Plan(new() { Budget = 0 }).Total.BudgetValue);
    }

    [Theory]
    [InlineData(1000.0, null)]
    [InlineData(null, 1000.0)]
    public void A_product_beyond_the_budget_does_not_set_its_worth(double? pack, double? minimum)
    {
        Product[] products = [new("a", 1, 10, Triangle.Crisp(1000)), new("b", 1, 2, Triangle.Crisp(1000))];
        var total = new Catalogue(products, rules: [new BuyingRules("a", pack, minimum)]).Plan(new() { Budget = 100 }).Total;
        Assert.Equal((100, 1, true), (total.Profit, total.BudgetValue, total.ProvenOptimal));
    }

    [Fact]
    public void A_budget_met_to_the_cent_is_enough()
    {
        var plan = new Catalogue([new Product("a", 0.1, 1, Triangle.Crisp(10))]).Plan(new() { Budget = 0.3, Whole = true });
        Assert.Equal((3, 0.3), (plan.Products[0].Order, plan.Total.Spend));
    }

    [Fact]
    public void Spare_money_buys_no_stock_that_cannot_sell()
    {
        Product[] products =
        [
            new("refundable", 1, 2, new Triangle(4.25, 7.25, 7.75), salvage: 1),
            new("dear", 18, 19, new Samples([0.25, 0.5, 6.75, 12.75, 12.75, 13]), penalty: 14),
        ];
        var catalogue = new Catalogue(products, rules: [new BuyingRules("refundable", 2.5), new BuyingRules("dear", 2)]);
        Assert.Equal(
            [10, 6],
            catalogue.Plan(new() { Optimism = 0.7, Budget = 125.71 }).Products.Select(product => product.Order)
        );
    }

    [Fact]
    public void A_minimum_with_no_pack_is_taken_or_left()
    {
        Product[] products = [new("a", 1, 3, Triangle.Crisp(100)), new("b", 1, 2, Triangle.Crisp(100))];
        Assert.Equal([0, 59], Orders(59));
        Assert.Equal([60, 0], Orders(60));

        double[] Orders(double budget) =>
            [
                .. new Catalogue(products, rules: [new BuyingRules("a", minOrder: 60)])
                    .Plan(new() { Budget = budget })
                    .Products.Select(product => product.Order),
            ];
    }

    [Fact]
    public void Too_small_a_budget_names_the_least_that_would_do()
    {
        var catalogue = Example.With(
            new BuyingRules("P-I", serviceLevel: 0.25),
            new BuyingRules("P-II", pack: 100, serviceLevel: 0.25)
        );
        Errors.Are(
            () => catalogue.Plan(new() { Budget = 8699 }),
            "budget is 8699: must be at least 8700, the cost of the smallest orders that reach the service levels"
        );
        Assert.Equal(8700, catalogue.Plan(new() { Budget = 8700 }).Total.Spend);
    }

    [Theory]
    [InlineData(OrderRule.Separate, 1, 0.3)]
    [InlineData(OrderRule.Separate, 1, 0.9)]
    [InlineData(OrderRule.Joint, 2, 0.3)]
    [InlineData(OrderRule.Joint, 2, 0.9)]
    [InlineData(OrderRule.Joint, 3, 0.6)]
    [Trait("Speed", "Slow")]
    public void A_hundred_products_come_within_a_thousandth_of_the_bound(OrderRule rule, int chainLength, double share)
    {
        var catalogue = Shop.Of(100, chainLength, withRules: true);
        var budget = share * catalogue.Plan().Total.Spend;
        var plan = catalogue.Plan(
            new()
            {
                OrderRule = rule,
                Model = SubstitutionModel.Independent,
                Budget = budget,
            }
        );
        Assert.InRange(plan.Total.Profit, 0.999 * plan.Total.ProfitBound!.Value, plan.Total.ProfitBound.Value);
        Assert.InRange(plan.Products.Sum(product => product.Spend), 0.99 * budget, budget);
        Assert.All(plan.Products.Zip(catalogue.Rules), row =>
            Assert.Equal(OrderLimit.None, row.Second.BrokenBy(row.First.Order, row.First.Service))
        );
    }

    private static Scenario WithBudget(Scenario scenario, int tenths) =>
        scenario with
        {
            Budget = scenario.Plan(OrderRule.Separate).Total.Spend * tenths / 10,
        };
}
