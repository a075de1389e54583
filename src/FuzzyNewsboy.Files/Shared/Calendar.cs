namespace FuzzyNewsboy.Files;

/// <summary>The dates of a history's sales, and what each covers.</summary>
/// <param name="Dates">In rising order.</param>
/// <param name="Stated">The period that the file itself names. Four Saturdays may be four weeks, or four market days.</param>
internal sealed record Calendar(DateOnly[] Dates, SalesPeriod Stated)
{
    private const int FewestForAPattern = 3;

    public SalesPeriod Period { get; } =
        Stated != SalesPeriod.Day || Dates.Length < FewestForAPattern ? Stated : SpacingOf(Dates);

    public static SalesPeriod SpacingOf(DateOnly[] dates) =>
        Array.TrueForAll(dates, IsMonthEnd) || Array.TrueForAll(dates, date => date.Day == dates[0].Day) ? SalesPeriod.Month
        : Array.TrueForAll(dates, date => date.DayOfWeek == dates[0].DayOfWeek) ? SalesPeriod.Week
        : SalesPeriod.Day;

    /// <summary>Every stated period from the first date to the last.</summary>
    public IEnumerable<DateOnly> Unbroken()
    {
        var (first, atMonthEnds) = (Dates[0], Array.TrueForAll(Dates, IsMonthEnd));
        return Enumerable
            .Range(0, int.MaxValue)
            .Select(step =>
                Stated switch
                {
                    SalesPeriod.Day => first.AddDays(step),
                    SalesPeriod.Week => first.AddDays(7 * step),
                    SalesPeriod.Month => atMonthEnds ? first.AddDays(1).AddMonths(step).AddDays(-1) : first.AddMonths(step),
                }
            )
            .TakeWhile(date => date <= Dates[^1]);
    }

    private static bool IsMonthEnd(DateOnly date) => date.AddDays(1).Day == 1;
}
