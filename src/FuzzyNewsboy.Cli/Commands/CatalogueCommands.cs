namespace FuzzyNewsboy.Cli;

/// <summary>The commands that read a catalogue: plan, evaluate, sweep and compare.</summary>
internal sealed class CatalogueCommands(Arguments arguments, Terminal terminal, ProgressLine progress)
{
    private readonly PlanOptions options = arguments.PlanOptions();
    private readonly Destination destination = arguments.Destination(Format.Table, terminal);
    private readonly bool explains = arguments.Flag(arguments.Options.Explain);

    public void Plan()
    {
        var file = Read(Purpose.Plan, keepsInput: true);
        Deliver(file, file.Solve(catalogue => catalogue.Plan(options, progress)));
    }

    public void Evaluate()
    {
        var file = Read(Purpose.Evaluate, keepsInput: true);
        var plan = file.Solve(catalogue => catalogue.Evaluate(file.Orders, options, progress));
        WarnOfBrokenRules(file, plan);
        Deliver(file, plan);
    }

    public void Sweep()
    {
        var taus = Taus();
        var file = Read(Purpose.Plan);
        if (file.Catalogue.Links.Count == 0)
            file.Sheet.Diagnostics.Warn("no product has a substitute, so tau changes nothing");

        var rows = file.Solve(catalogue => catalogue.Sweep(taus, options, progress));
        destination.Deliver(new SweepReport(options, rows), terminal, progress, explains ? taus.SelectMany(ExplainAt) : null);

        IEnumerable<Block> ExplainAt(double tau)
        {
            var varied = file.Catalogue.WithTau(tau);
            return Explain($"At tau {Show.Short(tau)}:", varied, varied.Plan(options));
        }
    }

    public void Compare()
    {
        var file = Read(Purpose.Plan);
        var rows = file.Solve(catalogue => catalogue.Compare(options, progress));
        var steps = rows.SelectMany(row =>
            Explain(
                $"The {Show.Name(row.Plan.Model)} model, with {Show.Name(row.Plan.OrderRule)} orders:",
                file.Catalogue,
                row.Plan
            )
        );
        destination.Deliver(new CompareReport(file.Catalogue, options, rows), terminal, progress, explains ? steps : null);
    }

    private static IEnumerable<Block> Explain(string heading, Catalogue catalogue, Plan plan) =>
        new Explanation(catalogue, plan).Steps().Prepend(new Paragraph([heading]));

    private static void WarnOfBrokenRules(CatalogueFile file, Plan plan)
    {
        var rulesOf = file.Catalogue.Rules.ToDictionary(rules => rules.Product);
        for (var row = 0; rulesOf.Count > 0 && row < plan.Products.Count; row++)
        {
            var result = plan.Products[row];
            if (
                rulesOf.TryGetValue(result.Product, out var rules)
                && Show.Name(rules.BrokenBy(result.Order, result.Service)) is { } broken
            )
            {
                file.Sheet.Diagnostics.Warn(
                    file.RowNumbers[row],
                    $"the order of {result.Order} breaks the {broken}, and is valued as it is"
                );
            }
        }

        file.Sheet.Diagnostics.ThrowIfAny();
    }

    private void Deliver(CatalogueFile file, Plan plan) =>
        destination.Deliver(
            new PlanReport(file, options, plan),
            terminal,
            progress,
            explains ? new Explanation(file.Catalogue, plan).Steps() : null
        );

    private CatalogueFile Read(Purpose purpose, bool keepsInput = false)
    {
        var (path, example, reading) = (
            arguments.Path(arguments.Options.File),
            arguments.Flag(arguments.Options.Example),
            arguments.ReadOptions()
        );
        if (example == path is not null)
            arguments.Reject(example ? "give a FILE or --example, not both" : "give a FILE, - for standard input, or --example");
        if (path is not null && destination.Replaces(path) && !(keepsInput && (destination.Format is Format.Csv or Format.Xlsx)))
            arguments.Reject($"--output would replace {path} with something that is not a catalogue");
        arguments.ThrowIfAny();

        progress.Begin("Reading");
        var file = CatalogueFile.Read(
            path is null ? BuiltInFiles.Example(purpose) : InputFile.Read(path, terminal),
            reading,
            purpose,
            terminal
        );
        destination.Spare(file.Sheet);
        progress.Begin("Planning");
        return file;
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
        else if (count > Limits.SweepSteps)
            arguments.Reject($"--step gives {count:N0} plans, but the limit is {Limits.SweepSteps:N0}");
        else
            return [.. Enumerable.Range(0, (int)count).Select(index => (double)(from + index * step))];
        return [];
    }
}
