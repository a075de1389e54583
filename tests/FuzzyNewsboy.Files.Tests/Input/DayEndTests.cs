using static FuzzyNewsboy.Files.Tests.Exports;

namespace FuzzyNewsboy.Files.Tests;

public class DayEndTests
{
    private static readonly ReadOptions AtFour = new() { DayEnds = new TimeOnly(4, 0) };

    [Theory]
    [InlineData("date", "2026-03-07 22:00", "2026-03-08 03:59", "2026-03-08 04:00")]
    [InlineData("date", "2026-03-07T22:00:00", "2026-03-08T00:00:00", "2026-03-08T12:00:00")]
    [InlineData("date", "Mar 7 2026 10:00 PM", "Mar 8 2026 12:30 AM", "Mar 8 2026 12:30 PM")]
    [InlineData("date", "46088.9", "46089.05", "46089.5")]
    [InlineData("date,time", "2026-03-07,22:00", "2026-03-08,1:15", "2026-03-08,9:00")]
    [InlineData("date,hour", "2026-03-07,22", "2026-03-08,0", "2026-03-08,4")]
    [InlineData("date,time", "2026-03-07,22:00", "2026-03-07,25:30", "2026-03-08,20:00")]
    public void A_sale_before_the_days_end_counts_to_the_day_before(string header, string evening, string night, string next) =>
        Assert.Equal(
            "a 03-07:3 03-08:4",
            Given.History($"{header},product,quantity\n{evening},a,1\n{night},a,2\n{next},a,4", AtFour).Sales()
        );

    [Fact]
    public void The_day_ends_on_the_shops_clock() =>
        Assert.Equal(
            "a 03-07:1 03-08:2",
            Given
                .History(
                    Headers + "2026-03-08T01:59Z,a,1\n2026-03-08T02:00Z,a,2",
                    AtFour with { TimeZone = TimeZoneInfo.CreateCustomTimeZone("East", TimeSpan.FromHours(2), null, null) }
                )
                .Sales()
        );

    [Theory]
    [InlineData("2026-03-07")]
    [InlineData("2026-03-07 00:00:00")]
    public void A_date_with_no_time_stays(string date) =>
        Assert.Equal("a 03-07:1", Given.History($"{Headers}{date},a,1", AtFour).Says("--day-ends changes nothing").Sales());

    [Theory]
    [InlineData(18, 26, true)]
    [InlineData(21, 28, true)]
    [InlineData(0, 24, false)]
    [InlineData(2, 12, false)]
    [InlineData(12, 24, false)]
    public void Only_a_shop_that_closes_after_midnight_is_told_of_it(int opens, int closes, bool isTold) =>
        Assert.Equal(
            isTold,
            Given.History(Headers + Lines(1, 40, opens, closes).Text()).Said().Contains("--day-ends", StringComparison.Ordinal)
        );
}
