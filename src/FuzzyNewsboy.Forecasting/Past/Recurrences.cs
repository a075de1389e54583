namespace FuzzyNewsboy.Forecasting;

/// <summary>Periods of earlier years that a period would repeat, if they were an occasion.</summary>
/// <param name="Earlier">One for each year, the latest first.</param>
/// <param name="Odds">The odds that they are an occasion, before any sales are seen.</param>
/// <param name="Certainty">
/// The chance that such an occasion returns in this period, and not a week before or after: the same three Thursdays can be
/// a month's fourth or its last.
/// </param>
internal sealed record Recurrence(int[] Earlier, double Odds, double Certainty);

/// <summary>
/// The rules by which a day returns: its date, its weekday within a run of seven dates (which covers every "nth weekday" and
/// the days around it), either Easter, and a named holiday. Whether any of them matters is learnt from the sales.
/// </summary>
internal sealed class Recurrences
{
    /// <summary>How many years back a period looks.</summary>
    public const int Years = 3;

    /// <summary>No rule brings a day back sooner. Lunar years are the shortest.</summary>
    public const int ShortestYear = 330;

    private const double DateOdds = 0.008;
    private const double WeekOdds = 0.0001;
    private const double FeastOdds = 0.1;
    private const double NearFeastOdds = 0.005;

    /// <summary>Outside the countries that keep it, the Orthodox Easter is the less likely one.</summary>
    private const double OrthodoxShare = 0.05;

    private readonly Timeline timeline;
    private readonly ILookup<DateOnly, string> keys;
    private readonly ILookup<string, DateOnly> dates;

    private Recurrences(Timeline timeline, (DateOnly Date, string Key)[] holidays) =>
        (this.timeline, keys, dates) = (
            timeline,
            holidays.ToLookup(holiday => holiday.Date, holiday => holiday.Key),
            holidays.ToLookup(holiday => holiday.Key, holiday => holiday.Date)
        );

    /// <summary>Each period's. Months need none, as each has an effect of its own.</summary>
    public static (double Odds, Recurrence[] All)[] Of(Timeline timeline, int periods, (DateOnly Date, string Key)[] holidays)
    {
        var (rules, week) = (new Recurrences(timeline, holidays), timeline.IsDaily ? 7 : 1);
        Recurrence[][] all = [.. Enumerable.Range(0, periods + week).Select(rules.Of)];
        return
        [
            .. from period in Enumerable.Range(0, periods)
            select (AnyOdds(period), Array.ConvertAll(all[period], own => Against(own, period))),
        ];

        // Only a period that a later one can repeat needs them.
        double AnyOdds(int period) =>
            (periods - period) * timeline.Days < ShortestYear ? 0 : rules.Rules(timeline.StartOf(period)).Sum(rule => rule.Odds);

        Recurrence Against(Recurrence own, int period) =>
            own.Odds + OddsOf(own.Earlier, period - week) + OddsOf(own.Earlier, period + week) is var odds
                ? new(own.Earlier, odds, own.Odds / odds)
                : own;

        double OddsOf(int[] earlier, int period) =>
            period < 0 ? 0 : Array.Find(all[period], other => other.Earlier.AsSpan().SequenceEqual(earlier))?.Odds ?? 0;
    }

    /// <summary>Rules that name the same earlier periods are one recurrence.</summary>
    private Recurrence[] Of(int period)
    {
        if (timeline.Months > 0 || period * timeline.Days < ShortestYear)
            return [];

        List<Recurrence> found = [];
        foreach (var (odds, yearsAgo) in Rules(timeline.StartOf(period)))
        {
            List<int> earlier = [];
            while (earlier.Count < Years && yearsAgo(earlier.Count + 1) is { } day && day >= timeline.First)
                earlier.Add(timeline.PeriodOf(day));

            if (found.FindIndex(other => other.Earlier.SequenceEqual(earlier)) is >= 0 and var same)
                found[same] = found[same] with { Odds = found[same].Odds + odds };
            else if (earlier.Count > 0)
                found.Add(new([.. earlier], odds, 1));
        }

        return [.. found];
    }

    private IEnumerable<(double Odds, Func<int, DateOnly?> YearsAgo)> Rules(DateOnly start)
    {
        foreach (var day in Enumerable.Range(0, timeline.Days).Select(start.AddDays))
        {
            yield return (DateOdds, years => day.AddYears(-years));
            if (EasterOdds(day, Easter.Western) is > 0 and var western)
                yield return (western, years => ByEaster(day, years, Easter.Western));
            if (EasterOdds(day, Easter.Orthodox) is > 0 and var orthodox)
                yield return (OrthodoxShare * orthodox, years => ByEaster(day, years, Easter.Orthodox));

            // From the week before a holiday to the weekend after it.
            for (var until = -3; until <= 7; until++)
            {
                foreach (var (key, before) in keys[day.AddDays(until)].Select(key => (key, until)))
                    yield return (before is 0 or 1 ? FeastOdds : NearFeastOdds, years => ByHoliday(key, day, before, years));
            }
        }

        var weekday = start.DayOfWeek;
        foreach (var first in Enumerable.Range(0, timeline.IsDaily ? 7 : 0).Select(back => start.AddDays(-back)))
            yield return (WeekOdds * Anchoring(first, weekday), years => OnOrAfter(first.AddYears(-years), weekday));
    }

    /// <summary>
    /// How often occasions are set by these seven dates: most are the nth or last of a weekday in a month, or its eve, and
    /// Sundays are the favourite.
    /// </summary>
    private static double Anchoring(DateOnly first, DayOfWeek weekday)
    {
        return 1 + Anchor(0, 20, 30) + Anchor(1, 4, 20) + Anchor(2, 1, 5) + Anchor(3, 1, 2) + Anchor(-1, 3, 2);

        double Anchor(int daysLater, double onAny, double onSunday) =>
            !StartsAWeekOfItsMonth(first.AddDays(daysLater)) ? 0
            : ((int)weekday + daysLater) % 7 == 0 ? onSunday
            : onAny;

        static bool StartsAWeekOfItsMonth(DateOnly day) => day.Day is 1 or 8 or 15 or 22 || day.AddDays(7).Day == 1;
    }

    /// <summary>Carnival, Holy Week and Easter, Ascension, Whitsun and Corpus Christi, and the days around them.</summary>
    private static double EasterOdds(DateOnly day, Func<int, DateOnly> easter) =>
        (day.DayNumber - easter(day.Year).DayNumber) switch
        {
            (>= -3 and <= 1) or 38 or 39 or (>= 48 and <= 50) or 59 or 60 => FeastOdds,
            (>= -53 and <= -46) or (>= -22 and <= -21) or (>= -8 and <= 7) => NearFeastOdds,
            (>= 37 and <= 42) or 47 or 51 or 61 => NearFeastOdds,
            _ => 0,
        };

    private static DateOnly ByEaster(DateOnly day, int years, Func<int, DateOnly> easter) =>
        easter(day.Year - years).AddDays(day.DayNumber - easter(day.Year).DayNumber);

    private DateOnly? ByHoliday(string key, DateOnly day, int daysBefore, int years) =>
        dates[key].Where(date => date < day.AddDays(daysBefore)).TakeLast(years).ToList() is var earlier
        && earlier.Count == years
        && earlier[^1] <= day.AddDays(-ShortestYear)
            ? earlier[0].AddDays(-daysBefore)
            : null;

    private static DateOnly OnOrAfter(DateOnly first, DayOfWeek weekday) => first.AddDays((weekday - first.DayOfWeek + 7) % 7);
}
