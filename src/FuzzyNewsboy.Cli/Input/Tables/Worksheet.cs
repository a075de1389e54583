using System.Globalization;
using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Cli;

/// <summary>One sheet of a workbook, held in memory.</summary>
internal sealed partial class Worksheet(string name, List<Worksheet.Row> rows, IReadOnlyList<string> allSheets) : IRowSource
{
    public string? Sheet => name;

    public IEnumerable<string> OtherSheets => allSheets.Where(sheet => sheet != name);

    public bool IsCommaSeparated => false;

    public RowCursor Open() => new Cursor(rows);

    [GeneratedRegex("""^(?=.*00)(?:[0 -]|\\.|"[^"]*")+(?:\.0+)?$|^0\.0+$""")]
    private static partial Regex CodeFormat();

    internal readonly record struct Cell(string Text, bool IsNumber, string Format = "");

    internal sealed record Row(int Number, Cell[] Cells);

    private sealed class Cursor(List<Row> rows) : RowCursor
    {
        private int index = -1;

        public override bool IsNumber(int column) => (uint)column < (uint)Count && rows[index].Cells[column].IsNumber;

        public override bool ShowsAsPercent(int column) =>
            IsNumber(column) && rows[index].Cells[column].Format is [.., not '\\', '%'];

        // .NET and spreadsheets agree on formats of zeros, dashes and quoted text.
        public override ReadOnlySpan<char> Label(int column) =>
            IsNumber(column) && rows[index].Cells[column] is var (text, _, format) && CodeFormat().IsMatch(format)
                ? double.Parse(text, CultureInfo.InvariantCulture).ToString(format, CultureInfo.InvariantCulture)
                : Trimmed(column);

        protected override bool Advance()
        {
            if (++index >= rows.Count)
                return false;

            (Number, Count) = (rows[index].Number, rows[index].Cells.Length);
            return true;
        }

        protected override ReadOnlySpan<char> Cell(int column) => rows[index].Cells[column].Text;
    }
}
