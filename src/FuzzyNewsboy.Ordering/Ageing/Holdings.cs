namespace FuzzyNewsboy.Ordering;

/// <summary>Units that are on sale from one day to another, both counted from today.</summary>
internal readonly record struct Lot(int First, int Last, double Quantity)
{
    public bool IsOnSale(int day) => First <= day && day <= Last;
}

/// <summary>One product's stock on hand and on order.</summary>
/// <param name="Lots">In the order in which they sell: the soonest to expire first.</param>
/// <param name="Marks">What is doubtful about them.</param>
internal sealed record Holdings(Lot[] Lots, OrderMarks Marks = OrderMarks.None)
{
    /// <summary>Batches such as 0.1 and 0.2 may miss their count by this share.</summary>
    public const double Rounding = 1e-12;

    /// <summary>The count that the buyer gave, if any.</summary>
    public static double? Counted(Supply supply, Terms? terms) => supply.OnHand ?? (terms?.OnHand > 0 ? terms.OnHand : null);

    public static Checks CheckDates(Assortment assortment, DateOnly today)
    {
        return assortment
            .Supplies.Select((supply, row) =>
                From(0, supply.Expiring, "expiring")
                    .Add(From(1, supply.Arriving, "arriving"))
                    .Add(From(1, supply.Booked, "booked"))
                    .At(row)
            )
            .Aggregate(Checks.That, (checks, own) => checks.Add(own));

        Checks From(int day, IReadOnlyList<DatedQuantity> dated, string name) =>
            dated
                .Where(one => one.Date < today.AddDays(day))
                .Select(one => new InputError(
                    name,
                    $"{Series.Show(one.Date)}:{Checks.Show(one.Quantity)}",
                    $"is in the past: the date must {(day == 0 ? "not be before" : "be after")} today, {Series.Show(today)}"
                ))
                .Aggregate(Checks.That, (checks, error) => checks.Add(error));
    }

    public static Holdings Of(Item item, Schedule schedule)
    {
        var (supply, opening) = (item.Supply, schedule.Opening);
        var (count, countedOn, marks) = Counted(supply, item.Rules.Terms) is { } given
            ? (given, 0, OrderMarks.None)
            : LeftBy(item, schedule);
        var tomorrow = Enumerable.Range(1, schedule.Delivery).First(opening.IsOpen);
        Lot[] lots =
        [
            .. supply.Expiring.Select(batch => new Lot(0, opening.DayOf(batch.Date), batch.Quantity)),
            new(0, schedule.LastDayOf(schedule.LatestDelivery(countedOn)), Rest(count, supply.Expiring)),
            .. supply.Arriving.Select(batch => Delivered(opening.DayOf(batch.Date), batch.Quantity)),
            Delivered(tomorrow, Rest(item.Rules.Terms?.OnOrder ?? 0, supply.Arriving)),
        ];

        // What a day's goods leave is thrown out as a matter of course, so only a count that was given is a surprise.
        var isSurprise = Counted(supply, item.Rules.Terms) is not null || supply.Expiring.Count > 0;
        var hasExpired = isSurprise && Array.Exists(lots, lot => lot is { Last: < 1, Quantity: > 0 });
        return Of(lots, schedule) with { Marks = marks | (hasExpired ? OrderMarks.StockExpired : OrderMarks.None) };

        Lot Delivered(int day, double quantity) => new(day, schedule.LastDayOf(day), quantity);
    }

    /// <summary>Keeps the lots that can bear on tonight's order.</summary>
    public static Holdings Of(IEnumerable<Lot> lots, Schedule schedule) =>
        new([
            .. lots.Select(lot =>
                    schedule.Supply.ShelfLife is null ? lot with { Last = Math.Min(lot.Last, schedule.Until) } : lot
                )
                .Where(lot => lot is { Quantity: > 0, Last: >= 1 } && lot.First <= Math.Max(schedule.Until, schedule.Expiry))
                .OrderBy(lot => (lot.Last, lot.First, lot.Quantity)),
        ]);

    private static double Rest(double count, IReadOnlyList<DatedQuantity> batches) =>
        count - batches.Select(batch => batch.Quantity).Order().Sum() is var rest && rest > Rounding * count ? rest : 0;

    /// <summary>What the history's last open day left, and which day that was.</summary>
    private static (double Count, int Day, OrderMarks Marks) LeftBy(Item item, Schedule schedule)
    {
        if (item.Supply.ShelfLife is null || item.History is not { } history)
            return (0, 0, OrderMarks.None);

        var (opening, end) = (schedule.Opening, Math.Min(0, schedule.Opening.DayOf(history.Last)));
        var day = Enumerable.Range(end - 6, 7).LastOrDefault(past => opening.IsOpen(past) || SaleOn(past)?.Quantity > 0, end);
        var left = SaleOn(day) switch
        {
            { Stock: { } stock, Quantity: { } sold } => Real.Plus(stock - sold),
            { SoldOut: true } => 0,
            _ => (double?)null,
        };
        var isKnown = left is not null && !Enumerable.Range(end + 1, -end).Any(opening.IsOpen);
        var matters = schedule.LastDayOf(schedule.LatestDelivery(0)) >= 1 && item.Supply.Expiring.Count == 0;
        return (left ?? 0, day, matters && !isKnown ? OrderMarks.StockUnknown : OrderMarks.None);

        Sale? SaleOn(int past) => item.Series?.On(opening.DateOf(past));
    }
}
