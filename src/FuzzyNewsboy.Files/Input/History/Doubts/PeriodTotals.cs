namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// The sales, period by period, of the series that sold in a history's last one. With no times of day, only a total that is far
/// below any usual one shows that a period was cut short.
/// </summary>
internal sealed class PeriodTotals
{
    private const int PeriodsCompared = 28;

    private readonly Ledger ledger;
    private readonly double[] last;
    private readonly Calendar calendar;
    private readonly double[] totals;

    /// <param name="ledger">The entries.</param>
    /// <param name="last">What each series sold in the last period; 0 for one that is not to count.</param>
    /// <param name="calendar">The periods.</param>
    public PeriodTotals(Ledger ledger, double[] last, Calendar calendar)
    {
        (this.ledger, this.last, this.calendar) = (ledger, last, calendar);
        var byDay = new double[ledger.Days.Length];
        for (var entry = 0; entry < ledger.Count; entry++)
        {
            if (last[ledger.SeriesOf[entry]] > 0 && ledger.HasFigure(entry))
                byDay[ledger.DayOf(entry)] += ledger.Quantities[entry];
        }

        totals = Array.ConvertAll(calendar.Dates, date => byDay[Array.BinarySearch(ledger.Days, date)]);
    }

    private int End => totals.Length - 1;

    private int DayAYearAgo => calendar.Dates[End].AddYears(-1).DayNumber;

    private bool IsDaily => calendar.Period == SalesPeriod.Day;

    public bool IsBelowTheRest() => totals[^1] < 0.9 * totals[..^1].TakeLast(4).Median();

    /// <summary>The last period's share of a usual one, if chance, a fall or the time of year does not explain it.</summary>
    public double? ShareIfShort()
    {
        double[] earlier = [.. Enumerable.Range(0, End).TakeLast(PeriodsCompared).Select(Share).Where(share => share > 0)];
        var share = Share(End) / Math.Min(1, YearAgo());
        if (earlier.Length < 3 || !(share < (IsDaily ? 0.6 : 0.8)))
            return null;

        // The median absolute deviation, scaled to a standard one, and no less than the noise of a count.
        var spread = Math.Max(1.48 * earlier.Select(own => Math.Abs(Math.Log(own))).Median(), 1 / Math.Sqrt(Usual(End)));
        var isFalling = IsDaily && Share(End - 1) < 0.7;
        return Math.Log(share) < -3.5 * Math.Max(spread, 0.04) && share < 0.9 * earlier.Min() && !isFalling && IsWidespread()
            ? Share(End)
            : null;
    }

    /// <summary>The last four periods like one, the latest first: for a day, those of its weekday.</summary>
    private int[] Like(int period) =>
        [
            .. Enumerable
                .Range(1, Math.Min(period, IsDaily ? 35 : 6))
                .Select(back => period - back)
                .Where(own => totals[own] > 0 && (!IsDaily || calendar.Dates[own].DayOfWeek == calendar.Dates[period].DayOfWeek))
                .Take(4),
        ];

    /// <summary>NaN if no period is like it. A peak or a fall just before it does not make it look small.</summary>
    private double Usual(int period) =>
        Like(period) is [var latest, ..] like ? Math.Min(totals[latest], like.Select(own => totals[own]).Median()) : double.NaN;

    private double Share(int period) => totals[period] / Usual(period);

    /// <summary>The least share near the same date a year before, or 1.</summary>
    private double YearAgo() =>
        Enumerable
            .Range(0, End)
            .Where(own => Math.Abs(DayAYearAgo - calendar.Dates[own].DayNumber) <= (IsDaily ? 0 : 6))
            .Select(Share)
            .Where(share => share > 0)
            .Append(1)
            .Min();

    /// <summary>One large product may fail while the others sell as ever.</summary>
    private bool IsWidespread()
    {
        var (like, usual) = (Array.ConvertAll(Like(End), period => calendar.Dates[period]), new double[last.Length]);
        for (var entry = 0; entry < ledger.Count; entry++)
        {
            if (ledger.HasFigure(entry) && like.Contains(ledger.When(entry).Day))
                usual[ledger.SeriesOf[entry]] += ledger.Quantities[entry] / like.Length;
        }

        var steady = last.Zip(usual).Where(own => own.First > 0 && own.Second >= 5).ToArray();
        return 3 * steady.Count(own => own.First < 0.9 * own.Second) >= 2 * steady.Length;
    }
}
