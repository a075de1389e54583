using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files;

/// <summary>Says where a history may not mean what the forecaster takes it to.</summary>
internal static class HistoryWarnings
{
    private const int LatestFigures = 28;

    public static void Give(SalesHistory sales, History history, HistoryOptions options, Diagnostics diagnostics)
    {
        OfPeriod(sales, history, diagnostics);
        if (!options.MissingIsZero && sales.Series.GroupBy(series => series.Shop).SelectMany(Gappy).ToList() is [_, ..] gappy)
        {
            diagnostics.Warn(
                $"these never show 0, but lack days on which others sold, and such days are skipped: {SeriesNames.List(gappy)}; "
                    + "if they sold nothing on them, give --missing zero"
            );
        }

        if (sales.Series.Where(NearlyAlwaysSellsOut).Select(SeriesNames.Of).ToList() is [_, ..] capped)
        {
            diagnostics.Warn(
                "these have lately sold out nearly every time, so their demand may be well above the forecast: "
                    + $"{SeriesNames.List(capped)}"
            );
        }

        foreach (var feature in sales.Features.Where(feature => feature.Labels.Count > Signal.MostLabels))
        {
            diagnostics.Warn(
                $"{Diagnostics.Quote(feature.Name)} has {feature.Labels.Count:N0} labels, and only the {Signal.MostLabels} "
                    + "that occur "
                    + "first are learnt"
            );
        }
    }

    private static void OfPeriod(SalesHistory sales, History history, Diagnostics diagnostics)
    {
        var dates = sales.Dates;
        if (!history.IsDaily)
        {
            diagnostics.Note(
                $"its dates are whole {(sales.Period == SalesPeriod.Month ? "months" : "weeks")} apart, so a forecast is for "
                    + "as long a period"
            );
        }
        else if (dates.Count >= 4 && dates.Zip(dates.Skip(1)).All(pair => pair.Second.DayNumber - pair.First.DayNumber >= 4))
        {
            diagnostics.Warn(
                "its dates are far apart but not evenly, so each figure is taken as one day's sales; "
                    + "date weekly figures on one weekday, and monthly ones on one day of the month"
            );
        }
    }

    /// <summary>The series of a shop that look as if its till lists only what sold.</summary>
    private static IEnumerable<string> Gappy(IEnumerable<SalesSeries> shop)
    {
        DateOnly[]? open = null;
        foreach (var series in shop.Where(series => series.Dates.Length > 0 && !series.Quantities.Span.Contains(0)))
        {
            if (
                series.Dates.Span[^1].DayNumber - series.Dates.Span[0].DayNumber < series.Dates.Length
                && !series.Quantities.Span.Contains(double.NaN)
            )
            {
                continue;
            }

            open ??= [.. shop.SelectMany(Sold).Distinct().Order()];
            if (
                Sold(series).ToList() is [var first, .., var last] own
                && Array.BinarySearch(open, last) - Array.BinarySearch(open, first) >= own.Count
            )
            {
                yield return SeriesNames.Of(series);
            }
        }

        static IEnumerable<DateOnly> Sold(SalesSeries series) =>
            Enumerable
                .Range(0, series.Dates.Length)
                .Where(row => !double.IsNaN(series.Quantities.Span[row]))
                .Select(row => series.Dates.Span[row]);
    }

    private static bool NearlyAlwaysSellsOut(SalesSeries series)
    {
        var (figures, soldOut) = (0, 0);
        for (var row = series.SoldOut.Length - 1; row >= 0 && figures < LatestFigures; row--)
        {
            if (!double.IsNaN(series.Quantities.Span[row]))
                (figures, soldOut) = (figures + 1, soldOut + (series.SoldOut.Span[row] ? 1 : 0));
        }

        return figures >= 7 && soldOut >= 0.9 * figures;
    }
}
