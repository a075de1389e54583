namespace FuzzyNewsboy.Forecasting.Tests;

/// <summary>One product sells 100 a day from 2024, but for days that return by some rule. The dates are from calendars.</summary>
public class ReturningDayTests
{
    public static TheoryData<string, string?> Rules =>
        new()
        {
            { "2024-02-14 2025-02-14 2026-02-14 2027-02-14", null }, // A date.
            { "2024-05-11 2025-05-10 2026-05-09 2027-05-08", null }, // The eve of May's second Sunday.
            { "2024-06-16 2025-06-15 2026-06-21 2027-06-20", null }, // June's third Sunday.
            { "2024-08-26 2025-08-25 2026-08-31 2027-08-30", null }, // August's last Monday.
            { "2024-03-30 2025-04-19 2026-04-04 2027-03-27", null }, // The day before Easter.
            { "2024-02-13 2025-03-04 2026-02-17 2027-02-09", null }, // Shrove Tuesday.
            { "2024-05-04 2025-04-19 2026-04-11 2027-05-01", null }, // The day before the Orthodox Easter.
            { "2024-11-27 2025-11-26 2026-11-25 2027-11-24", "US" }, // The eve of Thanksgiving.
            { "2024-11-28 2025-11-27 2026-11-26 2027-11-25", "US" },
            { "2024-06-28 2025-06-20 2026-07-10 2027-06-25", "NZ" }, // Matariki, which follows the moon.
        };

    [Theory]
    [MemberData(nameof(Rules))]
    public void Three_peaks_teach_the_fourth_and_are_named(string days, string? country)
    {
        var dates = Dates(days);
        var forecast = Last(dates, 400, country);

        Within(0.2, 400, forecast.Mean());
        Assert.Equal(dates[..^1], forecast.Explanation!.EarlierDays);
        Assert.Equal(Cause.PastYears, forecast.Explanation.Effects[0].Cause);
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void Three_closures_teach_the_fourth(string days, string? country) =>
        Assert.Equal(0, Last(Dates(days), 0, country).Demand!.Quantile(0.75));

    [Theory]
    [MemberData(nameof(Rules))]
    public void Two_peaks_teach_most_of_it(string days, string? country) =>
        Assert.InRange(Last(Dates(days)[1..], 400, country).Demand!.Quantile(0.5), 300, 500);

    [Theory]
    [MemberData(nameof(Rules))]
    public void Ordinary_days_beside_it_stay_ordinary(string days, string? country)
    {
        var dates = Dates(days);
        Assert.All([-2, 1, 3], later =>
        {
            var forecast = Ask(dates[^1].AddDays(later), date => dates.Contains(date) ? 400 : 100, country);
            Within(0.15, 100, forecast.Demand!.Quantile(0.5));
        });
    }

    [Fact]
    public void One_peak_widens_the_range_and_leaves_the_middle()
    {
        var (once, never) = (Last(Dates("2026-02-14 2027-02-14"), 400), Last(Dates("2026-02-14 2027-02-14"), 100));

        Within(0.15, 100, once.Demand!.Quantile(0.5));
        Assert.InRange(once.Demand.Quantile(0.95), 2 * never.Demand!.Quantile(0.95), 600);
    }

    [Theory]
    [InlineData(21, 180)]
    [InlineData(22, 250)]
    [InlineData(23, 400)]
    [InlineData(24, 200)]
    [InlineData(25, 0)]
    [InlineData(27, 50)]
    public void The_days_around_it_are_learnt_too(int day, double mean)
    {
        double[] christmas = [180, 250, 400, 200, 0, 0, 50];
        var forecast = Ask(new(2027, 12, day), it => it is { Month: 12, Day: >= 21 and <= 27 } ? christmas[it.Day - 21] : 100);
        Near.Equal(mean, forecast.Demand!.Quantile(0.5), 0.25 * mean);
    }

    [Fact]
    public void A_week_returns_in_weekly_figures()
    {
        var sales = Demands(206, week => Day(7 * week + 6) is { Month: 12, Day: >= 18 and <= 24 } ? 2100 : 700, spread: 0.05);
        var series = new Series("Roll", sales.Select((sale, week) => new Sale(Day(7 * week), sale)));

        Within(0.2, 2100, On(new ForecastOptions { From = new(2027, 12, 13) }, series).Mean());
        Within(0.1, 700, On(new ForecastOptions { From = new(2027, 11, 15) }, series).Mean());
    }

    [Theory]
    [InlineData(0, 0.04)]
    [InlineData(1, 0.04)]
    [InlineData(0, 0.8)]
    [InlineData(1, 0.5)]
    public void A_closing_flag_works_either_way_round(double closed, double share)
    {
        bool IsClosed(int day) => new Cell(day, 0, 0).Chance(Cell.Business, share);
        var sales = Daily(Demands(200, day => IsClosed(day) ? 0 : 100)).Sales;

        Assert.Equal(0, With(closed).Demand!.Quantile(0.9));
        Within(0.1, 100, With(1 - closed).Mean());

        Forecast With(double tomorrow)
        {
            var flags = Enumerable.Range(0, 200).Select(day => (double?)(IsClosed(day) ? closed : 1 - closed));
            var flag = FeatureValues.OfNumbers("open", [.. flags, tomorrow]);
            return On(200, new Series("Roll", [.. sales, new Sale(Day(200), null)]) { Features = [flag] })[0];
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_seasonal_product_leaves_and_comes_back(bool listsZeros)
    {
        var sales = Daily(Demands(1100, day => Day(day).Month >= 11 ? 40 : 0)).Sales;
        Series[] series = [new("Stollen", sales.Where(sale => listsZeros || sale.Quantity > 0)), Daily(Demands(1100, _ => 100))];
        Forecast At(int month, int day) => On(new ForecastOptions { From = new(2026, month, day) }, series)[0];

        Assert.Equal((ForecastBasis.OutOfSeason, 0), (At(3, 10).Basis, At(3, 10).Mean()));
        Within(0.3, 40, At(11, 1).Demand!.Quantile(0.6));
        Within(0.2, 40, At(11, 10).Mean());
    }

    private static DateOnly[] Dates(string days) => [.. days.Split(' ').Select(day => DateOnly.ParseExact(day, "O"))];

    private static Forecast Last(DateOnly[] dates, double mean, string? country = null) =>
        Ask(dates[^1], date => dates.Contains(date) ? mean : 100, country);

    private static Forecast Ask(DateOnly date, Func<DateOnly, double> mean, string? country = null) =>
        On(
            new ForecastOptions { From = date, Explain = true, Holidays = country is null ? null : new(country) },
            Daily(Demands(date.DayNumber - Monday.DayNumber, day => mean(Day(day))))
        )[0];
}
