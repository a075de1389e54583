namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Finds dates far from the rest. One at the end, mistyped or ordered in advance, would make every product look discontinued.
/// </summary>
internal static class StrayDates
{
    private const int MostStrays = 5;
    private const int FewestOthers = 5;

    /// <summary>A shop may close for this long, and then have a day like any other.</summary>
    private const int LongestHoliday = 35;

    public static void Remove(Ledger ledger, Diagnostics diagnostics)
    {
        Day[] days =
        [
            .. ledger.Days.Zip(ledger.ByDay(), (date, own) => new Day(date, own.Figures, own.Units))
                .Where(day => day.Figures > 0),
        ];
        if (days.Length <= FewestOthers)
            return;

        var tails = Enumerable.Range(1, Math.Min(MostStrays, days.Length - FewestOthers)).Select(count => days.Length - count);
        if (tails.LastOrDefault(start => IsFar(days, start) && AreStrays(days, start)) is > 0 and var first)
        {
            var named = string.Join(", ", days[first..].Select(day => $"{day.Date:yyyy-MM-dd}"));
            Warn(
                first,
                $"{named} {(first == days.Length - 1 ? "is" : "are")} far past the other sales, which end on "
                    + $"{days[first - 1].Date:yyyy-MM-dd}; such a date is taken for a slip or an advance order, and is not read"
            );
            ledger.Remove(entry => ledger.When(entry).Day >= days[first].Date && ledger.HasFigure(entry));
            days = days[..first];
        }
        else if (IsFar(days, days.Length - 1))
        {
            Warn(
                days.Length - 1,
                $"{days[^1].Date:yyyy-MM-dd} is {Gap(days, days.Length - 1):N0} days after the other sales, and is read as the "
                    + "first day back; if it is a slip, correct it"
            );
        }

        if (Gap(days, 1) > Math.Max(180, 3 * LongestGap(days, days.Length)))
            Warn(0, $"{days[0].Date:yyyy-MM-dd} is {Gap(days, 1):N0} days before the other sales; if it is a slip, correct it");

        void Warn(int day, string text) =>
            ledger.Warn(diagnostics, Enumerable.Range(0, ledger.Count).First(at => ledger.When(at).Day == days[day].Date), text);
    }

    /// <summary>The days since the date before.</summary>
    private static int Gap(Day[] days, int day) => days[day].Date.DayNumber - days[day - 1].Date.DayNumber;

    /// <summary>Among the dates before one, less the first, which may be astray too.</summary>
    private static int LongestGap(Day[] days, int end) => Enumerable.Range(2, end - 2).Max(day => Gap(days, day));

    private static bool IsFar(Day[] days, int start) => Gap(days, start) > Math.Max(7, 3 * LongestGap(days, start));

    /// <summary>Whether each date from one on has far too little for a day's trade, or stands quite alone.</summary>
    private static bool AreStrays(Day[] days, int start)
    {
        var recent = days[Math.Max(0, start - 28)..start];
        var (figures, units) = (recent.Select(day => (double)day.Figures).Median(), recent.Select(day => day.Units).Median());
        return Enumerable
            .Range(start, days.Length - start)
            .All(day =>
                days[day].Figures <= figures / 2
                || days[day].Units < units / 4
                || (Gap(days, day) > LongestHoliday && (day + 1 == days.Length || Gap(days, day + 1) > 7))
            );
    }

    private readonly record struct Day(DateOnly Date, int Figures, double Units);
}
