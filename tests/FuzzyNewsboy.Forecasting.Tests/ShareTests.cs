using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Forecasting.Tests;

/// <summary>Shares learnt from simulated shops. The benchmarks try many more seeds.</summary>
public class ShareTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(1)]
    public void Forty_shops_find_it_within_a_tenth_in_half_a_year(double tau)
    {
        var chain = new SimulatedChain(tau, Seed: 81) { Shops = 40, HasWeekdays = true };
        var shares = Learnt(chain, 182);

        Assert.All(shares, share => Near.Equal(tau, share.Tau, 0.1));
        Assert.All(shares, share => Assert.True(share.IsClear));
        Assert.Equal(chain.History(182).Series[0].Sales.Count(sale => sale.SoldOut), shares[0].SoldOutDays);
        Assert.Equal(shares.Sum(share => share.SoldOutDays), shares[0].PooledSoldOutDays);
    }

    [Fact]
    public void A_busy_day_does_not_pass_for_substitution()
    {
        var chain = new SimulatedChain(0, Seed: 82) { Shops = 40, Noise = (0.18, 0.12), Rushes = 0.1, Others = 4 };
        var series = chain.History(182).Series;
        var white = series[0].Sales.Zip(series[1].Sales).ToLookup(day => day.First.SoldOut, day => day.Second.Quantity!.Value);

        Assert.True(white[true].Average() > 1.05 * white[false].Average());
        Assert.All(Learnt(chain, 182), share => Assert.InRange(share.Tau, 0, 0.1));
    }

    [Fact]
    public void Nor_does_a_buyer_who_sees_it_coming_hide_it()
    {
        var chain = new SimulatedChain(0.5, Seed: 83) { Shops = 40 };
        var history = chain.History(182, (shop, day) =>
        {
            var busy = chain.Sell(shop, day, [1e9, 1e9]).Sum() / (chain.MeanOf(shop, 0, day) + chain.MeanOf(shop, 1, day));
            return [.. chain.Guessed(shop, day).Select(stock => Math.Round(stock * Math.Pow(busy, 0.3)))];
        });
        Near.Equal(0.5, history.Forecast(new() { Spillovers = chain.Spillovers(null) }).Shares.Average(share => share.Tau), 0.15);
    }

    [Fact]
    public void A_stock_that_is_often_far_too_low_is_not_taken_for_foresight()
    {
        var chain = new SimulatedChain(0.7, Seed: 90) { Shops = 8, Noise = (0, 0.12), Stocked = (0.5, 1.3), Others = 1 };
        var history = chain.History(120, (shop, day) => [chain.Guessed(shop, day)[0], 1e4, 1e4]);
        var shares = history.Forecast(new() { Spillovers = chain.Spillovers(null) }).Shares;
        Assert.All(shares, share => Near.Equal(0.7, share.Tau, 0.1));
    }

    [Fact]
    public void The_interval_holds_the_truth_nine_times_in_ten()
    {
        var holds = Enumerable.Range(0, 150).Select(seed =>
            new SimulatedChain(0.1 + seed % 9 / 10.0, 8400 + seed) { Shops = 1 + seed % 4 } is var chain
            && Learnt(chain, 120)[0] is var share
            && share.TauLow <= chain.Tau
            && chain.Tau <= share.TauHigh
        );
        Assert.InRange(holds.Average(held => held ? 1.0 : 0), 0.85, 0.95);
    }

    [Fact]
    public void Shops_that_clearly_differ_keep_their_own_shares()
    {
        var chain = new SimulatedChain(0.5, Seed: 85) { Shops = 12, TauRange = 0.5, Stocked = (0.3, 2) };
        var errors = Learnt(chain, 365)
            .Select((share, shop) => (Own: share.Tau - chain.TauIn(shop), Common: 0.5 - chain.TauIn(shop)));
        Assert.True(errors.Sum(error => Math.Abs(error.Own)) < 0.5 * errors.Sum(error => Math.Abs(error.Common)));
    }

    [Fact]
    public void A_shop_with_no_sales_takes_the_others_share()
    {
        var chain = new SimulatedChain(0.6, Seed: 86) { Shops = 20 };
        var shares = chain.History(150).Forecast(new() { Spillovers = (chain with { Shops = 21 }).Spillovers(null) }).Shares;

        Assert.Equal(0, shares[^1].SoldOutDays);
        Near.Equal(shares[0].Tau, shares[^1].Tau, 0.05);
    }

    [Fact]
    public void A_history_with_no_sell_outs_cannot_tell()
    {
        var share = Learnt(new(0.9, Seed: 87) { Shops = 3, Stocked = (5, 6) }, 100)[0];

        Assert.Equal((0, 1, 0, false), (share.TauLow, share.TauHigh, share.SoldOutDays, share.IsClear));
        Assert.InRange(share.Planned, 0, 0.3);
    }

    [Fact]
    public void A_typed_share_is_obeyed_but_a_tentative_one_gives_way()
    {
        var chain = new SimulatedChain(0.1, Seed: 88) { Shops = 20 };
        Share With(bool isTentative, int days) =>
            chain
                .History(days)
                .Forecast(new() { Spillovers = [.. chain.Spillovers(1).Select(one => one with { IsTentative = isTentative })] })
                .Shares[0];

        var typed = With(false, 150);
        Assert.Equal((1, 1, true), (typed.Planned, typed.Least, typed.ContradictsTyped));
        Assert.Equal(1, With(true, 5).Planned);
        Assert.InRange(With(true, 150).Planned, 0, 0.25);
    }

    [Fact]
    public void A_products_learned_shares_leave_room_for_its_typed_ones()
    {
        var chain = new SimulatedChain(1, Seed: 89) { Shops = 1, Members = 3, Stocked = (0.3, 2) };
        Spillover[] spillovers =
        [
            new("Loaf 0", ["Loaf 1"]) { Shop = "Shop 0", Tau = 0.9 },
            new("Loaf 0", ["Loaf 2"]) { Shop = "Shop 0" },
        ];
        var shares = chain.History(300).Forecast(new() { Spillovers = spillovers }).Shares;

        Assert.True(shares[1].Tau > 0.2);
        Near.Equal([0.9, 0.1], shares.Select(share => share.Planned), 1e-9);
        Assert.True(shares.Sum(share => share.Planned) <= 1);
    }

    [Theory]
    [InlineData(0.2, true)]
    [InlineData(0.95, false)]
    public void Only_a_firm_estimate_drops_a_product(double low, bool isKept)
    {
        var demand = new Triangle(30, 60, 90);
        var catalogue = new Catalogue([new("A", 2.4, 3.5, demand), new("B", 1, 2.6, demand)], [new Link("A", "B", 0)]);
        var share = new Share { Spillover = new("A", ["B"]), Planned = 0.96, TauLow = low, TauHigh = 1 };
        var options = new PlanOptions { OrderRule = OrderRule.Joint, Model = SubstitutionModel.Independent };

        Assert.Equal(0, catalogue.WithTau(0.96).Plan(options).Products[0].Order);
        Assert.Equal(isKept, catalogue.PlanWithShares([share], options).Products[0].Order > 30);
    }

    [Theory]
    [InlineData(0, 0.2)]
    [InlineData(0.05, 0.2)]
    [InlineData(0.5, 0.1)]
    [InlineData(0.7, 0.6)]
    [InlineData(1, 0.3)]
    public void An_interval_keeps_its_level_up_to_the_ends_of_the_range(double truth, double deviation)
    {
        var estimates = Enumerable.Range(0, 1000).Select(k => Normal.InvCDF(truth, deviation, (k + 0.5) / 1000));
        var intervals = estimates.Select(estimate => Evidence.Of(estimate, deviation).Interval());
        Near.Equal(0.9, intervals.Average(ends => ends.Low <= truth && truth <= ends.High ? 1.0 : 0), 0.002);
    }

    [Theory]
    [InlineData("A", "A")]
    [InlineData("A", "B B")]
    [InlineData("", "B")]
    public void A_spillover_names_other_products_once(string product, string substitutes) =>
        Assert.Throws<InvalidInputException>(() => new Spillover(product, substitutes.Split(' ')));

    private static IReadOnlyList<Share> Learnt(SimulatedChain chain, int days) =>
        chain.History(days).Forecast(new() { Spillovers = chain.Spillovers(null) }).Shares;
}
