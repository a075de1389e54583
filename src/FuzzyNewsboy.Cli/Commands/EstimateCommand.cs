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
        var (path, into) = (arguments.Path(o.History) ?? "", arguments.Text(o.Into));
        var reading = into is null
            ? new Reading(arguments, FileRole.History)
            : new Reading(arguments, FileRole.History, FileRole.Catalogue);
        var destination = arguments.Destination(ReportFormat.Csv, terminal);
        var days = new EstimateOptions
        {
            Last = arguments.Count(o.Last),
            Weekdays = Weekdays(arguments),
            MissingIsZero = arguments.Choice<Missing>(o.Missing) == Missing.Zero,
        };
        if (into is null && arguments.Text(o.IntoSheet) is not null)
            arguments.Reject("--into-sheet needs --into");
        if (into is not null && !destination.HoldsCatalogues)
            arguments.Reject("--into gives a catalogue, so the format must be csv or xlsx");
        if (into == InputPath.StandardInput && path == InputPath.StandardInput)
            arguments.Reject("the history and the catalogue cannot both be standard input");
        if (destination.Replaces(path))
            arguments.Reject($"--output would replace the history, {path}");
        arguments.ThrowIfAny();

        progress.Begin("Reading");
        var history = InputPath.Read(path, terminal);
        var report = into is null ? Report.OfEstimates(Estimates(reading.ForOnlyFile())) : Filled(InputPath.Read(into, terminal));
        destination.Spare(into, report);
        destination.Deliver(report, progress);

        IReadOnlyList<Estimate> Estimates(ReadOptions options) =>
            terminal.Take(terminal.Take(SalesHistory.ReadTotals(history, options)).Estimate(days));

        Report Filled(InputFile catalogue)
        {
            var options = reading.ForBoth(catalogue, history);
            return terminal.Take(Report.OfFilledCatalogue(catalogue, options.Catalogue, Estimates(options.History)));
        }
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
