namespace FuzzyNewsboy.Cli;

/// <summary>Which of a catalogue's columns holds each field.</summary>
internal sealed class Layout
{
    public const int Absent = -1;
    public const string Expected = "product, cost, price, and either low, likely and high, or demand";

    private static readonly Field[] Required = [Field.Product, Field.Cost, Field.Price];

    private readonly string[] headers;
    private readonly string[] keys;
    private readonly int[] columns = new int[Field.All.Length];

    public Layout(string[] headers)
    {
        (this.headers, keys) = (headers, Array.ConvertAll(headers, Header.Key));
        foreach (var field in Field.All)
        {
            columns[field.Index] = Absent;
            for (var i = 0; i < field.Keys.Length && !Has(field); i++)
                columns[field.Index] = Array.IndexOf(keys, field.Keys[i]);
        }
    }

    /// <summary>Whether the file is an earlier plan, whose result columns a new plan replaces.</summary>
    public bool HoldsResults => keys.Contains("profitalone") && keys.Contains("fillrate");

    public int this[Field field] => columns[field.Index];

    public static int Score(string[] headers)
    {
        var (layout, known) = (new Layout(headers), 0);
        foreach (var field in Field.All)
            known += layout.Has(field) ? 1 : 0;
        return known + (Array.TrueForAll(Required, layout.Has) ? Table.Complete : 0);
    }

    public bool Has(Field field) => this[field] != Absent;

    public Field? FieldAt(int column) => Array.IndexOf(columns, column) is var index and >= 0 ? Field.All[index] : null;

    /// <summary>Reports columns that are missing, doubled or misspelt.</summary>
    public void Check(Purpose purpose, int row, Diagnostics diagnostics)
    {
        var needsCorners = purpose != Purpose.Fill && (!Has(Field.Demand) || Array.Exists(Field.Corners, Has));
        foreach (var field in Field.All)
        {
            var needed =
                Array.IndexOf(Required, field) >= 0
                || (needsCorners && Array.IndexOf(Field.Corners, field) >= 0)
                || (field == Field.Order && purpose == Purpose.Evaluate);
            if (Has(field) && (needed || field != Field.Order))
            {
                CheckRivals(field, row, diagnostics);
            }
            else if (needed)
            {
                diagnostics.Error(row, $"there is no {field.Name} column{Hint(field)}");
            }
            else if (field != Field.Order && LookAlike(field) is { } header)
            {
                diagnostics.Warn(
                    row,
                    $"column {Diagnostics.Quote(header)} is not read; if it is the {field.Name}, rename it {field.Name}"
                );
            }
        }

        CheckUnits(row, diagnostics);
        List<string> unread = [];
        for (var column = 0; column < keys.Length; column++)
        {
            if (FieldAt(column) is null && keys[column].Length > 0 && !(HoldsResults && PlanGrid.IsResult(keys[column])))
                unread.Add(Diagnostics.Quote(headers[column]));
        }

        if (unread.Count > 0)
        {
            diagnostics.Warn(
                row,
                $"these columns play no part in the plan: {string.Join(", ", unread.Take(30))}{(unread.Count > 30 ? ", ..." : "")}"
            );
        }
    }

    private void CheckUnits(int row, Diagnostics diagnostics)
    {
        HashSet<string> currencies = [];
        foreach (var field in Field.All)
        {
            if (!Has(field) || field.Kind is not (FieldKind.Money or FieldKind.Quantity))
                continue;

            var header = headers[this[field]];
            if (header.AsSpan().ContainsAny('%', '¢'))
                diagnostics.Error(row, $"column {Diagnostics.Quote(header)} must hold plain amounts, not percentages or cents");
            else if (Header.Currency(header) is { } currency)
                currencies.Add(currency);
        }

        if (currencies.Count > 1)
            diagnostics.Warn(row, $"the headers have both {string.Join(" and ", currencies)}; no amount is converted");
    }

    private string Hint(Field field) =>
        LookAlike(field) is { } header ? $"; if it is {Diagnostics.Quote(header)}, rename that"
        : field == Field.Order ? ", which holds the orders to evaluate"
        : $"; a catalogue needs {Expected}";

    private void CheckRivals(Field field, int row, Diagnostics diagnostics)
    {
        var chosen = this[field];
        for (var column = 0; column < keys.Length; column++)
        {
            if (column == chosen || Array.IndexOf(field.Keys, keys[column]) < 0)
                continue;

            // A code beside a name is usual; two prices are not.
            var both =
                $"columns {Diagnostics.Quote(headers[chosen])} and {Diagnostics.Quote(headers[column])} could each be the {field.Name}";
            if (keys[column] == keys[chosen] || (keys[chosen] != field.Keys[0] && field != Field.Product))
                diagnostics.Error(row, $"{both}; rename one");
            else if (keys[chosen] != field.Keys[0] || field != Field.Product)
                diagnostics.Warn(row, $"{both}; {Diagnostics.Quote(headers[chosen])} is used");
        }
    }

    /// <summary>An unread column whose header is a slip away from one of the field's, or contains its name.</summary>
    private string? LookAlike(Field field)
    {
        for (var column = 0; column < keys.Length; column++)
        {
            var key = keys[column];
            if (FieldAt(column) is not null || key.Length < 2 || (HoldsResults && PlanGrid.IsResult(key)))
                continue;
            if (
                key.Contains(field.Keys[0], StringComparison.Ordinal)
                || (key.Length > 4 && field.Keys[0].StartsWith(key, StringComparison.Ordinal))
            )
            {
                return headers[column];
            }

            if (
                Names.Nearest(key, field.Keys, mostEdits: key.Length < 6 ? 1 : 2) is not null
                || key.Order().SequenceEqual(field.Keys[0].Order())
            )
            {
                return headers[column];
            }
        }

        return null;
    }
}

/// <summary>What a catalogue is read for, which decides the columns that it needs.</summary>
internal enum Purpose
{
    Plan,
    Evaluate,
    Fill,
}
