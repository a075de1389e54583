namespace FuzzyNewsboy.Forecasting.Tests;

/// <summary>Each test hides one pattern in noise, and compares the forecast with the mean that made the sales.</summary>
public class PatternTests
{
    [Fact]
    public void Weekdays_are_learnt()
    {
        double[] week = [80, 70, 75, 90, 120, 240, 40];
        var series = Many(4, 140, day => week[day % 7]);
        Assert.All(Enumerable.Range(140, 7), day => Within(0.08, week[day % 7], On(day, series).Mean()));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(14)]
    public void A_trend_is_carried_on(int ahead) =>
        Within(
            0.06,
            100 * Math.Exp(0.005 * (200 + ahead)),
            On(200 + ahead, Many(4, 200, day => 100 * Math.Exp(0.005 * day))).Mean()
        );

    [Theory]
    [InlineData(300)]
    [InlineData(33)]
    public void A_change_of_level_is_followed_within_ten_days(double level) =>
        Within(0.2, level, On(110, Daily(Demands(110, day => day < 100 ? 100 : level))).Mean());

    [Fact]
    public void The_yearly_season_is_seen_months_ahead()
    {
        static double Season(int day) => 100 * Math.Exp(0.4 * Math.Sin(2 * Math.PI * day / 365.25));
        var series = Many(3, 1096, Season);
        Assert.All([1096 + 90, 1096 + 270], day => Within(0.12, Season(day), On(day, series).Mean()));
    }

    [Fact]
    public void A_busy_date_is_remembered_from_past_years()
    {
        var series = Many(12, 1130 + 8, day => Day(day) is { Month: 2, Day: 14 } ? 250 : 100);
        var valentine = On(new ForecastOptions { From = new(2027, 2, 14), Explain = true }, series);

        Assert.InRange(valentine.Mean(), 170, 280);
        Assert.Equal(Cause.PastYears, valentine[0].Explanation!.Effects[0].Cause);
        Within(0.05, 100, On(new ForecastOptions { From = new(2027, 2, 13) }, series).Mean());
    }

    [Fact]
    public void Public_holidays_and_their_eves_are_learnt_from_the_country()
    {
        DateOnly[] holidays =
        [
            new(2024, 1, 1),
            new(2024, 3, 29),
            new(2024, 4, 1),
            new(2024, 5, 1),
            new(2024, 5, 9),
            new(2024, 5, 20),
            new(2024, 10, 3),
        ];
        var series = Many(6, 270, day => holidays.Contains(Day(day)) ? 0
            : holidays.Contains(Day(day + 1)) ? 150
            : 100);
        var options = new ForecastOptions { From = holidays[^1], Holidays = new("de") };

        Assert.All(On(options, series), forecast => Assert.Equal(0, forecast.Demand!.Quantile(0.75)));
        Within(0.12, 150, On(options with { From = new(2024, 10, 2) }, series).Mean());
        Within(0.12, 100, On(options with { Holidays = null }, series).Mean());
    }

    [Theory]
    [InlineData(1, 20, "", 160)]
    [InlineData(0, 20, "", 100)]
    [InlineData(0, 28, "", 127)]
    [InlineData(0, 20, "match", 130)]
    [InlineData(0, 20, "strike", 70)]
    public void Flags_numbers_and_labels_are_learnt(double promotion, double heat, string happening, double mean) =>
        Within(0.08, mean, On(300, WithFeatures(promotion, heat, happening)).Mean());

    [Fact]
    public void A_feature_with_no_value_is_named_and_widens_the_forecast()
    {
        var (known, unknown) = (On(300, WithFeatures(0, 20, ""))[0], On(300, WithFeatures(null, null, ""))[0]);

        Assert.Empty(known.UnknownFeatures);
        Assert.Equal(["heat", "promotion"], unknown.UnknownFeatures);
        Assert.InRange(unknown.Mean() / known.Mean(), 1.05, 1.3);
        Assert.True(unknown.Width() > 1.5 * known.Width());
    }

    [Fact]
    public void An_explanation_names_what_moved_the_figure()
    {
        var why = On(new ForecastOptions { Explain = true }, WithFeatures(1, 20, ""))[0].Explanation!;

        Assert.Equal((Cause.Feature, "promotion", 300), (why.Effects[0].Cause, why.Effects[0].Feature, why.Figures));
        Within(0.06, 1.6, why.Effects[0].Factor);
        Within(0.1, 100, why.Level);
    }

    [Fact]
    public void A_new_product_borrows_the_week_of_the_others()
    {
        static double Week(int day) => day % 7 == 5 ? 2 : 1;
        var launched = Daily([.. new double[70], 30, 30, 30, 30, 30], "New");
        Within(0.15, 60, On(75, [launched, .. Many(8, 75, day => 100 * Week(day))])[0].Mean());
    }

    [Fact]
    public void Shops_keep_their_own_weeks()
    {
        Series[] series =
        [
            .. Many(4, 82, day => day % 7 == 5 ? 200 : 100).Select(one => one with { Shop = "Mall" }),
            .. Many(4, 82, day => day % 7 == 5 ? 50 : 100).Select(one => one with { Shop = "Offices" }),
        ];
        var shops = On(82, series).ToLookup(forecast => forecast.Shop);

        Within(0.1, 200, shops["Mall"].Mean());
        Within(0.1, 50, shops["Offices"].Mean());
    }

    [Fact]
    public void Weekly_figures_give_the_next_week()
    {
        var history = new History([
            new Series("Roll", Demands(60, _ => 700, spread: 0.05).Select((sale, week) => new Sale(Day(7 * week), sale))),
        ]);
        var next = history.Forecast().Forecasts[0];

        Assert.Equal(Day(420), next.Date);
        Within(0.06, 700, next.Mean());
        Within(0.02, 1.5 * next.Mean(), history.Forecast(new() { Days = 21 }).Forecasts.Mean() / 2);
        Within(0.02, next.Mean() * 10 / 7, history.Forecast(new() { Days = 10 }).Forecasts.Mean());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Monthly_figures_keep_their_season(bool atMonthEnd)
    {
        var sales = Demands(47, month => month % 12 == 11 ? 2000 : 1000, spread: 0.04);
        var next = On(new ForecastOptions(), new Series("Roll", sales.Select((sale, month) => new Sale(Date(month), sale))))[0];

        Assert.Equal(Date(47), next.Date);
        Within(0.15, 2000, next.Mean());

        DateOnly Date(int month) => atMonthEnd ? Monday.AddMonths(month + 1).AddDays(-1) : Monday.AddMonths(month);
    }

    /// <summary>300 days, and the features of the next.</summary>
    private static Series[] WithFeatures(double? promotion, double? heat, string happening)
    {
        var random = new Random(5);
        string[] happenings = ["", "", "", "match", "strike"];
        var days = Enumerable
            .Range(0, 300)
            .Select(_ =>
                (Promotion: random.Next(4) / 3, Heat: 10 + 20 * random.NextDouble(), Happening: happenings[random.Next(5)])
            )
            .ToArray();
        return
        [
            .. Many(4, 300, MeanOn)
                .Select(series => new Series(series.Product, [.. series.Sales, new Sale(Day(300), null)])
                {
                    Features =
                    [
                        FeatureValues.OfNumbers("promotion", [.. days.Select(day => (double?)day.Promotion), promotion]),
                        FeatureValues.OfNumbers("heat", [.. days.Select(day => (double?)day.Heat), heat]),
                        FeatureValues.OfLabels("happening", [.. days.Select(day => day.Happening), happening]),
                    ],
                }),
        ];

        double MeanOn(int day) =>
            100
            * (1 + 0.6 * days[day].Promotion)
            * Math.Exp(0.03 * (days[day].Heat - 20))
            * days[day].Happening switch
            {
                "match" => 1.3,
                "strike" => 0.7,
                _ => 1,
            };
    }
}
