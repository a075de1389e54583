namespace FuzzyNewsboy.Ordering;

/// <summary>The days on which a shop is open. Days are counted from today, so 1 is tomorrow.</summary>
/// <param name="today">Day 0.</param>
/// <param name="ahead">From tomorrow on, for a week or more. Other days are like the nearest of their weekday.</param>
internal sealed class Opening(DateOnly today, bool[] ahead)
{
    /// <summary>
    /// A day is closed if nothing is likely to sell, and the shop expects less than this share of its best day.
    /// </summary>
    private const double ClosedShare = 0.05;

    public DateOnly Today => today;

    public bool IsOpen(int day) => ahead[Nearest(day, ahead.Length) - 1];

    public DateOnly DateOf(int day) => today.AddDays(day);

    public int DayOf(DateOnly date) => date.DayNumber - today.DayNumber;

    /// <summary>The day of the same weekday that is nearest to a day, among the first so many.</summary>
    public static int Nearest(int day, int count) =>
        day < 1 ? day + (7 - day) / 7 * 7
        : day > count ? day - (day - count + 6) / 7 * 7
        : day;

    /// <summary>Closed on the given weekdays, and on the days that the forecasts of the shop's series show to be.</summary>
    public static Opening Of(DateOnly today, IReadOnlyList<DayOfWeek> closed, DaysAhead[] series)
    {
        var days = Enumerable.Range(0, series is [var first, ..] ? first.Days.Length : 7);
        var best = new Lazy<double>(() => Enumerable.Range(0, 7).Max(Expected));
        bool[] allowed = [.. days.Select(k => !closed.Contains(today.AddDays(k + 1).DayOfWeek))];
        bool[] open = [.. days.Select(k => allowed[k] && Trades(k))];
        return new(today, open.AsSpan(^7).Contains(true) ? open : allowed);

        bool Trades(int k) =>
            Array.Exists(series, one => one.Days[k].Demand()?.Quantile(0.5) > 0)
            || (
                Array.Exists(series, one => one.Days[k].Basis == ForecastBasis.Sales)
                    ? Expected(k) >= ClosedShare * best.Value
                    : !Array.Exists(series, one => one.Days[k].Basis == ForecastBasis.ClosedWeekday)
            );

        // Summed in rising order, so that the order of the series changes nothing.
        double Expected(int k) => series.Select(one => one.Days[k].Demand()?.ExpectedValue() ?? 0).Order().Sum();
    }
}
