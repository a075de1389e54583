namespace FuzzyNewsboy.Forecasting.Tests;

/// <summary>No single figure anchors a series, and a lasting change of any size is followed within days.</summary>
public class LevelTests
{
    [Theory]
    [InlineData(1, 200, 27)]
    [InlineData(1, 200, 180)]
    [InlineData(1, 200, 6)]
    [InlineData(5000, 12, 10)]
    [InlineData(0.25, 33.5, 10)]
    public void A_first_figure_is_no_anchor(double first, double level, int days) =>
        Within(0.1, level, On(1 + days, Daily([first, .. Enumerable.Repeat(level, days)])).Mean());

    [Fact]
    public void A_launch_beside_settled_products_is_followed() =>
        Within(0.15, 50, On(120, [Daily([1, .. Demands(9, _ => 50)], "New", from: 110), .. Many(6, 120, _ => 300)])[0].Mean());

    [Theory]
    [InlineData(4, 80)]
    [InlineData(0.5, 400)]
    [InlineData(80, 4)]
    [InlineData(3000, 30)]
    [InlineData(30, 30_000)]
    public void A_lasting_change_is_followed_within_a_week(double before, double after) =>
        Assert.All([7, 14], days =>
            Within(0.15, after, After(days, day => day < 150 ? before : after))
        );

    [Theory]
    [InlineData(0.01)]
    [InlineData(5)]
    [InlineData(100)]
    public void One_odd_day_moves_little(double times) =>
        Assert.All([1, 2, 7], days => Within(0.1, 100, After(days, day => day == 150 ? 100 * times : 100)));

    [Fact]
    public void After_a_busy_week_the_old_level_is_soon_back() =>
        Within(0.15, 100, After(10, day => day is >= 150 and < 157 ? 500 : 100));

    [Fact]
    public void One_good_day_after_a_collapse_does_not_bring_the_old_level_back()
    {
        double[] after = [23, 17, 24, 25, 23, 24, 25, 31, 45];
        Assert.All(Enumerable.Range(1, 10), seed =>
            Assert.InRange(On(69, Daily([.. Demands(60, _ => 100, seed, spread: 0.3), .. after])).Mean(), 20, 40)
        );
    }

    [Fact]
    public void A_steady_fall_is_followed()
    {
        double[] sales = [.. Enumerable.Range(0, 10).Select(day => 1000.0 - 90 * day)];
        Assert.InRange(On(10, Daily(sales)).Mean(), 60, 230);
    }

    /// <summary>The first seeds of each kind were used to choose the constants. These were not.</summary>
    [Property(MaxTest = 120)]
    public Property No_series_costs_a_quarter_more_than_the_best_simple_rule() =>
        Prop.ForAll(
            Any.Of(Enum.GetValues<Change>()),
            Gen.Choose(1000, 1_000_000).ToArbitrary(),
            (kind, seed) => Assert.InRange(new Upheaval(kind, seed).CostOverTheBestRule(), 0, 1.25)
        );

    /// <summary>The forecast so many days after the 150th, on average over ten histories.</summary>
    private static double After(int days, Func<int, double> mean) =>
        Enumerable.Range(1, 10).Average(seed => On(150 + days, Daily(Demands(150 + days, mean, seed))).Mean());
}
