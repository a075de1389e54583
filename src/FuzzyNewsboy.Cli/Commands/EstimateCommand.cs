namespace FuzzyNewsboy.Cli;

/// <summary>Turns sales history into demand estimates.</summary>
internal static class EstimateCommand
{
    private enum Missing
    {
        Skip,
        Zero,
    }

    public static void Run(Arguments arguments, Terminal terminal, ProgressLine progress)
    {
        var o = arguments.Options;
        var (path, into, intoSheet) = (arguments.Path(o.History) ?? "", arguments.Text(o.Into), arguments.Text(o.IntoSheet));
        var (reading, dateOrder, destination) = (
            arguments.ReadOptions(),
            arguments.Choice<DateOrder>(o.DateOrder),
            arguments.Destination(Format.Csv, terminal)
        );
        var days = new DayChoice(
            arguments.Count(o.Last),
            Weekdays(arguments),
            arguments.Choice<Missing>(o.Missing) == Missing.Zero
        );
        if (into is null && intoSheet is not null)
            arguments.Reject("--into-sheet needs --into");
        if (into is not null && destination.Format is not (Format.Csv or Format.Xlsx))
            arguments.Reject("--into gives a catalogue, so the format must be csv or xlsx");
        if (into == "-" && path == "-")
            arguments.Reject("the history and the catalogue cannot both be standard input");
        if (destination.Replaces(path))
            arguments.Reject($"--output would replace the history, {path}");
        arguments.ThrowIfAny();

        progress.Begin("Reading");
        var file = InputFile.Read(path, terminal);
        var estimates = Estimator.From(
            HistoryReader.Read(file, reading, dateOrder, terminal),
            days,
            new Diagnostics(file.Name, terminal)
        );
        IReport report = into is null ? new EstimateReport(estimates) : new CatalogueReport(Fill(InputFile.Read(into, terminal)));
        destination.Deliver(report, terminal, progress);

        Grid Fill(InputFile catalogue) => Diagnostics.Reading(catalogue, terminal, diagnostics =>
            {
                var sheet = new CatalogueSheet(catalogue, reading with { Sheet = intoSheet }, Purpose.Fill, diagnostics);
                destination.Spare(sheet);
                return FilledCatalogue.Of(sheet, estimates);
            });
    }

    private static DayOfWeek[] Weekdays(Arguments arguments)
    {
        var names = arguments.Text(arguments.Options.Weekday)?.Split(',', StringSplitOptions.TrimEntries) ?? [];
        DayOfWeek[] days =
        [
            .. names.SelectMany(name =>
                Enum.GetValues<DayOfWeek>()
                    .Where(day => name.Length >= 2 && day.ToString().StartsWith(name, StringComparison.OrdinalIgnoreCase))
            ),
        ];
        if (days.Length < names.Length)
            arguments.Reject(arguments.Options.Weekday, "a weekday's name, or several with commas, such as saturday or sat,sun");
        return days;
    }
}
