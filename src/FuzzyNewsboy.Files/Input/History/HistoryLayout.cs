namespace FuzzyNewsboy.Files.Input;

/// <summary>Where a history keeps each thing. A column that it lacks is <see cref="Table.Absent"/>.</summary>
/// <param name="Date">The date's cells; null if the dates are the headers of the figures.</param>
/// <param name="Product">The names; absent if they are the headers of the figures.</param>
/// <param name="Figures">The quantities; none if each row is one unit sold.</param>
internal sealed record HistoryLayout(DateCells? Date, int Product, int[] Figures)
{
    public int Shop { get; init; } = Table.Absent;

    public int SoldOut { get; init; } = Table.Absent;

    public int Stock { get; init; } = Table.Absent;

    public int LeftOver { get; init; } = Table.Absent;

    /// <summary>The time of day, if it has a column of its own.</summary>
    public int Time { get; init; } = Table.Absent;

    /// <summary>What each row's quantity is counted in.</summary>
    public int Unit { get; init; } = Table.Absent;

    /// <summary>The quantity in each row's own unit, if another column is read in its place.</summary>
    public int Unconverted { get; init; } = Table.Absent;

    public int[] Features { get; init; } = [];

    /// <summary>Whether a column says what was sold, where or on which day.</summary>
    public bool Reads(int column) =>
        column == Product || column == Shop || Figures.Contains(column) || Date?.Columns.Contains(column) == true;

    public HistoryLayout WithoutStock() => this with { SoldOut = Table.Absent, Stock = Table.Absent, LeftOver = Table.Absent };
}

/// <summary>A date in one column, or as a year and a week, or as a year, a month and perhaps a day.</summary>
/// <param name="Columns">The columns, the year's first.</param>
/// <param name="Header">What to call it: the last one's header.</param>
/// <param name="DayCountShift">What to add to a workbook's plain number to make it a day count from 1900.</param>
internal sealed record DateCells(int[] Columns, string Header, int DayCountShift)
{
    public ReadOnlySpan<char> In(RowCursor row) =>
        Columns is not [var only] ? string.Join('-', Columns.Select(column => row.Trimmed(column).ToString())).Trim('-')
        : DayCountShift != 0 && row.IsNumber(only) && NumberText.Parse(row[only]).WithPoint is < 1e5 and var count
            ? $"{count + DayCountShift}"
        : row.Trimmed(only);
}
