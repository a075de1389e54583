using static FuzzyNewsboy.Tests.Networks;

namespace FuzzyNewsboy.Tests;

/// <summary>The network search's parts, one at a time. In a whole plan, one part often covers another's fault.</summary>
public class NetworkPartsTests
{
    [Fact]
    public void Rows_are_sorted_into_chains_from_their_start_and_other_networks_by_name()
    {
        Product[] products = [.. "jihgfedcba".Select(name => new Product($"{name}", 1, 2, Triangle.Crisp(1)))];
        Link[] links =
        [
            new("h", "j", 1), new("i", "h", 1),
            new("g", "f", 0.5), new("e", "f", 1), new("g", "j", 0), new("j", "e", 1, substitutePrice: 0),
            new("d", "c", 1), new("c", "d", 1),
        ];
        var networks = new Catalogue(products, links).Networks;
        Assert.Equal(
            ["ihj True", "efg False", "b True", "a True", "cd False"],
            Enumerable
                .Range(0, networks.Count)
                .Select(i => $"{string.Concat(networks.Rows[i].Select(row => products[row].Name))} {networks.IsChain[i]}")
        );
        Assert.Equal([2, 0, 1, 2, 1, 0, 1, 0, 0, 0], networks.Position);
    }

    [Fact]
    public void An_order_is_capped_where_one_more_unit_is_too_unlikely_to_pay()
    {
        // For b a unit loses 1 and has 3 at stake, so each of the two demands is counted up to its level 1 − 1/12.
        var capped = NetworkOf(Even, Loop);
        Near.Equal(
            [87.5 + 0.25 * 275, 300 - 200 / 12.0 + 0.5 * (100 - 100 / 12.0)],
            capped.Stocks.Select(stock => stock.Allowed.Highest),
            1e-12
        );

        BuyingRules[] held =
        [
            new("a", serviceLevel: 0.95) { Terms = new(onHand: 20) },
            new("b") { Terms = new(priceBreaks: [new(900, 0.5)]) },
        ];
        Assert.Equal(900, NetworkOf(Even, Loop, held).Stocks[1].Allowed.Highest);
        Near.Relative(300 - 200 / 12.0 + 0.5 * 0.125, NetworkOf(Even, Loop, held[..1]).Stocks[1].Allowed.Highest);
        Near.Relative(87.5 + 0.25 * 275 - 20, NetworkOf(Even, Loop, held[..1]).Stocks[0].Allowed.Highest);
    }

    [Theory]
    [InlineData(SubstitutionModel.Paper)]
    [InlineData(SubstitutionModel.Correlated)]
    public void A_climb_ends_where_no_order_gains_by_moving(SubstitutionModel model)
    {
        Product[] three = [.. Even, new("c", 2, 5, new Triangle(20, 60, 90), salvage: 1, penalty: 1)];
        Link[] links = [.. Loop, new("c", "b", 0.5, 4), new("a", "c", 0.25)];
        var network = NetworkOf(three, links, [new("b") { Terms = new(30, 0, 5, [new(50, 0.8)]) }], model).WithMarkup(0.1);
        var land = new Landscape(network, network.Scale(), 256);
        var peak = land.Climb([10, 150, 70], Settling.Box(land, [10, 150, 70], _ => true));
        Near.Relative(network.Profit(peak.At), peak.Value, 1e-5);
        foreach (var (i, move) in new[] { (0, 0.5), (0, -0.5), (1, 0.5), (1, -0.5), (2, 0.5), (2, -0.5) })
            Near.AtMost(network.Profit(peak.At.With(i, Math.Max(0, peak.At[i] + move))), network.Profit(peak.At), 1e-6);
    }

    [Fact]
    public void An_orders_reach_is_its_spread_and_that_of_a_spill()
    {
        Assert.Equal([100 + 0.25 * 200, 200 + 0.5 * 100], new Landscape(NetworkOf(Even, Loop), 1, 32).Reach);

        Product[] sure = [.. Even.Select(product => product with { Demand = Triangle.Crisp(80) })];
        Assert.Equal([(80 + 20) / 4.0, (80 + 40) / 4.0], new Landscape(NetworkOf(sure, Loop), 1, 32).Reach);
    }

    [Fact]
    public void More_effort_gives_a_tighter_bound_and_never_one_below_the_plan()
    {
        var network = NetworkOf(Even, [new("a", "b", 0.9), new("b", "a", 0.9)]);
        Solution[] found = [.. new[] { 0, 30, 600 }.Select(effort => JointOrders.Solve(network, new(default, effort)))];
        var profit = network.Profit(found[0].Orders);
        var touching = Ceiling.Touching(network, found[0].Orders);
        Assert.InRange(found[0].Slack, 2 * found[1].Slack, (touching.Total - profit) / 2);
        Assert.InRange(found[2].Slack, 0, Math.Min(found[1].Slack, 1e-4 * profit));
    }

    [Fact]
    public void Every_stage_stops_when_cancelled()
    {
        var (network, cancelled) = (
            NetworkOf(Even, [new("a", "b", 0.9), new("b", "a", 0.9)], [new("a", 1)]),
            new CancellationToken(true)
        );
        var land = new Landscape(network, network.Scale(), 32);
        Assert.Throws<OperationCanceledException>(() => Survey.From(land, [50, 200], cancelled));
        Assert.Throws<OperationCanceledException>(() => Settling.From(land, [50, 200], cancelled));
        Assert.Throws<OperationCanceledException>(() =>
            BoundSearch.Of(Ceiling.Touching(network, [50, 200]), Purchase.Of(network, [50, 200]), 9, cancelled)
        );
    }

    [Fact]
    public void A_cap_weighs_the_salvage_against_the_dearest_sale_and_counts_every_link()
    {
        // For b a unit loses 0.5 and has 4 at stake from a's customers, so three demands share a tail of 1/8 six ways.
        Product[] three = [Even[0], Even[1].WithSalvage(0.5), Even[0] with { Name = "c" }];
        var expected = 300 - 200 / 48.0 + (0.5 + 0.25) * (100 - 100 / 48.0);
        Near.Relative(expected, NetworkOf(three, [new("a", "b", 0.5, 4.5), new("c", "b", 0.25)]).Stocks[1].Allowed.Highest);

        three[1] = three[1] with { Price = 4.5 };
        Near.Relative(expected, NetworkOf(three, [new("a", "b", 0.5, 1), new("c", "b", 0.25, 1)]).Stocks[1].Allowed.Highest);
    }

    [Fact]
    public void A_cap_is_never_below_the_mean_of_a_rare_large_demand_and_a_chains_counts_all_of_it()
    {
        Product[] rare = [.. Even.Select(product => product with { Demand = new Samples([.. new double[99], 1000]) })];
        Near.Relative(10 + 0.5 * 10, NetworkOf(rare, Loop).Stocks[1].Allowed.Highest);
        Near.Relative(1000 + 0.5 * 1000, NetworkOf(rare, Loop[..1]).Stocks[1].Allowed.Highest);

        // With no optimism, the falling side has no weight.
        var chain = Chains.ChainOf(new Scenario(Even, Loop[..1], [0], Optimism: 0, default)).Capped();
        Assert.Equal(300 + 0.5 * 100, chain.Stocks[1].Allowed.Highest);
    }

    [Fact]
    public void A_finer_sketch_has_a_finer_tolerance_down_to_a_floor() =>
        Near.Equal([300, 0.002], new[] { 10, 1000 }.Select(n => new Landscape(NetworkOf(Even, Loop), 1e6, n).Tolerance), 1e-12);

    [Fact]
    public void The_reach_of_several_spills_is_their_mean() =>
        Assert.Equal(
            200 + (50 + 25) / 2.0,
            new Landscape(NetworkOf([.. Even, Even[0] with { Name = "c" }], [Loop[0], new("c", "b", 0.25)]), 1, 32).Reach[1]
        );

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void The_unit_of_money_changes_no_order(double unit)
    {
        Product[] priced = [.. Even.Select(p => new Product(p.Name, unit * p.Cost, unit * p.Price, p.Demand))];
        Solution plain = JointOrders.Solve(NetworkOf(Even, Close), new(default, 600)),
            scaled = JointOrders.Solve(NetworkOf(priced, Close), new(default, 600));
        Near.Equal([.. plain.Orders, plain.Slack], [.. scaled.Orders, scaled.Slack / unit], 1e-4);
    }

    [Fact]
    public void A_bound_stops_at_its_effort_or_once_it_is_tight_and_holds_for_a_poor_plan()
    {
        var network = NetworkOf(Even, Close);
        var best = Purchase.Of(network, JointOrders.Solve(network, default).Orders);
        var root = Ceiling.Touching(network, best.Orders);

        // One branching is charged for two links, and twice for each of two products.
        Assert.Equal(root.Total, BoundSearch.Of(root, best, 5, default));
        Assert.InRange(BoundSearch.Of(root, best, 6, default), best.Profit + 0.1, root.Total - 0.1);
        Assert.Equal(root.Total, BoundSearch.Of(root, best with { Profit = root.Total * (1 - 2.9e-5) }, 600, default));
        Assert.InRange(BoundSearch.Of(root, Purchase.Of(network, [90, 120]), 300, default), best.Profit, root.Total);
    }

    [Fact]
    public void A_box_of_single_orders_is_not_split()
    {
        var network = NetworkOf(Even, Close).Restrict((stock, _) => stock.Allowed.From(60).UpTo(60));
        var root = Ceiling.Touching(network, [60, 60]);
        Assert.Equal(root.Total, BoundSearch.Of(root, new([60, 60], root.Total / 2, 0, 0), 600, default));
    }

    [Theory]
    [InlineData(1 / 256.0, 20.0, false)]
    [InlineData(1 / 16.0, null, false)]
    [InlineData(1 / 15.0, null, false)]
    [InlineData(1 / 15.0, 20.0, true)]
    public void Packs_stay_by_the_free_orders_unless_large_ones_have_a_minimum(double share, double? least, bool isAfresh)
    {
        // The free orders that are claimed here are a lower peak, with the third product's order below its flat core's end.
        var plain = NetworkOf(FlatCores, Group, model: SubstitutionModel.Correlated);
        var land = new Landscape(plain, plain.Scale(), 32);
        var (lower, pack) = (Survey.From(land, [0, 511, 327], default).Peaks[1].At, share * land.Reach[1]);
        var network = NetworkOf(FlatCores, Group, [new("b", pack, least)], SubstitutionModel.Correlated);
        var found = NetworkSearch.Best(network, network.SeparateOrders(), network.Scale(), FoundFree(plain, lower));
        Assert.Equal(isAfresh, found.Orders[2] > 437);
    }

    [Fact]
    public void Orders_that_gain_only_a_little_replace_the_separate_ones()
    {
        var network = NetworkOf(Even, [new("a", "b", 0.01), new("b", "a", 0.01)]);
        Assert.True(network.Profit(JointOrders.Solve(network, default).Orders) > network.Profit(network.SeparateOrders()));
    }

    [Fact]
    public void Lowering_a_ceiling_that_is_already_tight_never_raises_it()
    {
        var network = NetworkOf(Even, Loop, model: SubstitutionModel.Together);
        var best = JointOrders.Solve(network, default).Orders;
        var tight = Ceiling.Touching(network, best);
        Near.AtMost(tight.Lowered([0, 0]).Total, tight.Total, 0);
    }

    [Fact]
    public void Of_equal_orders_a_ceiling_favours_the_smallest_and_works_each_out_once()
    {
        var network = NetworkOf([new("a", 0, 0, Triangle.Crisp(0)), Even[1]], [new("a", "b", 1), new("b", "a", 1, 1)]);
        var idle = network.Restrict((stock, i) => i == 0 ? AllowedOrders.Any.UpTo(9) : AllowedOrders.Any.From(300).UpTo(300));
        var ceiling = Ceiling.Touching(idle, [5, 300]);
        Assert.Equal([0, 300], ceiling.Peaks);
        Assert.Same(ceiling.Peaks, ceiling.Peaks);
        Assert.Same(ceiling.Tops, ceiling.Tops);
    }

    [Theory]
    [InlineData(0.5, true)]
    [InlineData(1, true)]
    [InlineData(1.5, false)]
    public void A_peak_within_a_thousandth_of_the_highest_is_settled_too_and_may_overtake_it(double behind, bool overtakes)
    {
        var network = NetworkOf(FlatCores, Group, model: SubstitutionModel.Correlated);
        var land = new Landscape(network, Scale: 1000, 32);
        var peaks = Survey.From(land, [0, 511, 327], default).Peaks;
        Ascent.Point[] close = [peaks[1] with { Value = 9 }, peaks[0] with { Value = 9 - behind }];
        var best = NetworkSearch.Settled(land, close, isFair: false, default).MaxBy(orders => network.Profit(orders))!;
        Assert.Equal(overtakes, best[2] > 437);
    }

    [Fact]
    public void A_bound_branches_on_the_order_whose_term_is_loosest_and_not_on_the_largest()
    {
        var network = NetworkOf([.. Even, Even[1] with { Name = "c", Price = 9 }], [.. Close, new("c", "a", 1e-6)]);
        var best = Purchase.Of(network, JointOrders.Solve(network, default).Orders);
        var root = Ceiling.Touching(network, best.Orders);
        Assert.InRange(BoundSearch.Of(root, best, 9, default), best.Profit, root.Total - 0.1);
    }

    [Theory]
    [InlineData(1.0 / (1L << 40))]
    [InlineData(1L << 40)]
    public void The_separate_orders_win_a_tie_and_lose_to_a_small_gain_in_any_unit_of_money(double unit)
    {
        Assert.Equal([50, 50], Best(saving: 0, network => network.Scale()));
        Assert.Equal([50, 50], Best(saving: 0, _ => 0));
        Assert.Equal([50, 50], Best(saving: 2e-14, network => network.Scale()));
        Assert.Equal([100, 0], Best(saving: 1e-11, network => network.Scale()));

        double[] Best(double saving, Func<Network, double> scaleOf)
        {
            var sure = new Product("b", unit / 2, unit, Triangle.Crisp(50));
            var network = NetworkOf(
                [sure with { Name = "a", Cost = sure.Cost * (1 - saving) }, sure],
                [new("a", "b", 1), new("b", "a", 1)]
            );
            return NetworkSearch.Best(network, [50, 50], scaleOf(network), FoundFree(network, [100, 0])).Orders;
        }
    }

    [Fact]
    public void A_chains_cap_leaves_out_what_the_premium_product_must_hold()
    {
        BuyingRules[] rules = [new("a", serviceLevel: 0.5) { Terms = new(onHand: 20) }];
        Assert.Equal(300 + 0.5 * 50, NetworkOf(Even, Loop[..1], rules).Stocks[1].Allowed.Highest);
    }

    [Fact]
    public void Stock_that_costs_nothing_is_capped_at_all_that_could_ever_sell()
    {
        // With no optimism the falling sides have no weight, but they still bound the demand.
        var shop = new Catalogue([Even[0], Even[1] with { Cost = 0 }], Loop);
        var problem = new Problem(shop, new() { OrderRule = OrderRule.Joint, Optimism = 0 });
        Assert.Equal(300 + 0.5 * 100, problem.NetworkOf(problem.Networks().Rows[0]).Capped().Stocks[1].Allowed.Highest);
    }

    /// <summary>A search that is told of one peak, as the best with no rules.</summary>
    private static Search FoundFree(Network network, double[] peak) =>
        new(default, Free: new(peak, 0, new([new(peak, 0, [])], Ceiling.Touching(network, peak), double.MaxValue)));
}
