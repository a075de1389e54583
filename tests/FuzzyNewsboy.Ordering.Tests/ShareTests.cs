using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Ordering.Tests;

/// <summary>Ten shops, in which a tenth of those who miss Sourdough take White.</summary>
public class ShareTests
{
    private static readonly SimulatedChain Shops = new(Tau: 0.1, Seed: 1);

    [Theory]
    [InlineData(1)]
    [InlineData(0.6)]
    public void A_wrong_share_costs_little_once_the_history_has_revised_it(double typed) =>
        Assert.InRange(Shops.ShareOfBest(typed, revises: true, weeks: 6), 0.98, 1.01);

    [Fact]
    public void Obeyed_it_costs_more() => Assert.InRange(Shops.ShareOfBest(1, revises: false, weeks: 6), 0, 0.96);

    [Fact]
    public void One_shop_learns_from_its_chain()
    {
        var (history, shop) = (Shops.History(MisledChain.Guessing), SimulatedChain.ShopName(0));
        var supplies = Shops.Products.Select(product => new Supply(Shops.NameOf(product)) { Shop = shop });
        var orders = new Assortment(Shops.Catalogue(_ => Triangle.Crisp(1), 0.6), supplies).Order(new() { History = history });
        var chain = history.Forecast(
            new() { Spillovers = [.. Shops.Spillovers(0.6).Select(one => one with { IsTentative = true })] }
        );

        Assert.Equal([chain.Shares[0]], orders.Shares);
    }

    [Fact]
    public void An_order_is_the_plan_under_the_same_shares()
    {
        var chain = new SimulatedChain(Tau: 0.5, Seed: 2) { Shops = 1, Members = 3 };
        var history = chain.History(MisledChain.Guessing);
        var supplies = chain.Products.Select(product => new Supply(chain.NameOf(product)) { Group = new("Bread", 0.4) });
        var orders = new Assortment(new(chain.Catalogue(_ => Triangle.Crisp(1), 0).Products), supplies).Order(
            new()
            {
                History = history,
                InferWhole = false,
                Planning = Tonight.Planning with { Correlation = 0.3 },
            }
        );
        var set = history.Forecast(
            new() { Spillovers = [.. chain.Spillovers(0.4).Select(one => one with { IsTentative = true })] }
        );
        var plan = chain
            .Catalogue(product => set.Forecasts[product].Demand!, 0.4)
            .PlanWithShares(set.Shares, Tonight.Planning with { Correlation = 0.3 });

        Assert.Equal(set.Shares, orders.Shares);
        Near.Equal([.. plan.Products.Select(line => line.Order)], [.. orders.Products.Select(line => line.Order)], 1e-4);
    }
}
