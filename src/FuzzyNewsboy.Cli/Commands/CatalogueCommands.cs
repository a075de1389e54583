namespace FuzzyNewsboy.Cli;

/// <summary>The commands that read a catalogue: plan, evaluate, sweep and compare.</summary>
internal sealed class CatalogueCommands(Arguments arguments, Terminal terminal, ProgressLine progress)
{
    private const int MostSweepSteps = 10_001;

    private readonly PlanOptions options = arguments.PlanOptions();
    private readonly Destination destination = arguments.Destination(ReportFormat.Table, terminal);
    private readonly string? path = arguments.Path(arguments.Options.File);

    public void Plan()
    {
        if (arguments.Texts(arguments.Options.HistoryFile) is [_, ..] history)
        {
            Plan(ReadWith(history));
            return;
        }

        var (input, how) = OpenAlone(keepsInput: true, withOrders: false);
        if (!destination.HasTotals && Report.OfPlainPlan(input, how, options) is { } plain)
            Deliver(terminal.Take(plain));
        else
            Plan(Take(CatalogueFile.Read(input, how)));
    }

    public void Evaluate()
    {
        var file = Read(keepsInput: true, withOrders: true);
        Deliver(Report.OfPlan(file, options, terminal.Take(file.Evaluate(WithRange(options, file), progress))));
    }

    public void Sweep()
    {
        var taus = Taus();
        var file = Read();
        var swept = terminal.Take(file.WithWholeGroups());
        if (swept.Links.Count == 0)
            terminal.Say([new Message(MessageKind.Warning, "no product has a substitute, so tau changes nothing")]);

        var rows = terminal.Take(file.Solve(_ => swept.Sweep(taus, options, progress)));
        Deliver(Report.OfSweep(swept, options, rows));
    }

    public void Compare()
    {
        var file = Read();
        var rows = terminal.Take(file.Solve(catalogue => catalogue.Compare(options, progress)));
        Deliver(Report.OfComparison(file, options, rows));
    }

    private void Plan(CatalogueFile file)
    {
        var settled = WithRange(file.Forecast?.WithCorrelation(options) ?? options, file);
        Deliver(Report.OfPlan(file, settled, terminal.Take(file.Plan(settled, progress))));
    }

    private PlanOptions WithRange(PlanOptions given, CatalogueFile file) =>
        given with
        {
            IncludeRange = destination.HasTotals && (arguments.Flag(arguments.Options.Range) || file.IsRangeQuick),
        };

    private void Deliver(Report report)
    {
        destination.Spare(path, report);
        destination.Deliver(report, progress, arguments.Flag(arguments.Options.Explain));
    }

    private CatalogueFile Read(bool keepsInput = false, bool withOrders = false)
    {
        var (input, how) = OpenAlone(keepsInput, withOrders);
        return Take(withOrders ? CatalogueFile.ReadWithOrders(input, how) : CatalogueFile.Read(input, how));
    }

    private CatalogueFile Take(Result<CatalogueFile> read)
    {
        var file = terminal.Take(read);
        progress.Begin("Planning");

        // The plan's columns can then take the place of the reader's lists.
        if (file.RowNumbers.Count > 200_000)
            GC.Collect();
        return file;
    }

    /// <summary>Opens a catalogue that has no history beside it.</summary>
    private (InputFile Input, ReadOptions How) OpenAlone(bool keepsInput, bool withOrders)
    {
        var reading = new Reading(arguments, FileRole.Catalogue);
        foreach (var option in arguments.Options.NeedingHistory.Where(arguments.Has))
            arguments.Reject($"{option.Name} needs --history");
        return (Open(keepsInput, withOrders), reading.ForOnlyFile());
    }

    /// <summary>Reads the catalogue with its demands forecast from a history.</summary>
    private CatalogueFile ReadWith(string[] historyPaths)
    {
        var (reading, question, figures) = (
            new Reading(arguments, FileRole.Catalogue, FileRole.History),
            arguments.ForecastOptions(),
            arguments.Figures()
        );
        var paths = new HistoryPaths(historyPaths, path, destination, arguments);

        var (catalogue, history) = (Open(keepsInput: true, withOrders: false), paths.Read(terminal));
        var how = reading.ForBoth(catalogue, history[0]);
        var sales = terminal.Take(SalesHistory.Read(history, how.History));
        progress.Begin("Forecasting");
        var linked = question with { Spillovers = sales.SpilloversOf(catalogue, how.Catalogue) };
        var forecast = terminal.Take(sales.Forecast(linked, figures, progress, CancellationToken.None));
        progress.Begin("Planning");
        return terminal.Take(CatalogueFile.Read(catalogue, how.Catalogue, forecast));
    }

    private InputFile Open(bool keepsInput, bool withOrders)
    {
        var example = arguments.Flag(arguments.Options.Example);
        if (example == path is not null)
            arguments.Reject(example ? "give a FILE or --example, not both" : "give a FILE, - for standard input, or --example");
        if (destination.Replaces(path) && !(keepsInput && destination.HoldsCatalogues))
            arguments.Reject($"--output would replace {path} with something that is not a catalogue");
        arguments.ThrowIfAny();

        progress.Begin("Reading");
        return path is not null ? InputPath.Read(path, terminal)
            : withOrders ? CatalogueFile.ExampleWithOrders
            : CatalogueFile.Example;
    }

    /// <summary>In decimal arithmetic, so that three steps of 0.1 are 0.3.</summary>
    private double[] Taus()
    {
        var o = arguments.Options;
        var (from, to) = ((decimal)(arguments.Share(o.From) ?? 0), (decimal)(arguments.Share(o.To) ?? 1));
        var step = (decimal)(arguments.Number(o.Step, 1e-15, 1, "a number above 0, and at most 1") ?? 0.1);
        var count = Math.Floor((to - from) / step) + 1;
        if (to < from)
            arguments.Reject($"--from is {from}, but must be at most --to, {to}");
        else if (count > MostSweepSteps)
            arguments.Reject($"--step gives {count:N0} plans, but the limit is {MostSweepSteps:N0}");
        else
            return [.. Enumerable.Range(0, (int)count).Select(index => (double)(from + index * step))];
        return [];
    }
}
