using static FuzzyNewsboy.Tests.Chains;

namespace FuzzyNewsboy.Tests;

/// <summary>The budget search's parts, one at a time. In a whole plan, one part often covers another's fault.</summary>
public class BudgetPartsTests
{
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
        Assert.Throws<OperationCanceledException>(() => Enumeration.Best([Packs(Sure(1, 2), 5)], 9, new(canceled: true)));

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

    private static Product Sure(double cost, double price) => new("a", cost, price, Triangle.Crisp(100));

    private static double[] Orders(Allocation allocation) => [.. allocation.Purchases.SelectMany(purchase => purchase.Orders)];
}
