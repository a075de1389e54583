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
            var demands = SuppliedDemands.To(sheet, catalogue, options, forecast);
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
        {
            var backtest = Handover.Asking(diagnostics, () => history.Backtest(options, progress, cancellationToken));
            return new Report(new BacktestReport(backtest, options, history.IsDaily, []));
        });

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
            var demands = SuppliedDemands.To(sheet, catalogue, reading, history);
            var file = new CatalogueReader(sheet, Purpose.Forecast).Read();
            var priced = options with
            {
                Planning = WithRangeIfQuick(options, history, file.Catalogue),
                Catalogue = file.Catalogue,
                SeriesOfRow = row => demands.SeriesAt(file.RowNumbers[row]),
                Spillovers = demands.Links.Spillovers,
            };
            return Handover.Asking(diagnostics, () =>
            {
                try
                {
                    var backtest = history.Backtest(priced, progress, cancellationToken);
                    var shares = demands.Links.Lines(backtest.Shares);
                    ShareWarnings.OfUsing(shares, diagnostics);
                    return new Report(new BacktestReport(backtest, priced, history.IsDaily, shares));
                }
                catch (InvalidInputException conflict) when (conflict.Errors[0] is { Rows.Count: > 0 } or { Field: "budget" })
                {
                    throw sheet.Explain(conflict, file.RowNumbers, diagnostics);
                }
            });
        });

    /// <summary>
    /// The share of each of a catalogue's links and members of groups, as a history shows it. As CSV or a workbook it is the
    /// catalogue with tau filled in. The catalogue needs no prices, demands or shares.
    /// </summary>
    public static Result<Report> OfShares(
        History history,
        ForecastOptions options,
        InputFile catalogue,
        ReadOptions reading,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    ) => Diagnostics.Collect(catalogue.Name, diagnostics =>
        {
            var sheet = new CatalogueSheet(catalogue, reading, Purpose.Shares, diagnostics);
            var links = new CatalogueLinks(sheet, new SeriesIndex(history));
            if (links.Spillovers.Count == 0)
                throw diagnostics.Fatal("has no share to estimate; give a product a substitute, or several a substitute_group");
            if (links.Absent is [_, ..] absent)
                diagnostics.Warn($"these have no sales, so their shares rest on the others': {Diagnostics.List(absent)}");

            var asked = options with { Spillovers = links.Spillovers };
            var set = Handover.Asking(diagnostics, () => history.Forecast(asked, progress, cancellationToken));
            var lines = links.Lines(set.Shares);
            ShareWarnings.OfLearning(lines, diagnostics);

            var last = options.From <= history.Last ? options.From.Value.AddDays(-1) : history.Last;
            var filled = FilledCatalogue.Of(sheet, links.Filling(ShareLine.ToWrite(lines)));
            return new Report(new SharesReport(lines, filled, $"sales from {history.First:O} to {last:O}"), sheet);
        });

    /// <summary>A profit range takes about a millisecond for each product and day.</summary>
    private static PlanOptions WithRangeIfQuick(BacktestOptions options, History history, Catalogue catalogue)
    {
        var span = history.Last.DayNumber - history.First.DayNumber;
        var days = options.From is { } from ? (options.To ?? history.Last).DayNumber - from.DayNumber : span / 4;
        return (long)days * catalogue.Products.Count <= 5000 ? options.Planning with { IncludeRange = true } : options.Planning;
    }

    private static IReport WithSource(IReport report, CatalogueSheet sheet) =>
        sheet.Supplied is { Forecast: { } forecast } own ? new WithForecast(report, forecast, own.Used, own.Shares) : report;
}
