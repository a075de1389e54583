using System.Collections.Immutable;
using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Web;

/// <summary>A catalogue as the buyer sees and edits it.</summary>
public sealed partial record Sheet(string Name, ImmutableArray<string> Headers, ImmutableArray<ImmutableArray<string>> Rows)
{
    public const int MostRows = 2000;
    public const int MostColumns = 100;

    public static string TooLarge { get; } =
        $"The page holds a catalogue of up to {MostRows:N0} rows and {MostColumns} columns. Plan a larger one with the "
        + "command line: fuzzy-newsboy plan FILE";

    public static Sheet Blank { get; } =
        new("Catalogue", ["product", "cost", "price", "low", "likely", "high", "substitute", "tau"], [[], [], []]);

    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The column of each role that the buyer chose, as <see cref="ReadOptions.Columns"/> has it.</summary>
    public ImmutableDictionary<string, string> Roles { get; init => field = value ?? []; } = [];

    /// <summary>What reading the file had to say, which its cells no longer show.</summary>
    public ImmutableArray<string> Remarks { get; init => field = value.IsDefault ? [] : value; } = [];

    /// <summary>Whether it holds typing, which no file could bring back.</summary>
    public bool IsEdited { get; init; }

    internal int Width => Rows.Aggregate(Headers.Length, (width, row) => Math.Max(width, row.Length));

    internal bool Fits => Rows.Length <= MostRows && Width <= MostColumns;

    internal bool IsEmpty => Rows.All(row => row.All(string.IsNullOrWhiteSpace));

    public string At(int row, int column) => column < Rows[row].Length ? Rows[row][column] : "";

    public Sheet WithCell(int row, int column, string text) => WithBlock(row, column, [[text]]);

    /// <summary>Pastes a spreadsheet's cells from one cell on, less a first row that only repeats the headers.</summary>
    public Sheet WithPasted(int row, int column, string clipboard)
    {
        List<List<string>> block = [[]];
        var lines = clipboard.ReplaceLineEndings("\n");
        foreach (Match cell in ClipboardCell().Matches(lines.EndsWith('\n') ? lines : lines + "\n"))
        {
            var (quoted, bare) = (cell.Groups["quoted"], cell.Groups["bare"]);
            block[^1].Add(quoted.Success ? quoted.Value.Replace("\"\"", "\"", StringComparison.Ordinal) : bare.Value);
            if (cell.Value[^1] == '\n')
                block.Add([]);
        }

        var above = Headers.Skip(column).Take(block[0].Count);
        var repeatsHeaders = block[0].SequenceEqual(above, StringComparer.OrdinalIgnoreCase);
        return WithBlock(row, column, block[(repeatsHeaders ? 1 : 0)..^1]);
    }

    public Sheet WithRowAdded() => this with { Rows = Rows.Add([]) };

    public Sheet WithoutRow(int row) => this with { Rows = Rows.RemoveAt(row), IsEdited = true };

    public Sheet WithColumn(string role) =>
        this with { Headers = Padded(Headers, Width).Add(role), Roles = Roles.Remove(role), IsEdited = true };

    /// <summary>Gives a column a role, or none. The role that it had goes to no other column unasked.</summary>
    public Sheet WithRole(int column, string? former, string? role)
    {
        var place = $"#{column + 1}";
        var roles = Roles.RemoveRange(Roles.Where(own => own.Value == place).Select(own => own.Key));
        roles = former is null ? roles : roles.SetItem(former, "");
        return this with { Roles = role is null ? roles : roles.SetItem(role, place), IsEdited = true };
    }

    /// <summary>The row and column that a message is about; null for a part that it does not name.</summary>
    public IEnumerable<(int Row, int? Column)> PlacesOf(Note note) =>
        from number in note.Rows
        let row = number - 2
        where row >= 0 && row < Rows.Length
        let named = Enumerable.Range(0, Headers.Length).Where(column => Headers[column].Trim() == note.Column)
        select (row, named.OrderBy(column => At(row, column).Trim() != note.Value).Cast<int?>().FirstOrDefault());

    private static ImmutableArray<string> Padded(ImmutableArray<string> cells, int width) =>
        cells.AddRange(Enumerable.Repeat("", Math.Max(0, width - cells.Length)));

    [GeneratedRegex("""(?:"(?<quoted>(?:[^"]|"")*)"|(?<bare>[^\t\n]*))[\t\n]""")]
    private static partial Regex ClipboardCell();

    private Sheet WithBlock(int top, int left, List<List<string>> block)
    {
        var rows = Rows.ToBuilder();
        foreach (var (offset, cells) in block.Index())
        {
            if (top + offset == rows.Count)
                rows.Add([]);
            var old = Padded(rows[top + offset], left + cells.Count);
            rows[top + offset] = old.RemoveRange(left, cells.Count).InsertRange(left, cells);
        }

        return this with { Rows = rows.ToImmutable(), IsEdited = true };
    }
}
