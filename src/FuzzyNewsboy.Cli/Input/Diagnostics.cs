namespace FuzzyNewsboy.Cli;

/// <summary>Collects what is wrong with one file, so that a single run reports it all.</summary>
internal sealed class Diagnostics(string file, Terminal terminal)
{
    private const int MostShown = 20;

    private readonly List<(int Row, string Text)> errors = [];
    private int warnings;

    public string File => file;

    public int ErrorCount { get; private set; }

    /// <summary>Reads a file. A row that cannot be split ends the reading, and is reported with the errors before it.</summary>
    public static T Reading<T>(InputFile input, Terminal terminal, Func<Diagnostics, T> read)
    {
        var diagnostics = new Diagnostics(input.Name, terminal);
        try
        {
            return read(diagnostics);
        }
        catch (MalformedRowException fault)
        {
            diagnostics.Error(fault.Row, fault.Message);
            throw diagnostics.ToFailure();
        }
    }

    /// <summary>Cuts a value short enough to quote in a message.</summary>
    public static string Quote(ReadOnlySpan<char> value) => value.Length <= 60 ? $"\"{value}\"" : $"\"{value[..57]}...\"";

    public void Error(string problem) => Add(0, $"{file}: {problem}");

    public void Error(int row, string problem) => Add(row, $"{file}, row {row}: {problem}");

    public void Error(int row, string column, ReadOnlySpan<char> value, string problem) => Error([row], column, value, problem);

    public void Error(IReadOnlyList<int> rows, string column, ReadOnlySpan<char> value, string problem) =>
        Add(rows[0], $"{file}, {Rows(rows)}, column {column}: {(value.IsEmpty ? "an empty cell" : Quote(value))}: {problem}");

    public void Warn(string message) => Say($"{file}: {message}");

    public void Warn(int row, string message) => Say($"{file}, row {row}: {message}");

    /// <summary>An error after which nothing more can be read.</summary>
    public Failure Fatal(string problem)
    {
        Error(problem);
        return ToFailure();
    }

    public void ThrowIfAny()
    {
        if (warnings > MostShown)
            terminal.Say($"... and {warnings - MostShown:N0} more warnings.");
        warnings = 0;
        if (ErrorCount > 0)
            throw ToFailure();
    }

    private static string Rows(IReadOnlyList<int> rows) =>
        rows.Count switch
        {
            1 => $"row {rows[0]}",
            <= MostShown => $"rows {string.Join(", ", rows.SkipLast(1))} and {rows[^1]}",
            _ => $"rows {string.Join(", ", rows.Take(MostShown))} and {rows.Count - MostShown:N0} more",
        };

    private void Say(string warning)
    {
        if (++warnings <= MostShown)
            terminal.Say($"warning: {warning}");
    }

    // Errors arrive pass by pass; those kept are the first by row.
    private void Add(int row, string text)
    {
        ErrorCount++;
        errors.Insert(errors.FindLastIndex(error => error.Row <= row) + 1, (row, text));
        if (errors.Count > MostShown)
            errors.RemoveAt(MostShown);
    }

    public Failure ToFailure() =>
        new(
            Failure.BadInput,
            [
                .. errors.Select(error => $"error: {error.Text}"),
                .. ErrorCount > MostShown ? new[] { $"... and {ErrorCount - MostShown:N0} more errors." } : [],
            ]
        );
}
