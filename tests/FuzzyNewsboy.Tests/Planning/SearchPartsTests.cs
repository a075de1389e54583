namespace FuzzyNewsboy.Tests;

/// <summary>The searches' parts, one at a time. In a whole plan, one part's fault is often covered by another's work.</summary>
public class SearchPartsTests
{
    private static readonly Func<Dice, Scenario> Chains = Draw.Chain(Draw.Polygonal, 2, 4, new(0, 1));

    [Fact]
    public void Allowed_orders_are_a_lattice_between_two_ends_and_perhaps_zero()
    {
        var allowed = AllowedOrders.Of(
            new BuyingRules("a", pack: 3, minOrder: 14, maxOrder: 22),
            whole: true,
            Triangle.Crisp(1),
            0.5
        );
        Assert.Equal([0, 15, 18, 21], allowed.ToArray());
        Assert.Equal([new Interval(0, 0), new Interval(15, 21)], allowed.Stretches);
        Assert.Equal((4, new Interval(0, 21)), (allowed.Count, allowed.Hull));
        Assert.Equal(
            [(0, 0), (0, 0), (0, 15), (15, 15), (15, 18), (21, 21), (21, 21)],
            new double[] { -1, 0, 14, 15, 16, 21, 99 }
                .Select(allowed.Around)
                .Select(near => (near.Below, near.Above))
        );
        Assert.Equal((null, null), (allowed.Floor(-1), allowed.Ceiling(22)));
        Assert.Equal(
            [
                [0, 15],
                [18, 21],
                [0],
                [15, 18, 21],
                [21],
            ],
            new[]
            {
                allowed.Split(15).Lower,
                allowed.Split(15).Upper,
                allowed.Split(0).Lower,
                allowed.Split(0).Upper,
                allowed.From(20),
            }.Select(set => set.ToArray())
        );
        Assert.Equal((true, false, false), (allowed.From(22).IsEmpty, allowed.From(21).IsEmpty, allowed.UpTo(1).IsEmpty));
        Assert.Equal(
            (1, 0, 1, 2),
            (allowed.UpTo(1).Count, allowed.UpTo(1).Highest, allowed.From(21).Count, allowed.UpTo(15).Count)
        );
        Assert.Equal([new Interval(0, 5)], AllowedOrders.Any.UpTo(5).Stretches);
        Assert.Equal(double.PositiveInfinity, AllowedOrders.Any.UpTo(5).Count);
    }

    [Fact]
    public void The_programme_equals_trying_every_pair_of_neighbours() =>
        Property.Holds(
            Chains,
            s =>
            {
                var (chain, grid) = (ChainOf(s), BruteForce.Grid(s, 6));
                Near.Equal(
                    BruteForce.Best(s, grid, OrderRule.Joint),
                    chain.Profit(ChainProgramme.BestAmong(chain, grid, default)),
                    1e-12 * s.Scale
                );
            },
            cases: 100
        );

    [Fact]
    public void A_cells_bound_is_never_beaten_and_is_exact_for_single_orders() =>
        Property.Holds(
            Chains,
            s =>
            {
                var (chain, grid) = (ChainOf(s), BruteForce.Grid(s, 2));
                var exact = ChainProgramme.Bounds(
                    chain,
                    [.. grid.Select(own => own.Select(x => new Interval(x, x)).ToArray())],
                    default
                );
                var loose = ChainProgramme.Bounds(
                    chain,
                    [
                        .. grid.Select(own =>
                            own.Select((x, k) => new Interval(x, own[Math.Min(k + 1, own.Length - 1)])).ToArray()
                        ),
                    ],
                    default
                );
                foreach (var (i, k) in grid.SelectMany((own, i) => own.Select((_, k) => (i, k))))
                {
                    Near.Equal(
                        BruteForce.Best(s, [.. grid.Select((own, j) => j == i ? [own[k]] : own)], OrderRule.Joint),
                        exact[i][k],
                        1e-12 * s.Scale
                    );
                    Near.AtMost(exact[i][Math.Min(k + 1, grid[i].Length - 1)], loose[i][k], 1e-12 * s.Scale);
                }
            },
            cases: 50
        );

    [Theory]
    [InlineData(SubstitutionModel.Independent, 1)]
    [InlineData(SubstitutionModel.Opposed, 1)]
    [InlineData(SubstitutionModel.Opposed, 0.6)]
    [InlineData(SubstitutionModel.Together, 0.35)]
    public void The_chain_search_and_the_polish_each_reach_a_pairs_optimum(SubstitutionModel model, double tau)
    {
        // The substitute's spread is τ times the premium product's, which gives the sharpest ridge.
        var substitute = new Product("p1", 6, 10, new Triangle(700 - 100 * tau, 700, 700 + 100 * tau));
        var s = new Scenario([Example.Premium, substitute], [new Link("P-I", "p1", tau)], [0], 0.5, model);
        var (chain, optimum) = (ChainOf(s).Capped(), s.Pair.Plan(model, OrderRule.Joint).Profit);

        var found = new ChainSearch(chain, chain.Scale(), default).Run(new Solution([0, 0], double.PositiveInfinity));
        Near.Relative(optimum, chain.Profit(found.Orders), 1e-10);
        Assert.InRange(found.Slack, 1e-6, 1e-3 * optimum);
        Near.Relative(
            optimum,
            chain.Profit(Polish.Improve(chain, chain.SeparateOrders(), [200, 200], chain.Scale(), default)),
            1e-10
        );
    }

    [Theory]
    [InlineData(25)]
    [InlineData(0.5)]
    [InlineData(0.01)]
    public void Each_search_alone_proves_a_pair_with_packs(double pack)
    {
        var s = new Scenario(
            [Example.Premium, Example.Standard],
            [new Link("P-I", "P-II", 0.7)],
            [0],
            0.5,
            SubstitutionModel.Independent
        )
        {
            Rules = [new("P-I", pack, 300), new("P-II", 3 * pack)],
        };
        var chain = ChainOf(s).Capped();
        Solution cells = new ChainSearch(chain, chain.Scale(), default).Run(new Solution([0, 0], double.PositiveInfinity)),
            boxes = new PairSearch(chain, chain.Scale()).Run([0, 0], default);
        Assert.True(cells.IsProven && boxes.IsProven && chain.Allows(cells.Orders) && chain.Allows(boxes.Orders));
        Near.Relative(chain.Profit(cells.Orders), chain.Profit(boxes.Orders), 1e-11);
    }

    [Fact]
    public void The_pair_search_alone_is_never_beaten_by_more_than_its_slack() =>
        Property.Holds(
            dice =>
                dice.OneIn(2)
                    ? Draw.Chain(Draw.Polygonal, fixedAxis: new(0, 1))(dice) is var s
                        ? s with
                        {
                            Rules =
                            [
                                new("p0", dice.Pick<double?>(null, 3), dice.Below(40)),
                                new("p1", dice.Pick<double?>(null, 2.5)),
                            ],
                        }
                        : null!
                    : Chains(dice),
            s =>
            {
                var chain = ChainOf(s with { Products = s.Products[..2], Links = s.Links[..1] }).Capped();
                var found = new PairSearch(chain, chain.Scale()).Run([0, 0], default);
                double[][] grid =
                [
                    .. BruteForce
                        .Grid(s, 20)[..2]
                        .Select((own, i) => own.Select(x => chain.Stocks[i].Allowed.Around(x).Below).Distinct().ToArray()),
                ];
                Assert.True(chain.Allows(found.Orders));
                Near.AtMost(
                    chain.Profit(ChainProgramme.BestAmong(chain, grid, default)),
                    chain.Profit(found.Orders) + found.Slack,
                    1e-10 * s.Scale
                );
            },
            cases: 200
        );

    [Fact]
    public void A_chain_knows_its_scale_caps_and_effort()
    {
        var chain = ChainOf(new Scenario([Example.Premium, Example.Standard], [new Link("P-I", "P-II", 0.5)], [0], 0.5, default));
        Near.Relative(6500.0 / 3 + 2560 + 4 * 0.5 * 500, chain.Scale());
        Assert.Equal(
            [Example.Premium.BestOrder(), 800 + 0.5 * 600],
            chain.Capped().Stocks.Select(stock => stock.Allowed.Highest)
        );
        Assert.Equal(800 + 0.5 * 200, chain.Restrict(0, AllowedOrders.Any.From(400)).Capped().Stocks[1].Allowed.Highest);

        Product[] thin =
        [
            new("a", 10, 10, Triangle.Crisp(500), salvage: 2, penalty: 0),
            new("b", 10, 10, new NormalShape(700, 0), salvage: 4),
        ];
        var curved = ChainOf(new Scenario(thin, [new Link("a", "b", 0.5)], [0], 0.5, default));
        Near.Relative((8 * 500 + 6 * 700 + 6 * 250) / 100.0, curved.Scale());
        Assert.Equal(
            [1, 1000, 50_000, 40_000],
            new[] { Single(Example.Premium), chain, curved, ChainOf(Of(Shop.Of(3, 3))) }.Select(JointOrders.Effort)
        );
    }

    [Fact]
    public void Rounding_blends_takes_whole_chains_by_return_and_tops_up()
    {
        Chain[] chains =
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
    public void A_top_up_counts_both_of_a_products_links()
    {
        // More of the first would only take sales from the second, whose extra stock sells to the first one's customers alone.
        Chain[] pair =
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
        Assert.Equal([5, 25], Orders(Enumeration.Best([Packs(Sure(1, 2), 5), Packs(Sure(1, 3), 25)], 31, default)!));
        Assert.Equal([3, 100], Orders(Enumeration.Best([Packs(Sure(1, 2), 1e-4), Packs(Sure(0, 3), 25)], 3, default)!));
        Assert.Null(Enumeration.Best([Packs(Sure(1, 2), 1e-4)], 30, default));
        Assert.Null(Enumeration.Best([.. Enumerable.Repeat(Packs(Sure(1, 2), 1), 4)], 300, default));
        Assert.Null(Enumeration.Best([Single(Sure(1, 2)).Capped()], 30, default));
        Assert.Null(
            Enumeration.Best(
                [ChainOf(Of(Shop.Of(2, 2)) with { Rules = [new("p0", 0.25), new("p1", 0.25)] }).Capped()],
                3000,
                default
            )
        );

        static Chain Packs(Product product, double pack) => Single(product, pack).Capped();
    }

    [Fact]
    public void A_relaxation_brackets_the_budget_and_bounds_the_profit()
    {
        Chain[] chains = [Single(Sure(1, 2), pack: 100), Single(Sure(1, 4), pack: 100)];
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

    [Fact]
    public void Every_search_stops_when_cancelled()
    {
        var (chain, cancelled) = (ChainOf(Of(Shop.Of(2, 2, withRules: true))).Capped(), new CancellationToken(canceled: true));
        Assert.Throws<OperationCanceledException>(() => new PairSearch(chain, 1).Run([0, 0], cancelled));
        Assert.Throws<OperationCanceledException>(() =>
            ChainProgramme.BestAmong(
                chain,
                [
                    [0],
                    [0],
                ],
                cancelled
            )
        );
        Assert.Throws<OperationCanceledException>(() => Enumeration.Best([chain], 1, cancelled));
    }

    private static Product Sure(double cost, double price) => new("a", cost, price, Triangle.Crisp(100));

    private static Scenario Of(Catalogue shop) =>
        new([.. shop.Products], [.. shop.Links], [0], 0.5, default) { Rules = [.. shop.Rules] };

    private static Chain Single(Product product, double? pack = null) =>
        ChainOf(new Scenario([product], [], [0], 0.5, default) { Rules = [new(product.Name, pack)] });

    private static Chain ChainOf(Scenario s) =>
        new(
            [
                .. s.Products.Select(
                    (product, i) =>
                        new Stock(
                            product,
                            s.Optimism,
                            AllowedOrders.Of(s.Rules.ElementAtOrDefault(i), false, product.Demand, s.Optimism)
                        )
                ),
            ],
            [.. s.Links.Select((_, i) => new Spill(s.PairAt(i), s.Model, s.Optimism))]
        );

    private static double[] Orders(Allocation allocation) => [.. allocation.Purchases.SelectMany(purchase => purchase.Orders)];
}
