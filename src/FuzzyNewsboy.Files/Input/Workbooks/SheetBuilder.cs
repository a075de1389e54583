namespace FuzzyNewsboy.Files.Input;

/// <summary>Gathers a sheet's cells. Empty ones take no room, however far out a style has been applied.</summary>
internal sealed class SheetBuilder(string name)
{
    private readonly Dictionary<int, SheetRow> rows = [];
    private readonly List<SheetCell> cells = [];
    private (int Number, bool IsHidden) current;
    private (long Rows, long Columns) extent;
    private long merged;

    public int DayCountShift { get; set; }

    public string? Caveat { get; set; }

    /// <summary>Starts a row, numbered from 1.</summary>
    public void Row(int number, bool isHidden)
    {
        if (cells.Count > 0)
            rows[current.Number] = new SheetRow(current.Number, [.. cells], current.IsHidden);
        cells.Clear();
        current = (number, isHidden);
    }

    /// <summary>Sets a cell of that row, numbered from 0.</summary>
    public void Set(int column, SheetCell cell)
    {
        if (string.IsNullOrEmpty(cell.Text))
            return;
        if (cell.Text.Length > Limits.RowCharacters)
        {
            throw new RefusalException(
                $"has a cell longer than the limit of {Limits.RowCharacters:N0} characters",
                current.Number
            );
        }

        Reach(current.Number, column);
        while (cells.Count <= column)
            cells.Add(default);
        cells[column] = cell;
    }

    /// <summary>Changes a cell of any row that has one, once all have been read.</summary>
    public void Replace(int number, int column, SheetCell cell)
    {
        Row(0, isHidden: false);
        if (!rows.TryGetValue(number, out var row))
            return;

        Reach(number, column);
        if (column >= row.Cells.Length)
            rows[number] = row = row with { Cells = [.. row.Cells, .. new SheetCell[column + 1 - row.Cells.Length]] };
        row.Cells[column] = cell;
    }

    /// <summary>
    /// Repeats a merged cell in each row that it shows in, and a number in each column too. A title stays one cell.
    /// </summary>
    public void Merge((int Row, int Column) from, (int Row, int Column) to)
    {
        Row(0, isHidden: false);
        if (!rows.TryGetValue(from.Row, out var top) || top.Cells.ElementAtOrDefault(from.Column) is not { Text: not null } cell)
            return;

        var (lastRow, lastColumn) = (
            Math.Min(to.Row, extent.Rows),
            cell.Format is null ? from.Column : Math.Min(to.Column, extent.Columns - 1)
        );
        if ((merged += Math.Max(0, lastRow - from.Row + 1) * Math.Max(1, lastColumn - from.Column + 1)) > Limits.WorkbookCells)
            throw new InvalidDataException("Merged cells overlap.");

        for (var row = from.Row; row <= lastRow; row++)
        {
            for (var column = from.Column + (row == from.Row ? 1 : 0); column <= lastColumn; column++)
                Replace(row, column, cell with { IsRepeat = true });
        }
    }

    public Worksheet Build(IReadOnlyList<string> allSheets)
    {
        Row(0, isHidden: false);
        return new Worksheet(name, [.. rows.Values.OrderBy(row => row.Number)], allSheets)
        {
            DayCountShift = DayCountShift,
            Caveat = Caveat,
        };
    }

    /// <summary>Refuses a value that lies too far out.</summary>
    public void Reach(int row, int column)
    {
        extent = (Math.Max(extent.Rows, row), Math.Max(extent.Columns, column + 1L));
        if (extent.Rows * extent.Columns > Limits.WorkbookCells || extent.Rows > Limits.Rows || extent.Columns > Limits.Columns)
        {
            throw new RefusalException(
                $"sheet {Diagnostics.Quote(name)} spans more than the limit of {Limits.WorkbookCells:N0} cells; "
                    + $"it has values as far out as column {extent.Columns:N0}",
                row
            );
        }
    }
}
