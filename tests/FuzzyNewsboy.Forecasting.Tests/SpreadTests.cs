using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Forecasting.Tests;

public class SpreadTests
{
    [Theory]
    [InlineData(0.3, 0.5)]
    [InlineData(4, 0.1)]
    [InlineData(50, 0.6)]
    [InlineData(2000, 0.05)]
    public void Service_levels_come_true(double mean, double spread) =>
        PromisesHold(Replayed(Many(30, 300, day => mean * (1 + 0.1 * (day % 7)), spread), from: 100), 0.02);

    [Fact]
    public void Service_levels_come_true_when_errors_have_a_heavy_tail()
    {
        var random = new Random(3);
        PromisesHold(Replayed(Many(30, 300, _ => random.Next(25) == 0 ? 220 : 100), from: 100), 0.02);
    }

    [Fact]
    public void A_few_days_give_a_wide_forecast_that_narrows_and_holds_throughout()
    {
        var businesses = Enumerable.Range(0, 300).Select(seed => Daily(Demands(61, _ => 60, seed, spread: 0.3))).ToArray();
        var widths = new[] { 3, 10, 60 }.Select(days =>
        {
            var outcomes = businesses
                .Select(series => (Forecast: On(days, series)[0], Demand: series.Sales[days].Quantity!.Value))
                .ToArray();
            Assert.InRange(outcomes.Count(day => day.Demand <= day.Forecast.Demand!.Quantile(0.9)) / 300.0, 0.85, 0.98);
            Assert.InRange(outcomes.Count(day => day.Demand <= day.Forecast.Demand!.Quantile(0.1)) / 300.0, 0.02, 0.15);
            return outcomes.Average(day => day.Forecast.Width());
        });

        Assert.True(widths.ToArray() is [var few, var some, var many] && few > some && some > many);
    }

    [Fact]
    public void Totals_allow_for_errors_that_last()
    {
        var series = Wandering(40, 400);
        PromisesHold(Replayed(series, from: 200, days: 14), 0.04);

        var (day, fortnight) = (On(400, series), On(new ForecastOptions { Days = 14 }, series));
        Assert.True(fortnight.Average(Simulated.Width) > 1.5 * Math.Sqrt(14) * day.Average(Simulated.Width));
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(7, 3)]
    [InlineData(7, 0.37)]
    public void Zeros_that_fall_anywhere_do_not_make_a_whole_week_likely_to_be_zero(int days, double lot)
    {
        var random = new Random(6);
        Series[] series =
        [
            .. Many(30, 200, _ => 4)
                .Select(one =>
                    Daily(one.Sales.Select(sale => random.Next(3) == 0 ? lot * (1 + sale.Quantity!.Value) : 0), one.Product)
                ),
        ];
        var outcomes = Replayed(series, from: 60, days).ToArray();

        Near.Equal(Math.Pow(2 / 3.0, days), outcomes.Average(outcome => outcome.Item1.Demand!.CredibilityAtMost(0)), 0.04);
        Within(0.06, days * lot * 5 / 3, outcomes.Average(outcome => outcome.Item1.Mean()));
    }

    [Fact]
    public void A_day_further_ahead_is_less_certain_and_still_holds()
    {
        var series = Wandering(400, 230);
        Series[] known = [.. series.Select(one => new Series(one.Product, one.Sales.Take(200)))];
        var later = On(229, known);

        PromisesHold(later.Zip(series, (forecast, one) => (forecast, one.Sales[229].Quantity!.Value)), 0.06);
        Assert.True(later.Average(Simulated.Width) > 1.3 * On(200, known).Average(Simulated.Width));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    public void The_error_correlation_is_that_of_the_shocks_within_a_shop(double correlation)
    {
        var random = new Random(2);
        var series = Enumerable
            .Range(0, 3)
            .SelectMany(shop =>
            {
                var shocks = Normal.Samples(random, 0, Math.Sqrt(correlation)).Take(400).ToArray();
                return Enumerable
                    .Range(0, 4)
                    .Select(product =>
                        Daily(
                            shocks.Select(shock =>
                                100 * Math.Exp(0.2 * (shock + Normal.Sample(random, 0, Math.Sqrt(1 - correlation))))
                            ),
                            $"P{product}",
                            $"S{shop}"
                        )
                    );
            });

        // Spearman's correlation of two normals.
        Near.Equal(6 / Math.PI * Math.Asin(correlation / 2), new History(series).Forecast().ErrorCorrelation, 0.05);
    }

    [Fact]
    public void Shops_of_one_product_have_no_error_correlation() =>
        Assert.Null(
            new History(Many(3, 100, _ => 50).Select(series => series with { Shop = series.Product })).Forecast().ErrorCorrelation
        );

    /// <summary>Series whose levels take random walks.</summary>
    private static Series[] Wandering(int products, int days)
    {
        var (random, level) = (new Random(4), 0.0);
        return Many(products, days, day => 200 * Math.Exp(level = day == 0 ? 0 : level + Normal.Sample(random, 0, 0.03)));
    }
}
