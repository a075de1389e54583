namespace FuzzyNewsboy.Ordering;

/// <summary>What sold on the same weekdays in the seven days up to today.</summary>
internal static class LastWeek
{
    private const double Unlike = 1.5;

    /// <summary>The sale on a coming day's weekday, so many weeks before the latest such day.</summary>
    public static Sale? On(Item item, Opening opening, int day, int weeksBack = 0) =>
        item.Series?.On(opening.DateOf(Opening.Nearest(day, 7) - 7 * (weeksBack + 1)));

    /// <summary>Null if an open day has no figure.</summary>
    public static double? Sales(Item item, Opening opening, IEnumerable<int> days, int weeksBack = 0) =>
        days.Aggregate(
            (double?)0,
            (sum, day) => sum + (On(item, opening, day, weeksBack)?.Quantity ?? (opening.IsOpen(day) ? null : 0))
        );

    public static OrderMarks Marks(Item item, Schedule schedule, DemandRange demand) =>
        (
            Sales(item, schedule.Opening, schedule.Period) is { } sold
            && (sold < demand.Low || sold > demand.High)
            && Math.Max(sold, demand.Mean) > Unlike * Math.Min(sold, demand.Mean)
                ? OrderMarks.UnlikeLastWeek
                : OrderMarks.None
        )
        | (
            schedule.Period.Any(day => On(item, schedule.Opening, day) is { SoldOut: true } && schedule.Opening.IsOpen(day))
                ? OrderMarks.SoldOutLastWeek
                : OrderMarks.None
        );
}
