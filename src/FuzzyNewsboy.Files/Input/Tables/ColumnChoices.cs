using System.Globalization;

namespace FuzzyNewsboy.Files.Input;

/// <summary>The columns that the user has given roles, and the words with which a message asks for another.</summary>
internal sealed class ColumnChoices
{
    private readonly Table table;
    private readonly string prefix;
    private readonly Diagnostics diagnostics;
    private readonly Dictionary<string, int> chosen = [];

    public ColumnChoices(Table table, ReadOptions options, IReadOnlyList<string> roles, Diagnostics diagnostics)
    {
        (this.table, prefix, this.diagnostics) = (table, options.OptionPrefix, diagnostics);
        foreach (var (given, header) in options.Columns)
        {
            var role =
                roles.FirstOrDefault(known => Header.Key(known) == Header.Key(given))
                ?? throw diagnostics.BadOption(
                    $"--column takes ROLE=HEADER, and {Diagnostics.Quote(given)} is not one of the roles: "
                        + $"{string.Join(", ", roles)}"
                );
            var column = header.Length == 0 ? Table.Absent : Require(header, "--column");
            if (IsTaken(column))
                diagnostics.Error(table.HeaderRow, $"--column gives {Diagnostics.Quote(header)} two roles");
            chosen[role] = column;
        }
    }

    /// <summary>
    /// The column with this header: as it is spelt, or else in any case and spacing, or else "#3" by its place.
    /// </summary>
    public static int Find(string[] headers, string header)
    {
        var column = Array.IndexOf(headers, header.Trim());
        if (column < 0 && Names.Fold(header) is var folded)
            column = Array.FindIndex(headers, own => Names.Fold(own) == folded);
        if (column < 0 && header is ['#', .. var digits] && int.TryParse(digits, CultureInfo.InvariantCulture, out var place))
            return place >= 1 && place <= headers.Length ? place - 1 : Table.Absent;
        return column < 0 && Header.Key(header) is { Length: > 0 } key
            ? Array.FindIndex(headers, own => Header.Key(own) == key)
            : column;
    }

    /// <summary>Whether the options give the role to a header that the row has.</summary>
    public static bool Gives(ReadOptions options, string role, string[] headers) =>
        options.Columns.Any(choice =>
            choice.Value.Length > 0 && Header.Key(choice.Key) == Header.Key(role) && Find(headers, choice.Value) != Table.Absent
        );

    /// <summary>The role's column, which is absent if the user said that there is none; null if the user did not say.</summary>
    public int? Of(string role) => chosen.TryGetValue(role, out var column) ? column : null;

    public bool IsTaken(int column) => column != Table.Absent && chosen.ContainsValue(column);

    /// <summary>The column that an option names; absent, once the error is reported, if there is none.</summary>
    public int Require(string header, string option)
    {
        var column = Find(table.Headers, header);
        if (column == Table.Absent)
        {
            diagnostics.Error(table.HeaderRow, $"{option} names {Diagnostics.Quote(header)}, but {Listing()}");
        }
        else if (header is not ['#', ..] && Array.LastIndexOf(table.Headers, table.Headers[column]) != column)
        {
            diagnostics.Error(
                table.HeaderRow,
                $"two columns are called {Diagnostics.Quote(header)}; give {option} a place, as #{column + 1}"
            );
        }

        return column;
    }

    public string Listing() => $"the columns are {Diagnostics.List(table.Headers)}";

    /// <summary>The option that would give a column a role.</summary>
    public string Giving(string role, int column) =>
        Diagnostics.Option("--column", $"{prefix}{role}={(column == Table.Absent ? "HEADER" : NameOf(column))}");

    /// <summary>The option that would leave a role without a column.</summary>
    public string Withholding(string role) => Diagnostics.Option("--column", $"{prefix}{role}=");

    public string Keeping(int column, string value) => Diagnostics.Option("--where", $"{prefix}{NameOf(column)}={value}");

    public string Dropping(int column, string value) => Diagnostics.Option("--where", $"{prefix}{NameOf(column)}!={value}");

    /// <summary>Says, in one line, which roles went unasked to headers other than their standard ones.</summary>
    public void Announce(IEnumerable<(string Role, int Column)> roles)
    {
        string[] guesses =
        [
            .. from guess in roles
            where guess.Column != Table.Absent && Of(guess.Role) is null
            where Header.Key(table.Headers[guess.Column]) != Header.Key(guess.Role)
            select $"{Diagnostics.Quote(NameOf(guess.Column))} as {guess.Role}",
        ];
        if (guesses.Length > 0)
            diagnostics.Note($"reading {string.Join(", ", guesses)}");
    }

    /// <summary>What an option would call a column.</summary>
    public string NameOf(int column) =>
        table.Headers[column] is { Length: > 0 } header
        && !header.AsSpan().ContainsAny("=\r\n")
        && table.Headers.Count(other => other == header) == 1
            ? header
            : $"#{column + 1}";
}
