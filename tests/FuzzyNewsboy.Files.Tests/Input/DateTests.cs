using System.Globalization;

namespace FuzzyNewsboy.Files.Tests;

public class DateTests
{
    [Theory]
    [InlineData("Samstag, 7. März 2026")]
    [InlineData("07-Mrz-26")]
    [InlineData("sam. 7 mars 2026 à 09h15")]
    [InlineData("sábado, 7 de marzo de 2026")]
    [InlineData("7 mrt. 2026")]
    [InlineData("7 de março de 2026 às 09:15")]
    [InlineData("7 marca 2026 r.")]
    [InlineData("7. maaliskuuta 2026 klo 9.15")]
    [InlineData("Mar 7, 2026 at 9:15 PM")]
    [InlineData("Sat Mar 7 09:12:44 2026")]
    [InlineData("Sat Mar 07 2026 23:12:44 GMT-0500 (Eastern Standard Time)")]
    [InlineData("09:15 2026-03-07")]
    [InlineData("2026-W10-6")]
    [InlineData("1772875800")]
    public void A_day_is_read_in_any_language(string text) =>
        Assert.Equal([new DateOnly(2026, 3, 7)], History("date", text).Got().Dates);

    /// <summary>The names come from the system's own culture data, which the reader does not use.</summary>
    [Property]
    public Property Every_month_is_known_by_its_long_and_short_names() =>
        Prop.ForAll(
            Any.Of("en-GB", "de-DE", "de-AT", "fr-FR", "es-ES", "it-IT", "pt-PT", "nl-NL", "sv-SE", "da-DK", "nb-NO", "pl-PL"),
            Any.Of("d MMMM yyyy", "d MMM yyyy", "dddd d MMMM yyyy"),
            Any.Whole(0, 364),
            (culture, spelling, days) =>
            {
                var day = new DateOnly(2026, 1, 1).AddDays(days);
                Assert.Equal([day], History("date", day.ToString(spelling, CultureOrInvariant(culture))).Got().Dates);
            }
        );

    [Theory]
    [InlineData("date", "2026-W01|2026W02", "2025-12-29", SalesPeriod.Week)]
    [InlineData("Woche", "KW 10/2026", "2026-03-02", SalesPeriod.Week)]
    [InlineData("week", "2026-10|2026-11", "2026-03-02", SalesPeriod.Week)]
    [InlineData("date", "Week of 2 Mar 2026|w/c 2026-03-09", "2026-03-02", SalesPeriod.Week)]
    [InlineData("week", "202610", "2026-03-02", SalesPeriod.Week)]
    [InlineData("period", "2026-03-02 - 2026-03-08", "2026-03-02", SalesPeriod.Week)]
    [InlineData("date", "2026-03-07|2026-03-14|2026-03-28", "2026-03-07", SalesPeriod.Week)]
    [InlineData("date", "2026-03|2026-04", "2026-03-01", SalesPeriod.Month)]
    [InlineData("month", "Mar 2026|avril 2026|05/2026|2026M06|202607", "2026-03-01", SalesPeriod.Month)]
    [InlineData("date", "Dec-25|Jan-26|Feb-26", "2025-12-01", SalesPeriod.Month)]
    [InlineData("date", "2026-01-31|2026-02-28|2026-03-31", "2026-01-31", SalesPeriod.Month)]
    [InlineData("date", "2026-03-07|2026-03-14|2026-03-15", "2026-03-07", SalesPeriod.Day)]
    public void Weeks_and_months_are_periods(string header, string dates, string first, SalesPeriod period)
    {
        var history = History(header, dates).Got();
        Assert.Equal((DateOnly.Parse(first, CultureInfo.InvariantCulture), period), (history.Dates[0], history.Period));
    }

    [Theory]
    [InlineData("2026-03-07|2026-04", "is a month, but the first date is a day")]
    [InlineData("2026-W10|2025-W53", "must be a date")]
    [InlineData("Mar-07|Mar-14", "must be a date")]
    [InlineData("2026-03-07|7 jui 2026", "must be a date")]
    public void What_is_not_plainly_a_date_is_refused(string dates, string problem) => History("date", dates).IsRefused(problem);

    [Fact]
    public void Missing_weeks_are_counted_as_weeks()
    {
        var history = Given.History("week,a\n2026-W10,8\n2026-W11,8\n2026-W13,8\n").Got();
        Assert.Equal(new Triangle(0, 8, 8), history.Estimate(new EstimateOptions { MissingIsZero = true }).Got()[0].Demand);
        history.Estimate(new EstimateOptions { Weekdays = [DayOfWeek.Saturday] }).IsRefused("leave out --weekday");
    }

    [Theory]
    [InlineData("date", "2026-03-08T07:59:00Z", 7)]
    [InlineData("date", "2026-03-08T08:00:00.000Z", 8)]
    [InlineData("date", "2026-03-09 06:59:00 UTC", 8)]
    [InlineData("date", "2026-03-09 07:00:00+00", 9)]
    [InlineData("date", "2026-03-08 08:59:00 +0100", 7)]
    [InlineData("date", "2026-03-07T22:30:00-10:00", 8)]
    [InlineData("date", "8 Mar 2026 1:00 PM GMT+05:30", 7)]
    [InlineData("Created (UTC)", "2026-03-08 02:30", 7)]
    [InlineData("date", "1772937000000", 7)]
    [InlineData("date", "2026-03-08 02:30", 8)]
    public void A_stamp_with_an_offset_counts_on_the_zones_day(string header, string stamp, int day)
    {
        // That zone's clocks go forward on 8 March 2026.
        var options = new ReadOptions { TimeZone = TimeZoneInfo.FindSystemTimeZoneById("America/Los_Angeles") };
        Assert.Equal([new DateOnly(2026, 3, day)], History(header, stamp, options).Got().Dates);
    }

    [Fact]
    public void With_no_zone_a_stamp_keeps_its_date_and_UTC_draws_a_warning()
    {
        Assert.Equal("a 03-08:1", History("date", "2026-03-08T02:30:00Z").Says("--time-zone").Sales());
        Assert.Empty(History("date", "2026-03-08T02:30:00-05:00").Messages);
        History("date", "2026-03-08", new ReadOptions { TimeZone = TimeZoneInfo.Utc }).Says("--time-zone changes nothing");
    }

    private static CultureInfo CultureOrInvariant(string name) =>
        CultureInfo.GetCultures(CultureTypes.SpecificCultures).FirstOrDefault(culture => culture.Name == name)
        ?? CultureInfo.InvariantCulture;

    private static Result<SalesHistory> History(string header, string dates, ReadOptions? options = null) =>
        Given.History($"{header};product;quantity\n{string.Concat(dates.Split('|').Select(date => $"{date};a;1\n"))}", options);
}
