namespace FuzzyNewsboy.Cli;

/// <summary>Prints a starter catalogue, as CSV or a workbook.</summary>
internal static class TemplateCommand
{
    public static void Run(Arguments arguments, Terminal terminal, ProgressLine progress)
    {
        var destination = arguments.Destination(Format.Csv, terminal);
        if (destination.Format is not (Format.Csv or Format.Xlsx))
            arguments.Reject("a template is a catalogue, so its format must be csv or xlsx");
        arguments.ThrowIfAny();

        var sheet = CatalogueFile.Read(BuiltInFiles.Template, new ReadOptions(), Purpose.Plan, terminal).Sheet;
        var echo = new InputEcho(sheet, name => name);
        destination.Deliver(
            new CatalogueReport(echo.ToGrid("Catalogue", [], (row, _, writer) => echo.Write(row, writer))),
            terminal,
            progress
        );
    }
}
