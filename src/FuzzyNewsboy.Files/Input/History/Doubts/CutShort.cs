namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Finds a last day, week or month that was exported before its end, and makes its quantities unknown. The shops that one file
/// ends are judged together, as they were exported at one moment.
/// </summary>
internal sealed class CutShort(Ledger ledger, bool[] isOwn, Calendar calendar)
{
    private const int FewestEarlier = 4;

    private DateOnly Last => calendar.Dates[^1];

    /// <summary>Each shop's period that was not over.</summary>
    public static HashSet<(string? Shop, DateOnly Date)> Forget(
        Ledger ledger,
        SalesPeriod stated,
        bool inAllShops,
        Diagnostics diagnostics
    )
    {
        HashSet<(string?, DateOnly)> unfinished = [];
        var shopsByFile = ShopsByLastFile(ledger);
        foreach (var shops in shopsByFile)
        {
            bool[] isOwn = [.. ledger.Series.Select(series => shops.Contains(series.Shop))];
            var calendar = new Calendar(DatesOf(ledger, isOwn), stated);
            if (calendar.Dates.Length == 0 || new CutShort(ledger, isOwn, calendar).Sign() is not var (period, sign))
                continue;

            diagnostics
                .In(ledger.Files[shops.Key].Name)
                .Warn($"{sign}; it is taken to be cut short, so its figures are not used");
            unfinished.UnionWith(from id in ledger.SeriesIn(null) where isOwn[id] select (ledger.ShopOf(id), period));
            for (var entry = 0; entry < ledger.Count; entry++)
            {
                if ((inAllShops || isOwn[ledger.SeriesOf[entry]]) && ledger.When(entry).Day == calendar.Dates[^1])
                    ledger.Quantities[entry] = double.NaN;
            }
        }

        return unfinished;
    }

    private static ILookup<int, int> ShopsByLastFile(Ledger ledger)
    {
        var last = new (int Day, int File)[ledger.Shops.All.Count + 1];
        for (var entry = 0; entry < ledger.Count && ledger.Files.Count > 1; entry++)
        {
            ref var own = ref last[ledger.Series[ledger.SeriesOf[entry]].Shop + 1];
            if (ledger.HasFigure(entry) && ledger.DayOf(entry) >= own.Day)
                own = (ledger.DayOf(entry), ledger.When(entry).File);
        }

        return Enumerable.Range(-1, last.Length).ToLookup(shop => last[shop + 1].File);
    }

    private static DateOnly[] DatesOf(Ledger ledger, bool[] isOwn)
    {
        var hasFigure = new bool[ledger.Days.Length];
        for (var entry = 0; entry < ledger.Count; entry++)
            hasFigure[ledger.DayOf(entry)] |= isOwn[ledger.SeriesOf[entry]] && ledger.HasFigure(entry);
        return [.. ledger.Days.Where((_, day) => hasFigure[day])];
    }

    /// <summary>The period, and what shows that it was not over; null if nothing does.</summary>
    private (DateOnly Period, string Sign)? Sign()
    {
        var (lastDay, minute, isPart) = (Array.BinarySearch(ledger.Days, Last), Stamp.NoTime, false);
        var (sold, soldOut) = (new double[isOwn.Length], new bool[isOwn.Length]);
        for (var entry = 0; entry < ledger.Count; entry++)
        {
            if (ledger.DayOf(entry) != lastDay || ledger.SeriesOf[entry] is var id && !isOwn[id] || !ledger.HasFigure(entry))
                continue;

            (minute, isPart) = (Math.Max(minute, ledger.When(entry).Minute), isPart || ledger.When(entry).IsPart);
            sold[id] += ledger.Quantities[entry];
            soldOut[id] |= ledger.SoldOut?[entry] == 1 || ledger.LeftOver?[entry] == 0 || ledger.Stock?[entry] == sold[id];
        }

        var name = $"the last {calendar.Period.ToString().ToLowerInvariant()}, {Last:yyyy-MM-dd},";
        if (isPart)
            return (Last, $"{name} has fewer days than the others");

        // Only what was still on sale can show that the day went on.
        double[] telling = [.. sold.Select((units, id) => soldOut[id] ? 0 : Math.Max(0, units))];
        if (calendar.Dates.Length <= FewestEarlier || telling.Sum() == 0)
            return null;

        var totals = new PeriodTotals(ledger, telling, calendar);
        var earlier = new Calendar(calendar.Dates[..^1], SalesPeriod.Day);
        if (calendar.Period == SalesPeriod.Day && earlier.Period != SalesPeriod.Day)
        {
            var period = earlier.Period.ToString().ToLowerInvariant();
            return Last < earlier.After(2) && totals.IsBelowTheRest()
                ? (earlier.After(1), $"the last date, {Last:yyyy-MM-dd}, is out of step with the {period}s before, and has less")
                : null;
        }

        if (calendar.Period == SalesPeriod.Day && new ClosingTimes(ledger, isOwn, calendar.Dates, minute) is { Vary: true } times)
            return times.EndsEarly() ? (Last, $"{name} ends {times.HoursEarly():0.#} hours before such days usually do") : null;
        return totals.ShareIfShort() is { } share ? (Last, $"{name} has only {100 * share:0} % of the usual sales") : null;
    }
}
