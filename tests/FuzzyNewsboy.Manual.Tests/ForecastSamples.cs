using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Manual.Tests;

public class ForecastSamples
{
    [Fact]
    public void From_sales_to_an_order()
    {
        // begin-snippet: Forecasting
        double[] sold = [96, 104, 99, 110, 121, 180, 60, 101, 95, 103, 108, 126, 180, 64, 98, 107, 97, 112, 119];
        var sales = sold.Select((units, day) => new Sale(new DateOnly(2026, 3, 2).AddDays(day), units) { Stock = 180 });
        var history = new History([new Series("Roll", sales)]);

        var saturday = history.Forecast(new() { Holidays = new("DE") }).Forecasts[0];
        var order = new Product("Roll", cost: 0.1, price: 0.4, saturday.Demand!).BestOrder();

        Assert.True(order > 180); // Both Saturdays sold out at 180.
        // end-snippet
    }

    [Fact]
    public void A_learned_share()
    {
        var monday = new DateOnly(2026, 1, 5);
        var days = Enumerable.Range(0, 120).Select(day => (Date: monday.AddDays(day), Stock: 60 + day * 17 % 50));
        var history = new History([
            new Series("Rye", days.Select(day => Rye(day.Date, day.Stock))),
            new Series("White", days.Select(day => new Sale(day.Date, White(day.Date, day.Stock)))),
        ]);

        // begin-snippet: Shares
        var set = history.Forecast(new() { Spillovers = [new Spillover("Rye", ["White"])] }); // No Tau, so it is learned.
        var catalogue = new Catalogue(
            [new("Rye", 2.4, 4, set.Forecasts[0].Demand!), new("White", 1, 2.6, set.Forecasts[1].Demand!)],
            [new Link("Rye", "White", tau: 0)]
        );
        var options = new PlanOptions { Model = SubstitutionModel.Correlated, OrderRule = OrderRule.Joint };
        var plan = catalogue.PlanWithShares(set.Shares, options);
        // end-snippet

        Assert.True(set.Shares[0] is { IsClear: true, TauLow: > 0 });
        Assert.True(plan.Products[0].Substituted + plan.Products[1].Substituted > 0);

        static double Wanted(DateOnly date) => 75 + date.DayNumber * 13 % 31;

        static Sale Rye(DateOnly date, int stock) => new(date, Math.Min(stock, Wanted(date))) { Stock = stock };

        static double White(DateOnly date, int stock) => 40 + date.DayNumber * 5 % 11 + 0.6 * Math.Max(0, Wanted(date) - stock);
    }
}
