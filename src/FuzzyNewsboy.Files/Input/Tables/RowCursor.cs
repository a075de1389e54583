namespace FuzzyNewsboy.Files.Input;

/// <summary>Steps through the rows of a file that are not blank. A cell's text is valid until the next step.</summary>
internal abstract class RowCursor : IDisposable
{
    /// <summary>The row's number, as a spreadsheet shows it.</summary>
    public int Number { get; protected set; }

    public int Count { get; protected set; }

    /// <summary>A cell's text; empty for a column that the row does not have.</summary>
    public ReadOnlySpan<char> this[int column] => (uint)column < (uint)Count ? Cell(column) : [];

    public virtual bool Next()
    {
        while (Advance())
        {
            for (var column = 0; column < Count; column++)
            {
                if (!Trimmed(column).IsEmpty)
                    return true;
            }
        }

        return false;
    }

    public ReadOnlySpan<char> Trimmed(int column) =>
        this[column] is var cell && cell is [> ' ' and < '~', .., > ' ' and < '~'] ? cell : Names.Trim(cell);

    /// <summary>
    /// A cell that names something, as a spreadsheet shows it: 00123 for the number 123 in a format of five zeros.
    /// </summary>
    public virtual ReadOnlySpan<char> Label(int column) => Trimmed(column);

    /// <summary>
    /// Whether a workbook holds the cell as a number, so that its text has a decimal point whatever the locale.
    /// </summary>
    public virtual bool IsNumber(int column) => false;

    /// <summary>Whether, and how, a workbook shows the number with a percent sign.</summary>
    public virtual PercentSign Percent(int column) => PercentSign.None;

    /// <summary>Whether the cell only repeats the first of the merged cells that it is one of.</summary>
    public virtual bool IsRepeat(int column) => false;

    /// <summary>The row as it stands in a comma-separated file; empty for any other kind.</summary>
    public virtual ReadOnlySpan<char> CommaSeparated => [];

    public string[] ToArray()
    {
        var cells = new string[Count];
        for (var column = 0; column < cells.Length; column++)
            cells[column] = Label(column).ToString();
        return cells;
    }

    /// <summary>Whether the row is a remark: it starts with # and, unlike the row of "#1 Roast", holds no number.</summary>
    public bool IsRemark()
    {
        if (this[0] is not ['#', ..] || CellText.IsFault(this[0]))
            return false;

        for (var column = 1; column < Count; column++)
        {
            if (this[column].ContainsAnyInRange('0', '9') && NumberText.Parse(this[column]).IsNumber)
                return false;
        }

        return true;
    }

    public virtual void Dispose() { }

    protected abstract bool Advance();

    protected abstract ReadOnlySpan<char> Cell(int column);
}

internal enum PercentSign
{
    None,

    /// <summary>0.6 shows as 60%.</summary>
    Scaled,

    /// <summary>60 shows as 60%.</summary>
    Literal,
}
