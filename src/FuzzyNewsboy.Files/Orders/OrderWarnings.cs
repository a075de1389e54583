using FuzzyNewsboy.Forecasting;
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
        OfMarks(file, orders, diagnostics);
        OfShares(orders.Shares, diagnostics);
    }

    private static void OfShares(IReadOnlyList<Share> shares, Diagnostics diagnostics)
    {
        if (shares.Count > 0 && shares.All(share => share.SoldOutDays == 0))
        {
            diagnostics.Warn(
                "the history shows no sell-outs of the products that have a substitute, so it cannot check how many customers "
                    + "switch, and they may be counted twice; if those did sell out, give it a left_over or sold_out column"
            );
        }

        foreach (var doubted in shares.Where(share => share.ContradictsTyped).GroupBy(share => share.Spillover.IsTentative))
        {
            var found =
                "the sales do not bear out the typed share of customers who switch from "
                + SeriesNames.List([.. doubted.Select(Against)]);
            if (doubted.Key)
                diagnostics.Note($"{found}; the orders allow for that, unless you give --keep-shares");
            else
                diagnostics.Warn($"{found}; it is obeyed all the same");
        }

        static string Against(Share share) =>
            $"{SeriesNames.Of(share.Spillover.Shop, share.Spillover.Product)} "
            + $"({100 * share.TauLow:0} to {100 * share.TauHigh:0} %, not {100 * share.Spillover.Tau:0} %)";
    }

    private static void OfMarks(AssortmentFile file, OrderList orders, Diagnostics diagnostics)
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
