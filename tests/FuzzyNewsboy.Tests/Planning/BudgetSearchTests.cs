using static FuzzyNewsboy.Tests.Chains;

namespace FuzzyNewsboy.Tests;

/// <summary>
/// A knapsack of 1000. The lot that costs 600 has the best return and earns 660, which gives a bound of 1060; but the two
/// that cost 500 fit together and earn 1000.
/// </summary>
public class BudgetSearchTests
{
    private static readonly Item[] Lots = [new(5, 10), new(5, 10), new(6, 12.6)];

    /// <summary>Its orders are continuous, so the search cannot enumerate.</summary>
    private static readonly Item Filler = new(1, 1.25, Pack: null);

    [Fact]
    public void A_few_lots_are_packed_as_well_as_they_can_be() => AssertProven(1000, Plan(Lots));

    [Fact]
    public void So_are_lots_beside_continuous_orders() => AssertProven(1000, Plan([.. Lots, Filler, Filler]));

    [Fact]
    public void So_are_lots_among_many_poor_ones() =>
        AssertProven(1000, Plan([.. Lots, Filler, .. Enumerable.Repeat(new Item(0.7, 0.9), 10)]));

    [Fact]
    public void A_large_profit_elsewhere_hides_no_gap() => AssertProven(1e7 + 1000, Plan([.. Lots, Filler, new(0, 1e5)]));

    [Fact]
    public void A_knapsack_too_hard_to_prove_says_so_and_gives_a_true_bound()
    {
        // Sixty like lots of 300 leave 100 unspent in each of 34,220 best plans, while the relaxation spends it.
        var total = Plan([.. Enumerable.Repeat(new Item(3, 6), 60), Filler]);
        Near.Relative(900 + 25, total.Profit);
        Assert.False(total.ProvenOptimal);
        Assert.InRange(total.ProfitBound!.Value, total.Profit + 1, 1000);
    }

    [Fact]
    public void Lots_too_alike_for_branching_are_proven_by_enumeration() =>
        AssertProven(7 * 140, Plan([.. Enumerable.Repeat(new Item(1.4, 2.8), 21)]));

    [Fact]
    public void A_chains_own_slack_stays_in_the_bound()
    {
        var settled = Single(Sure(0, 0)).Restrict(0, AllowedOrders.Any.UpTo(0));
        Network[] chains = [.. Lots.Append(Filler).Select(item => Single(Sure(item.Cost, item.Price), item.Pack)), settled];
        var unsure = new Allocation([.. Unlimited(chains).Purchases[..^1], Purchase.Of(settled, [0], slack: 500)]);

        var result = BudgetSearch.Best(chains, 1000, unsure, null, new(1, null, default));
        Near.Equal([1000, 1500], [result.Allocation.Profit, result.Bound], 1e-6);
        Assert.False(result.IsProven);
    }

    [Theory]
    [InlineData(0.75e-8, true)]
    [InlineData(1.25e-8, false)]
    public void A_proof_is_to_ten_digits_of_all_the_profits_at_stake(double slack, bool isProven)
    {
        Network[] chains = [Single(Sure(1, 2)), Single(Sure(1, 2))];
        var unlimited = new Allocation([.. chains.Select(chain => Purchase.Of(chain, [100], slack))]);
        Assert.Equal(isProven, BudgetSearch.Best(chains, 1000, unlimited, null, new(1, null, default)).IsProven);
    }

    private static PlanTotal Plan(Item[] items) =>
        new Catalogue(
            items.Select((item, i) => new Product($"p{i}", item.Cost, item.Price, Triangle.Crisp(100))),
            rules: items.Select((item, i) => new BuyingRules($"p{i}", item.Pack))
        )
            .Plan(new() { Budget = 1000 })
            .Total;

    private static void AssertProven(double profit, PlanTotal total)
    {
        Near.Equal([profit, profit], [total.Profit, total.ProfitBound!.Value], 1e-6);
        Assert.True(total.ProvenOptimal);
    }

    private sealed record Item(double Cost, double Price, double? Pack = 100);
}
