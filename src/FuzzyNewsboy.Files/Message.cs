namespace FuzzyNewsboy.Files;

/// <summary>Something that the user should know about a file, and where in it.</summary>
/// <param name="Kind">How much it matters.</param>
/// <param name="Text">What is the matter and what to do, in terms of the command line's options.</param>
public sealed record Message(MessageKind Kind, string Text)
{
    private const int MostRows = 20;

    /// <summary>The name of the file concerned, if there is one.</summary>
    public string? File { get; init; }

    /// <summary>The rows concerned, numbered as a spreadsheet shows them.</summary>
    public IReadOnlyList<int> Rows { get; init; } = [];

    /// <summary>The header of the cell concerned, if there is one.</summary>
    public string? Column { get; init; }

    /// <summary>That cell's text.</summary>
    public string? Value { get; init; }

    /// <summary>Whether the two say the same of the same place.</summary>
    public bool Equals(Message? other) =>
        other is not null
        && (Kind, Text, File, Column, Value) == (other.Kind, other.Text, other.File, other.Column, other.Value)
        && Rows.SequenceEqual(other.Rows);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Kind, Text, File, Column, Value);

    /// <summary>The message as one line, with nothing in it that a terminal would obey.</summary>
    public override string ToString()
    {
        var label = Kind switch
        {
            MessageKind.Note => File is null ? "" : "note: ",
            MessageKind.Warning => "warning: ",
            MessageKind.Error or MessageKind.BadOption => "error: ",
        };
        var cell = Column is null
            ? ""
            : $", column {Column}: {(string.IsNullOrEmpty(Value) ? "an empty cell" : Diagnostics.Quote(Value))}";
        return Names.Safe(File is null ? label + Text : $"{label}{File}{Place()}{cell}: {Text}");
    }

    private string Place() =>
        Rows.Count switch
        {
            0 => "",
            1 => $", row {Rows[0]}",
            <= MostRows => $", rows {string.Join(", ", Rows.SkipLast(1))} and {Rows[^1]}",
            _ => FormattableString.Invariant(
                $", rows {string.Join(", ", Rows.Take(MostRows))} and {Rows.Count - MostRows:N0} more"
            ),
        };
}

/// <summary>How much a <see cref="Message"/> matters.</summary>
public enum MessageKind
{
    /// <summary>How the file was understood.</summary>
    Note,

    /// <summary>There is a result, but it may not be the one that was meant.</summary>
    Warning,

    /// <summary>The file gives no result.</summary>
    Error,

    /// <summary>There is no result, because an option does not suit the file.</summary>
    BadOption,
}
