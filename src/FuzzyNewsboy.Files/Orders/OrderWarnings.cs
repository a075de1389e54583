using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Files;

/// <summary>Names the rows whose marks come from the files, and so can be put right there.</summary>
internal static class OrderWarnings
{
    private static readonly (OrderMarks Mark, string Cause)[] Causes =
    [
        (
            OrderMarks.LifeTooShort,
            "the shelf_life is shorter than the gap between deliveries, so some open days will have nothing to sell"
        ),
        (
            OrderMarks.StockExpired,
            "stock on hand has reached its last day and is not counted; if it is younger, give its last day under expiring"
        ),
        (
            OrderMarks.StockUnknown,
            "the stock is taken to be 0, or what an earlier day left; give on_hand, or give the history a left_over column"
        ),
        (OrderMarks.ServiceLevelMissed, "the max_order is too low for the service_level, which gives way"),
        (OrderMarks.NoForecast, "there are too few sales to forecast from, so the demand is the row's own, or else 0"),
        (
            OrderMarks.NotSelling,
            "there have been no sales lately, or at this time of year, so the demand is the row's own, or else 0"
        ),
        (
            OrderMarks.UnknownFeatures,
            "a --feature has no value for the days ordered for; give it in a row of the history with the date and no quantity"
        ),
    ];

    public static void Give(AssortmentFile file, OrderList orders, Diagnostics diagnostics)
    {
        foreach (var (mark, cause) in Causes)
        {
            // A product with no sales at all has had its own warning.
            int[] marked =
            [
                .. Enumerable
                    .Range(0, orders.Products.Count)
                    .Where(at => orders.Products[at].Marks.HasFlag(mark))
                    .Where(at => mark != OrderMarks.NoForecast || file.Placements[at].Series is not null),
            ];
            if (marked.Length == 0)
                continue;

            string[] names = [.. marked.Select(at => SeriesNames.Of(file.Placements[at].Shop, file.Placements[at].Product))];
            diagnostics.Warn([.. marked.Select(at => file.RowNumbers[at]).Distinct()], $"{SeriesNames.List(names)}: {cause}");
        }
    }
}
