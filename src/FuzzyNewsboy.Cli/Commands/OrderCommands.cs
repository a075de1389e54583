using FuzzyNewsboy.Forecasting;
using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Cli;

/// <summary>The command that sends orders, and the backtest of its catalogues.</summary>
internal sealed class OrderCommands(Arguments arguments, Terminal terminal, ProgressLine progress)
{
    /// <summary>A long weekend may pass with no sales.</summary>
    private const int MostDaysSinceSales = 4;

    private readonly Options o = arguments.Options;

    private readonly OrderOptions options = arguments.OrderOptions();

    public void Order()
    {
        var (path, destination) = (arguments.Path(o.File), arguments.Destination(ReportFormat.Table, terminal));
        var log = arguments.Text(o.Log) is { } kept ? new Destination(kept, ReportFormat.CsvWithBom, terminal) : null;
        if (path is null)
            arguments.Reject("give a FILE, or - for standard input; template --for order writes one to start from");
        if (destination.Replaces(path))
            arguments.Reject($"--output would replace {path} with something that is not a catalogue");
        if (log is { Path: "" or InputPath.StandardInput } || destination.Replaces(log?.Path))
            arguments.Reject(o.Log, "a file of its own");

        var (file, lastSale) = Read(path, destination);
        var today = options.Today ?? lastSale ?? terminal.Today();
        var placed =
            log is not null && File.Exists(log.Path)
                ? terminal.Take(OrderLog.Read(InputPath.Read(log.Path, terminal)))
                : OrderLog.Empty;
        file = log is null ? file : terminal.Take(file.With(placed, today));

        progress.Begin("Ordering");
        var orders = terminal.Take(file.Order(options with { Today = today }, progress, CancellationToken.None));
        terminal.Say(Staleness(lastSale, orders).Select(text => new Message(MessageKind.Warning, text)));
        var report = Report.OfOrders(file, orders);
        destination.Deliver(report, progress);
        log?.Deliver(Report.OfLog(placed.With(file, orders)), progress);

        // The suppliers' sheets have none of what the buyer checks.
        if (destination is { Path: not null, Format: ReportFormat.Xlsx or ReportFormat.Html })
            new Destination(null, ReportFormat.Table, terminal).Deliver(report, progress);
    }

    public Report Backtest(History history, InputFile catalogue, ReadOptions reading, DateOnly? from, DateOnly? to)
    {
        var file = terminal.Take(AssortmentFile.Read(catalogue, reading, history));
        return Report.OfBacktest(file, terminal.Take(file.Backtest(options, from, to, progress, CancellationToken.None)));
    }

    private (AssortmentFile File, DateOnly? LastSale) Read(string? path, Destination destination)
    {
        var (histories, figures) = (arguments.Texts(o.HistoryFile), arguments.Figures());
        var reading = new Reading(arguments, histories is [] ? [FileRole.Catalogue] : [FileRole.Catalogue, FileRole.History]);
        var paths = new HistoryPaths(histories, path, destination, arguments);
        foreach (var option in o.NeedingHistory.Where(option => histories is [] && arguments.Has(option)))
            arguments.Reject($"{option.Name} needs --history");
        if (arguments.Text(o.Log) is { Length: > 0 } log && histories.Any(folder => IsIn(folder, log)))
            arguments.Reject(o.Log, "outside the history's folder");
        arguments.ThrowIfAny();

        progress.Begin("Reading");
        var catalogue = InputPath.Read(path!, terminal);
        if (histories is [])
            return (terminal.Take(AssortmentFile.Read(catalogue, reading.ForOnlyFile(), null)), null);

        var exports = paths.Read(terminal);
        var how = reading.ForBoth(catalogue, exports[0]);
        var sales = terminal.Take(SalesHistory.Read(exports, how.History));
        return (
            terminal.Take(AssortmentFile.Read(catalogue, how.Catalogue, terminal.Take(sales.ToHistory(figures)))),
            sales.LastDay
        );

        static bool IsIn(string folder, string file) =>
            Directory.Exists(folder) && RealPath.AreSame(file, Path.Combine(folder, Path.GetFileName(file)));
    }

    private IEnumerable<string> Staleness(DateOnly? lastSale, OrderList orders)
    {
        if (lastSale is not { } last)
            yield break;

        var now = options.Today ?? terminal.Today();
        var days = now.DayNumber - last.DayNumber;
        var gap = $"the history ends on {last:O}, {days:N0} days before {(options.Today is null ? "today" : "--today")}, {now:O}";
        if (options.Today is not null && days > MostDaysSinceSales)
            yield return $"{gap}, so the forecast and the stock are out of date; add the newer sales";
        else if (options.Today is null && (days > MostDaysSinceSales || orders.Products.Any(line => line.Delivery < now)))
            yield return $"{gap}, and these are that evening's orders; add the newer sales, or give --today";
    }
}
