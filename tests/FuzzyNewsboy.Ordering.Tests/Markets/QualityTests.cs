namespace FuzzyNewsboy.Ordering.Tests;

public class QualityTests
{
    private static readonly Market Published = new([5], Cost: 0.5, LeadTime: 2, Life: 2);

    public static TheoryData<double, int, int> Grid { get; } = Cells();

    /// <summary>Hendrix and others (2019), as reproduced by Farrington and others, to the two decimals that they give.</summary>
    [Theory]
    [InlineData(2, 2.22)]
    [InlineData(3, 2.40)]
    [InlineData(4, 2.47)]
    public void The_oracle_finds_the_published_optimum(int life, double profit) =>
        Assert.Equal(profit, new BestPolicy(Published with { Life = life }).Profit, tolerance: 0.005);

    [Fact]
    public void Two_substitutes_earn_nearly_their_published_optimum()
    {
        var market = Published with { Means = [5, 5], Tau = 0.5 };
        var best = new BestPolicy(market);

        Assert.Equal(4.503, best.Profit, tolerance: 0.001);
        Assert.InRange(market.ShareOfBest(best, shops: 20), 0.99, 1);
    }

    [Fact]
    public void Regret_agrees_with_the_profit_that_a_poor_policy_makes()
    {
        var best = new BestPolicy(Published);
        Policy alwaysSix = (_, stocks) => [.. stocks.Select(_ => new[] { 6 })];
        var regret = Published.Run(alwaysSix, shops: 20, days: 1000).Average(day => best.Regret(day.Stock, day.Orders));

        Assert.InRange(regret, 0.1, 1);
        Assert.Equal(best.Profit - regret, Published.Profit(alwaysSix, shops: 100, days: 1000), tolerance: 0.01);
    }

    [Theory]
    [MemberData(nameof(Grid))]
    public void Goods_that_keep_for_days_earn_nearly_the_best_policys_profit(double mean, int leadTime, int life) =>
        Assert.All([0.2, 0.5, 0.8], cost => EarnsNearlyTheBest(new([mean], cost, leadTime, life)));

    [Theory]
    [InlineData(2, 0)]
    [InlineData(6, 0)]
    [InlineData(1, 0.5)]
    public void So_do_packs_and_an_order_cost(int pack, double orderCost) =>
        EarnsNearlyTheBest(new([2], Cost: 0.4, LeadTime: 1, Life: 3) { Pack = pack, OrderCost = orderCost });

    [Theory]
    [InlineData(0.3, 1, false)]
    [InlineData(0.3, 7, true)]
    [InlineData(2, 7, false)]
    [InlineData(20, 1, true)]
    [InlineData(20, 7, false)]
    public void Goods_that_keep_for_months_match_the_best_order_up_to_level(double mean, int leadTime, bool isWeekly) =>
        Assert.All([(Cost: 0.5, Holding: 0.00025), (Cost: 0.8, Holding: 0.01)], money =>
        {
            var market = new Market([mean], money.Cost, leadTime, Life: 120) { HoldingCost = money.Holding, IsWeekly = isWeekly };
            Assert.InRange(market.ShareOfBestLevel(shops: 10, days: 140), 0.99, 1.05);
        });

    private static void EarnsNearlyTheBest(Market market)
    {
        var share = market.ShareOfBest(new(market), shops: 20);
        Assert.True(share >= 0.99, $"{market}: {share:P2}");
    }

    /// <summary>A fast seller has too many states for the longest lead times and lives.</summary>
    private static TheoryData<double, int, int> Cells()
    {
        var cells = new TheoryData<double, int, int>();
        foreach (var (mean, mostSlots) in new[] { (1, 5), (2, 4), (5, 3), (12, 2) })
        {
            for (var leadTime = 1; leadTime <= 3; leadTime++)
            {
                for (var life = 2; life <= 4 && life + leadTime - 2 <= mostSlots; life++)
                    cells.Add(mean, leadTime, life);
            }
        }

        return cells;
    }
}
