using System.Text.Json;

namespace FuzzyNewsboy.Tests;

/// <summary>Stock already bought, price breaks and order costs, on cases with known answers.</summary>
public class TermsTests
{
    private static readonly Product Bun = new("Bun", 1, 2, new Triangle(80, 100, 120));

    [Theory]
    [InlineData(0, 126.18343434)]
    [InlineData(111.6657, 126.18343434)]
    [InlineData(111.6658, 111.6658)]
    [InlineData(200, 200)]
    public void An_order_cost_gives_the_reorder_point_published_with_stockpyl(double onHand, double stock)
    {
        var plan = Plan(new("a", 2, 40, new NormalShape(100, 20), salvage: -2), new(onHand, orderCost: 50));
        Near.Equal(stock, plan.Stock, 1e-8);
        Assert.Equal(onHand == 111.6658 ? OrderLimit.OrderCost : OrderLimit.None, plan.DecidedBy);
    }

    [Fact]
    public void Price_breaks_give_the_worked_examples_order_and_profit()
    {
        int[] inTwoHundred = [5, 10, 30, 50, 50, 30, 14, 8, 3];
        var demand = new Samples(inTwoHundred.SelectMany((count, k) => Enumerable.Repeat(500.0 * (k + 1), count)));
        var terms = new Terms(priceBreaks: [new(1000, 23), new(2000, 22.25), new(3000, 21.75), new(4000, 21.3)]);
        var plan = Plan(new("a", 24, 30, demand, salvage: 10), terms);
        Assert.Equal((2000, 22.25, 44_500), (plan.Order, plan.DiscountedCost, plan.Spend));
        Near.Relative(12_250, plan.Profit);
    }

    [Fact]
    public void Stock_already_bought_is_sunk_and_packs_apply_to_the_order()
    {
        var plan = Plan(Bun, new(onHand: 55, onOrder: 10), pack: 12);
        Assert.Equal((36, 65, 101, 36), (plan.Order, plan.AlreadyBought, plan.Stock, plan.Spend));
        Assert.Equal((35, OrderLimit.Pack), (plan.FreeOrder, plan.DecidedBy));
        Near.Relative(2 * (101 - 21 * 21 / 80.0) - 36, plan.Profit);
    }

    [Fact]
    public void An_order_raised_to_a_break_says_so()
    {
        var plan = Plan(Bun with { Cost = 1.2 }, new(priceBreaks: [new(120, 0.9)]));
        Assert.Equal((120, OrderLimit.PriceBreak, 0), (plan.Order, plan.DecidedBy, plan.RuleCost));
        Near.Relative(92, plan.Profit);
    }

    [Fact]
    public void A_break_that_the_order_would_pass_anyway_decides_nothing()
    {
        var plan = Plan(Bun, new(priceBreaks: [new(10, 0.5)]));
        Assert.Equal((110, OrderLimit.None, 0.5), (plan.Order, plan.DecidedBy, plan.DiscountedCost));
    }

    [Fact]
    public void A_budget_may_afford_a_large_order_and_no_smaller_one_that_meets_the_service_level()
    {
        BuyingRules rules = new("Bun", serviceLevel: 0.5) { Terms = new(priceBreaks: [new(150, 0.5)]) };
        var catalogue = new Catalogue([Bun], rules: [rules]);
        Assert.Equal(150, catalogue.Plan(new() { Budget = 75 }).Products[0].Order);
        Assert.Contains(
            "at least 75,",
            Assert.Throws<InvalidInputException>(() => catalogue.Plan(new() { Budget = 74 })).Message
        );
    }

    [Fact]
    public void Stock_in_decimals_still_reaches_a_step_of_demand()
    {
        var plan = Plan(new("a", 1, 100, new Samples([0.2, 0.8])), new(onHand: 0.7), pack: 0.1);
        Assert.Equal((0.1, 0.8, 1), (plan.Order, plan.Stock, plan.Service));
    }

    [Fact]
    public void Stock_on_hand_stays_on_the_batch_path()
    {
        var shop = Shop.Of(3000, chainLength: 2);
        var plan = shop.WithRules(
                shop.Products.Select((product, i) => new BuyingRules(product.Name) { Terms = new(onHand: i % 900) })
            )
            .Plan();
        Assert.Equal(3000, plan.BatchedProducts);
        Assert.All(plan.Products, (own, i) => Near.Relative(Math.Max(i % 900, shop.Products[i].BestOrder()), own.Stock));
    }

    [Fact]
    public void The_fuzzy_profit_knows_the_terms()
    {
        Terms terms = new(onHand: 20, orderCost: 7, priceBreaks: [new(50, 0.5)]);
        var profit = new Catalogue([Bun], rules: [new("Bun") { Terms = terms }]).FuzzyProfit([90]);
        Near.Equal([160 - 52, 200 - 52, 220 - 52], [profit.Support.Low, profit.Core.Low, profit.Support.High], 1e-12);
    }

    [Fact]
    public void Terms_and_their_plan_round_trip_through_json()
    {
        var catalogue = new Catalogue([Bun], rules: [new("Bun", 6) { Terms = new(5, 6, 7, [new(50, 0.9), new(500, 0.8)]) }]);
        Assert.Equal(catalogue, JsonSerializer.Deserialize<Catalogue>(JsonSerializer.Serialize(catalogue)));
        Assert.Equal(catalogue.Plan(), JsonSerializer.Deserialize<Plan>(JsonSerializer.Serialize(catalogue.Plan())));
    }

    [Fact]
    public void Bad_terms_name_every_cause()
    {
        Errors.On(
            () => new Terms(-1, double.NaN, -2, [new(0, -1)]),
            "onHand",
            "onOrder",
            "orderCost",
            "priceBreaks",
            "priceBreaks"
        );
        Errors.On(() => new Terms() with { OnHand = -1 }, "onHand");
        Errors.On(() => new Terms() with { PriceBreaks = [new(-1, 1)] }, "priceBreaks");
        Assert.Equal(3, Terms.Create(-1, -1, -1).Match(Succ: _ => 0, Fail: errors => errors.Count));

        Assert.Equal(
            "priceBreaks is 120:0.8: must start above the break before it, 500:0.9",
            Problem(new(500, 0.9), new(120, 0.8))
        );
        Assert.Equal("priceBreaks is 500:0.95: must not cost more than 120:0.9", Problem(new(120, 0.9), new(500, 0.95)));
        Assert.Equal("[0] priceBreaks is 120:1.1: must not cost more than the cost, 1", Problem(new PriceBreak(120, 1.1)));
        Assert.Equal(
            "[0] salvage is 0.5: must be at most the unit cost of the last price break, 0.4",
            Problem(new(9, 0.9), new(99, 0.4))
        );

        static string Problem(params PriceBreak[] breaks) =>
            Assert
                .Throws<InvalidInputException>(() => Plan(Bun, new(priceBreaks: breaks), salvage: 0.5))
                .Errors.Single()
                .ToString();
    }

    private static ProductPlan Plan(Product product, Terms terms, double? pack = null, double? salvage = null) =>
        new Catalogue(
            [new Product(product.Name, product.Cost, product.Price, product.Demand, salvage ?? product.Salvage)],
            rules: [new BuyingRules(product.Name, pack) { Terms = terms }]
        )
            .Plan()
            .Products[0];
}
