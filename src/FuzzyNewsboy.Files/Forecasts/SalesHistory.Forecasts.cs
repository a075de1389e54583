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

    /// <summary>The history as the forecaster takes it, with warnings of where it may mislead.</summary>
    public Result<History> ToHistory(HistoryOptions figures) =>
        Diagnostics.Collect(File, diagnostics => Handover.Asking(diagnostics, () => Handover.Of(this, figures, diagnostics)));
}
