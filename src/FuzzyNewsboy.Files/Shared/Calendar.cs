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

    /// <summary>The date so many weeks or months after the last.</summary>
    public DateOnly After(int periods) => Step(Dates[^1], Period, periods);

    /// <summary>Every stated period from the first date to the last.</summary>
    public IEnumerable<DateOnly> Unbroken() =>
        Enumerable.Range(0, int.MaxValue).Select(steps => Step(Dates[0], Stated, steps)).TakeWhile(date => date <= Dates[^1]);

    private static bool IsMonthEnd(DateOnly date) => date.AddDays(1).Day == 1;

    private DateOnly Step(DateOnly from, SalesPeriod period, int steps) =>
        period switch
        {
            SalesPeriod.Day => from.AddDays(steps),
            SalesPeriod.Week => from.AddDays(7 * steps),
            SalesPeriod.Month => Array.TrueForAll(Dates, IsMonthEnd)
                ? from.AddDays(1).AddMonths(steps).AddDays(-1)
                : from.AddMonths(steps),
        };
}
