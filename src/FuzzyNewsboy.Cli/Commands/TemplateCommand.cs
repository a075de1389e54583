namespace FuzzyNewsboy.Cli;

/// <summary>Prints a starter catalogue, as CSV or a workbook.</summary>
internal static class TemplateCommand
{
    private enum Use
    {
        Plan,
        Order,
    }

    public static void Run(Arguments arguments, Terminal terminal, ProgressLine progress)
    {
        var (o, destination) = (arguments.Options, arguments.Destination(ReportFormat.Csv, terminal));
        var histories = arguments.Texts(o.HistoryFile);
        var use = arguments.Choice<Use>(o.For) ?? (histories is [] ? Use.Plan : Use.Order);
        var (reading, paths) = (
            new Reading(arguments, FileRole.History),
            new HistoryPaths(histories, null, destination, arguments)
        );
        if (!destination.HoldsCatalogues)
            arguments.Reject("a template is a catalogue, so its format must be csv or xlsx");
        if (use == Use.Plan && histories is not [])
            arguments.Reject("--history lists its products for order, so leave out --for plan");
        if (use == Use.Order && File.Exists(destination.Path) && !OutputFile.IsDevice(destination.Path))
            arguments.Reject($"{destination.Path} exists, and may have been filled in; give --output another name");
        foreach (var option in o.NeedingHistory.Concat([o.Column, o.Where, o.Sheet, o.Decimal, o.Encoding]))
        {
            if (histories is [] && arguments.Has(option))
                arguments.Reject($"{option.Name} needs --history");
        }

        arguments.ThrowIfAny();
        var sales = histories is [] ? null : terminal.Take(SalesHistory.Read(paths.Read(terminal), reading.ForOnlyFile()));
        destination.Deliver(use == Use.Plan ? Report.Template : Report.OfOrderTemplate(sales), progress);
    }
}
