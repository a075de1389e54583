using System.Buffers;
using System.Diagnostics;

namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Copies a catalogue's own cells into an output. Columns that the planner reads get their standard names and plain
/// numbers, so the output means the same in any locale. Other columns are copied as they are.
/// </summary>
internal sealed class InputEcho
{
    /// <summary>Large enough to be worth a task, and small enough to stay in a core's cache.</summary>
    private const int PartBytes = 1 << 17;

    private static readonly SearchValues<char> Harmless = SearchValues.Create(
        "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz,._/&#%():- "
    );

    private readonly CatalogueSheet sheet;
    private readonly List<(int Index, Field? Field)> kept = [];
    private readonly List<Column> columns = [];

    /// <summary>
    /// Copies each column under the name that <paramref name="rename"/> makes of its standard one; null leaves it out.
    /// </summary>
    public InputEcho(CatalogueSheet sheet, Func<string, string?> rename)
    {
        this.sheet = sheet;
        for (var index = 0; index < sheet.Table.Headers.Length; index++)
        {
            var field = sheet.Layout.FieldAt(index);
            if (index == sheet.Layout.PlannedStock || rename(field?.Name ?? OwnName(index)) is not { } name)
                continue;

            kept.Add((index, name == field?.Name ? field : null));
            columns.Add(
                new Column(
                    name,
                    field?.Kind switch
                    {
                        FieldKind.Money => NumberStyle.Order,
                        FieldKind.Share => NumberStyle.Share,
                        _ => NumberStyle.General,
                    }
                )
            );
        }
    }

    /// <summary>Whether no cell of a comma-separated line needs trimming, quoting or guarding.</summary>
    public static bool IsPortable(ReadOnlySpan<char> line) =>
        line is [not (' ' or '-' or '#'), .., not ' ']
        && !line.ContainsAnyExcept(Harmless)
        && (!line.ContainsAny(' ', '-') || (line.IndexOf(", ") < 0 && line.IndexOf(" ,") < 0 && line.IndexOf(",-") < 0));

    /// <summary>
    /// A grid with a row for each product that the sheet has read, and the added columns last. A row is given its position,
    /// and may be written on any thread.
    /// </summary>
    public Grid ToGrid(string name, IEnumerable<Column> added, Action<RowCursor, int, ICellWriter> writeCells)
    {
        var rows = sheet.ProductRows;
        return new(name, [.. columns, .. added], writer => Write(sheet.Table.Rows, 0, rows.Count, writer)) { Parts = Parts };

        Action<ICellWriter>[] Parts()
        {
            var (parts, position) = (sheet.Table.Source.Parts(PartBytes).ToArray(), 0);
            var writers = new Action<ICellWriter>[parts.Length];
            for (var part = 0; part < parts.Length; part++)
            {
                var (open, start) = (parts[part].Open, position);
                while (position < rows.Count && (part + 1 == parts.Length || rows[position] < parts[part + 1].FirstRow))
                    position++;
                var end = position;
                writers[part] = writer => Write(open, start, end, writer);
            }

            return writers;
        }

        void Write(Func<RowCursor> open, int start, int end, ICellWriter writer)
        {
            using var row = open();
            for (var position = start; position < end; position++)
            {
                while (row.Number < rows[position] && row.Next())
                    continue;
                if (row.Number != rows[position])
                    throw new UnreachableException($"Row {rows[position]} was not found again.");

                writeCells(row, position, writer);
                writer.EndRow();
            }
        }
    }

    /// <summary>Copies a row. <paramref name="replace"/> may write a field's cell itself, and says whether it did.</summary>
    public void Write(RowCursor row, ICellWriter writer, Func<Field, bool>? replace = null)
    {
        if (replace is null && IsPortable(row) && writer.TryCopy(row.CommaSeparated))
            return;

        foreach (var (index, field) in kept)
        {
            if (field is not null && replace?.Invoke(field) == true)
                continue;

            if (field is null || (field.Percent > 0 && sheet.HasShapeOrCorners(row)))
                CopyAsItIs(row, index, writer);
            else if (sheet.SaysLearn(row, field))
                WriteLearned(sheet.Learned?.Invoke((row.Number, field)), writer);
            else if (field.IsNumeric)
                writer.Number(sheet.Number(row, field));
            else if (field.Kind == FieldKind.Shape)
                writer.Text(NumberList.Portable(row.Trimmed(index).ToString()));
            else
                writer.Text(row.Label(index));
        }
    }

    /// <summary>
    /// Whether copying the row cell by cell would change nothing that matters, as it would not for most rows of a large
    /// file.
    /// </summary>
    private bool IsPortable(RowCursor row) =>
        sheet.Numbers.AllWerePlain
        && row.Count == kept.Count
        && kept.Count == sheet.Table.Headers.Length
        && IsPortable(row.CommaSeparated);

    /// <summary>A column that was passed over for a role must not take it when the output is read.</summary>
    private string OwnName(int index) =>
        sheet.Layout.IsPassedOver(index) ? $"input_{sheet.Table.Headers[index]}" : sheet.Table.Headers[index];

    private static void WriteLearned(double? tau, ICellWriter writer)
    {
        if (tau is null)
            writer.Text(CatalogueSheet.Learn);
        else
            writer.Number(tau);
    }

    private static void CopyAsItIs(RowCursor row, int index, ICellWriter writer)
    {
        if (row.IsNumber(index))
            writer.Number(NumberText.Parse(row[index]).WithPoint);
        else if (DateCell.In(row[index]) is { } date)
            writer.Date(date);
        else
            writer.Text(row[index]);
    }
}
