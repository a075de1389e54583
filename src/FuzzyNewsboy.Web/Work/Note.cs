namespace FuzzyNewsboy.Web;

/// <summary>The part of the page that a note is shown in.</summary>
public enum Part
{
    Catalogue,
    Sales,
    Plan,
}

/// <summary>A <see cref="Message"/> in the page's words.</summary>
public sealed record Note(Part Part, MessageKind Kind, string Text, IReadOnlyList<int> Rows, string? Column, string? Value)
{
    internal bool IsError => Kind is MessageKind.Error or MessageKind.BadOption;

    public static Note Of(Part part, Message message) =>
        new(part, message.Kind, Wording.ForPage(message.Text), message.Rows, message.Column, message.Value);

    public static Note Error(Part part, string text) => new(part, MessageKind.Error, text, [], null, null);

    public override string ToString()
    {
        var rows = Rows.Count == 0 ? "" : $"Row{(Rows.Count > 1 ? "s" : "")} {string.Join(", ", Rows.Take(20))}";
        var cell = Column is null ? "" : $", {Column}: {(string.IsNullOrEmpty(Value) ? "an empty cell" : $"“{Value}”")}";

        // On the command line, the file's name is the subject of these.
        return rows.Length > 0 ? $"{rows}{cell}{(Column is null ? ":" : "")} {Text}"
            : Text.Split(' ')[0] is "is" or "has" ? $"The file {Text}"
            : char.ToUpperInvariant(Text[0]) + Text[1..];
    }
}
