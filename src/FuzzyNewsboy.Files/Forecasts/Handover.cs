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
        return options.MissingIsZero ? WithGapsAsZero(history, sales) : history;

        Series Convert(SalesSeries series)
        {
            var found = series.Dates.Span.BinarySearch(first);
            var start = found >= 0 ? found : ~found;
            return new Series(
                series.Product,
                Kept(series.Dates),
                Kept(series.Quantities),
                Kept(series.SoldOut),
                Kept(series.Stock)
            )
            {
                Shop = series.Shop,
                Features =
                [
                    .. sales.Features.Select(
                        (feature, index) => Values(feature, Kept(series.Features[index]), blankIsNone[index])
                    ),
                ],
            };

            ReadOnlyMemory<T> Kept<T>(ReadOnlyMemory<T> column) => column.IsEmpty ? column : column[start..];
        }
    }

    /// <summary>A period that was cut short has begun, so the one to forecast is still the one after it.</summary>
    public static ForecastOptions Dated(ForecastOptions options, SalesHistory sales, History history) =>
        options.From is null
        && sales.Unfinished.Max(period => (DateOnly?)period.Date) is { } begun
        && history.Timeline.DateOf(history.Timeline.PeriodOf(begun) + 1) is var next
        && next > history.Next
        && !(options.To < next)
            ? options with { From = next }
            : options;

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

    /// <summary>One shop's day that was cut short stays unknown, though the others have theirs.</summary>
    private static History WithGapsAsZero(History history, SalesHistory sales)
    {
        var filled = history.WithGapsAsZero();
        return sales.Unfinished.Any(period => period.Date <= history.Last) ? new(filled.Series.Select(Unfilled)) : filled;

        Series Unfilled(Series series) =>
            new(
                series.Product,
                series.Sales.Select(own => sales.Unfinished.Contains((series.Shop, own.Date)) ? new Sale(own.Date, null) : own)
            )
            {
                Shop = series.Shop,
                Features = series.Features,
            };
    }

    private static FeatureValues Values(Feature feature, ReadOnlyMemory<double> values, bool blankIsNone) =>
        feature.Kind == FeatureKind.Label
            ? FeatureValues.OfLabels(
                feature.Name,
                values
                    .ToArray()
                    .Select(label =>
                        !double.IsNaN(label) ? feature.Labels[(int)label]
                        : blankIsNone ? ""
                        : null
                    )
            )
            : new(
                feature.Name,
                blankIsNone ? Array.ConvertAll(values.ToArray(), value => double.IsNaN(value) ? 0 : value) : values,
                labels: null
            );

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
