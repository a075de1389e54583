namespace FuzzyNewsboy.Cli;

/// <summary>Where a result goes, and in what format. A null path is standard output.</summary>
internal sealed record Destination(string? Path, ReportFormat Format, Terminal Terminal)
{
    /// <summary>Whether the format is one that can be read again as a catalogue.</summary>
    public bool HoldsCatalogues => Format is ReportFormat.Csv or ReportFormat.CsvWithBom or ReportFormat.Xlsx;

    /// <summary>Whether the format has a place for a plan's totals.</summary>
    public bool HasTotals => Format is not (ReportFormat.Csv or ReportFormat.CsvWithBom);

    public bool Replaces(string? input) =>
        Path is not null
        && (input == InputPath.StandardInput ? Terminal.InputPath : input) is { } file
        && RealPath.AreSame(Path, file)
        && !OutputFile.IsDevice(Path);

    /// <summary>A catalogue may be replaced by a report that keeps its cells, but not if anything else would be lost.</summary>
    public void Spare(string? catalogue, Report report)
    {
        if (Replaces(catalogue) && report.LeftOut is { } lost)
            throw Failure.Input($"writing over {Path} would lose {lost}; give --output another name");
    }

    /// <summary>Writes a report. Its explanation follows a table; beside any other format it goes with the messages.</summary>
    public void Deliver(Report report, ProgressLine progress, bool explains = false)
    {
        // Standard output, or whatever reads it, may be writing to the same screen as the progress line.
        progress.Begin(Path is null ? null : "Writing");
        if (Path is null)
            WriteToOutput(Write);
        else
            OutputFile.Write(Path, Write);

        progress.Begin(null);
        if (explains && Format != ReportFormat.Table)
            report.Explain(Terminal.Messages());

        void Write(Stream stream)
        {
            if (report.Write(stream, Format) is [_, ..] errors)
                throw new Failure(errors);
            if (!explains || Format != ReportFormat.Table)
                return;

            using var writer = Terminal.TextOn(stream);
            report.Explain(writer);
        }
    }

    private void WriteToOutput(Action<Stream> write)
    {
        try
        {
            // The console's stream drops what is written to a closed pipe, so `| head` ends quietly.
            write(Terminal.Output);
            Terminal.Output.Flush();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Failure.Input($"cannot write to standard output: {failure.Message}");
        }
    }
}
