using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Cli;

/// <summary>The commands that read a history, and a catalogue by --into: estimate, forecast, backtest and shares.</summary>
internal sealed class HistoryCommands(Arguments arguments, Terminal terminal, ProgressLine progress)
{
    private readonly Options o = arguments.Options;
    private readonly string? into = arguments.Text(arguments.Options.Into);
    private readonly HistoryOptions figures = arguments.Figures();

    public void Estimate()
    {
        var days = new EstimateOptions
        {
            Last = figures.Last,
            Weekdays = arguments.Weekdays(o.Weekday),
            MissingIsZero = figures.MissingIsZero,
        };
        var destination = arguments.Destination(ReportFormat.Csv, terminal);
        var (sales, catalogue) = Read(SalesHistory.ReadTotals, destination, fills: true);
        var estimates = terminal.Take(sales.Estimate(days));
        Deliver(
            catalogue is var (file, reading)
                ? terminal.Take(Report.OfFilledCatalogue(file, reading, estimates))
                : Report.OfEstimates(estimates),
            destination
        );
    }

    public void Forecast()
    {
        var (options, destination) = (arguments.ForecastOptions(), arguments.Destination(ReportFormat.Csv, terminal));
        if (into is not null && options.To is not null && options.To != options.From)
            arguments.Reject("--into takes one day's forecast, so give --date and not --to; for a total, give --days");

        var (sales, catalogue) = Read(SalesHistory.Read, destination, fills: true);
        BeginLearning("Forecasting", sales);
        if (catalogue is { } linked)
            options = options with { Spillovers = sales.SpilloversOf(linked.File, linked.Reading) };
        var forecast = terminal.Take(sales.Forecast(options, figures, progress, CancellationToken.None));
        Deliver(
            catalogue is var (file, reading)
                ? terminal.Take(Report.OfFilledCatalogue(file, reading, forecast))
                : Report.OfForecast(forecast),
            destination
        );
    }

    public void Backtest()
    {
        var ((from, to), destination) = (arguments.Range(), arguments.Destination(ReportFormat.Table, terminal));
        var options = new BacktestOptions
        {
            From = from,
            To = to,
            Holidays = arguments.Holidays(),
            Planning = arguments.PlanOptions(),
        };
        if (arguments.Number(o.Ratio, 1e-6, 1 - 1e-6, "a number above 0 and below 1") is { } ratio)
            options = options with { Ratio = ratio };
        if (into is not null && arguments.Text(o.Ratio) is not null)
            arguments.Reject("--ratio stands in for prices, so give it or --into, not both");
        if (destination.Replaces(into))
            arguments.Reject($"--output would replace {into} with something that is not a catalogue");

        var ordering = new OrderCommands(arguments, terminal, progress);
        var (sales, catalogue) = Read(SalesHistory.Read, destination, fills: false);
        BeginLearning("Replaying", sales);
        var history = terminal.Take(sales.ToHistory(figures));
        if (catalogue is var (stocked, how) && AssortmentFile.NeedsStockBacktest(stocked, how))
        {
            Deliver(ordering.Backtest(history, stocked, how, from, to), destination);
            return;
        }

        WarnOfIdleOptions();
        var report = catalogue is var (file, reading)
            ? Report.OfBacktest(history, options, file, reading, progress, CancellationToken.None)
            : Report.OfBacktest(history, options, progress, CancellationToken.None);
        Deliver(terminal.Take(report), destination);
    }

    public void Shares()
    {
        var destination = arguments.Destination(ReportFormat.Table, terminal);
        var options = new ForecastOptions { Holidays = arguments.Holidays(), MaxThreads = arguments.Count(o.Threads) };
        if (into is null)
            arguments.Reject("shares needs --into CATALOGUE, which says what may stand in for what");
        if (destination.Replaces(into) && !destination.HoldsCatalogues)
            arguments.Reject($"--output would replace {into} with something that is not a catalogue");

        var (sales, catalogue) = Read(SalesHistory.Read, destination, fills: false);
        BeginLearning("Learning", sales);
        var (history, (file, reading)) = (terminal.Take(sales.ToHistory(figures)), catalogue!.Value);
        Deliver(terminal.Take(Report.OfShares(history, options, file, reading, progress, CancellationToken.None)), destination);
    }

    private (SalesHistory Sales, (InputFile File, ReadOptions Reading)? Catalogue) Read(
        Func<InputFile[], ReadOptions, Result<SalesHistory>> read,
        Destination destination,
        bool fills
    )
    {
        var reading = into is null
            ? new Reading(arguments, FileRole.History)
            : new Reading(arguments, FileRole.History, FileRole.Catalogue);
        if (into is null && arguments.Text(o.IntoSheet) is not null)
            arguments.Reject("--into-sheet needs --into");
        if (into is not null && fills && !destination.HoldsCatalogues)
            arguments.Reject("--into gives a catalogue, so the format must be csv or xlsx");
        var paths = new HistoryPaths(arguments.Paths(o.History), into, destination, arguments);
        arguments.ThrowIfAny();

        progress.Begin("Reading");
        var history = paths.Read(terminal);
        if (into is null)
            return (terminal.Take(read(history, reading.ForOnlyFile())), null);

        var catalogue = InputPath.Read(into, terminal);
        var options = reading.ForBoth(catalogue, history[0]);
        return (terminal.Take(read(history, options.History)), (catalogue, options.Catalogue));
    }

    /// <summary>
    /// The file's bytes and the reader's lists would otherwise lie beside the learner, and add a third to the peak.
    /// </summary>
    private void BeginLearning(string step, SalesHistory sales)
    {
        progress.Begin(step);
        if (sales.Series.Count > 5000)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    /// <summary>Those that a backtest heeds only for a catalogue with deliveries, and its correlated model.</summary>
    private void WarnOfIdleOptions()
    {
        const string needs = "changes nothing unless the catalogue has a lead_time, delivery_days or shelf_life column";
        string?[] idle =
        [
            arguments.Has(o.Closed) ? $"--closed {needs}" : null,
            arguments.Has(o.KeepShares) ? $"--keep-shares {needs}" : null,
            arguments.Has(o.Fractions) ? $"--fractions {needs}" : null,
            arguments.Has(o.Correlation) && !arguments.Has(o.Model)
                ? "--correlation changes nothing without --model correlated"
                : null,
        ];
        terminal.Say(idle.OfType<string>().Select(text => new Message(MessageKind.Warning, text)));
    }

    private void Deliver(Report report, Destination destination)
    {
        destination.Spare(into, report);
        destination.Deliver(report, progress, arguments.Flag(o.Explain));
    }
}
