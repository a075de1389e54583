namespace FuzzyNewsboy.Cli;

/// <summary>
/// Which days of a history to use: the last so many, of which weekdays, and whether a day with no figure sold nothing.
/// </summary>
internal sealed record DayChoice(int? Last, IReadOnlyList<DayOfWeek> Weekdays, bool MissingIsZero);

internal sealed record Estimate(string Product, Triangle Demand);

/// <summary>Picks each product's days, and hands them to the kernel's rule.</summary>
internal static class Estimator
{
    private const int FewDays = 4;

    public static List<Estimate> From(SalesHistory history, DayChoice choice, Diagnostics diagnostics)
    {
        var (first, last) = (history.Days[0].DayNumber, history.Days[^1].DayNumber);
        var calendar = choice.MissingIsZero
            ? Enumerable.Range(first, last - first + 1).Select(DateOnly.FromDayNumber)
            : history.Days;
        DateOnly[] days = [.. calendar.Where(day => choice.Weekdays.Count == 0 || choice.Weekdays.Contains(day.DayOfWeek))];

        List<Estimate> estimates = [];
        foreach (var (name, byDay) in history.Products)
        {
            DateOnly[] used =
            [
                .. days.Where(day => choice.MissingIsZero || byDay.ContainsKey(day)).TakeLast(choice.Last ?? int.MaxValue),
            ];
            if (used.Length == 0)
            {
                diagnostics.Warn($"{Diagnostics.Quote(name)} has no figure on the chosen days, so it gets no estimate");
                continue;
            }

            if (days.Count(day => day >= used[0]) - used.Length is var skipped and > 0)
            {
                diagnostics.Warn(
                    $"{Diagnostics.Quote(name)} has no figure on {skipped:N0} of the chosen days, which are skipped; if it sold nothing on them, give --missing zero"
                );
            }

            if (used.Length < (choice.Last ?? FewDays))
                diagnostics.Warn($"the estimate for {Diagnostics.Quote(name)} rests on only {used.Length} of the chosen days");
            estimates.Add(new Estimate(name, DemandEstimate.FromHistory(used.Select(day => byDay.GetValueOrDefault(day)))));
            if (2 * used.Count(day => byDay.GetValueOrDefault(day) == 0) > used.Length)
            {
                diagnostics.Warn(
                    $"{Diagnostics.Quote(name)} sold nothing on most of the {used.Length:N0} days from {used[0]:yyyy-MM-dd} to {used[^1]:yyyy-MM-dd}, so its likely demand is 0"
                );
            }
        }

        if (estimates.Count == 0)
            diagnostics.Error("has no sales on the chosen days");
        diagnostics.ThrowIfAny();
        return estimates;
    }
}
