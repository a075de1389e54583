namespace FuzzyNewsboy.Forecasting;

/// <summary>The date of Easter Sunday. The holiday package gives it only as part of a country's calendar.</summary>
internal static class Easter
{
    /// <summary>Gauss's rule, with Lichtenberg's correction.</summary>
    public static DateOnly Western(int year)
    {
        var (leapDays, golden) = ((3 * (year / 100) + 3) / 4, year % 19);
        var moon = (19 * golden + 15 + leapDays - (8 * (year / 100) + 13) / 25) % 30;
        return SundayAfter(new DateOnly(year, 3, 21).AddDays(moon - (moon + golden / 11) / 29));
    }

    /// <summary>The Julian rule, moved by the days that the Julian calendar is behind.</summary>
    public static DateOnly Orthodox(int year) =>
        SundayAfter(new DateOnly(year, 3, 21).AddDays((19 * (year % 19) + 15) % 30 + year / 100 - year / 400 - 2));

    private static DateOnly SundayAfter(DateOnly fullMoon) => fullMoon.AddDays(7 - (int)fullMoon.DayOfWeek);
}
