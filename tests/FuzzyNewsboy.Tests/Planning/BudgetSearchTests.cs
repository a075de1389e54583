using static FuzzyNewsboy.Tests.Chains;

namespace FuzzyNewsboy.Tests;

/// <summary>
/// A knapsack of 1000. The lot that costs 600 has the best return and earns 660, which gives a bound of 1060; but the two
/// that cost 500 fit together and earn 1000.
/// </summary>
public class BudgetSearchTests
{
    private const long Plenty = 100_000;

    private static readonly Chain[] Lots = [Lot(5, 10), Lot(5, 10), Lot(6, 12.6)];

    /// <summary>Its orders are continuous, so the search cannot enumerate.</summary>
    private static readonly Chain Filler = Single(Sure(1, 1.25));

    [Fact]
    public void A_few_lots_are_enumerated_with_no_branching() => AssertResult(1000, 1000, true, Run(Lots, (0, 0)));

    [Fact]
    public void With_no_allowance_the_rounded_plan_stands_beside_its_bound() =>
        AssertResult(660 + 25, 1060, false, Run([.. Lots, Filler], (0, 0)));

    [Fact]
    public void A_known_plan_is_kept_if_it_is_better()
    {
        Chain[] chains = [.. Lots, Filler];
        AssertResult(1000, 1060, false, Run(chains, (0, 0), known: Allocation.Of(chains, i => [i < 2 ? 100 : 0])));
    }

    [Fact]
    public void A_wide_gap_or_a_small_catalogue_earns_the_greater_allowance()
    {
        var windfall = Single(Sure(0, 1e5));
        AssertResult(1000, 1000, true, Run([.. Lots, Filler, Filler], (0, Plenty)));
        AssertResult(1e7 + 1000, 1e7 + 1000, true, Run([.. Lots, windfall], (0, Plenty)));
        AssertResult(1e7 + 685, 1e7 + 1060, false, Run([.. Lots, Filler, windfall], (0, Plenty)));
        AssertResult(1e7 + 1000, 1e7 + 1000, true, Run([.. Lots, Filler, windfall], (Plenty, 0)));
    }

    [Fact]
    public void A_gap_counts_as_closed_at_a_ten_billionth_of_all_the_profits()
    {
        // The gap is 375.
        var windfall = Single(Sure(0, 2e10));
        Assert.False(Run([.. Lots, Filler, windfall], (0, 0)).IsProven);
        Assert.True(Run([.. Lots, Filler, windfall, windfall], (0, 0)).IsProven);
    }

    [Fact]
    public void A_branching_is_charged_for_each_childs_solve_relaxation_and_rounding()
    {
        Chain[] chains = [.. Lots, Filler];
        var (without, with) = chains[0].Stocks[0].Allowed.Split(0);
        var root = EffortToRelax(chains);
        Assert.Equal(
            root + new[] { without, with }.Sum(allowed => 1 + EffortToRelax([chains[0].Restrict(0, allowed), .. chains[1..]]) + 80),
            Run(chains, (root, root)).Effort
        );

        static long EffortToRelax(Chain[] some) => Relaxation.Of(some, Unlimited(some), 1000, new(1, null, default))!.Effort;
    }

    [Fact]
    public void A_chains_own_slack_stays_in_the_bound_and_causes_no_branching()
    {
        var settled = Single(Sure(0, 0)).Restrict(0, AllowedOrders.Any.UpTo(0));
        Chain[] chains = [.. Lots, Filler, Lot(3, 4.5), Lot(3, 4.2), settled];
        var unsure = new Allocation([.. Unlimited(chains).Purchases[..^1], Purchase.Of(settled, [0], slack: 500)]);

        var result = new BudgetSearch(chains, 1000, new(1, null, default)).Run(unsure, null);
        AssertResult(1000, 1500, false, result);
        Assert.Equal(Run(chains, (Plenty, Plenty)).Effort, result.Effort);
    }

    [Fact]
    public void Branches_that_cannot_beat_the_best_plan_are_left()
    {
        // Ten poor lots could fill the last 400 in hundreds of ways, and none comes near 1000.
        var result = Run([.. Lots, Filler, .. Enumerable.Repeat(Lot(0.7, 0.9), 10)], (Plenty, Plenty));
        AssertResult(1000, 1000, true, result);
        Assert.InRange(result.Effort, 1, 14 * 20 * 20);
    }

    private static Chain Lot(double cost, double price) => Single(Sure(cost, price), pack: 100);

    private static BudgetSearch.Result Run(Chain[] chains, (long, long) allowance, Allocation? known = null) =>
        new BudgetSearch(chains, 1000, new(1, null, default)) { Allowance = allowance }.Run(Unlimited(chains), known);

    private static void AssertResult(double profit, double bound, bool isProven, BudgetSearch.Result result)
    {
        Near.Equal([profit, bound], [result.Allocation.Profit, result.Bound], 1e-6);
        Assert.Equal(isProven, result.IsProven);
    }
}
