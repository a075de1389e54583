using FuzzyNewsboy.Files.Input;
using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files;

public sealed partial class SalesHistory
{
    /// <summary>Forecasts each series, and says which have too little to go on, and which features have no value.</summary>
    public Result<SalesForecast> Forecast(
        ForecastOptions options,
        HistoryOptions figures,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    ) => Diagnostics.Collect(File, diagnostics => Handover.Asking(diagnostics, () =>
            {
                var history = Handover.Of(this, figures, diagnostics);
                var dated = Handover.Dated(options, this, history);
                return SalesForecast.Of(history, dated, history.Forecast(dated, progress, cancellationToken), diagnostics);
            }));

    /// <summary>
    /// A catalogue's links and groups in this history's names, for <see cref="ForecastOptions.Spillovers"/>. Shops that it has no
    /// rows for get the same links, for what they can teach. If its links have errors there are none, and reading it says why.
    /// </summary>
    public IReadOnlyList<Spillover> SpilloversOf(InputFile catalogue, ReadOptions options) =>
        CatalogueLinks.Quietly(catalogue, options, new(Series.Select(series => (series.Shop, series.Product)))).Spillovers;

    /// <summary>The history as the forecaster takes it, with warnings of where it may mislead.</summary>
    public Result<History> ToHistory(HistoryOptions figures) =>
        Diagnostics.Collect(File, diagnostics => Handover.Asking(diagnostics, () => Handover.Of(this, figures, diagnostics)));
}
