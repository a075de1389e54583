namespace FuzzyNewsboy.Forecasting.Tests;

public class InvariantTests
{
    [Property(MaxTest = 100, Arbitrary = [typeof(Trades)])]
    public void Changing_a_days_sales_or_later_ones_never_changes_its_forecast(Trade trade, NonNegativeInt pick, bool total)
    {
        var (day, options) = Ask(trade, pick, total);
        var changed = trade
            .Series()
            .Select(series => Rewrite(series, day, sale => new(sale.Date, 7.5 + 99 * sale.Quantity) { SoldOut = !sale.SoldOut }));

        Assert.Equal(new History(trade.Series()).Forecast(options), new History(changed).Forecast(options));
    }

    [Property(MaxTest = 100, Arbitrary = [typeof(Trades)])]
    public void A_day_inside_the_history_is_forecast_as_it_was_the_evening_before(Trade trade, NonNegativeInt pick, bool total)
    {
        var (day, options) = Ask(trade, pick, total);
        var evening = new History(trade.Series().Select(series => Rewrite(series, day, sale => new(sale.Date, null))));

        // After a gap in all series the evening's forecast looks further ahead, and is calibrated for that.
        options = options with { From = evening.Next };
        Assert.Equal(evening.Forecast(options), new History(trade.Series()).Forecast(options));
    }

    [Fact]
    public void Yesterdays_sales_do_change_the_forecast()
    {
        var sales = Demands(50, _ => 100);
        Assert.True(On(50, Daily([.. sales[..^1], 130])).Mean() > On(50, Daily([.. sales[..^1], 70])).Mean() + 2);
    }

    [Fact]
    public void A_series_that_starts_later_changes_no_earlier_forecast()
    {
        var roll = Daily(Demands(60, _ => 100), shop: "A");
        Series[] later = [Daily(Demands(20, _ => 9), "Roll", "B", from: 40), Daily(Demands(20, _ => 9), "Bun", "A", from: 40)];
        Assert.Equal(On(40, roll)[0], On(40, [roll, .. later])[0]);
    }

    [Property(MaxTest = 40, Arbitrary = [typeof(Trades)])]
    public void A_range_gives_each_day_what_it_gets_alone(Trade trade, NonNegativeInt pick, bool total)
    {
        var options = Ask(trade, pick, total).Options;
        var (first, history) = (Math.Max(0, trade.Periods - 4), new History(trade.Series()));

        Assert.Equal(
            Enumerable
                .Range(first, 8)
                .SelectMany(period => history.Forecast(options with { From = trade.DateOf(period) }).Forecasts),
            history.Forecast(options with { From = trade.DateOf(first), To = trade.DateOf(first + 7) }).Forecasts
        );
    }

    [Property(MaxTest = 60, Arbitrary = [typeof(Trades)])]
    public void The_order_of_the_series_changes_nothing(Trade trade) =>
        Assert.Equal(
            new History(trade.Series()).Forecast().Forecasts,
            new History(Enumerable.Reverse(trade.Series())).Forecast().Forecasts.Reverse()
        );

    [Property(MaxTest = 150, Arbitrary = [typeof(Trades)])]
    public void Any_history_gives_shapes_that_can_be_planned_and_explained(Trade trade, NonNegativeInt ahead, bool total)
    {
        var options = new ForecastOptions
        {
            From = trade.DateOf(trade.Periods + ahead.Get % 40),
            Days = total ? 10 : null,
            Explain = true,
        };
        foreach (var forecast in On(options, trade.Series()).Where(forecast => forecast.Basis == ForecastBasis.Sales))
        {
            var (order, why) = (new Product("A", 1, 2, forecast.Demand!).BestOrder(), forecast.Explanation!);
            Assert.InRange(order, 0, 1e6 * trade.Scale);
            Near.Equal(
                forecast.Mean(),
                why.Effects.Aggregate(why.Level, (level, effect) => level * effect.Factor),
                1e-9 * forecast.Mean()
            );
        }
    }

    [Fact]
    public void The_number_of_threads_changes_nothing()
    {
        // Enough series for several blocks, and for pools to sample their members.
        var history = new History(new Trade(Seed: 1, Count: 1500, Periods: 16, Step: 1, Scale: 1).Series());
        var options = new ForecastOptions
        {
            From = Day(14),
            To = Day(17),
            Days = 2,
            MaxThreads = 1,
        };
        Assert.Equal(history.Forecast(options), history.Forecast(options with { MaxThreads = 5 }));
    }

    [Fact]
    public void The_unit_of_weighed_goods_changes_only_the_scale()
    {
        var sales = Demands(100, day => 50 + 9 * (day % 7));
        var (kilos, tonnes) = (
            On(100, Daily(sales.Select(sale => sale * 0.3171)))[0],
            On(100, Daily(sales.Select(sale => sale * 0.0003171)))[0]
        );
        Assert.All([0.1, 0.5, 0.99], level =>
            Within(0.001, kilos.Demand!.Quantile(level), 1000 * tonnes.Demand!.Quantile(level))
        );
    }

    [Fact]
    public void Progress_rises_to_one_and_the_work_can_be_cancelled()
    {
        var (history, reports) = (new History(Many(2, 30, _ => 10)), new Reports());
        history.Forecast(null, reports);

        Assert.Equal(reports.Order(), reports);
        Assert.True(reports is [< 0.1, .., 1]);
        Assert.Throws<OperationCanceledException>(() => history.Forecast(null, null, new CancellationToken(canceled: true)));
    }

    private static (DateOnly Day, ForecastOptions Options) Ask(Trade trade, NonNegativeInt pick, bool total)
    {
        var day = trade.DateOf(Math.Max(3, trade.Periods - 1 - pick.Get % trade.Periods));
        return (
            day,
            new()
            {
                From = day,
                Days = total ? 3 * trade.Step : null,
                Explain = true,
                Holidays = new("DE"),
            }
        );
    }

    private static Series Rewrite(Series series, DateOnly from, Func<Sale, Sale> change) =>
        new(series.Product, series.Sales.Select(sale => sale.Date >= from ? change(sale) : sale))
        {
            Shop = series.Shop,
            Features = series.Features,
        };

    private sealed class Reports : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
