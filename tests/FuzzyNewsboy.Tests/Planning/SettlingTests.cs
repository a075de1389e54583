using static FuzzyNewsboy.Tests.Networks;

namespace FuzzyNewsboy.Tests;

/// <summary>From a network's rough peak to orders on its packs and steps.</summary>
public class SettlingTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(100, 360)]
    [InlineData(3, 301)]
    public void Packs_are_settled_to_the_best_combination_from_afar(double first, double second)
    {
        var network = NetworkOf(Even, [new("a", "b", 1), new("b", "a", 0.25)], [new("a", 7), new("b", 7)]);
        var best = Exhaustive
            .Combinations([.. network.Stocks.Select(stock => stock.Allowed.ToArray())])
            .MaxBy(orders => network.Profit(orders));
        Assert.Equal(best, Settling.From(new(network, network.Scale(), 32), [first, second], default));
    }

    [Fact]
    public void A_trade_along_a_link_gains_where_neither_move_does()
    {
        Product[] sure = [new("a", 1.2, 2, Triangle.Crisp(50)), new("b", 1, 2, Triangle.Crisp(50))];
        var network = NetworkOf(sure, [new("a", "b", 1), new("b", "a", 1)], [new("a", 10), new("b", 10)]);
        Assert.Equal([0, 100], Settling.From(new(network, 100, 32), [50, 50], default));

        var mirrored = NetworkOf(
            [sure[0] with { Cost = 0.8 }, sure[1]],
            [new("a", "b", 1), new("b", "a", 1)],
            [new("a", 10), new("b", 10)]
        );
        Assert.Equal([100, 0], Settling.From(new(mirrored, 100, 32), [50, 50], default));
    }

    [Fact]
    public void A_continuous_order_makes_the_best_of_a_packed_one()
    {
        var network = NetworkOf(Even, Loop, [new("a", 60)]);
        var orders = Settling.From(new(network, network.Scale(), 32), [35, 200], default);
        var best = BruteForce
            .Steps(200, 300, 400)
            .Max(order => Math.Max(network.Profit([0, order]), network.Profit([60, order])));
        Assert.True(network.Allows(orders));
        Near.AtMost(best, network.Profit(orders), 1e-5);
    }

    [Fact]
    public void Orders_beside_steps_go_onto_them_and_onto_the_decimals_of_a_links_kink()
    {
        Product[] steps = [new("a", 1.2, 2, new Samples([10 / 3.0, 10 / 3.0 + 7])), new("b", 0.2, 2, Triangle.Crisp(20))];
        var network = NetworkOf(steps, [new("a", "b", 0.3), new("b", "a", 0.1)]);
        Assert.Equal([10 / 3.0, 22.1], Settling.From(new(network, network.Scale(), 32), [3.4, 22], default));
    }

    [Theory]
    [InlineData(7, 60)]
    [InlineData(60, 7)]
    [InlineData(33, 21)]
    public void Unequal_packs_are_settled_to_the_best_combination(double first, double second)
    {
        var network = NetworkOf(Even, Close, [new("a", first), new("b", second)]);
        var best = Exhaustive.Combinations([.. network.Stocks.Select(stock => stock.Allowed.ToArray())]).MaxBy(Profit);
        Assert.Equal(best, Settling.From(new(network, network.Scale(), 32), [0.4, 265.5], default));

        double Profit(double[] orders) => network.Profit(orders, tolerance: 1e-4);
    }

    [Fact]
    public void Fine_packs_are_told_apart()
    {
        var network = NetworkOf(Even, Loop, [new("a", 0.25), new("b", 0.25)]);
        var free = JointOrders.Solve(NetworkOf(Even, Loop), default).Orders;
        var orders = Settling.From(new(network, network.Scale(), 32), [free[0] + 1, free[1] - 1], default);
        foreach (var (i, move) in new[] { (0, 0.25), (0, -0.25), (1, 0.25), (1, -0.25) })
            Assert.True(network.Profit(orders.With(i, orders[i] + move)) < network.Profit(orders));
    }

    [Fact]
    public void A_step_beside_a_smooth_demand_is_landed_on_and_the_smooth_order_keeps_its_digits()
    {
        Product[] mixed = [new("a", 1.1, 2, new Samples([100 / 3.0, 100 / 3.0 + 0.2, 700])), Even[1]];
        var network = NetworkOf(mixed, [new("a", "b", 0.01), new("b", "a", 0.001)]);
        var orders = Settling.From(new(network, network.Scale(), 32), [34, 230], default);
        Assert.Equal(100 / 3.0 + 0.2, orders[0]);
        Assert.Equal(Math.Round(orders[1], 2), orders[1]);
        Near.AtMost(BruteForce.Steps(232, 240, 40).Max(x => network.Profit([orders[0], x])), network.Profit(orders), 1e-5);
    }

    [Fact]
    public void A_kink_that_is_near_but_not_best_is_passed_over_while_a_step_is_kept()
    {
        // b's best order is about 200.7, just above the bend in its demand at 200.
        Product[] mixed = [new("a", 1.1, 2, new Samples([10 / 3.0, 70])), new("b", 0.993, 2, Even[1].Demand)];
        var network = NetworkOf([.. mixed, Even[0] with { Name = "c" }], [new("a", "b", 1e-4), new("c", "b", 1e-4)]);
        var orders = Settling.From(new(network, network.Scale(), 32), [3.3, 210, 49], default);
        Assert.Equal(10 / 3.0, orders[0]);
        Near.Equal(200.7, orders[1], 0.05);
    }

    [Fact]
    public void A_minimum_is_dropped_or_met_whichever_earns_more()
    {
        var network = NetworkOf(Rivals, Close, [new("a", 1, minOrder: 60), new("b", 1, minOrder: 60)]);
        // Alone, a serves D₁ + 0.9·D₂ at a critical ratio of 0.24: √(2 × 0.24 × 100 × 90) is 65.7.
        Assert.Equal([66, 0], PackSearch.From(new(network, network.Scale(), 256), [59, 0.5], default));
    }

    [Fact]
    public void A_pack_is_added_where_no_trade_is_open()
    {
        var network = NetworkOf(Even, Loop, [new("a", 10)]);
        var land = new Landscape(network, network.Scale(), 32);
        Assert.Equal(PackSearch.From(land, [80, 240], default)[0], PackSearch.From(land, [0, 240], default)[0]);
    }

    [Fact]
    public void Trades_are_tried_along_the_heaviest_links_of_a_group()
    {
        Product[] sure = [.. "abcdef".Select(name => new Product($"{name}", name == 'a' ? 1.2 : 1, 2, Triangle.Crisp(50)))];
        Link[] links =
        [
            .. from i in Enumerable.Range(0, 6)
            from j in Enumerable.Range(0, 6)
            where i != j
            select new Link(sure[i].Name, sure[j].Name, (i, j) == (0, 5) ? 0.96 : 0.001),
        ];
        var network = NetworkOf(sure, links, [.. sure.Select(product => new BuyingRules(product.Name, 10))]);
        Assert.Equal([0, 50, 50, 50, 50, 100], PackSearch.From(new(network, 300, 256), [50, 50, 50, 50, 50, 50], default));
    }

    [Fact]
    public void Smooth_demands_keep_every_digit_of_their_peak()
    {
        var network = NetworkOf(Even, Loop);
        var orders = Settling.From(new(network, network.Scale(), 32), [40, 240], default);
        Assert.All(orders, order => Assert.NotEqual(Math.Round(order, 6), order));
    }

    [Fact]
    public void The_largest_pack_is_rounded_first_and_each_the_better_way()
    {
        // The two share 100 customers. With the large pack at 60, the small one does best to round down.
        Product[] sure = [new("a", 1, 2.5, Triangle.Crisp(50)), new("b", 1, 2.5, Triangle.Crisp(50))];
        var network = NetworkOf(sure, [new("a", "b", 1), new("b", "a", 1)], [new("a", 10), new("b", 30)]);
        Assert.Equal([40, 60], PackSearch.Rounded(new(network, 100, 256), [45, 46]).At);
    }

    [Fact]
    public void Each_packed_order_moves_up_and_down_and_trades_once_each_way_with_a_packed_neighbour()
    {
        var network = NetworkOf([.. Even, Even[0] with { Name = "c" }], [.. Loop, new("c", "b", 1)], [new("a", 2), new("b", 5)]);
        Assert.Equal(
            [[12, 20, 7], [8, 20, 7], [10, 25, 7], [10, 15, 7], [12, 15, 7], [8, 25, 7]],
            PackSearch.Moves(network).Select(move => move([10, 20, 7]))
        );
    }

    [Theory]
    [InlineData(0.5, 100)]
    [InlineData(2, 20)]
    public void A_pack_is_moved_only_for_more_than_a_sketch_can_blur(double blur, double order)
    {
        // Each pack of the first product earns 1, up to 100 of them.
        Product[] sure = [new("a", 1, 2, Triangle.Crisp(100)), new("b", 1, 2, Triangle.Crisp(0))];
        var network = NetworkOf(sure, Loop, [new("a", 1), new("b", 1, maxOrder: 0)]);
        var land = new Landscape(network, Scale: 64 * blur / 2e-9, 256);
        Assert.Equal(order, PackSearch.From(land, [order == 100 ? 90 : 20, 0], default)[0]);
    }

    [Fact]
    public void Packs_finer_than_a_rough_sketch_can_tell_apart_are_settled_on_a_fine_one()
    {
        var network = NetworkOf(Even, [new("a", "b", 1e-9), new("b", "a", 1e-9)], [new("a", 0.002), new("b", 0.002)]);
        Near.Equal([50, 700 / 3.0], Settling.From(new(network, network.Scale(), 8), [50.05, 233.3], default), 0.003);
    }

    [Fact]
    public void A_step_keeps_all_its_digits_even_where_little_hangs_on_them()
    {
        Product[] mixed = [new("a", 0.99999, 2, new Samples([10 / 3.0, 700 / 3.0])), Even[1]];
        var network = NetworkOf(mixed, [new("a", "b", 1e-9), new("b", "a", 1e-9)]);
        Assert.Equal(700 / 3.0, Settling.From(new(network, network.Scale(), 32), [233, 230], default)[0]);
    }

    [Fact]
    public void An_order_follows_its_neighbour_onto_a_step()
    {
        // The second product's best order is its own 20 and the spill from the first's higher demand.
        Product[] steps = [new("a", 1.2, 2, new Samples([10 / 3.0, 50 / 3.0])), new("b", 0.2, 2, Triangle.Crisp(20))];
        var network = NetworkOf(steps, [new("a", "b", 0.3), new("b", "a", 0.1)]);
        Assert.Equal([10 / 3.0, 24], Settling.From(new(network, network.Scale(), 32), [3.35, 23.995], default));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0.999, 1e9)]
    public void No_pack_is_moved_for_a_tie_or_a_small_loss(double cost, double scale)
    {
        Product[] sure = [new("a", cost, 1, Triangle.Crisp(100)), new("b", 1, 2, Triangle.Crisp(0))];
        var network = NetworkOf(sure, Loop, [new("a", 1, maxOrder: 100), new("b", 1, maxOrder: 0)]);
        Assert.Equal([100, 0], PackSearch.From(new(network, scale, 256), [100, 0], default));
    }

    [Fact]
    public void The_heaviest_link_is_traded_along_first()
    {
        BuyingRules[] packs = [new("a", 1), new("b", 1), new("c", 1)];
        var network = NetworkOf([.. Even, Even[0] with { Name = "c" }], [.. Loop, new("c", "b", 1)], packs);
        Assert.Equal([5, 6, 4], PackSearch.Moves(network)[2 * 3]([5, 5, 5]));
    }
}
