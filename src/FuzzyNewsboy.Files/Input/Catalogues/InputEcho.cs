using System.Buffers;

namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Copies a catalogue's own cells into an output. Columns that the planner reads get their standard names and plain
/// numbers, so the output means the same in any locale. Other columns are copied as they are.
/// </summary>
internal sealed class InputEcho
{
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

    /// <summary>A grid with a row for each product, which is given its position, and has the added columns last.</summary>
    public Grid ToGrid(string name, IEnumerable<Column> added, Action<RowCursor, int, ICellWriter> writeCells) =>
        new(name, [.. columns, .. added], writer =>
        {
            using var row = sheet.Table.Rows();
            for (var position = 0; sheet.NextProduct(row); position++)
            {
                writeCells(row, position, writer);
                writer.EndRow();
            }
        });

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
