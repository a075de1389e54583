using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files;

/// <summary>The forecasts made from a file, ready for a report or a catalogue.</summary>
public sealed class SalesForecast
{
    private SalesForecast(History history, ForecastOptions options, ForecastSet set) =>
        (History, Options, Forecasts, ErrorCorrelation, Shares) = (
            history,
            options,
            set.Forecasts,
            set.ErrorCorrelation,
            set.Shares
        );

    /// <summary>What they were made from.</summary>
    public History History { get; }

    /// <summary>What was asked for.</summary>
    public ForecastOptions Options { get; }

    /// <inheritdoc cref="ForecastSet.Forecasts"/>
    public IReadOnlyList<Forecast> Forecasts { get; }

    /// <inheritdoc cref="ForecastSet.ErrorCorrelation"/>
    public double? ErrorCorrelation { get; }

    /// <inheritdoc cref="ForecastSet.Shares"/>
    public IReadOnlyList<Share> Shares { get; }

    /// <summary>What each forecast covers, and what it knows.</summary>
    internal string Scope
    {
        get
        {
            var (first, last) = (Forecasts[0].Date, Forecasts[^1].Date);
            var dates =
                first != last ? $"{first:yyyy-MM-dd} to {last:yyyy-MM-dd}"
                : History.IsDaily ? $"{first.DayOfWeek} {first:yyyy-MM-dd}"
                : $"{(Options.Days is null ? "the period of " : "")}{first:yyyy-MM-dd}";
            return (
                    Options.Days > 1 || (Options.Days is not null && !History.IsDaily)
                        ? $"{Options.Days:N0} days from {(first != last ? "each of " : "")}"
                        : ""
                )
                + dates
                + (first > History.Last ? $", with sales up to {History.Last:yyyy-MM-dd}" : ", with only the sales before it");
        }
    }

    /// <summary>The options with the errors' correlation, or 0 if that is negative, unless they have one of their own.</summary>
    public PlanOptions WithCorrelation(PlanOptions options) =>
        options.Correlation is null && ErrorCorrelation is { } measured
            ? options with
            {
                Correlation = Math.Max(0, measured),
            }
            : options;

    /// <summary>These forecasts, if they allow for just those spillovers; otherwise new ones that do.</summary>
    internal SalesForecast With(IReadOnlyList<Spillover> spillovers, Diagnostics diagnostics)
    {
        if (Options.Spillovers.SequenceEqual(spillovers))
            return this;

        var options = Options with { Spillovers = spillovers };
        return new(History, options, Handover.Asking(diagnostics, () => History.Forecast(options)));
    }

    internal static SalesForecast Of(History history, ForecastOptions options, ForecastSet set, Diagnostics diagnostics)
    {
        var count = history.Series.Count;
        var (byBasis, byFeature) = (
            new SortedDictionary<ForecastBasis, Affected>(),
            new SortedDictionary<string, Affected>(StringComparer.Ordinal)
        );
        foreach (var (index, forecast) in set.Forecasts.Index())
        {
            Note(byBasis, forecast.Basis, index % count, forecast.Date);
            foreach (var feature in forecast.UnknownFeatures)
                Note(byFeature, feature, index % count, forecast.Date);
        }

        foreach (var (basis, affected) in byBasis.Where(entry => entry.Key != ForecastBasis.Sales))
            diagnostics.Warn($"{When(affected)}, {Reason(basis)}: {Names(affected)}");
        foreach (var (feature, affected) in byFeature)
        {
            diagnostics.Warn(
                $"{When(affected)}, {Diagnostics.Quote(feature)} has no value for "
                    + $"{(affected.Series.Count == count ? "any product" : Names(affected))}, so the forecast allows for not "
                    + "knowing "
                    + "it; give it in a row with the date and no quantity"
            );
        }

        return byBasis.Keys.Any(basis => basis != ForecastBasis.TooFewFigures)
            ? new(history, options, set)
            : throw diagnostics.Fatal("no product has the three earlier figures that a forecast needs");

        string Names(Affected affected) =>
            SeriesNames.List([
                .. affected.Series.Select(index => SeriesNames.Of(history.Series[index].Shop, history.Series[index].Product)),
            ]);

        static string When(Affected affected) =>
            affected.Dates.Count == 1
                ? $"on {affected.Dates.Min:yyyy-MM-dd}"
                : $"on {affected.Dates.Count:N0} dates from {affected.Dates.Min:yyyy-MM-dd}";
    }

    private static void Note<T>(SortedDictionary<T, Affected> groups, T key, int series, DateOnly date)
        where T : notnull
    {
        if (!groups.TryGetValue(key, out var affected))
            groups[key] = affected = new([], []);
        affected.Series.Add(series);
        affected.Dates.Add(date);
    }

    private static string Reason(ForecastBasis basis) =>
        basis switch
        {
            ForecastBasis.TooFewFigures => "these have fewer than three earlier figures, and so no forecast",
            ForecastBasis.NeverSold => "these have never sold, so their demand is 0",
            ForecastBasis.OutOfSeason => "these were not on sale at this time of year before, so their demand is 0",
            ForecastBasis.Discontinued =>
                "these have long had no figures, so their demand is 0 unless the history has a row for that date",
            _ => "these are taken to be closed, as their shop has no sales on that weekday, so their demand is 0; --date picks "
                + "another day",
        };

    private sealed record Affected(SortedSet<int> Series, SortedSet<DateOnly> Dates);
}
