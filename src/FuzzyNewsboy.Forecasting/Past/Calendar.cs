namespace FuzzyNewsboy.Forecasting;

/// <summary>What the calendar says of one period.</summary>
/// <param name="Index">Its number on the timeline.</param>
/// <param name="Date">The date that names it.</param>
/// <param name="Slot">Its weekday, or its month.</param>
/// <param name="LogSize">The log of its length over the usual one, which differs from 0 for months.</param>
/// <param name="Waves">The sines and cosines of the time of year.</param>
/// <param name="Holidays">How many public holidays it holds, how many eves of one, and how many days after one.</param>
/// <param name="YearAgo">The period 52 weeks, or 12 months, before.</param>
/// <param name="Anniversaries">The same feast or date one year before, and two.</param>
internal sealed record Period(
    int Index,
    DateOnly Date,
    int Slot,
    double LogSize,
    double[] Waves,
    double[] Holidays,
    int YearAgo,
    int[] Anniversaries
);

/// <summary>Describes the periods of a timeline.</summary>
internal static class Calendar
{
    /// <summary>A sine and a cosine for the year, and for the half year.</summary>
    public const int Waves = 4;

    public static Period[] Of(Timeline timeline, int periods, PublicHolidays? holidays)
    {
        var free = holidays?.Between(timeline.StartOf(0).AddDays(-1), timeline.StartOf(periods)) ?? [];
        return [.. Enumerable.Range(0, periods).Select(Describe)];

        Period Describe(int index)
        {
            var (date, year) = (timeline.DateOf(index), (int)Math.Round(364 / timeline.Length));
            var angle = 2 * Math.PI * date.DayNumber / Timeline.DaysInYear;
            return new Period(
                index,
                date,
                timeline.SlotOf(index),
                Math.Log(timeline.DaysIn(index) / timeline.Length),
                [.. Enumerable.Range(0, Waves).Select(wave => Math.Sin((wave / 2 + 1) * angle + wave % 2 * Math.PI / 2))],
                [Count(free.Contains), Count(day => Beside(day, 1)), Count(day => Beside(day, -1))],
                index - year,
                [
                    .. Enumerable
                        .Range(1, 2)
                        .Select(years => timeline.IsDaily ? Anniversary(date, years, timeline) : index - years * year),
                ]
            );

            double Count(Func<DateOnly, bool> test) =>
                Enumerable.Range(0, timeline.DaysIn(index)).Select(timeline.StartOf(index).AddDays).Count(test);
        }

        bool Beside(DateOnly day, int step) => !free.Contains(day) && free.Contains(day.AddDays(step));
    }

    /// <summary>
    /// Feasts that follow Easter are matched with themselves, and other days by date. A date that was such a feast has no match.
    /// Whether any of this matters to a business is learnt from its sales.
    /// </summary>
    private static int Anniversary(DateOnly date, int years, Timeline timeline)
    {
        var sameDate = date.AddYears(-years);
        return FollowsEaster(date) ? timeline.PeriodOf(Easter(sameDate.Year).AddDays(FromEaster(date)))
            : FollowsEaster(sameDate) ? -1
            : timeline.PeriodOf(sameDate);
    }

    // Holy Week and Easter, Ascension, Whitsun and Corpus Christi, each with its eve.
    private static bool FollowsEaster(DateOnly date) =>
        FromEaster(date) is (>= -3 and <= 1) or 38 or 39 or (>= 48 and <= 50) or 59 or 60;

    private static int FromEaster(DateOnly date) => date.DayNumber - Easter(date.Year).DayNumber;

    /// <summary>Gauss's rule, with Lichtenberg's correction.</summary>
    internal static DateOnly Easter(int year)
    {
        var (leapDays, golden) = ((3 * (year / 100) + 3) / 4, year % 19);
        var moon = (19 * golden + 15 + leapDays - (8 * (year / 100) + 13) / 25) % 30;
        var fullMoon = new DateOnly(year, 3, 21).AddDays(moon - (moon + golden / 11) / 29);
        return fullMoon.AddDays(7 - (int)fullMoon.DayOfWeek);
    }
}
