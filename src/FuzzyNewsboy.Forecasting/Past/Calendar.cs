namespace FuzzyNewsboy.Forecasting;

/// <summary>What the calendar says of one period.</summary>
/// <param name="Index">Its number on the timeline.</param>
/// <param name="Date">The date that names it.</param>
/// <param name="Slot">Its weekday, or its month.</param>
/// <param name="LogSize">The log of its length over the usual one, which differs from 0 for months.</param>
/// <param name="Waves">The sines and cosines of the time of year.</param>
/// <param name="Holidays">How many public holidays it holds, how many eves of one, and how many days after one.</param>
/// <param name="Odds">The odds that it is an occasion by any rule.</param>
/// <param name="Recurrences">Each way in which it may repeat periods of earlier years.</param>
internal sealed record Period(
    int Index,
    DateOnly Date,
    int Slot,
    double LogSize,
    double[] Waves,
    double[] Holidays,
    double Odds,
    Recurrence[] Recurrences
);

/// <summary>Describes the periods of a timeline.</summary>
internal static class Calendar
{
    /// <summary>A sine and a cosine for the year, and for the half year.</summary>
    public const int Waves = 4;

    public static Period[] Of(Timeline timeline, int periods, PublicHolidays? holidays)
    {
        var named = holidays?.Between(timeline.StartOf(0).AddDays(-1), timeline.StartOf(periods)) ?? [];
        var (free, recurrences) = (named.Select(holiday => holiday.Date).ToHashSet(), Recurrences.Of(timeline, periods, named));
        return [.. Enumerable.Range(0, periods).Select(Describe)];

        Period Describe(int index)
        {
            var date = timeline.DateOf(index);
            var angle = 2 * Math.PI * date.DayNumber / Timeline.DaysInYear;
            return new Period(
                index,
                date,
                timeline.SlotOf(index),
                Math.Log(timeline.DaysIn(index) / timeline.Length),
                [.. Enumerable.Range(0, Waves).Select(wave => Math.Sin((wave / 2 + 1) * angle + wave % 2 * Math.PI / 2))],
                [Count(free.Contains), Count(day => Beside(day, 1)), Count(day => Beside(day, -1))],
                recurrences[index].Odds,
                recurrences[index].All
            );

            double Count(Func<DateOnly, bool> test) =>
                Enumerable.Range(0, timeline.DaysIn(index)).Select(timeline.StartOf(index).AddDays).Count(test);
        }

        bool Beside(DateOnly day, int step) => !free.Contains(day) && free.Contains(day.AddDays(step));
    }
}
