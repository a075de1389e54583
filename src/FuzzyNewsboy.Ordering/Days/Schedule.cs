namespace FuzzyNewsboy.Ordering;

/// <summary>One product's deliveries as seen from an evening, in days from today.</summary>
/// <param name="Supply">How it is delivered.</param>
/// <param name="Opening">When its shop is open.</param>
/// <param name="Delivery">The first delivery that can still be reached.</param>
/// <param name="Until">The day before the next.</param>
internal sealed record Schedule(Supply Supply, Opening Opening, int Delivery, int Until)
{
    /// <summary>
    /// Two deliveries are looked for within this many days of the lead time, which keeps to the paths' dimensions.
    /// </summary>
    private const int Reach = 14;

    public int OrderBy => Delivery - Supply.LeadTime;

    public bool IsDue => !Enumerable.Range(1, OrderBy).Any(Opening.IsOpen);

    public bool IsNextDue => !Enumerable.Range(1, Until + 1 - Supply.LeadTime).Any(Opening.IsOpen);

    /// <summary>The new batch's last day on sale.</summary>
    public int Expiry => LastDayOf(Delivery);

    /// <summary>The days from this delivery to the next.</summary>
    public IEnumerable<int> Period => Enumerable.Range(Delivery, Until - Delivery + 1);

    /// <summary>The days up to this one are followed one by one. The rest of a longer life is taken as a whole.</summary>
    public int Horizon => Math.Max(Until, Delivery + 6);

    /// <summary>Whether some open day of the week comes after the latest delivery has expired.</summary>
    public bool LeavesBareDays =>
        Supply is { ShelfLife: < 7, DeliveryDays.Count: > 0 }
        && Enumerable.Range(Delivery, 7).Any(day => Opening.IsOpen(day) && LastDayOf(LatestDelivery(day)) < day);

    /// <summary>Null if the shop is closed on the days of delivery.</summary>
    public static Schedule? Of(Supply supply, Opening opening) =>
        Enumerable.Range(supply.LeadTime, Reach + 1).Where(day => Delivers(supply, opening, day)).Take(2).ToArray()
            is [var first, var next]
            ? new(supply, opening, first, next - 1)
            : null;

    /// <summary>
    /// Enough for the period and the batch's first week, with two closed days. Later days repeat their weekday.
    /// </summary>
    public static int DaysToForecast(Supply supply) =>
        Math.Max(7, supply.LeadTime + (supply.DeliveryDays.Count > 0 ? 12 : Math.Min(supply.ShelfLife ?? 1, 7) + 1));

    /// <summary>The last day on sale of what is delivered on a day.</summary>
    public int LastDayOf(int delivered) => Supply.ShelfLife is { } life ? delivered + life - 1 : Until;

    /// <summary>The latest delivery on or before a day.</summary>
    public int LatestDelivery(int day) =>
        Enumerable.Range(0, 7).Select(back => day - back).FirstOrDefault(past => Delivers(Supply, Opening, past), day);

    private static bool Delivers(Supply supply, Opening opening, int day) =>
        opening.IsOpen(day) && (supply.DeliveryDays.Count == 0 || supply.DeliveryDays.Contains(opening.DateOf(day).DayOfWeek));
}
