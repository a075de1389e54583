using static FuzzyNewsboy.Tests.Chains;

namespace FuzzyNewsboy.Tests;

/// <summary>The budget search's parts, one at a time. In a whole plan, one part often covers another's fault.</summary>
public class BudgetPartsTests
{
    [Fact]
    public void Rounding_blends_takes_whole_chains_by_return_and_tops_up()
    {
        Network[] chains =
        [
            Single(Sure(1, 2), pack: 10),
            Single(Sure(2, 8), pack: 10),
            Single(Sure(1, 3), pack: 4),
            Single(Sure(0, 3)),
        ];
        Allocation none = Allocation.Of(chains, _ => [0]),
            all = Allocation.Of(chains, i => [new double[] { 20, 100, 100, 0 }[i]]);
        Assert.Equal([10, 50, 48, 0], Orders(Rounding.Blend(chains, none, all, budget: 160)));

        var (greedy, straddler, share) = Rounding.Greedy(chains, none, all, budget: 250);
        Assert.Equal([20, 100, 28, 0], Orders(greedy));
        Assert.Equal((2, 0.5), (straddler, share));
        Assert.Equal(
            (-1, all.Profit),
            Rounding.Greedy(chains, none, all, budget: 320) is var whole ? (whole.Straddler, whole.Allocation.Profit) : default
        );
        Assert.Equal([10, 100, 100, 0], Orders(Rounding.TopUp(chains, none, budget: 319)));
        Assert.Equal([100, 100, 100, 0], Orders(Rounding.TopUp(chains, none, budget: 9999)));
    }

    [Fact]
    public void Rounding_counts_only_what_lies_between_the_two_allocations()
    {
        // The moves earn 1, 2 and 1.5 on the money, though the first has earned most already and the last is the largest.
        Network[] chains = [Single(Sure(1, 2)), Single(Sure(2, 6)), Single(Sure(4, 10))];
        Allocation within = Allocation.Of(chains, i => [new double[] { 80, 10, 0 }[i]]),
            over = Allocation.Of(chains, i => [new double[] { 100, 30, 40 }[i]]);
        Assert.Equal([85, 15, 10], Orders(Rounding.Blend(chains, within, over, budget: 100 + 55)));
        Assert.Equal([80, 30, 40], Orders(Rounding.Greedy(chains, within, over, budget: 100 + 200).Allocation));
        Assert.Equal([100, 30, 25], Orders(Rounding.Greedy(chains, within, over, budget: 100 + 160).Allocation));
        var (partial, straddler, share) = Rounding.Greedy([.. chains[1..]], Rest(within), Rest(over), budget: 20 + 10);
        Assert.Equal([15, 0, 0, 0.25], [.. Orders(partial), straddler, share]);

        static Allocation Rest(Allocation allocation) => new(allocation.Purchases[1..]);
    }

    [Fact]
    public void A_blend_spends_the_budget_to_within_rounding_and_never_more()
    {
        Network[] chains = [Single(Sure(0.3, 2)), Single(Sure(0.7, 6)), Single(Sure(1.1, 10))];
        Allocation within = Allocation.Of(chains, _ => [0.1]),
            over = Allocation.Of(chains, _ => [99.9]);
        Assert.All(BruteForce.Steps(1, 200, 100), budget =>
            Assert.InRange(Rounding.Blend(chains, within, over, budget).Spend, budget * (1 - 1e-14), budget)
        );
    }

    [Fact]
    public void A_top_up_makes_twelve_rises_at_most_and_takes_the_first_of_equals()
    {
        Network[] chains = [.. Enumerable.Repeat(Single(Sure(2, 3)), 14)];
        var none = Allocation.Of(chains, _ => [0]);
        Assert.Equal([.. Enumerable.Repeat(100, 12), 0, 0], Orders(Rounding.TopUp(chains, none, budget: 9999)));
        Assert.Equal([100, 25, 0], Orders(Rounding.TopUp(chains, none, budget: 250))[..3]);
    }

    [Fact]
    public void Allocations_add_their_slack_and_a_tie_keeps_the_first()
    {
        var chain = Single(Sure(1, 2));
        Allocation first = new([Purchase.Of(chain, [1], slack: 2), Purchase.Of(chain, [3], slack: 5)]),
            second = new([Purchase.Of(chain, [4])]);
        Assert.Equal(7, first.Slack);
        Assert.Same(first, first.OrBetter(second));
    }

    [Fact]
    public void A_branch_prefers_a_forbidden_order_and_then_the_dearest_move()
    {
        Stock[] stocks = [.. new[] { Single(Sure(3, 9)), Single(Sure(1, 9)), Single(Sure(1, 9), pack: 8) }.Select(Only)];
        Assert.Equal(new Branch(7, 2, 4), Branch.Between(7, stocks, [0, 0, 0], [10, 50, 8], share: 0.5));
        Assert.Equal(new Branch(7, 1, 25), Branch.Between(7, stocks, [90, 0, 8], [100, 50, 8], share: 0.5));
        Assert.Equal(new Branch(7, 0, 15), Branch.Between(7, stocks, [20, 0, 0], [0, 50, 0], share: 0.25));
        Near.Relative(999, Branch.Between(7, stocks, [0, 0, 0], [1000, 0, 0], share: 1).At);

        static Stock Only(Network chain) => chain.Stocks[0];
    }

    [Fact]
    public void A_top_up_counts_both_of_a_products_links()
    {
        // More of the first would only take sales from the second, whose extra stock sells to the first one's customers alone.
        Network[] pair =
        [
            ChainOf(
                    new Scenario(
                        [Sure(1, 2), new Product("b", 1, 5, Triangle.Crisp(0))],
                        [new Link("a", "b", 1)],
                        [0],
                        0.5,
                        default
                    )
                )
                .Capped(),
        ];
        Assert.Equal([0, 100], Orders(Rounding.TopUp(pair, Allocation.Of(pair, _ => [0, 60]), budget: 150)));
    }

    [Fact]
    public void Enumeration_takes_on_only_what_is_small()
    {
        Assert.Equal([5, 25], Orders(Enumerate([Packs(Sure(1, 2), 5), Packs(Sure(1, 3), 25)], 31)!));
        Assert.Equal([3, 100], Orders(Enumerate([Packs(Sure(1, 2), 1e-4), Packs(Sure(0, 3), 25)], 3)!));
        Assert.Null(Enumerate([Packs(Sure(1, 2), 1e-4)], 30));
        Assert.Null(Enumerate([.. Enumerable.Repeat(Packs(Sure(1, 2), 1), 4)], 300));
        Assert.Null(Enumerate([Single(Sure(1, 2)).Capped()], 30));
        Assert.Null(
            Enumerate(
                [ChainOf(Of(Shop.Of(2, 2)) with { Rules = [new("p0", 0.25), new("p1", 0.25)] }).Capped()],
                3000)
        );
        Assert.Throws<OperationCanceledException>(() => Enumerate([Packs(Sure(1, 2), 5)], 9, new(canceled: true)));

        static Network Packs(Product product, double pack) => Single(product, pack).Capped();
    }

    [Fact]
    public void Enumeration_counts_only_what_the_budget_buys_and_keeps_the_smallest_of_equals()
    {
        Assert.Equal([99.999], Orders(Enumerate([Single(Sure(2, 3), 0.001).Capped()], 2 * 99.999)!));
        Assert.Equal([100], Orders(Enumerate([Single(Sure(0, 3), 25).Capped()], 0)!));

        var refundable = Single(new Product("a", 1, 2, Triangle.Crisp(100), salvage: 1), pack: 50);
        Assert.Equal([100], Orders(Enumerate([refundable], 300)!));
    }

    [Property(MaxTest = 100)]
    public Property Enumeration_of_a_chain_equals_exhaustive_search()
    {
        var packed =
            from chain in Generate.Chain(Generate.Polygonal, 2, 3, Axis.Whole)
            from packs in Generate.Many(chain.Products.Length, _ => Gen.Choose(7, 13))
            from units in Gen.Choose(0, 59)
            select chain with
            {
                Rules = [.. packs.Select((pack, i) => new BuyingRules($"p{i}", pack))],
                Budget = units * chain.Products.Sum(product => product.Cost),
            };
        return Prop.ForAll(Any.Scenario(packed, shortest: 2), s =>
            Near.Equal(
                BruteForce.Best(s, [.. s.Products.Select((_, row) => BruteForce.Allowed(s, row))], OrderRule.Joint),
                Enumerate([ChainOf(s).Capped()], s.Budget!.Value)?.Profit,
                1e-12 * s.Scale
            )
        );
    }

    [Fact]
    public void A_relaxation_prices_the_budget_at_the_poorest_return_that_it_buys()
    {
        Network[] chains = [Single(Sure(1, 2)), Single(Sure(1, 3)), Single(Sure(1, 5))];
        var relaxation = Relaxation.Of(chains, Allocation.Of(chains, _ => [100]), 250, new Work(1, null, default))!;
        Assert.Equal((1, 650), (relaxation.Markup, relaxation.Bound));
    }

    [Fact]
    public void A_relaxation_that_takes_longer_than_expected_stays_at_the_end_of_its_progress()
    {
        // Each return is far above the next, so each round settles one product only.
        Network[] chains = [.. Enumerable.Range(0, 30).Select(i => Single(Sure(Math.Pow(64, -i), Math.Pow(64, -i) + 1)))];
        var reports = new Reports();
        Relaxation.Of(chains, Allocation.Of(chains, _ => [100]), 1e-60, new Work(1, reports, default));
        Assert.Equal(reports.Shares.Order(), reports.Shares);
        Assert.Equal(1, reports.Shares[^1]);
    }

    [Fact]
    public void A_relaxation_brackets_the_budget_and_bounds_the_profit()
    {
        Network[] chains = [Single(Sure(1, 2), pack: 100), Single(Sure(1, 4), pack: 100)];
        var unlimited = new Allocation([Purchase.Of(chains[0], [100]), Purchase.Of(chains[1], [100], slack: 7)]);
        var tight = Relaxation.Of(chains, unlimited, 150, new Work(1, null, default))!;
        Assert.Equal((1, 350 + 7, 100, 200), (tight.Markup, tight.Bound, tight.Within.Spend, tight.Over!.Spend));
        Assert.Equal(
            (0, 407, null),
            Relaxation.Of(chains, unlimited, 200, new Work(1, null, default)) is { } loose
                ? (loose.Markup, loose.Bound, loose.Over)
                : default
        );
        Assert.Null(
            Relaxation.Of(
                [chains[0].Restrict(0, AllowedOrders.Any.From(100)), chains[1]],
                unlimited,
                99,
                new Work(1, null, default)
            )
        );
    }

    [Theory]
    [InlineData(0, 80, 60)]
    [InlineData(80, 0, 60)]
    [InlineData(0, 60, 60)]
    [InlineData(60, 0, 60)]
    [InlineData(30, 59, null)]
    [InlineData(60, 80, null)]
    [InlineData(80, 60, null)]
    public void A_branch_parts_two_orders_just_below_the_last_break_between_them(double from, double to, int? edge)
    {
        Stock[] stocks = [new(Sure(3, 9), 0.5, AllowedOrders.Any, new Terms(priceBreaks: [new(20, 2), new(60, 1)]))];
        Assert.Equal(edge is null ? (from + to) / 2 : Math.BitDecrement(60.0), Branch.Between(0, stocks, [from], [to], 0.5).At);
    }

    [Theory]
    [InlineData(1000, true)]
    [InlineData(899.9999999, false)]
    public void An_order_a_hair_below_a_step_goes_onto_it_if_the_money_is_there(double budget, bool isOnIt)
    {
        Network[] held = [new([new(Sure(30, 90), 0.5, AllowedOrders.Any, new Terms(onHand: 70))], [])];
        var orders = Orders(Rounding.OntoKinks(held, Allocation.Of(held, _ => [30 - 8e-11]), budget));
        Assert.Equal(isOnIt ? 30 : 30 - 8e-11, orders[0]);
    }

    [Fact]
    public void A_top_up_counts_the_links_into_a_product_and_out_of_it_in_any_network()
    {
        // More of the first would only take sales from the second, which sells to the others' customers alone.
        Product[] products = [Sure(1, 2), new("b", 1, 5, Triangle.Crisp(0)), new("c", 1, 2, Triangle.Crisp(0))];
        Network[] shared = [Networks.NetworkOf(products, [new("a", "b", 1), new("c", "b", 1)])];
        Assert.Equal([0, 100, 0], Orders(Rounding.TopUp(shared, Allocation.Of(shared, _ => [0, 60, 0]), budget: 150)));

        Network[] pair = [Networks.NetworkOf(products[..2], [new("a", "b", 1)])],
            open = [pair[0].Restrict(0, AllowedOrders.Any.UpTo(100))];
        Assert.Equal([0, 100], Orders(Rounding.TopUp(open, Allocation.Of(open, _ => [0, 100]), budget: 150)));
        open = [shared[0].Restrict(0, AllowedOrders.Any.UpTo(100))];
        Assert.Equal([0, 100, 0], Orders(Rounding.TopUp(open, Allocation.Of(open, _ => [0, 100, 0]), budget: 150)));
    }

    [Fact]
    public void Enumeration_has_limits_on_products_tables_and_combinations()
    {
        var (fixedOrder, wide) = (Single(Sure(1, 2)).Restrict(0, AllowedOrders.Any.UpTo(0)), Single(Sure(1, 2), 0.05).Capped());
        Assert.NotNull(Enumerate([.. Enumerable.Repeat(fixedOrder, 64)], 9));
        Assert.Null(Enumerate([.. Enumerable.Repeat(fixedOrder, 65)], 9));
        Assert.Null(Enumerate([fixedOrder, Single(Sure(1, 2), 1e-4).Capped()], 30));

        // Four million combinations are few for chains' tables, but too many to value in a loop of links.
        Assert.Equal([100, 100], Orders(Enumerate([wide, wide], 200)!));
        var loop = Networks.NetworkOf(Networks.Even, Networks.Loop, [new("a", 0.1), new("b", 0.1)]);
        Assert.Null(Enumeration.Best([loop], Unlimited([loop]), 999, default, effort: 1_000_000));
    }

    [Fact]
    public void Enumeration_of_networks_gives_up_past_its_effort_and_otherwise_finds_the_best()
    {
        Product[] three = [.. Networks.Even, Networks.Even[0] with { Name = "c" }];
        BuyingRules[] packs = [new("a", 9), new("b", 19), new("c", 9)];
        Link[] links = [new("a", "b", 0.9), new("c", "b", 0.9)];
        Network[] shared = [Networks.NetworkOf(three, links, packs), Single(Sure(1, 2), 100).Capped()];
        Assert.Null(Enumerate(shared, 999));

        var found = Enumeration.Best(shared, Allocation.Of(shared, i => new double[shared[i].Length]), 999, default, 2400);
        var best = Exhaustive
            .Combinations([.. shared[0].Stocks.Select(stock => stock.Allowed.ToArray())])
            .MaxBy(orders => shared[0].Profit(orders, tolerance: 1e-4))!;
        Assert.Equal([.. best, 100], Orders(found!));
    }

    [Fact]
    public void A_relaxation_promises_what_it_would_bound_were_every_network_proven()
    {
        Network[] chains = [Single(Sure(1, 2))];
        var relaxation = Relaxation.Of(chains, new([Purchase.Of(chains[0], [100], slack: 7)]), 200, new(1, null, default))!;
        Assert.Equal((107, 100), (relaxation.Bound, relaxation.Promise));
    }

    [Fact]
    public void Rounding_leaves_alone_a_network_whose_move_costs_nothing_with_its_slack()
    {
        Network[] chains = [Single(Sure(1, 2)), Single(Sure(1, 3))];
        Allocation within = new([Purchase.Of(chains[0], [40], slack: 7), Purchase.Of(chains[1], [0])]),
            over = Allocation.Of(chains, i => [i == 0 ? 40 : 100]);
        Assert.Equal(7, Rounding.Blend(chains, within, over, budget: 90).Slack);
        Assert.Equal(7, Rounding.Greedy(chains, within, over, budget: 90).Allocation.Slack);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_top_up_passes_over_a_rise_that_would_take_more_from_a_substitute_than_it_earns(bool isLoop)
    {
        // More of the first would earn 1 a unit and take 5 from the second. Only the third's 0.1 a unit is a gain.
        Product[] products = [Sure(1, 2), new("b", 1, 5, Triangle.Crisp(0))];
        Link[] links = [new("a", "b", 1), new("b", "a", isLoop ? 1 : 0)];
        Network[] networks = [Networks.NetworkOf(products, links), Single(Sure(1, 1.1)).Capped()];
        var start = Allocation.Of(networks, i => i == 0 ? [0, 100] : [0]);
        Assert.Equal([0, 100, 50], Orders(Rounding.TopUp(networks, start, budget: 150)));
    }

    [Fact]
    public void A_relaxation_that_one_round_settles_counts_the_networks_that_it_solved_and_those_that_it_summed()
    {
        // The two that move have one return, so they tie at the first markup. The third must be bought, at no profit.
        var bound = Single(Sure(90, 90)).Restrict(0, AllowedOrders.Any.From(100));
        Network[] chains = [Single(Sure(1, 2)), Single(Sure(2, 4)), bound];
        foreach (var slack in new[] { 0, 7 })
        {
            var unlimited = new Allocation([.. chains.Select(chain => Purchase.Of(chain, [100], slack))]);
            Assert.Equal(2 + 3, Relaxation.Of(chains, unlimited, 9050, new(1, null, default))!.Effort);
        }
    }

    [Theory]
    [InlineData(1, new[] { 0, 0.04 })]
    [InlineData(2, new[] { 0, 0.02, 0.04 })]
    public void A_round_of_a_relaxation_reports_more_often_where_some_network_needs_a_search(int length, double[] shares)
    {
        Network[] chains = [ChainOf(Of(Shop.Of(length, length))), .. Enumerable.Repeat(Single(Sure(1, 2)), 15)];
        var reports = new Reports();
        Relaxation.Of(chains, Unlimited(chains), 1, new Work(1, reports, default));
        Near.Equal(shares, reports.Shares.Where(share => share < 0.041).Distinct(), 1e-15);
    }

    [Theory]
    [InlineData(99, true)]
    [InlineData(100, false)]
    public void Enumeration_takes_up_to_a_million_combinations_of_a_network(int most, bool isTaken)
    {
        Product[] three = [.. "abc".Select(name => Networks.Even[0] with { Name = $"{name}" })];
        var shared = Networks
            .NetworkOf(three, [new("a", "b", 1e-4), new("c", "b", 1e-4)], [new("a", 1), new("b", 1), new("c", 1)])
            .Restrict((stock, i) => stock.Allowed with { Most = i == 0 ? most : 99 });
        var found = Enumeration.Best([shared], Allocation.Of([shared], _ => [49, 51, 50]), double.PositiveInfinity, default);
        Assert.Equal(isTaken ? [50, 50, 50] : null, found?.Purchases[0].Orders);
    }

    [Fact]
    public void Enumeration_shares_its_effort_among_the_links()
    {
        // 27 × 27 combinations promise to beat ordering nothing. Past the first 500, four links get 20 for each unit of effort.
        var loop = Networks
            .NetworkOf(Networks.Even, Networks.Loop, [new("a", 1), new("b", 1)])
            .Restrict((stock, _) => stock.Allowed.UpTo(26));
        Network[] networks = [loop, loop.Restrict((stock, _) => stock.Allowed.UpTo(0))];
        var nothing = Allocation.Of(networks, _ => [0, 0]);
        Assert.Null(Enumeration.Best(networks, nothing, 99, default, effort: 44));
        Assert.Equal([26, 26, 0, 0], Orders(Enumeration.Best(networks, nothing, 99, default, effort: 48)!));
    }

    [Fact]
    public void Enumeration_tells_apart_plans_that_are_closer_than_its_screening_can()
    {
        Product[] three = [.. Networks.Even, Networks.Even[0] with { Name = "c" }];
        var shared = Networks
            .NetworkOf(three, [new("a", "b", 0.5), new("c", "b", 0.5)], [new("a", 1), new("b", 1), new("c", 1)])
            .Restrict((stock, i) => i == 1 ? stock.Allowed.From(245).UpTo(265) : stock.Allowed.From(30).UpTo(30));
        var best = shared.Stocks[1].Allowed.ToArray().MaxBy(order => shared.Profit([30, order, 30]));
        var found = Enumeration.Best([shared], Allocation.Of([shared], _ => [30, best + 1, 30]), 999, default);
        Assert.Equal([30, best, 30], Orders(found!));
    }

    private static Allocation? Enumerate(Network[] networks, double budget, CancellationToken token = default) =>
        Enumeration.Best(networks, Allocation.Of(networks, i => new double[networks[i].Length]), budget, token);

    private static double[] Orders(Allocation allocation) => [.. allocation.Purchases.SelectMany(purchase => purchase.Orders)];
}
