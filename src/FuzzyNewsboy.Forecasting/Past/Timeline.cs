using MathNet.Numerics;

namespace FuzzyNewsboy.Forecasting;

/// <summary>Numbers a history's periods from 0. A period is <c>Days</c> long, or if that is 0, <c>Months</c>.</summary>
internal sealed record Timeline(DateOnly First, int Days, int Months, bool AtMonthEnd = false)
{
    public const double DaysInYear = 365.2425;

    public bool IsDaily => Days == 1;

    /// <summary>The mean length of a period, in days.</summary>
    public double Length => Days + Months * DaysInYear / 12;

    /// <summary>How many periods the repeating pattern has: the weekdays, or the months.</summary>
    public int Cycle =>
        IsDaily ? 7
        : Months > 0 && 12 % Months == 0 ? 12 / Months
        : 1;

    /// <summary>How many periods come nearest to 52 weeks.</summary>
    public int Year => PeriodsIn(364);

    /// <summary>The longest period that all dates keep to. Anything irregular is daily, with gaps.</summary>
    public static Timeline Of(IEnumerable<Series> series, DateOnly first, DateOnly last)
    {
        HashSet<DateOnly> dates = [];
        foreach (var one in series)
        {
            foreach (var date in one.Dates)
            {
                if (date >= first && date <= last)
                    dates.Add(date);
            }
        }

        var (days, months) = (Step(date => date.DayNumber - first.DayNumber), Step(date => MonthOf(date) - MonthOf(first)));
        var atMonthEnd = dates.All(date => date.Day == DateTime.DaysInMonth(date.Year, date.Month));
        return months > 0 && (atMonthEnd || dates.All(date => date.Day == first.Day)) ? new(first, 0, months, atMonthEnd)
            : days > 0 && days % 7 == 0 ? new(first, days, 0)
            : new(first, 1, 0);

        int Step(Func<DateOnly, int> offset) =>
            (int)dates.Aggregate(0L, (step, date) => Euclid.GreatestCommonDivisor(step, offset(date)));
    }

    /// <summary>The period that holds a date. A week runs from the date that names it.</summary>
    public int PeriodOf(DateOnly date) =>
        (int)
            Math.Floor(
                Days > 0 ? (date.DayNumber - First.DayNumber) / (double)Days : (MonthOf(date) - MonthOf(First)) / (double)Months
            );

    /// <summary>How many periods come nearest to so many days; at least 1.</summary>
    public int PeriodsIn(int days) => Math.Max(1, (int)Math.Round(days / Length));

    public DateOnly DateOf(int period) =>
        Days > 0 ? First.AddDays(period * Days)
        : AtMonthEnd ? StartOf(period).AddMonths(1).AddDays(-1)
        : First.AddMonths(period * Months);

    public DateOnly StartOf(int period) => Days > 0 ? DateOf(period) : First.AddDays(1 - First.Day).AddMonths(period * Months);

    public int DaysIn(int period) => StartOf(period + 1).DayNumber - StartOf(period).DayNumber;

    /// <summary>The period's place in the cycle. Sunday is 0.</summary>
    public int SlotOf(int period) => IsDaily ? (int)DateOf(period).DayOfWeek : Euclid.Modulus(period, Cycle);

    private static int MonthOf(DateOnly date) => 12 * date.Year + date.Month;
}
