using static FuzzyNewsboy.Tests.Networks;

namespace FuzzyNewsboy.Tests;

/// <summary>How a network is sized up and valued, and how price tiers are searched.</summary>
public class JointTierTests
{
    private static readonly BuyingRules[] Breaks =
    [
        new("a") { Terms = new(priceBreaks: [new(70, 0.9)]) },
        new("b") { Terms = new(priceBreaks: [new(280, 0.99), new(900, 0.98)]) },
    ];

    [Fact]
    public void Tiers_are_solved_from_the_most_promising_until_none_can_win_and_their_slack_is_kept()
    {
        var pair = NetworkOf(Even, Loop[..1], Breaks);
        List<double[]> tried = [];
        var found = TierSearch.Best(pair, box =>
        {
            tried.Add(box.SeparateOrders());
            return new(tried[^1], Slack: tried.Count == 2 ? 1000 : 0);
        }, default);

        // With 70 of the first product too little spills to win, and 900 of the second is far too many.
        Assert.Equal(2, tried.Count);
        Assert.Equal(tried.MaxBy(orders => pair.Profit(orders)), found.Orders);
        Near.Relative(pair.Profit(tried[1]) + 1000, pair.Profit(found.Orders) + found.Slack);
    }

    [Fact]
    public void A_pair_with_tiers_is_proven_and_a_longer_chain_lands_on_a_break()
    {
        BuyingRules[] steep = [new("b") { Terms = new(priceBreaks: [new(301.7, 0.6)]) }];
        var pair = JointOrders.Solve(NetworkOf(Even, Loop[..1], steep), default);
        Assert.Equal((301.7, true), (pair.Orders[1], pair.IsProven));

        var chain = NetworkOf([.. Even, Even[0] with { Name = "c" }], [Loop[0], new("b", "c", 0.5)], steep);
        Assert.Equal(301.7, ChainSearch.Best(chain, new([0, 0, 0], 1e9), chain.Scale(), default).Orders[1]);
        Assert.Equal(301.7, JointOrders.Solve(chain, default).Orders[1]);
    }

    [Fact]
    public void The_effort_of_a_solve_grows_with_links_tiers_curves_and_steps()
    {
        Product[] three = [.. Even, Even[0] with { Name = "c" }];
        var pair = JointOrders.Effort(NetworkOf(Even, Loop[..1]));
        Assert.Equal(
            [2.5, 40, 50, 3, 6, 9],
            new[]
            {
                NetworkOf(Even, Loop[..1], Breaks),
                NetworkOf(three, [Loop[0], new("b", "c", 1)]),
                NetworkOf([Even[0] with { Demand = new NormalShape(50, 5) }, Even[1]], Loop[..1]),
                NetworkOf([Even[0] with { Demand = new Samples(Vectors.Of(40, k => k)) }, Even[1]], Loop[..1]),
                NetworkOf(Even, Loop),
                NetworkOf(three, [.. Loop, new("c", "b", 1)]),
            }.Select(network => (double)JointOrders.Effort(network) / pair)
        );
    }

    [Fact]
    public void A_network_is_valued_and_solved_as_its_catalogue_is_with_the_stock_held()
    {
        Product[] three = [.. Even, Even[0] with { Name = "c" }];
        Link[] links = [.. Loop, new("c", "b", 1)];
        BuyingRules[] held = [new("a") { Terms = new(onHand: 20) }, new("b") { Terms = new(onHand: 100) }];
        var (network, options) = (NetworkOf(three, links, held), new PlanOptions { Model = SubstitutionModel.Independent });
        var orders = JointOrders.Solve(network, default).Orders;
        Assert.Equal((false, 3), (network.IsChain, network.LinkCount));
        Near.Relative(new Catalogue(three, links, held).Evaluate(orders, options).Total.Profit, network.Profit(orders));
        Assert.False(NetworkOf(three, [new("a", "c", 1), new("b", "c", 0.5), new("c", "a", 0.5)]).IsChain);
    }

    [Theory]
    [InlineData(1, 1, 2, true)]
    [InlineData(0, 1, 2, false)]
    [InlineData(1, 0, 2, false)]
    [InlineData(1, 1, 2.5, false)]
    public void Pairs_prone_to_ties_are_left_to_the_nested_search(double first, double second, double price, bool isQuick)
    {
        Product[] products = [new("a", first, 2, Even[0].Demand), new("b", second, 2, Even[1].Demand)];
        var pair = NetworkOf(products, [new("a", "b", 0.5, price)]).Restrict((stock, i) => stock.Allowed.UpTo(i == 0 ? 45 : 205));
        var peak = new PairRelaxation(pair).ByNewton([40, 200], 1e-9, double.NegativeInfinity, new(pair));
        Assert.Equal(isQuick, peak is not null);
    }

    [Fact]
    public void A_chord_lifts_the_bound_by_what_a_spill_pays_above_the_products_own_stake()
    {
        // The stake is 2 − 0.5, a spill pays 4, and at 25 the chord of the shortage from 0 to 50 is 3.125 above it.
        var pair = NetworkOf([Even[0].WithSalvage(0.5), Even[1] with { Price = 4 }], [new("a", "b", 1)]);
        var relaxation = new PairRelaxation(pair.Restrict(0, AllowedOrders.Any.UpTo(50)));
        Near.Equal([2.5 * 3.125, 0], relaxation.Excess([25, 200]), 1e-12);
    }

    [Fact]
    public void A_polishing_grid_reaches_as_far_down_as_up()
    {
        var grid = RidgeGrid.Around(NetworkOf(Even, Loop[..1]), [25, 200], [1 / 64.0, 0])[0];
        Assert.Equal(grid.Select(order => order - 25), grid.Select(order => 25 - order).Reverse());
    }

    [Fact]
    public void A_tally_recalls_its_first_and_latest_orders()
    {
        var pair = NetworkOf(Even, Loop[..1]);
        var tally = new Tally(pair);
        for (var order = 0; order < 100; order++)
            tally.Keep([order, 200], -order);
        Assert.Equal([0, pair.Profit([1, 200]), -99], new[] { 0, 1, 99 }.Select(order => tally.Profit([order, 200])));
    }

    [Theory]
    [InlineData(70, 0.5, 0)]
    [InlineData(99, 0.45, 0)]
    [InlineData(30, 0.9, 12)]
    [InlineData(30, 0.9, 4)]
    public void A_pairs_best_orders_are_found_in_whichever_tier_they_lie(double from, double cost, double orderCost)
    {
        BuyingRules[] rules = [new("a") { Terms = new(0, 0, orderCost, [new(from, cost)]) }, Breaks[1]];
        var pair = NetworkOf(Even, [new("a", "b", 0.2)], rules);
        double[][] grid = [Vectors.Of(101, k => k), Vectors.Of(101, k => 200 + k)];
        var found = JointOrders.Solve(pair, default);
        Near.AtMost(pair.Profit(ChainProgramme.BestAmong(pair, grid, default)), pair.Profit(found.Orders), 1e-9);
        Assert.True(found.IsProven);
    }

    [Fact]
    public void A_tier_that_only_ties_with_an_earlier_one_does_not_replace_it_but_its_slack_counts()
    {
        // Nothing spills, and 50 units at 1 cost what 100 do at 0.5.
        Product[] sure = [new("a", 1, 2, Triangle.Crisp(50)), new("b", 1, 2, Triangle.Crisp(0))];
        var pair = NetworkOf(sure, [new("a", "b", 1)], [new("a", serviceLevel: 1) { Terms = new(priceBreaks: [new(100, 0.5)]) }]);
        var found = TierSearch.Best(pair, box => new(box.SeparateOrders(), Slack: box.Stocks[0].Allowed.Lowest), default);
        Assert.Equal([50, 0, 100], [.. found.Orders, found.Slack]);
    }

    [Fact]
    public void A_rough_valuation_is_within_the_blur_of_the_pools_alone()
    {
        // b pools two links, at a margin of 3, over demands that spread 200, 100 and 100.
        var network = NetworkOf([.. Even, Even[0] with { Name = "c" }], [.. Loop, new("c", "b", 1)]);
        Near.Relative(2 * 1e-3 * 3 * (200 + 100 + 100), network.Blur(1e-3));
        Near.Equal(network.Profit([30, 260, 10]), network.Profit([30, 260, 10], 1e-3), network.Blur(1e-3) / 2);

        // Now a pools two as well, at a margin of 2.
        var both = NetworkOf([.. Even, Even[0] with { Name = "c" }], [.. Loop, new("c", "b", 0.5), new("c", "a", 0.5)]);
        Near.Relative(2 * 1e-3 * (3 + 2) * (200 + 100 + 100), both.Blur(1e-3));
    }
}
