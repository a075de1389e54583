namespace FuzzyNewsboy.Cli;

/// <summary>One sheet of a workbook, held in memory.</summary>
internal sealed class Worksheet(string name, List<Worksheet.Row> rows) : IRowSource
{
    public string? Sheet => name;

    public bool IsCommaSeparated => false;

    public int MostRows => rows.Count;

    public RowCursor Open() => new Cursor(rows);

    internal readonly record struct Cell(string Text, bool IsNumber, bool IsPercent = false);

    internal sealed record Row(int Number, Cell[] Cells);

    private sealed class Cursor(List<Row> rows) : RowCursor
    {
        private int index = -1;

        public override bool IsNumber(int column) => (uint)column < (uint)Count && rows[index].Cells[column].IsNumber;

        public override bool ShowsAsPercent(int column) => IsNumber(column) && rows[index].Cells[column].IsPercent;

        protected override bool Advance()
        {
            if (++index >= rows.Count) return false;

            (Number, Count) = (rows[index].Number, rows[index].Cells.Length);
            return true;
        }

        protected override ReadOnlySpan<char> Cell(int column) => rows[index].Cells[column].Text;
    }
}
