using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Cli;

/// <summary>The commands that read a history, and perhaps a catalogue by --into: estimate, forecast and backtest.</summary>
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
            Weekdays = Weekdays(),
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

        var (sales, catalogue) = Read(SalesHistory.Read, destination, fills: false);
        BeginLearning("Replaying", sales);
        var history = terminal.Take(sales.ToHistory(figures));
        var report = catalogue is var (file, reading)
            ? Report.OfBacktest(history, options, file, reading, progress, CancellationToken.None)
            : Report.OfBacktest(history, options, progress, CancellationToken.None);
        Deliver(terminal.Take(report), destination);
    }

    private (SalesHistory Sales, (InputFile, ReadOptions)? Catalogue) Read(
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

    private void Deliver(Report report, Destination destination)
    {
        destination.Spare(into, report);
        destination.Deliver(report, progress, arguments.Flag(o.Explain));
    }

    private DayOfWeek[] Weekdays()
    {
        var names = arguments.Text(o.Weekday)?.Split(',', StringSplitOptions.TrimEntries) ?? [];
        DayOfWeek[] days =
        [
            .. names.SelectMany(name =>
                Enum.GetValues<DayOfWeek>()
                    .Where(day => name.Length >= 2 && day.ToString().StartsWith(name, StringComparison.OrdinalIgnoreCase))
            ),
        ];
        if (days.Length < names.Length)
            arguments.Reject(o.Weekday, "a weekday's name, or several with commas, such as saturday or sat,sun");
        return days;
    }
}
