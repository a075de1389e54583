namespace FuzzyNewsboy.Cli;

/// <summary>Prints a starter catalogue, as CSV or a workbook.</summary>
internal static class TemplateCommand
{
    public static void Run(Arguments arguments, Terminal terminal, ProgressLine progress)
    {
        var destination = arguments.Destination(ReportFormat.Csv, terminal);
        if (!destination.HoldsCatalogues)
            arguments.Reject("a template is a catalogue, so its format must be csv or xlsx");
        arguments.ThrowIfAny();
        destination.Deliver(Report.Template, progress);
    }
}
