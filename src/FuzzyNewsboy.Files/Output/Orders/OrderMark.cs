using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Files.Output;

/// <summary>A reason to look at an order: its name for scripts, and its letter and words for the buyer.</summary>
internal sealed record OrderMark(OrderMarks Flag, string Key, char Letter, string Words)
{
    private static readonly OrderMark[] All =
    [
        new(OrderMarks.ShortBeforeDelivery, "short_before_delivery", 'R', "Runs out before this delivery comes."),
        new(
            OrderMarks.NextDueWhileClosed,
            "next_due_while_closed",
            'A',
            "Again: the delivery after this one must be ordered on a day when you are closed. Run again with that day as --today."
        ),
        new(OrderMarks.LifeTooShort, "life_too_short", 'G', "Goes off before the next delivery, on some days of the week."),
        new(OrderMarks.HighWaste, "high_waste", 'W', "Over a third of this order is likely to be thrown away."),
        new(OrderMarks.UnlikeLastWeek, "unlike_last_week", 'U', "Unlike last week: check which of the two you believe."),
        new(OrderMarks.SoldOutLastWeek, "sold_out_last_week", 'S', "Sold out last week, so more were wanted than sold."),
        new(OrderMarks.StockUnknown, "stock_unknown", 'C', "Count it: tonight's stock is not known."),
        new(OrderMarks.StockExpired, "stock_expired", 'E', "Expired stock is not counted."),
        new(OrderMarks.NoForecast, "no_forecast", 'N', "New: there are too few sales to go on."),
        new(OrderMarks.NotSelling, "not_selling", 'D', "Dormant: it has not been selling."),
        new(OrderMarks.UnknownFeatures, "unknown_features", 'F', "Promotions or weather are not filled in for these days."),
        new(
            OrderMarks.ServiceLevelMissed,
            "service_level_missed",
            'M',
            "The most you may order is too little to be as safe as you asked."
        ),
    ];

    public static IEnumerable<OrderMark> In(OrderMarks marks) =>
        marks == OrderMarks.None ? [] : All.Where(mark => marks.HasFlag(mark.Flag));
}
