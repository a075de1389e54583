using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files;

/// <summary>Turns a history as it was read into the forecaster's, and the forecaster's refusals into messages.</summary>
internal static class Handover
{
    public static History Of(SalesHistory sales, HistoryOptions options, Diagnostics diagnostics)
    {
        var first = options.Last < sales.Dates.Count ? sales.Dates[^options.Last.Value] : DateOnly.MinValue;
        bool[] blankIsNone = [.. sales.Features.Select((_, feature) => BlankIsNone(sales, feature))];
        var history = new History(sales.Series.Select(Convert));
        HistoryWarnings.Give(sales, history, options, diagnostics);
        return options.MissingIsZero ? history.WithGapsAsZero() : history;

        Series Convert(SalesSeries series)
        {
            var start = series.Dates.Span.BinarySearch(first) is var found and >= 0
                ? found
                : ~series.Dates.Span.BinarySearch(first);
            var rows = Enumerable.Range(start, series.Dates.Length - start);
            return new Series(series.Product, rows.Select(row => SaleAt(series, row)))
            {
                Shop = series.Shop,
                Features =
                [
                    .. sales.Features.Select(
                        (feature, index) =>
                            Values(feature, rows.Select(row => At(series.Features[index], row)), blankIsNone[index])
                    ),
                ],
            };
        }
    }

    /// <summary>Runs the forecaster. What it refuses is an option, since the file has been checked.</summary>
    public static T Asking<T>(Diagnostics diagnostics, Func<T> ask)
    {
        try
        {
            return ask();
        }
        catch (InvalidInputException invalid)
        {
            foreach (var error in invalid.Errors)
            {
                diagnostics.Error(
                    error.Field is "from" or "to" or "holidays"
                        ? $"{Role(error.Field)} is {error.Value}, but {error.Problem}"
                        : $"{error}"
                );
            }
            throw new RefusalException();
        }

        static string Role(string field) =>
            field switch
            {
                "from" => "the first day",
                "to" => "the last day",
                _ => "--holidays",
            };
    }

    // The reader has settled whether a day sold out. A stock that would overrule its "no" is raised by the least step.
    private static Sale SaleAt(SalesSeries series, int row)
    {
        var (quantity, stock, soldOut) = (
            At(series.Quantities, row),
            At(series.Stock, row),
            !series.SoldOut.IsEmpty && series.SoldOut.Span[row]
        );
        return new(series.Dates.Span[row], quantity)
        {
            SoldOut = soldOut,
            Stock = !soldOut && stock <= quantity ? Math.BitIncrement(quantity.Value) : stock,
        };
    }

    private static double? At(ReadOnlyMemory<double> column, int row) =>
        column.IsEmpty || double.IsNaN(column.Span[row]) ? null : column.Span[row];

    private static FeatureValues Values(Feature feature, IEnumerable<double?> values, bool blankIsNone) =>
        feature.Kind == FeatureKind.Label
            ? FeatureValues.OfLabels(
                feature.Name,
                values.Select(value =>
                    value is { } label ? feature.Labels[(int)label]
                    : blankIsNone ? ""
                    : null
                )
            )
            : FeatureValues.OfNumbers(feature.Name, blankIsNone ? values.Select(value => (double?)(value ?? 0)) : values);

    /// <summary>A column that is filled in only on the days of a promotion or an event says "none" by an empty cell.</summary>
    private static bool BlankIsNone(SalesHistory sales, int feature)
    {
        var kind = sales.Features[feature].Kind;
        var (past, blank, hasNo) = (0L, 0L, false);
        foreach (var series in kind == FeatureKind.Number ? [] : sales.Series)
        {
            var values = series.Features[feature].Span;
            for (var row = 0; row < values.Length && series.Dates.Span[row] <= sales.Dates[^1]; row++)
                (past, blank, hasNo) = (past + 1, blank + (double.IsNaN(values[row]) ? 1 : 0), hasNo || values[row] == 0);
        }

        return kind == FeatureKind.Label ? 4 * blank > past : blank > 0 && !hasNo;
    }
}
