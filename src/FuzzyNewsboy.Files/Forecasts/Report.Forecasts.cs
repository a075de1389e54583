using FuzzyNewsboy.Files.Input;
using FuzzyNewsboy.Files.Output;
using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files;

public sealed partial class Report
{
    /// <summary>Each series' demand and mean on each day. A series with too few figures has no row.</summary>
    public static Report OfForecast(SalesForecast forecast) => new(new ForecastReport(forecast));

    /// <summary>A catalogue with its demand filled in from one day's forecasts, for CSV or a workbook.</summary>
    /// <exception cref="ArgumentException">The forecasts are for several days.</exception>
    public static Result<Report> OfFilledCatalogue(InputFile catalogue, ReadOptions options, SalesForecast forecast) =>
        Diagnostics.Collect(catalogue.Name, diagnostics =>
        {
            var sheet = new CatalogueSheet(catalogue, options, Purpose.Fill, diagnostics);
            var demands = sheet.Supplied = new SuppliedDemands(sheet, forecast.History, forecast) { OnlyFills = true };
            return new Report(WithSource(new CatalogueReport(FilledCatalogue.Of(sheet, demands)), sheet), sheet);
        });

    /// <summary>Replays a history at the options' ratio, or with their catalogue.</summary>
    public static Result<Report> OfBacktest(
        History history,
        BacktestOptions options,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    ) =>
        Diagnostics.Collect(null, diagnostics =>
            Handover.Asking(diagnostics, () =>
                OfBacktest(history, options, history.Backtest(options, progress, cancellationToken))
            )
        );

    /// <summary>Replays a history with the prices, links and rules of a catalogue file, which needs no demand.</summary>
    public static Result<Report> OfBacktest(
        History history,
        BacktestOptions options,
        InputFile catalogue,
        ReadOptions reading,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    ) => Diagnostics.Collect(catalogue.Name, diagnostics =>
        {
            var sheet = new CatalogueSheet(catalogue, reading, Purpose.Forecast, diagnostics);
            var demands = sheet.Supplied = new SuppliedDemands(sheet, history, forecast: null);
            var file = new CatalogueReader(sheet, Purpose.Forecast).Read();
            var priced = options with
            {
                Planning = WithRangeIfQuick(options, history, file.Catalogue),
                Catalogue = file.Catalogue,
                SeriesOfRow = row => demands.SeriesAt(file.RowNumbers[row]),
            };
            return Handover.Asking(diagnostics, () =>
            {
                try
                {
                    return OfBacktest(history, priced, history.Backtest(priced, progress, cancellationToken));
                }
                catch (InvalidInputException conflict) when (conflict.Errors[0] is { Rows.Count: > 0 } or { Field: "budget" })
                {
                    throw sheet.Explain(conflict, file.RowNumbers, diagnostics);
                }
            });
        });

    /// <summary>A profit range takes about a millisecond for each product and day.</summary>
    private static PlanOptions WithRangeIfQuick(BacktestOptions options, History history, Catalogue catalogue)
    {
        var span = history.Last.DayNumber - history.First.DayNumber;
        var days = options.From is { } from ? (options.To ?? history.Last).DayNumber - from.DayNumber : span / 4;
        return (long)days * catalogue.Products.Count <= 5000 ? options.Planning with { IncludeRange = true } : options.Planning;
    }

    private static IReport WithSource(IReport report, CatalogueSheet sheet) =>
        sheet.Supplied is { Forecast: { } forecast, Used: var used } ? new WithForecast(report, forecast, used) : report;

    private static Report OfBacktest(History history, BacktestOptions options, Backtest backtest) =>
        new(new BacktestReport(backtest, options, history.IsDaily));
}
