namespace FuzzyNewsboy.Cli;

/// <summary>A result as a person reads it, before it is laid out for a terminal or a browser.</summary>
/// <param name="Title">What it is.</param>
/// <param name="Settings">What it assumes.</param>
/// <param name="Blocks">Its content, in order.</param>
internal sealed record Document(string Title, string Settings, IReadOnlyList<Block> Blocks);

internal abstract record Block;

internal sealed record Paragraph(IReadOnlyList<string> Lines) : Block;

/// <summary>Labelled headline figures.</summary>
internal sealed record Figures(IReadOnlyList<Figure> Items) : Block;

internal sealed record Figure(string Label, string Value, string Remark = "");

/// <summary>A table whose first column names the row. Rows are made on demand, as there may be millions.</summary>
internal sealed record Listing(string? Caption, Heading[] Headings, int Count, Func<int, string[]> RowAt) : Block
{
    /// <summary>How much a row matters, for a medium that cannot show them all.</summary>
    public Func<int, double> Weight { get; init; } = row => -row;
}

/// <summary>
/// A column's heading. When space runs out, the column with the greatest <paramref name="Dispensability"/> above 0 goes
/// first.
/// </summary>
internal sealed record Heading(string Text, int Dispensability = 0, bool IsText = false);
