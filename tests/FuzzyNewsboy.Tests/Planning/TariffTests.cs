namespace FuzzyNewsboy.Tests;

/// <summary>What an order costs on its terms, and a product as the solvers see it.</summary>
public class TariffTests
{
    private static readonly Tariff Tiered = new(4, new Terms(orderCost: 10, priceBreaks: [new(20, 2), new(50, 2), new(80, 1)]));

    /// <summary>Demand is even from 0 to 100, and a unit sold brings 8 more than one left over.</summary>
    private static readonly Product Even = new("a", 4, 7, new Triangle(0, 50, 100), salvage: 1, penalty: 2);

    [Fact]
    public void A_tier_starts_only_where_the_price_falls_or_the_order_cost_is_paid()
    {
        Assert.Equal([Tariff.LeastPurchase, 20, 80], Tiered.EdgesIn(new(0, 80)));
        Assert.Equal([20], Tiered.EdgesIn(new(20, 79)));
        Assert.Empty(new Tariff(4, new Terms(priceBreaks: [new(20, 4)])).EdgesIn(new(0, 99)));
        Assert.Equal([true, true, false], new[] { new(4), new(4, new(onHand: 5)), Tiered }.Select(tariff => tariff.IsLinear));
    }

    [Theory]
    [InlineData(9, 0)]
    [InlineData(10, 0)]
    [InlineData(30, 5)]
    [InlineData(49, 9.75)]
    [InlineData(50, 20)]
    [InlineData(89, 39.5)]
    [InlineData(90, 80)]
    public void Money_buys_the_most_that_any_tier_gives(double money, double units) => Assert.Equal(units, Tiered.Buys(money));

    [Fact]
    public void Free_units_have_no_limit_once_the_order_cost_is_met()
    {
        var free = new Tariff(0, new Terms(orderCost: 10));
        Assert.Equal([0, double.PositiveInfinity], [free.Buys(9), free.Buys(10)]);
    }

    [Fact]
    public void An_order_and_the_stock_held_never_round_below_their_sum()
    {
        Assert.Equal((0.8, 0.1 + 0.2), (Tariff.StockOf(0.7, 0.1), Tariff.StockOf(0.1, 0.2)));
        Assert.Equal(0.7 + 0.1, Tariff.StockOf(0, 0.7 + 0.1));

        // 0.9 − 0.2 rounds down, to an order that would leave the stock a hair short.
        var held = new Tariff(1, new Terms(onHand: 0.2));
        Assert.Equal([Math.BitIncrement(0.9 - 0.2), 0.3], [held.OrderFor(0.9), held.OrderFor(0.5)]);
    }

    [Fact]
    public void A_stocks_slope_and_curvature_are_those_of_its_profit()
    {
        var stock = new Stock(Even, 0.3, AllowedOrders.Any, new Terms(onHand: 40, priceBreaks: [new(10, 3)])) { Markup = 0.25 };
        Near.Equal((stock.Profit(26) - stock.Profit(24)) / 2, stock.Slope(25), 1e-12);
        Near.Equal(stock.Profit(26) - 2 * stock.Profit(25) + stock.Profit(24), stock.Curvature(25), 1e-7);
    }

    [Fact]
    public void A_stocks_breaks_and_tiers_are_in_orders_and_rise()
    {
        var stock = new Stock(Even, 0.5, AllowedOrders.Any.UpTo(90), Tiered.Terms! with { OnHand = 30 });
        Assert.Equal([-30, 20, 20, 70], stock.Breaks());
        Assert.Equal([0, Tariff.LeastPurchase, 20, 80], stock.Tiers().Select(tier => tier.Allowed.Lowest));
        Assert.Throws<InvalidOperationException>(() => stock.PieceAt(91));
    }

    [Fact]
    public void Only_a_demand_with_a_credibility_of_its_own_is_a_step() =>
        Assert.Equal(
            [false, true],
            new[] { Even.Demand, new Samples([1, 2]) }.Select(demand =>
                new Stock(Even with { Demand = demand }, 0.5, AllowedOrders.Any).GreatestStep > 1e-4
            )
        );

    [Theory]
    [InlineData(null, 32.5)]
    [InlineData(1.5, 55)]
    public void The_most_profit_in_a_range_is_at_the_peak_or_a_break(double? discounted, double order)
    {
        // Alone it peaks at a stock of 62.5; at the lower price its profit rises all the way to the range's end.
        var terms = new Terms(onHand: 30, priceBreaks: discounted is { } cost ? [new(50, cost)] : []);
        var stock = new Stock(Even, 0.5, AllowedOrders.Any, terms);
        Assert.Equal(stock.Profit(order), stock.MostProfitIn(new(10, 55), peakStock: 62.5));
    }

    [Fact]
    public void Terms_are_checked_as_they_are_set_or_created()
    {
        Errors.On(() => new Terms { OnOrder = -1 }, "onOrder");
        Errors.On(() => new Terms { OrderCost = -1 }, "orderCost");
        Assert.Empty(new Terms { PriceBreaks = null! }.PriceBreaks);

        PriceBreak[] breaks = [new(0, 3), new(5, -1), new(5, -1)];
        Errors.Are(
            () => new Terms(priceBreaks: breaks),
            Terms.Create(priceBreaks: breaks),
            "priceBreaks is 0:3: must start at a finite quantity above 0",
            "priceBreaks is 5:-1: must have a finite unit cost of at least 0",
            "priceBreaks is 5:-1: must have a finite unit cost of at least 0",
            "priceBreaks is 5:-1: must start above the break before it, 5:-1"
        );
        Assert.Single(new Terms(priceBreaks: [new(1e100, 1e100)]).PriceBreaks);
    }
}
