namespace FuzzyNewsboy.Files;

/// <summary>Collects what is wrong with one file, so that a single run reports it all.</summary>
internal sealed class Diagnostics(string? file)
{
    private const int MostKept = 20;
    private const int MostListed = 30;

    private readonly List<Message> remarks = [];
    private readonly List<Message> errors = [];
    private int warnings;

    public string? File => file;

    public int ErrorCount { get; private set; }

    /// <summary>Whether another warning would be shown, and not only counted.</summary>
    public bool KeepsWarnings => warnings < MostKept;

    /// <summary>Does a piece of work. Every way into the library passes through here.</summary>
    public static Result<T> Collect<T>(string? file, Func<Diagnostics, T> work)
        where T : class
    {
        using var culture = new InvariantScope();
        var (diagnostics, value) = (new Diagnostics(file), (T?)null);
        try
        {
            value = work(diagnostics);
        }
        catch (RefusalException refusal)
        {
            if (refusal.Problem is { } problem)
                diagnostics.Error(refusal.Row, problem);
        }

        return new Result<T>(diagnostics.ErrorCount == 0 ? value : null, diagnostics.Messages());
    }

    /// <summary>Cuts a value short enough to quote in a message.</summary>
    public static string Quote(ReadOnlySpan<char> value) => value.Length <= 60 ? $"\"{value}\"" : $"\"{value[..57]}...\"";

    public static string List(IEnumerable<string> values, int most = MostListed) =>
        string.Join(", ", values.Take(most + 1).Select((value, i) => i < most ? Quote(value) : "..."));

    /// <summary>An option and its value, quoted so that it can be pasted into a shell.</summary>
    public static string Option(string name, string value) =>
        value.All(letter => char.IsLetterOrDigit(letter) || "=_-.:/".Contains(letter)) ? $"{name} {value}"
        : value.AsSpan().ContainsAny("$`\"\\") ? $"{name} '{value.Replace("'", "'\\''", StringComparison.Ordinal)}'"
        : $"{name} \"{value}\"";

    public void Note(string text) => remarks.Add(At(MessageKind.Note, 0, text));

    public void Warn(string text) => Warn(0, text);

    public void Warn(int row, string text)
    {
        if (++warnings <= MostKept)
            remarks.Add(At(MessageKind.Warning, row, text));
    }

    public void Error(string problem) => Error(0, problem);

    public void Error(int row, string problem) => Add(At(MessageKind.Error, row, problem));

    public void Error(int row, string column, ReadOnlySpan<char> value, string problem) => Error([row], column, value, problem);

    public void Error(IReadOnlyList<int> rows, string column, ReadOnlySpan<char> value, string problem) =>
        Add(At(MessageKind.Error, 0, problem) with { Rows = rows, Column = column, Value = value.ToString() });

    /// <summary>An error after which nothing more can be read.</summary>
    public RefusalException Fatal(string problem)
    {
        Error(problem);
        return new RefusalException();
    }

    public RefusalException BadOption(string problem)
    {
        Add(new Message(MessageKind.BadOption, problem));
        return new RefusalException();
    }

    public void ThrowIfAny()
    {
        if (ErrorCount > 0)
            throw new RefusalException();
    }

    private static Message[] Rest(int count, string kind) =>
        count > MostKept ? [new Message(MessageKind.Note, $"... and {count - MostKept:N0} more {kind}.")] : [];

    private static int RowOf(Message message) => message.Rows is [var first, ..] ? first : 0;

    private Message[] Messages() => [.. remarks, .. Rest(warnings, "warnings"), .. errors, .. Rest(ErrorCount, "errors")];

    private Message At(MessageKind kind, int row, string text) => new(kind, text) { File = file, Rows = row > 0 ? [row] : [] };

    // Errors arrive pass by pass; those kept are the first by row.
    private void Add(Message error)
    {
        ErrorCount++;
        errors.Insert(errors.FindLastIndex(kept => RowOf(kept) <= RowOf(error)) + 1, error);
        if (errors.Count > MostKept)
            errors.RemoveAt(MostKept);
    }
}
