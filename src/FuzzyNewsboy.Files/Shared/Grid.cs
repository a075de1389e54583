namespace FuzzyNewsboy.Files;

/// <summary>Rows for a program or a spreadsheet, at full precision. They are streamed to a writer, never held.</summary>
internal sealed record Grid(string Name, IReadOnlyList<Column> Columns, Action<ICellWriter> WriteRows)
{
    /// <summary>A quicker way to write the same rows as CSV, if there is one.</summary>
    public Action<Stream>? WriteCsvRows { get; init; }

    /// <summary>The same rows in runs that any threads may write at once, if they can be cut up.</summary>
    public Func<Action<ICellWriter>[]>? Parts { get; init; }

    /// <summary>A grid with one row for each item.</summary>
    public static Grid Of<T>(string name, IEnumerable<T> items, params Column<T>[] columns) => new(name, columns, writer =>
        {
            foreach (var item in items)
            {
                foreach (var column in columns)
                    column.Write(writer, item);
                writer.EndRow();
            }
        });
}

internal interface ICellWriter
{
    /// <summary>Text that must stay text; empty for no value.</summary>
    void Text(ReadOnlySpan<char> text);

    void Number(double? value);

    /// <summary>The same, and quicker to call: passing a nullable stalls the processor.</summary>
    void Number(double value) => Number((double?)value);

    /// <summary>
    /// Offers several cells as CSV text that needs no quoting or guarding; false if the writer wants them one by one.
    /// </summary>
    bool TryCopy(ReadOnlySpan<char> cells) => false;

    void Flag(bool value);

    void Date(DateTime value) => Text(DateCell.Text(value));

    void EndRow();
}
