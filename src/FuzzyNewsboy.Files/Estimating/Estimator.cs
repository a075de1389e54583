namespace FuzzyNewsboy.Files;

/// <summary>Picks each product's days, and hands them to the kernel's rule.</summary>
internal static class Estimator
{
    private const int FewDays = 4;

    public static List<Estimate> From(SalesHistory history, EstimateOptions choice, Diagnostics diagnostics)
    {
        var calendar = history.Calendar;
        var unit = calendar.Stated switch
        {
            SalesPeriod.Week => "weeks",
            SalesPeriod.Month => "months",
            SalesPeriod.Day => "days",
        };
        DateOnly[] days =
        [
            .. (choice.MissingIsZero ? calendar.Unbroken() : calendar.Dates).Where(day =>
                (choice.Weekdays.Count == 0 || choice.Weekdays.Contains(day.DayOfWeek))
                && !history.Unfinished.Any(period => period.Date == day)
            ),
        ];
        if (calendar.Stated != SalesPeriod.Day && days.Length == 0)
            throw diagnostics.Fatal($"has figures for whole {unit}, so leave out --weekday");
        if (calendar.Stated != SalesPeriod.Day)
            diagnostics.Note($"its figures are for whole {unit}, and so are the estimates");

        List<Estimate> estimates = [];
        foreach (var series in history.Series)
        {
            var (name, used) = (Diagnostics.Quote(series.Product), Latest(series, days, choice));
            if (used.Count == 0)
            {
                diagnostics.Warn($"{name} has no figure on the chosen {unit}, so it gets no estimate");
                continue;
            }

            if (days.Length - Array.BinarySearch(days, used[^1].Day) - used.Count is var skipped and > 0)
            {
                diagnostics.Warn(
                    $"{name} has no figure on {skipped:N0} of the chosen {unit}, which are skipped; "
                        + "if it sold nothing on them, give --missing zero"
                );
            }

            if (used.Count < (choice.Last ?? FewDays))
                diagnostics.Warn($"the estimate for {name} rests on only {used.Count} of the chosen {unit}");
            estimates.Add(new Estimate(series.Product, DemandEstimate.FromHistory(used.Select(sale => sale.Sold))));
            if (2 * used.Count(sale => sale.Sold == 0) > used.Count)
            {
                diagnostics.Warn(
                    $"{name} sold nothing on most of the {used.Count:N0} {unit} from {used[^1].Day:yyyy-MM-dd} to "
                        + $"{used[0].Day:yyyy-MM-dd}, so its likely demand is 0"
                );
            }
        }

        return estimates.Count > 0 ? estimates : throw diagnostics.Fatal($"has no sales on the chosen {unit}");
    }

    /// <summary>The sales that count, latest first.</summary>
    private static List<(DateOnly Day, double Sold)> Latest(SalesSeries series, DateOnly[] days, EstimateOptions choice)
    {
        List<(DateOnly, double)> used = [];
        var dates = series.Dates.Span;
        for (int day = days.Length - 1, own = dates.Length - 1; day >= 0 && used.Count < (choice.Last ?? int.MaxValue); day--)
        {
            while (own >= 0 && dates[own] > days[day])
                own--;
            var sold = own >= 0 && dates[own] == days[day] ? series.Quantities.Span[own] : double.NaN;
            if (!double.IsNaN(sold) || choice.MissingIsZero)
                used.Add((days[day], double.IsNaN(sold) ? 0 : sold));
        }

        return used;
    }
}
