using static FuzzyNewsboy.Tests.Chains;

namespace FuzzyNewsboy.Tests;

/// <summary>The joint search's parts, one at a time. In a whole plan, one part often covers another's fault.</summary>
public class JointPartsTests
{
    private static readonly Arbitrary<Scenario> Drawn = Any.Chain(Generate.Polygonal, 2, 4, Axis.Whole);

    [Property(MaxTest = 100)]
    public Property The_programme_equals_trying_every_pair_of_neighbours() =>
        Prop.ForAll(Drawn, s =>
        {
            var (chain, grid) = (ChainOf(s), BruteForce.Grid(s, 6));
            Near.Equal(
                BruteForce.Best(s, grid, OrderRule.Joint),
                chain.Profit(ChainProgramme.BestAmong(chain, grid, default)),
                1e-12 * s.Scale
            );
        });

    [Property(MaxTest = 50)]
    public Property A_cells_bound_is_never_beaten_and_is_exact_for_single_orders() =>
        Prop.ForAll(Drawn, s =>
        {
            var (chain, grid) = (ChainOf(s), BruteForce.Grid(s, 2));
            double[][] exact = Bounds(span: 0),
                loose = Bounds(span: 1);
            foreach (var (i, k) in grid.SelectMany((own, i) => own.Select((_, k) => (i, k))))
            {
                Near.Equal(
                    BruteForce.Best(s, [.. grid.Select((own, j) => j == i ? [own[k]] : own)], OrderRule.Joint),
                    exact[i][k],
                    1e-12 * s.Scale
                );
                Near.AtMost(exact[i][Math.Min(k + 1, grid[i].Length - 1)], loose[i][k], 1e-12 * s.Scale);
            }

            double[][] Bounds(int span) => ChainProgramme.Bounds(chain, [.. grid.Select(own => Cells(own, span))], default);

            static Interval[] Cells(double[] own, int span) =>
                [.. own.Select((x, k) => new Interval(x, own[Math.Min(k + span, own.Length - 1)]))];
        });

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

        var found = ChainSearch.Best(chain, new Solution([0, 0], double.PositiveInfinity), chain.Scale(), default);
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
        Solution cells = ChainSearch.Best(chain, new Solution([0, 0], double.PositiveInfinity), chain.Scale(), default),
            boxes = SearchPair(chain, default);
        Assert.True(cells.IsProven && boxes.IsProven && chain.Allows(cells.Orders) && chain.Allows(boxes.Orders));
        Near.Relative(chain.Profit(cells.Orders), chain.Profit(boxes.Orders), 1e-11);
    }

    [Property(MaxTest = 200)]
    public Property The_pair_search_alone_is_never_beaten_by_more_than_its_slack()
    {
        var pairs = Generate.Chain(Generate.Polygonal, fixedAxis: Axis.Whole);
        var ruled =
            from pair in pairs
            from first in Gen.Elements<double?>(null, 3)
            from second in Gen.Elements<double?>(null, 2.5)
            from minimum in Gen.Choose(0, 39)
            select pair with
            {
                Rules = [new("p0", first, minimum), new("p1", second)],
            };
        return Prop.ForAll(
            Any.Scenario(Gen.OneOf(pairs, ruled), shortest: 2),
            s =>
            {
                var chain = ChainOf(s).Capped();
                var found = SearchPair(chain, default);
                double[][] grid =
                [
                    .. BruteForce
                        .Grid(s, 20)
                        .Zip(chain.Stocks, (own, stock) => own.Select(x => stock.Allowed.Around(x).Below).Distinct().ToArray()),
                ];
                Assert.True(chain.Allows(found.Orders));
                Near.AtMost(
                    chain.Profit(ChainProgramme.BestAmong(chain, grid, default)),
                    chain.Profit(found.Orders) + found.Slack,
                    1e-10 * s.Scale
                );
            }
        );
    }

    [Fact]
    public void A_chain_knows_its_scale_and_caps()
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
    }

    [Fact]
    public void Every_search_stops_when_cancelled()
    {
        var (chain, cancelled) = (ChainOf(Of(Shop.Of(2, 2, withRules: true))).Capped(), new CancellationToken(canceled: true));
        Assert.Throws<OperationCanceledException>(() => SearchPair(chain, cancelled));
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
    }

    [Fact]
    public void The_programme_takes_the_smallest_of_equal_orders()
    {
        var chain = ChainOf(new([Sure(0, 0), Sure(0, 0)], [new("a", "b", 1)], [0], 0.5, default));
        Assert.Equal([1, 3], ChainProgramme.BestAmong(chain, [[1, 2], [3, 4]], default));
    }

    [Theory]
    [InlineData(1, null)]
    [InlineData(1e-3, 10.0)]
    public void Cells_are_cut_until_the_bound_is_within_a_ten_thousandth_even_of_a_small_profit(double share, double? pack)
    {
        // An order cost that cannot be avoided takes all but a share of the profit.
        var pair = Networks.NetworkOf(Networks.Even, Networks.Loop[..1], [new("a", pack)]);
        var best = pair.Profit(JointOrders.Solve(pair, default).Orders);
        BuyingRules[] rules = [new("a", pack), new("b", serviceLevel: 0.01) { Terms = new(orderCost: (1 - share) * best) }];
        var chain = Networks.NetworkOf(Networks.Even, Networks.Loop[..1], rules);
        var found = ChainSearch.Best(chain, new(chain.SeparateOrders(), double.PositiveInfinity), pair.Scale(), default);
        Near.Equal(share * best, chain.Profit(found.Orders), 1e-8);
        Assert.InRange(found.Slack, 1e-12, 9e-5 * Math.Max(share * best, pair.Scale() / 100));
    }

    [Fact]
    public void Stock_that_is_held_counts_towards_the_scale_even_if_it_earns_nothing()
    {
        var unsold = new Stock(new("a", 2, 2, Triangle.Crisp(0)), 0.5, AllowedOrders.Any, new Terms(onHand: 1e4));
        Near.Relative(2 * 1e4 / 100, new Network([unsold], []).Scale());
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1e12)]
    public void The_unit_of_money_changes_no_pairs_orders(double unit)
    {
        Near.Equal(Orders(1), Orders(unit), 1e-3);

        static double[] Orders(double money)
        {
            Product[] priced = [.. Networks.Even.Select(p => new Product(p.Name, money * p.Cost, money * p.Price, p.Demand))];
            return JointOrders.Solve(Networks.NetworkOf(priced, Networks.Loop[..1]), default).Orders;
        }
    }

    [Fact]
    public void The_single_order_of_nothing_beside_a_stretch_does_not_make_the_chain_search_exact()
    {
        var chain = Networks.NetworkOf(Networks.Even, Networks.Loop[..1], [new("a", minOrder: 5), new("b", minOrder: 5)]);
        var found = ChainSearch.Best(chain, new([0, 0], double.PositiveInfinity), chain.Scale(), default);
        Assert.False(found.IsProven);
        Near.Relative(chain.Profit(SearchPair(chain, default).Orders), chain.Profit(found.Orders), 1e-10);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.01)]
    [InlineData(1e-6)]
    public void The_nested_searchs_bound_is_above_the_peak_by_no_more_than_its_tolerance(double tolerance)
    {
        var pair = Networks.NetworkOf(Networks.Even, Networks.Loop[..1]);
        var (peak, bound) = new PairRelaxation(pair).ByNesting(tolerance);
        Assert.InRange(bound, pair.Profit(SearchPair(pair, default).Orders), pair.Profit(peak) + tolerance);
    }

    [Fact]
    public void The_nested_search_of_a_single_plan_allows_for_its_inner_tolerance()
    {
        var single = Networks.NetworkOf(Networks.Even, Networks.Loop[..1]).Restrict((stock, _) => stock.Allowed.From(9).UpTo(9));
        Assert.InRange(new PairRelaxation(single).ByNesting(1).Bound - single.Profit([9, 9]), 0, 1);
    }

    [Fact]
    public void The_polish_takes_no_step_for_a_gain_below_the_rounding_of_its_scale()
    {
        var pair = Networks.NetworkOf(Networks.Even, Networks.Loop[..1]);
        Assert.Equal([50, 200], Polish.Improve(pair, [50, 200], [100, 100], scale: 1e18, default));
    }
}
