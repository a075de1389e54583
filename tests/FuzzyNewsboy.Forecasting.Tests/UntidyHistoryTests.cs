namespace FuzzyNewsboy.Forecasting.Tests;

public class UntidyHistoryTests
{
    [Fact]
    public void A_weekday_of_zeros_is_closed_and_does_not_lower_the_others()
    {
        var series = Daily(Demands(62, day => day % 7 == 6 ? 0 : 100));
        Assert.Equal(0, On(62, series)[0].Demand!.Quantile(0.95));
        Within(0.08, 100, On(63, series).Mean());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_weekday_with_no_rows_or_no_stock_is_closed_and_adds_nothing_to_a_total(bool listed)
    {
        var sales = Daily(Demands(62, _ => 100))
            .Sales.Select(sale => sale.Date.DayOfWeek == DayOfWeek.Sunday ? new(sale.Date, 0) { Stock = 0 } : sale);
        var series = new Series("Roll", sales.Where(sale => listed || sale.Stock is null));

        Assert.Equal((ForecastBasis.ClosedWeekday, 0), (On(62, series)[0].Basis, On(62, series).Mean()));
        Within(0.08, 600, On(new ForecastOptions { Days = 7 }, series).Mean());
    }

    [Fact]
    public void A_row_for_a_day_that_is_usually_closed_says_that_it_opens()
    {
        var sales = Daily(Demands(62, _ => 100)).Sales.Where(sale => sale.Date.DayOfWeek != DayOfWeek.Sunday);
        Within(0.15, 100, On(62, new Series("Roll", [.. sales, new Sale(Day(62), null)])).Mean());
    }

    [Fact]
    public void A_gap_is_not_a_run_of_zeros()
    {
        var whole = Daily(Demands(150, _ => 100));
        Within(0.1, 100, On(150, new Series("Roll", whole.Sales.Where((_, day) => day is < 80 or > 147))).Mean());
    }

    [Fact]
    public void Gaps_can_be_read_as_zeros()
    {
        var whole = Many(3, 50, _ => 0.8).Append(Daily(Demands(50, _ => 40))).ToArray();
        var listed = whole.Select(series => new Series(series.Product, series.Sales.Where(sale => sale.Quantity > 0)));
        Assert.Equal(new History(whole), new History(listed).WithGapsAsZero());
    }

    [Theory]
    [InlineData(100)]
    [InlineData(101)]
    [InlineData(106)]
    public void A_spike_of_fifty_times_moves_later_days_little(int day)
    {
        var sales = Demands(day, _ => 100);
        Within(0.08, On(day, Daily(sales)).Mean(), On(day, Daily([.. sales[..99], 5000, .. sales[100..]])).Mean());
    }

    [Fact]
    public void A_product_that_stops_selling_goes_to_zero_and_can_come_back()
    {
        var series = Daily(Demands(135, day => day is >= 100 and < 130 ? 0 : 100));
        Assert.Equal(0, On(107, series)[0].Demand!.Quantile(0.9));
        Within(0.15, 100, On(133, series)[0].Demand!.Quantile(0.5));
    }

    [Fact]
    public void Series_without_enough_to_go_on_say_so_and_do_not_stop_the_rest()
    {
        var forecasts = On(
            100,
            Daily(Demands(100, _ => 50)),
            Daily([5, 6], "Thin", from: 98),
            new Series("Empty", []),
            Daily(new double[100], "Unsold"),
            Daily(Demands(60, _ => 50), "Gone")
        );

        Assert.Equal(
            [
                ForecastBasis.Sales,
                ForecastBasis.TooFewFigures,
                ForecastBasis.TooFewFigures,
                ForecastBasis.NeverSold,
                ForecastBasis.Discontinued,
            ],
            forecasts.Select(forecast => forecast.Basis)
        );
        Assert.Equal([null, null, 0, 0], forecasts.Skip(1).Select(forecast => forecast.Demand?.Support.High));
    }

    [Fact]
    public void Slow_sellers_get_whole_orders_that_are_mostly_zero()
    {
        // One day's forecasts rest on few sales, so a hundred days' are judged together.
        Forecast[] forecasts = [.. On(new ForecastOptions { From = Day(200), To = Day(299) }, Many(40, 300, _ => 0.2))];

        Within(0.12, 0.2, forecasts.Mean());
        Near.Equal(Math.Exp(-0.2), forecasts.Average(forecast => forecast.Demand!.CredibilityAtMost(0)), 0.025);
        Assert.All(forecasts, forecast => Assert.Equal(0, forecast.Demand!.Quantile(0.5)));
        Assert.True(forecasts.Count(forecast => forecast.Demand!.Quantile(0.93) == 1) >= 0.9 * forecasts.Length);
    }

    [Fact]
    public void One_sale_in_twenty_days_is_neither_a_spike_nor_a_break_in_a_closure() =>
        Within(0.15, 0.05, On(new ForecastOptions { From = Day(300), To = Day(399) }, Many(40, 400, _ => 0.05)).Mean());

    [Fact]
    public void A_slow_seller_that_stops_goes_to_zero() =>
        Assert.True(On(140, Daily(Demands(140, day => day < 100 ? 1 : 0))).Mean() < 0.03);

    [Fact]
    public void A_standing_order_is_forecast_as_all_but_certain() =>
        Assert.All([0.05, 0.95], level =>
            Within(0.03, 24, On(120, Daily(Enumerable.Repeat(24.0, 120)))[0].Demand!.Quantile(level))
        );
}
