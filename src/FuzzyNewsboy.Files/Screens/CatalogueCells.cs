using System.Globalization;
using System.Text;
using FuzzyNewsboy.Files.Input;

namespace FuzzyNewsboy.Files;

/// <summary>A catalogue as text that a person can edit, right or wrong. Its header is row 1 of <see cref="ToFile"/>.</summary>
internal sealed class CatalogueCells
{
    /// <summary>Holds cells as they are. A row may be shorter or longer than the header.</summary>
    public CatalogueCells(IReadOnlyList<string> headers, IReadOnlyList<IReadOnlyList<string>> rows) =>
        (Headers, Rows) = (headers, rows);

    /// <summary>The header, each cell with its unit if the file had a row of them.</summary>
    public IReadOnlyList<string> Headers { get; }

    /// <summary>The rows below it.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Rows { get; }

    /// <summary>The mark with which <see cref="ToFile"/> must be read to mean what its source did; null if none showed.</summary>
    public DecimalMark? DecimalMark { get; private init; }

    /// <summary>Finds a file's table, and spells a workbook's numbers as text that reads back as the same numbers.</summary>
    public static Result<CatalogueCells> Read(InputFile file, ReadOptions options) =>
        Diagnostics.Collect(file.Name, diagnostics =>
        {
            var table = CatalogueSheet.FindTable(file, options, diagnostics);
            var layout = LayoutOf(table, options, diagnostics);
            var isKnown = Array.TrueForAll(Layout.Required, layout.Has);
            int[] numeric = [.. Columns(table.Headers.Length).Where(column => layout.FieldAt(column)?.IsNumeric ?? !isKnown)];
            var numbers = new NumberReader(table, numeric, options.DecimalMark, diagnostics);
            var mark = numbers.Mark;

            List<IReadOnlyList<string>> rows = [];
            using var row = table.Rows();
            while (row.Next())
            {
                // What only the file's format settles must be settled now, or the copy's other numbers would settle it.
                foreach (var column in numbers.Mark is null ? numeric : [])
                {
                    var isInDoubt = !row.IsNumber(column) && NumberText.Parse(row.Trimmed(column)).IsAmbiguous;
                    if (isInDoubt)
                        numbers.Read(row, column, FieldKind.Measure);
                    if (isInDoubt || (row.IsNumber(column) && row[column].Contains('.')))
                        mark = Files.DecimalMark.Point;
                }

                rows.Add([.. Columns(row.Count).Select(column => Spell(row, column, layout.FieldAt(column), mark))]);
            }

            string[] headers = [.. Columns(table.Headers.Length).Select(table.HeaderAndUnit)];
            return new CatalogueCells(headers, rows) { DecimalMark = mark };
        });

    /// <summary>The cells as a file that <see cref="CatalogueFile"/> reads.</summary>
    public InputFile ToFile(string name)
    {
        var text = new StringBuilder("sep=\t\n");
        foreach (var row in Rows.Prepend(Headers))
            text.AppendJoin('\t', row.Select(Quoted)).Append(row.Count < 2 ? "\t\n" : "\n");
        return new InputFile(name, Encoding.UTF8.GetBytes(text.ToString()));

        static string Quoted(string cell) =>
            $"\"{(FormulaGuard.IsNeeded(cell) ? "'" : "")}{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
    }

    /// <summary>The role that each column would play; null where it would play none.</summary>
    public IReadOnlyList<string?> RolesUnder(ReadOptions options)
    {
        var roles = new string?[Headers.Count];
        Diagnostics.Collect(null, diagnostics =>
        {
            var table = new Table(FileKinds.Sources(ToFile(""), new ReadOptions(), diagnostics)[0], 1, [.. Headers]);
            var layout = LayoutOf(table, options, diagnostics);
            return roles = [.. Columns(roles.Length).Select(column => layout.FieldAt(column)?.Name)];
        });
        return roles;
    }

    /// <summary>Whether any row gives a demand of its own, right or wrong, in whole or in part.</summary>
    public bool HasDemand(ReadOptions options) =>
        RolesUnder(options)
            .Index()
            .Where(role => role.Item is "low" or "likely" or "high" or "demand" or ['p', >= '0' and <= '9', ..])
            .Any(role => Rows.Any(row => !string.IsNullOrWhiteSpace(row.ElementAtOrDefault(role.Index))));

    /// <summary>What there is to say of the columns, if a forecast is to give the demands.</summary>
    public IReadOnlyList<Message> CheckColumns(ReadOptions options) =>
        Diagnostics.Collect(null, diagnostics => new CatalogueSheet(ToFile(""), options, Purpose.Forecast, diagnostics)).Messages;

    private static IEnumerable<int> Columns(int count) => Enumerable.Range(0, count);

    private static Layout LayoutOf(Table table, ReadOptions options, Diagnostics diagnostics) =>
        new(table, new ColumnChoices(table, options, [.. Field.All.Select(known => known.Name)], diagnostics));

    private static string Spell(RowCursor row, int column, Field? field, DecimalMark? mark)
    {
        var label = row.Label(column).ToString();
        if (!row.IsNumber(column) || field?.Kind == FieldKind.Name)
            return label;

        var number = row.Percent(column) switch
        {
            PercentSign.None => field?.IsNumeric == true ? row.Trimmed(column).ToString() : label,
            PercentSign.Literal => $"{row.Trimmed(column)}%",
            PercentSign.Scaled => decimal.TryParse(row[column], NumberStyles.Float, CultureInfo.InvariantCulture, out var share)
            && Math.Abs(share) < 1e20m
                ? $"{share * 100:0.############################}%"
                : $"{row.Trimmed(column)}%",
        };
        return mark == Files.DecimalMark.Comma ? number.Replace('.', ',') : number;
    }
}
