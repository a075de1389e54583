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
}
