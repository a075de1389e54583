namespace FuzzyNewsboy.Forecasting.Tests;

public class SoldOutTests
{
    [Theory]
    [InlineData(100, 100)]
    [InlineData(3, 3)]
    public void Demand_is_recovered_from_sales_that_sell_out_half_the_time(double mean, double stock)
    {
        var (demands, later) = (Many(10, 300, _ => mean, spread: 0.3), new ForecastOptions { From = Day(200), To = Day(299) });

        Within(
            0.07,
            mean,
            On(later, Capped(sale => new(sale.Date, Math.Min(stock, sale.Quantity!.Value)) { Stock = stock })).Mean()
        );
        Assert.True(On(later, Capped(sale => new(sale.Date, Math.Min(stock, sale.Quantity!.Value)))).Mean() < 0.9 * mean);

        Series[] Capped(Func<Sale, Sale> cap) =>
            [.. demands.Select(series => new Series(series.Product, series.Sales.Select(cap)))];
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(6)]
    public void Selling_out_does_not_blow_up_the_spread_of_a_count(int mean)
    {
        var capped = Many(10, 400, _ => mean, spread: 0.3)
            .Select(series => new Series(
                series.Product,
                series.Sales.Select(sale => sale with { Quantity = Math.Min(mean, sale.Quantity!.Value), Stock = mean })
            ));
        Assert.All(On(400, [.. capped]), forecast => Assert.InRange(forecast.Demand!.Quantile(0.95), mean, 3 + 2.5 * mean));
    }

    [Fact]
    public void Always_selling_out_raises_the_forecast_but_not_without_end()
    {
        var series = new Series("Roll", Enumerable.Range(0, 500).Select(day => new Sale(Day(day), 80) { SoldOut = true }));
        Assert.All([30, 500], day => Assert.InRange(On(day, series).Mean(), 90, 140));
    }

    [Theory]
    [InlineData(0.1, 0.9)]
    [InlineData(0.25, 0.95)]
    [InlineData(0.5, 0.97)]
    [InlineData(0.9, 0.99)]
    public void A_shop_that_follows_the_orders_keeps_its_profit(double ratio, double share)
    {
        // Demand grows, and the shop is closed for two days without warning, after which its first orders may be 0.
        var demands = Many(4, 160, day => day is 60 or 61 ? 0 : (40 + day / 4.0) * (day % 7 == 5 ? 1.6 : 1), spread: 0.2);
        Assert.InRange(Profit(demands, ratio, capped: true) / Profit(demands, ratio, capped: false), share, 1.05);
    }

    private static double Profit(Series[] demands, double ratio, bool capped)
    {
        var (seen, profit) = (Array.ConvertAll(demands, series => series.Sales.Take(21).ToList()), 0.0);
        for (var day = 21; day < demands[0].Sales.Count; day++)
        {
            var forecasts = On(day, [.. demands.Zip(seen, (series, sales) => new Series(series.Product, sales))]);
            for (var series = 0; series < demands.Length; series++)
            {
                var (order, demand) = (forecasts[series].Demand!.Quantile(ratio), demands[series].Sales[day]);
                var sales = Math.Min(order, demand.Quantity!.Value);
                profit += sales - (1 - ratio) * order;
                seen[series].Add(capped ? new Sale(demand.Date, sales) { Stock = order } : demand);
            }
        }

        return profit;
    }
}
