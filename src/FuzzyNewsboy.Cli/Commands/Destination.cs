namespace FuzzyNewsboy.Cli;

/// <summary>Where a result goes, and in what format. A null path is standard output.</summary>
internal sealed record Destination(string? Path, Format Format)
{
    public bool Replaces(string input) =>
        Path is { Length: > 0 } && input.Length > 0 && System.IO.Path.GetFullPath(Path) == System.IO.Path.GetFullPath(input);

    /// <summary>
    /// A catalogue may be replaced by its own plan, which keeps its cells, but not if that would lose other sheets.
    /// </summary>
    public void Spare(CatalogueSheet sheet)
    {
        if (
            Replaces(sheet.Diagnostics.File)
            && sheet.Table.Source.OtherSheets.FirstOrDefault(other => other != "Totals" || !sheet.Layout.HoldsResults) is { } lost
        )
        {
            throw Failure.Input(
                $"writing over {Path} would lose its sheet {Diagnostics.Quote(lost)}; give --output another name"
            );
        }
    }

    /// <summary>Writes a report. Its explanation follows a table; beside any other format it goes with the messages.</summary>
    public void Deliver(IReport report, Terminal terminal, ProgressLine progress, IEnumerable<Block>? explanation = null)
    {
        progress.Begin("Writing");
        var write = Formats.Prepare(report, Format);
        if (explanation is not null && Format == Format.Table)
            write += stream => Append(explanation, stream);

        Write(write, terminal, progress);
        progress.Begin(null);
        if (explanation is not null && Format != Format.Table)
            TextPage.Write(explanation, terminal.Messages());
    }

    private static void Append(IEnumerable<Block> blocks, Stream stream)
    {
        using var writer = Formats.WriterOn(stream);
        TextPage.Write(blocks, writer);
    }

    private void Write(Action<Stream> write, Terminal terminal, ProgressLine progress)
    {
        if (Path is not null)
        {
            OutputFile.Write(Path, write);
            return;
        }

        progress.Begin(null);
        try
        {
            // The console's stream drops what is written to a closed pipe, so `| head` ends quietly.
            write(terminal.Output);
            terminal.Output.Flush();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Failure.Input($"cannot write to standard output: {failure.Message}");
        }
    }
}
