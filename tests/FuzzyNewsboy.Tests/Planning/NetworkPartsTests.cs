namespace FuzzyNewsboy.Tests;

/// <summary>The network search's parts, one at a time. In a whole plan, one part often covers another's fault.</summary>
public class NetworkPartsTests
{
    private static readonly Product[] Even =
    [
        new("a", 1, 2, new Triangle(0, 50, 100)),
        new("b", 1, 3, new Triangle(100, 200, 300)),
    ];
    private static readonly Link[] Loop = [new("a", "b", 0.5), new("b", "a", 0.25)];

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
    public void Jumps_go_to_nothing_to_the_best_alone_and_across_a_flat_core_and_substitutes_follow()
    {
        Product[] products =
        [
            Even[0] with
            {
                Demand = new Trapezoid(0, 20, 80, 100),
            },
            Even[1] with
            {
                Demand = new Triangle(0, 200, 400),
            },
        ];
        var network = NetworkOf(products, [new("a", "b", 0.5), new("b", "a", 0.1)]);
        var land = new Landscape(network, 1, 32);
        double[][] starts =
        [
            .. Starts(land, new([50, 400], -1e9, [])).Select(start => Array.ConvertAll(start, x => Math.Round(x, 9))),
        ];

        // a's mean shortage is 20 at 50, 50 at 0, 35 at 20 and 5 at 80; b's is 0 at 400, and 200 at 0.
        Assert.Contains([0, 400 + 15], starts);
        Assert.Contains([20, 400 + 7.5], starts);
        Assert.Contains([80, 400 - 7.5], starts);
        Assert.Contains([50 + 20, 0], starts);
        Assert.Contains(starts, start => Math.Abs(start[1] - (800 / 3.0 + 10)) < 1e-9);
        Assert.Contains([0, 0], starts);
        Assert.True(Array.FindIndex(starts, start => start is [0, 0]) > Array.FindIndex(starts, start => start is [70, 0]));
        Assert.DoesNotContain([50, 400], starts);
    }

    [Fact]
    public void A_ceiling_rules_out_jumps_that_cannot_pay()
    {
        var network = NetworkOf(Even, Loop);
        var land = new Landscape(network, network.Scale(), 32);
        var peak = Survey.From(land, network.SeparateOrders(), default).Peaks[0];
        Assert.DoesNotContain(Starts(land, peak), start => start[1] == 0);
        Assert.Contains(Starts(land, peak with { Value = -1e9 }), start => start[1] == 0);
    }

    [Fact]
    public void A_jump_to_another_piece_is_never_too_short()
    {
        var land = new Landscape(NetworkOf(Even, Loop, [new("a") { Terms = new(0, 0, 1, [new(41, 0.9)]) }]), 1, 32);
        double[] landings = [.. Starts(land, new([40, 300], -1e9, [])).Select(start => start[0])];
        Assert.Contains(41, landings);
        Assert.DoesNotContain(Tariff.LeastPurchase, landings);
    }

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

    [Fact]
    public void More_effort_gives_a_tighter_bound_and_never_one_below_the_plan()
    {
        var network = NetworkOf(Even, [new("a", "b", 0.9), new("b", "a", 0.9)]);
        Solution[] found = [.. new[] { 0, 30, 600 }.Select(effort => JointOrders.Solve(network, default, effort))];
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
    public void A_higher_peak_across_a_flat_core_is_found()
    {
        Product[] products =
        [
            new("a", 6.63, 8.27, new Trapezoid(285, 387, 401, 515), salvage: 1.99),
            new("b", 7.95, 22.15, new Trapezoid(238, 238, 421, 421)),
            new("c", 7.84, 17.53, new Trapezoid(80, 244, 437, 459)),
        ];
        var network = NetworkOf(
            products,
            [.. SubstituteGroup.Links(products.Zip([0.4, 0.6, 0.5]))],
            model: SubstitutionModel.Correlated
        );
        var peaks = Survey.From(new(network, network.Scale(), 32), [0, 511, 327], default).Peaks;
        Assert.Equal([true, false], peaks[..2].Select(peak => peak.At[2] > 437));
        Assert.True(network.Profit(peaks[0].At) > network.Profit(peaks[1].At) + 10);
    }

    private static IEnumerable<double[]> Starts(Landscape land, Ascent.Point here) =>
        Ceiling.Touching(land.Network, here.At) is var touching
            ? Jumps.From(land, touching, touching.Lowered(here.At), here)
            : [];

    private static Network NetworkOf(
        Product[] products,
        Link[] links,
        BuyingRules[]? rules = null,
        SubstitutionModel model = SubstitutionModel.Independent
    )
    {
        var problem = new Problem(new(products, links, rules), new() { OrderRule = OrderRule.Joint, Model = model });
        return problem.NetworkOf(problem.Networks().Rows[0]).Capped();
    }
}
