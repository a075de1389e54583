using static FuzzyNewsboy.Tests.Chains;

namespace FuzzyNewsboy.Tests;

/// <summary>How much work the joint searches do, in counts, and what they report when it runs out.</summary>
public class JointEffortTests
{
    private static readonly Solution Nothing = new([0, 0], double.PositiveInfinity);

    [Theory]
    [InlineData(false, 0.0125, true)]
    [InlineData(true, 0.05, true)]
    [InlineData(true, 0.0125, false)]
    public void Cells_are_cut_down_to_single_packs_if_there_are_few_enough(bool curved, double pack, bool isProven)
    {
        var tie = Tie(curved, new("a", pack), new("b", pack));
        var found = new ChainSearch(tie, 100, default).Run(Nothing);
        Near.Relative(100, tie.Profit(found.Orders));
        Assert.Equal(isProven, found.IsProven);
    }

    [Theory]
    [InlineData(false, null, null, 256)]
    [InlineData(true, null, null, 64)]
    [InlineData(false, 0.001, null, 256)]
    [InlineData(false, null, 1.0, 256)]
    public void Without_packs_a_tie_leaves_a_slack_of_one_to_three_cells(bool curved, double? pack, double? minimum, int cells)
    {
        var tie = Tie(curved, new("a", pack, minimum), new("b", null, minimum));
        var found = new ChainSearch(tie, 100, default).Run(Nothing with { Orders = [30, 70] });
        Assert.Equal([30, 70], found.Orders);
        Assert.InRange(found.Slack, 0.9 * 100 / cells, 3.0 * 100 / cells);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 0.05)]
    public void Packs_along_a_tie_get_more_boxes_unless_each_is_slow(bool curved, double slack)
    {
        // No plan sells the last 0.05, but only a box that holds a single order of a can show that.
        var tie = Tie(curved, new("a", 0.1), new("b", 0.1), demand: 100.05);
        var found = new PairSearch(tie, 100).Run([0, 0], default);
        Near.Equal([100, slack], [tie.Profit(found.Orders), found.Slack], 1e-7);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void A_chain_with_one_sharp_peak_is_proven_in_any_money(double money)
    {
        Product[] products = [Sure(money, 5 * money), Sure(money, 3 * money), Sure(money, 2 * money)];
        var chain = ChainOf(new Scenario(products, [new("a", "b", 1), new("b", "c", 1)], [0], 0.5, default));
        var (orders, slack) = JointOrders.Solve(chain, default);
        Assert.Equal([100, 100, 100, 0], [.. orders, slack]);
    }

    [Fact]
    public void A_gain_below_rounding_leaves_the_separate_orders()
    {
        var plan = new Pair(Example.Premium, Example.Standard, 1e-9).Plan(orderRule: OrderRule.Joint);
        Assert.Equal((Example.Premium.BestOrder(), 680), (plan.PremiumOrder, plan.SubstituteOrder));
    }

    [Fact]
    public void Every_eight_kinks_add_a_plain_solves_effort()
    {
        var stepped = new Product("b", 1, 2, new Samples(Enumerable.Range(0, 34).Select(k => (double)k)));
        Assert.Equal(3000, JointOrders.Effort(ChainOf(new([Example.Premium, stepped], [new("a", "b", 1)], [0], 0.5, default))));
    }

    [Theory]
    [InlineData("pair", null, 10, 250)]
    [InlineData("pair", 7.0, 10, 800)]
    [InlineData("pair", null, 19, 580)]
    [InlineData("chain", null, 10, 20200)]
    [InlineData("chain", 0.1, 10, 16900)]
    [InlineData("polish", null, 10, 9100)]
    public void A_search_keeps_to_its_count_of_valuations(string search, double? pack, double substitutePrice, int most)
    {
        var tally = new Tally();
        var chain = Counted(tally, pack, substitutePrice);
        var optimum = new Catalogue(
            [Example.Premium, Example.Standard],
            [new("P-I", "P-II", 0.7, substitutePrice)],
            [new("P-I", pack), new("P-II", pack)]
        ).Plan(new() { OrderRule = OrderRule.Joint });

        var orders = search switch
        {
            "pair" => new PairSearch(chain, 6000).Run([0, 0], default).Orders,
            "chain" => new ChainSearch(chain, 6000, default).Run(Nothing).Orders,
            _ => Polish.Improve(chain, chain.SeparateOrders(), [200, 200], 6000, default),
        };
        Assert.InRange(tally.Count, 1, most);
        Near.Relative(optimum.Total.Profit, chain.Profit(orders), 1e-10);
    }

    /// <summary>A unit earns 1 from either product, so every split of the demand is worth the same.</summary>
    private static Chain Tie(bool curved, BuyingRules first, BuyingRules second, double demand = 100)
    {
        Product[] products =
        [
            new("a", 1, 2, Triangle.Crisp(demand)),
            new("b", 1, 2, curved ? new Counting(Triangle.Crisp(0), new()) : Triangle.Crisp(0)),
        ];
        return ChainOf(new Scenario(products, [new("a", "b", 1)], [0], 0.5, default) { Rules = [first, second] }).Capped();
    }

    /// <summary>The paper's example at τ = 0.7, with each valuation of the substitute's demand counted.</summary>
    private static Chain Counted(Tally tally, double? pack, double substitutePrice)
    {
        Product[] products = [Example.Premium, new("b", 6, 10, new Counting(Example.Standard.Demand, tally))];
        Link[] links = [new("a", "b", 0.7, substitutePrice)];
        return ChainOf(new Scenario(products, links, [0], 0.5, default) { Rules = [new("a", pack), new("b", pack)] }).Capped();
    }

    private sealed class Tally
    {
        public int Count { get; set; }
    }

    /// <summary>Like any shape of a caller's, it counts as curved.</summary>
    private sealed record Counting(FuzzyNumber Shape, Tally Tally) : FuzzyNumber
    {
        internal override Mismatch Meet(double stock, double optimism)
        {
            Tally.Count++;
            return Shape.Meet(stock, optimism);
        }

        protected override Interval CutAt(double alpha) => Shape.Cut(alpha);
    }
}
