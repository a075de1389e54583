using System.Globalization;

namespace FuzzyNewsboy.Files.Input;

/// <summary>A workbook's cell. It has a format only if it is a number, and the default one is empty.</summary>
internal readonly record struct SheetCell(string? Text, CellFormat? Format = null, bool IsRepeat = false)
{
    public static SheetCell Number(double number, CellFormat format) =>
        double.IsFinite(number) ? new(number.ToString(CultureInfo.InvariantCulture), format) : new("#NUM!");
}

internal sealed record SheetRow(int Number, SheetCell[] Cells, bool IsHidden);

/// <summary>One sheet of a workbook, held in memory.</summary>
internal sealed class Worksheet(string name, List<SheetRow> rows, IReadOnlyList<string> allSheets) : IRowSource
{
    private const int MostListed = 5;

    public string? Sheet => name;

    public IEnumerable<string> OtherSheets => allSheets.Where(sheet => sheet != name);

    public bool IsCommaSeparated => false;

    public int MostRows => rows.Count;

    public int DayCountShift { get; init; }

    /// <summary>What may be wrong with its values as a whole.</summary>
    public string? Caveat { get; init; }

    public RowCursor Open() => new Cursor(rows);

    public void Warn(int headerRow, Diagnostics diagnostics)
    {
        if (Caveat is not null)
            diagnostics.Warn(Caveat);
        if (rows.FindAll(row => row.IsHidden && row.Number > headerRow) is not [_, ..] hidden)
            return;

        var listed = string.Join(", ", hidden.Take(MostListed).Select(row => row.Number));
        diagnostics.Warn(
            $"hidden or filtered rows are read like any other: "
                + $"{listed}{(hidden.Count > MostListed ? $" and {hidden.Count - MostListed:N0} more" : "")}; "
                + "to leave them out, delete them, or give the filter as --where HEADER=VALUE"
        );
    }

    private sealed class Cursor(List<SheetRow> rows) : RowCursor
    {
        private int index = -1;
        private SheetCell[] cells = [];

        public override bool IsNumber(int column) => At(column).Format is not null;

        public override PercentSign Percent(int column) => At(column).Format?.Percent ?? PercentSign.None;

        public override bool IsRepeat(int column) => At(column).IsRepeat;

        public override ReadOnlySpan<char> Label(int column) =>
            At(column) is ({ } text, { } format, _) && format.Padded(text) is { } code ? code : Trimmed(column);

        protected override bool Advance()
        {
            if (++index >= rows.Count)
                return false;

            (Number, cells, Count) = (rows[index].Number, rows[index].Cells, rows[index].Cells.Length);
            return true;
        }

        protected override ReadOnlySpan<char> Cell(int column) => cells[column].Text;

        private SheetCell At(int column) => (uint)column < (uint)cells.Length ? cells[column] : default;
    }
}
