namespace FuzzyNewsboy.Forecasting.Tests;

/// <summary>A forecast that is told of the links is of each product's own demand.</summary>
public class SpillTests
{
    private static readonly SimulatedChain Scarce = new(0.8, Seed: 71) { Shops = 12, Stocked = (0.6, 1.5) };

    public static TheoryData<string> Kinds => [.. Chains.Keys];

    private static Dictionary<string, SimulatedChain> Chains =>
        new()
        {
            ["pair"] = Scarce,
            ["line"] = Scarce with { Members = 3, IsLine = true },
            ["two that spill to each other"] = Scarce with { Members = 2 },
            ["group"] = Scarce with { Members = 5, Others = 3 },
            ["weekdays"] = Scarce with { HasWeekdays = true },
            ["large counts"] = Scarce with { Counts = true },
            ["small counts"] = Scarce with { Counts = true, Means = (2, 8), Members = 3 },
        };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_spills_mean_is_taken_out(string kind) => IsTakenOut(Chains[kind], shape => shape.ExpectedValue());

    [Fact]
    public void So_is_its_noise() =>
        IsTakenOut(Scarce with { Tau = 1, Stocked = (0.3, 2.5) }, shape => shape.Quantile(0.9) - shape.Quantile(0.1));

    [Fact]
    public void A_product_with_no_stock_for_weeks_keeps_its_demand_and_its_substitute_its_own()
    {
        var chain = Scarce with { Tau = 1 };
        var history = chain.History(150, (shop, day) => day < 90 ? chain.Guessed(shop, day) : [0, 1000]);
        var forecasts = history.Forecast(new() { Spillovers = chain.Spillovers(1) }).Forecasts;

        Assert.All([0, 1], product =>
            Near.Equal(1, Enumerable.Range(0, 12).Average(shop => Ratio(shop, product)), 0.06)
        );

        double Ratio(int shop, int product) => forecasts[2 * shop + product].Mean() / chain.MeanOf(shop, product, 0);
    }

    [Fact]
    public void The_explanation_gives_the_units_put_down_to_spill()
    {
        // With stock to spare, White's sales with and without substitution differ by just the spill.
        History Sold(double tau) => (Scarce with { Tau = tau }).History(120, (shop, day) => [Scarce.Guessed(shop, day)[0], 1000]);
        double White(History history) =>
            history.Series.Where(one => one.Product == "White").Sum(one => one.Sales.Sum(sale => sale.Quantity!.Value));
        var why = Sold(0.8)
            .Forecast(new() { Spillovers = Scarce.Spillovers(0.8), Explain = true })
            .Forecasts.ToLookup(forecast => forecast.Product, forecast => forecast.Explanation!);

        Within(0.1, White(Sold(0.8)) - White(Sold(0)), why["White"].Sum(one => one.Spill));
        Assert.All(why["White"].Zip(why["Sourdough"]), pair =>
            Assert.InRange(pair.Second.SoldOutFigures - pair.First.SpillFigures, 0, 1)
        );
        Assert.All(why["Sourdough"], one => Assert.Equal((0, 0), (one.Spill, one.SpillFigures)));
    }

    [Fact]
    public void Nothing_changes_with_a_share_of_0_or_with_no_sell_outs()
    {
        var (scarce, plenty) = (Scarce.History(60), (Scarce with { Stocked = (9, 10) }).History(60));

        Assert.Equal(scarce.Forecast().Forecasts, scarce.Forecast(new() { Spillovers = Scarce.Spillovers(0) }).Forecasts);
        Assert.Equal(plenty.Forecast().Forecasts, plenty.Forecast(new() { Spillovers = Scarce.Spillovers(null) }).Forecasts);
    }

    [Property(MaxTest = 40)]
    public Property Nothing_comes_from_the_future_or_from_the_order_of_the_rows() =>
        Prop.ForAll(
            Trades.All(),
            Any.Of<double?>(null, 0.3, 1),
            (trade, tau) =>
            {
                var (series, cut) = (trade.Series(), trade.DateOf(Math.Max(3, trade.Periods * 2 / 3)));
                var options = new ForecastOptions { From = cut, Spillovers = [.. Group(tau)] };
                var whole = new History(series).Forecast(options);

                var reversed = new History(Enumerable.Reverse(series).Select(one => Blanked(one, cut))).Forecast(
                    options with { Spillovers = [.. Group(tau).Reverse()], MaxThreads = 1 }
                );
                Assert.Equal(whole.Forecasts, reversed.Forecasts.Reverse());
                Assert.Equal(whole.Shares, reversed.Shares.Reverse());
                Assert.All(whole.Shares, share => Assert.InRange(share.Tau, share.TauLow, share.TauHigh));
            }
        );

    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    public void A_chain_that_follows_its_joint_orders_earns_what_known_demands_would(double tau)
    {
        var (best, joint) = (Total(shops => shops.Knowing()), Total(shops => shops.Told(shops.Chain.Spillovers(tau))));

        Assert.InRange(joint.Profit / best.Profit, 0.99, 1.01);
        Assert.InRange(joint.Promised / joint.Profit, 0.97, 1.03);
        Assert.True(joint.Profit > Total(shops => shops.Told([], OrderRule.Separate, tau)).Profit);

        // All shops of a chain share the errors of its forecast, so one chain is one draw.
        Takings Total(Func<Following, Takings> follow) =>
            Enumerable.Range(72, 4).Select(seed => follow(new(new(tau, seed)))).Aggregate((sum, one) => sum + one);
    }

    [Fact]
    public void A_backtest_sells_what_the_shop_sold_and_shows_what_joint_orders_gained()
    {
        var chain = new SimulatedChain(1, Seed: 73) { Shops = 1 };
        var (history, days) = (chain.History(400), Enumerable.Range(300, 100));
        var options = new BacktestOptions
        {
            Catalogue = chain.Catalogue(_ => Triangle.Crisp(0), 1),
            Planning = new() { Model = SubstitutionModel.Correlated },
        };
        var separate = history.Backtest(options);
        var joint = history.Backtest(options with { Planning = options.Planning with { OrderRule = OrderRule.Joint } });

        var earned = days.Sum(day => chain.Profit(chain.Guessed(0, day), chain.Sell(0, day, chain.Guessed(0, day))));
        Within(0.002, earned, separate.Results[(int)OrderingMethod.Shop].Profit);
        Assert.Equal(separate.Results[0].Profit, separate.SeparateProfit);
        Near.Equal(joint.Results[0].Profit, separate.JointProfit!.Value, 1e-6);
        Assert.True(joint.JointProfit > joint.SeparateProfit);
        Assert.Null(history.Backtest().JointProfit);
    }

    private static IEnumerable<Spillover> Group(double? tau) =>
        from shop in new[] { "S0", "S1" }
        from product in Enumerable.Range(0, 3)
        select new Spillover($"P{product}", [$"P{(product + 1) % 3}", $"P{(product + 2) % 3}"])
        {
            Shop = shop,
            Group = "All",
            Tau = tau,
        };

    /// <summary>The same rows, with other figures from a day on.</summary>
    private static Series Blanked(Series series, DateOnly from) =>
        new(series.Product, series.Sales.Select(sale => sale.Date < from ? sale : new Sale(sale.Date, 7) { Stock = 7 }))
        {
            Shop = series.Shop,
            Features = series.Features,
        };

    /// <summary>
    /// Spill raises a figure by over 5 %, and less than a quarter of that is left, either way, once it is told.
    /// </summary>
    private static void IsTakenOut(SimulatedChain chain, Func<FuzzyNumber, double> figure)
    {
        var excess = OverNoSpill(chain, [], figure) - 1;
        Assert.InRange(excess, 0.05, 1);
        Near.Equal(1, OverNoSpill(chain, chain.Spillovers(chain.Tau), figure), excess / 4);
    }

    /// <summary>A figure of the substitutes' forecasts for four weeks, over the same had nobody ever substituted.</summary>
    private static double OverNoSpill(SimulatedChain chain, Spillover[] spillovers, Func<FuzzyNumber, double> figure)
    {
        var substitutes = chain.Products.SelectMany(chain.SubstitutesOf).Select(chain.NameOf).ToHashSet();
        return Figures(chain, spillovers).Zip(Figures(chain with { Tau = 0 }, []), (own, pure) => own / pure).Average();

        IEnumerable<double> Figures(SimulatedChain shops, Spillover[] told) =>
            from forecast in shops.History(168).Forecast(new() { From = Day(140), To = Day(167), Spillovers = told }).Forecasts
            where substitutes.Contains(forecast.Product)
            select figure(forecast.Demand!);
    }
}
