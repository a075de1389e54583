namespace FuzzyNewsboy.Files.Output;

/// <summary>A result as a person reads it, before it is laid out for a terminal or a browser.</summary>
/// <param name="Title">What it is.</param>
/// <param name="Settings">What it assumes.</param>
/// <param name="Blocks">Its content, in order.</param>
internal sealed record Document(string Title, string Settings, IReadOnlyList<Block> Blocks);

internal abstract record Block;

internal sealed record Paragraph(IReadOnlyList<string> Lines) : Block;

/// <summary>Labelled headline figures.</summary>
internal sealed record Figures(IReadOnlyList<Figure> Items) : Block
{
    public IReadOnlyList<Figure> Items { get; } =
        Items.Any(figure => Show.IsGrouped(figure.Value))
            ? [.. Items.Select(figure => figure with { Value = Show.Grouped(figure.Value) })]
            : Items;
}

internal sealed record Figure(string Label, string Value, string Remark = "");

/// <summary>A table whose first column names the row. Rows are made on demand, as there may be millions.</summary>
internal sealed record Listing(string? Caption, Heading[] Headings, int Count, Func<int, string[]> RowAt) : Block
{
    /// <summary>How much a row matters, for a medium that cannot show them all.</summary>
    public Func<int, double> Weight { get; init; } = row => -row;

    /// <summary>Marks each column in which the row has an amount with thousands separators.</summary>
    public void NoteGrouped(string[] cells, bool[] isGrouped)
    {
        for (var column = 0; column < cells.Length; column++)
            isGrouped[column] = isGrouped[column] || (!Headings[column].IsText && Show.IsGrouped(cells[column]));
    }

    /// <summary>A row with separators in all of the marked columns, so that no column mixes 5875.44 with 133,850.92.</summary>
    public string[] GroupedRowAt(int row, bool[] isGrouped)
    {
        var cells = RowAt(row);
        for (var column = 0; column < cells.Length; column++)
            cells[column] = isGrouped[column] ? Show.Grouped(cells[column]) : cells[column];
        return cells;
    }
}

/// <summary>
/// A column's heading. When space runs out, the column with the greatest <paramref name="Dispensability"/> above 0 goes
/// first.
/// </summary>
internal sealed record Heading(string Text, int Dispensability = 0, bool IsText = false);
