namespace FuzzyNewsboy.Forecasting.Tests;

public class BacktestTests
{
    private static readonly Series[] Bakery = Many(3, 200, day => day % 7 == 5 ? 160 : 80);

    [Fact]
    public void It_replays_the_last_quarter()
    {
        var backtest = new History(Bakery).Backtest();
        Assert.Equal((Day(150), Day(199), 150, 0), (backtest.From, backtest.To, backtest.Figures, backtest.SoldOutFigures));
        Assert.DoesNotContain(backtest.Results, result => result.Method == OrderingMethod.Shop);
    }

    [Theory]
    [InlineData(OrderingMethod.Forecast)]
    [InlineData(OrderingMethod.LastWeek)]
    [InlineData(OrderingMethod.Estimate)]
    [InlineData(OrderingMethod.SampleQuantile)]
    public void Each_methods_figures_are_those_of_its_orders(OrderingMethod method)
    {
        var sales = Demands(200, day => day % 7 == 5 ? 160 : 80);
        var forecasts = On(new ForecastOptions { From = Day(151), To = Day(199) }, Daily(sales));
        var days = Enumerable.Range(151, 49).Select(day => (Order: Order(day), Demand: sales[day])).ToArray();
        var backtest = new History([Daily(sales)]).Backtest(new() { From = Day(151), Ratio = 0.6 });
        var result = backtest.Results.Single(result => result.Method == method);

        Near.Equal(
            [
                days.Sum(day => Math.Min(day.Order, day.Demand) - 0.4 * day.Order),
                days.Sum(day => Math.Max(0, day.Order - day.Demand)),
                days.Sum(day => Math.Max(0, day.Demand - day.Order)),
                days.Count(day => day.Order >= day.Demand) / 49.0,
                result.Profit,
            ],
            [
                result.Profit,
                result.Waste,
                result.LostSales,
                result.Service,
                backtest.Profits.Where(day => day.Method == method).Sum(day => day.Profit),
            ],
            1e-8
        );

        double Order(int day) =>
            method switch
            {
                OrderingMethod.Forecast => forecasts[day - 151].Demand!.Quantile(0.6),
                OrderingMethod.LastWeek => sales[day - 7],
                OrderingMethod.Estimate => DemandEstimate
                    .FromHistory(Enumerable.Range(1, 16).Select(weeks => sales[day - 7 * weeks]))
                    .Quantile(0.6),
                _ => sales[..151].Order().ElementAt(90),
            };
    }

    [Fact]
    public void The_forecast_earns_most_and_about_what_it_promises()
    {
        var results = new History(Many(20, 300, day => (day % 7 == 5 ? 160 : 80) * (1 + 0.3 * Math.Sin(day / 30.0))))
            .Backtest()
            .Results;
        Assert.Equal(OrderingMethod.Forecast, results.MaxBy(result => result.Profit)!.Method);
        Within(0.02, results[0].PromisedProfit!.Value, results[0].Profit);
    }

    [Fact]
    public void A_catalogue_brings_its_prices_rules_and_substitutes()
    {
        var none = Triangle.Crisp(0);
        var catalogue = new Catalogue(
            [new Product("P0", 2, 3, none), new Product("Unsold", 1, 2, none), new Product("P1", 1, 5, none, salvage: 0.5)],
            [new Link("P0", "P1", 0.5)],
            [new BuyingRules("P1", pack: 25)]
        );
        var backtest = new History(Bakery).Backtest(new() { Catalogue = catalogue });
        var profit = backtest
            .Series[0]
            .Days.Zip(backtest.Series[1].Days, (first, second) =>
            {
                var sold = Math.Min(second.Order, second.Sales + 0.5 * Math.Max(0, first.Sales - first.Order));
                return 3 * Math.Min(first.Order, first.Sales)
                    - 2 * first.Order
                    + 5 * sold
                    + 0.5 * (second.Order - sold)
                    - second.Order;
            });

        Assert.Equal(["P0", "P1"], backtest.Series.Select(series => series.Product));
        Assert.All(backtest.Series[1].Days, day => Assert.Equal(0, day.Order % 25));
        Near.Relative(profit.Sum(), backtest.Results[0].Profit, 1e-10);
    }

    [Fact]
    public void The_shops_stock_is_a_method_and_sold_out_days_make_service_a_range()
    {
        var sales = Demands(200, _ => 100).Select(demand => Math.Min(demand, 110)).ToArray();
        var backtest = new History([
            new Series("Roll", sales.Select((sale, day) => new Sale(Day(day), sale) { Stock = 110 })),
        ]).Backtest();
        var (shop, soldOut) = (backtest.Results[^1], sales[150..].Count(sale => sale == 110));

        Assert.Equal((OrderingMethod.Shop, soldOut, null), (shop.Method, backtest.SoldOutFigures, shop.PromisedProfit));
        Near.Equal(
            [sales[150..].Sum() - 0.25 * 110 * 50, 110 * 50 - sales[150..].Sum(), 1 - soldOut / 50.0],
            [shop.Profit, shop.Waste, shop.Service],
            1e-9
        );
        Near.Equal([1, 1 - soldOut / 50.0], [backtest.Service[^1].Reached, backtest.Service[^1].ReachedAtLeast], 1e-9);
    }

    [Fact]
    public void Eight_days_in_ten_fall_in_the_profit_range_once_the_correlation_is_allowed_for()
    {
        var days = Demands(900, _ => 100, seed: 99, spread: 0.2);
        var history = new History(Many(6, 900, day => 3 * days[day], spread: 0.03));

        Near.Equal(0.8, InRange(SubstitutionModel.Correlated), 0.06);
        Assert.True(InRange(SubstitutionModel.Independent) < 0.6);

        // At a lower ratio everything would sell out on over a tenth of days, and the top of the range be the greatest profit.
        double? InRange(SubstitutionModel model) =>
            history
                .Backtest(
                    new()
                    {
                        Ratio = 0.95,
                        Planning = new() { Model = model, IncludeRange = true },
                    }
                )
                .ProfitInRange;
    }

    [Fact]
    public void Stock_that_is_on_hand_today_was_not_there_on_past_days()
    {
        var catalogue = new Catalogue([new Product("P0", 2, 3, Triangle.Crisp(0))]);
        var stocked = catalogue.WithRules([new BuyingRules("P0") { Terms = new(onHand: 50, onOrder: 9) }]);
        Near.Relative(Profit(catalogue), Profit(stocked));

        static double Profit(Catalogue catalogue) =>
            new History(Bakery).Backtest(new() { Catalogue = catalogue }).Results[0].Profit;
    }

    [Fact]
    public void A_service_level_gives_way_on_the_days_when_the_maximum_order_cannot_reach_it()
    {
        var rules = new BuyingRules("P0", pack: 4, maxOrder: 150, serviceLevel: 0.9);
        var catalogue = new Catalogue([new Product("P0", 2.9, 3, Triangle.Crisp(0))], [], [rules]);
        var backtest = new History(Bakery).Backtest(new() { Catalogue = catalogue });
        var days = backtest.Series[0].Days.ToLookup(day => day.Date.DayOfWeek == DayOfWeek.Saturday);

        Assert.Equal(7, backtest.ServiceLevelsMissed);
        Assert.Equal(Enumerable.Repeat(148.0, 7), days[true].Select(day => day.Order));
        Assert.All(days[false], day => Assert.InRange(day.Order, day.High, day.High + 4));
    }

    [Fact]
    public void A_range_with_nothing_to_replay_is_refused()
    {
        Assert.Contains(
            "after the last sale",
            Assert.Throws<InvalidInputException>(() => new History(Bakery).Backtest(new() { From = Day(200) })).Message
        );
        Assert.Contains(
            "three before it",
            Assert.Throws<InvalidInputException>(() => new History([Daily([1, 2, 3])]).Backtest()).Message
        );
    }
}
