namespace FuzzyNewsboy.Files;

/// <summary>Collects what is wrong with a file, or with several, so that a single run reports it all.</summary>
internal sealed class Diagnostics
{
    private const int MostKept = 20;
    private const int MostListed = 30;

    private readonly Log log;

    public Diagnostics(string? file) => (File, log) = (file, new Log());

    private Diagnostics(string file, Log log) => (File, this.log) = (file, log);

    public string? File { get; }

    public int ErrorCount => log.ErrorCount;

    /// <summary>Whether another warning would be shown, and not only counted.</summary>
    public bool KeepsWarnings => log.Warnings < MostKept;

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

    /// <summary>The same messages, with any new one about another file.</summary>
    public Diagnostics In(string other) => new(other, log);

    /// <summary>Does some work on this file, so that a refusal from deep inside it names the file.</summary>
    public T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (RefusalException refusal) when (refusal.Problem is { } problem)
        {
            Error(refusal.Row, problem);
            throw new RefusalException();
        }
    }

    public void Guard(Action work) => Guard(() =>
        {
            work();
            return true;
        });

    public void Note(string text)
    {
        if (!IsEcho(text))
            log.Remarks.Add(At(MessageKind.Note, 0, text));
    }

    public void Warn(string text) => Warn(0, text);

    public void Warn(int row, string text) => Warn(row > 0 ? [row] : [], text);

    public void Warn(IReadOnlyList<int> rows, string text)
    {
        if (!IsEcho(text) && ++log.Warnings <= MostKept)
            log.Remarks.Add(At(MessageKind.Warning, 0, text) with { Rows = rows });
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

    /// <summary>A folder of like files would say the same of each, and crowd out everything else.</summary>
    private bool IsEcho(string text)
    {
        if (!log.Remarks.Exists(own => own.File != File && own.Text == text))
            return false;

        log.Echoes.Add((text, File));
        return true;
    }

    private Message[] Messages() =>
        [.. log.Remarks.Select(WithEchoes), .. Rest(log.Warnings, "warnings"), .. log.Errors, .. Rest(ErrorCount, "errors")];

    private Message WithEchoes(Message remark) =>
        log.Echoes.Count(echo => echo.Text == remark.Text) is > 0 and var files
            ? remark with { Text = $"{remark.Text} (likewise in {files:N0} more {(files == 1 ? "file" : "files")})" }
            : remark;

    private Message At(MessageKind kind, int row, string text) => new(kind, text) { File = File, Rows = row > 0 ? [row] : [] };

    // Errors arrive pass by pass, and two passes may fault one cell; those kept are the first by row.
    private void Add(Message error)
    {
        var errors = log.Errors;
        if (error.Column is not null && errors.Contains(error))
            return;

        log.ErrorCount++;
        errors.Insert(errors.FindLastIndex(kept => RowOf(kept) <= RowOf(error)) + 1, error);
        if (errors.Count > MostKept)
            errors.RemoveAt(MostKept);
    }

    private sealed class Log
    {
        public List<Message> Remarks { get; } = [];

        public List<Message> Errors { get; } = [];

        public HashSet<(string Text, string? File)> Echoes { get; } = [];

        public int Warnings { get; set; }

        public int ErrorCount { get; set; }
    }
}
