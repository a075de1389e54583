namespace FuzzyNewsboy.Files.Input;

/// <summary>Which of a catalogue's columns holds each field.</summary>
internal sealed class Layout
{
    public const string Expected =
        "product, cost, price, and either low, likely and high, or demand, or percentiles such as p10 and p90";

    public static readonly Field[] Required = [Field.Product, Field.Cost, Field.Price];

    private readonly int[] columns = new int[Field.All.Length];
    private readonly ColumnChoices choices;

    public Layout(Table table, ColumnChoices choices, bool withSupplies = false)
    {
        (Keys, this.choices) = (Array.ConvertAll(table.Headers, KeyOf), choices);
        foreach (var field in Field.All)
            columns[field.Index] = choices.Of(field.Name) ?? (Candidates(field) is [var first, ..] ? first : Table.Absent);
        Offered = withSupplies ? [.. Field.Single, .. Field.OfSupply] : Field.Single;
        Drop(withSupplies ? [] : Field.OfSupply);
        foreach (var field in Required)
        {
            if (!Has(field) && choices.Of(field.Name) is null)
                columns[field.Index] = Foreign(field);
        }

        var names = Candidates(Field.Product);
        if (choices.Of(Field.Product.Name) is null && names.Count > 1)
            columns[Field.Product.Index] = table.BestFilled(names, IsProduct);

        Percentiles = Array.FindAll(Field.Percentiles, Has);

        // Beside percentiles, a lone "forecast" or "max" is no part of a triangle.
        if (Percentiles.Length > 1 && !Has(Field.Demand) && !Array.TrueForAll(Field.Corners, Has))
            Drop(Field.Corners);

        // An older file may name a second choice for its reader's eyes only.
        LinksWithoutShares = Array.FindAll(Field.Links[1..], link => Has(link.Substitute) && !Has(link.Tau));
        foreach (var link in LinksWithoutShares)
            Drop(link.All);

        Links = Array.FindAll(Field.Links, link => Has(link.Substitute) || Has(link.Tau) || Has(link.Price));
        Fields = Array.FindAll(Field.All, Has);
        PlannedStock = HoldsResults ? PlannedStockColumn.In(table, this) : Table.Absent;

        bool IsProduct(RowCursor row) =>
            !row.Trimmed(this[Field.Cost]).IsEmpty
            && !row.Trimmed(this[Field.Price]).IsEmpty
            && !names.Append(0).Any(column => Header.IsTotal(row.Trimmed(column)));
    }

    /// <summary>Each column's header key.</summary>
    public string[] Keys { get; }

    /// <summary>The fields that are looked for, less the numbered ones.</summary>
    public Field[] Offered { get; }

    /// <summary>The fields that have a column.</summary>
    public Field[] Fields { get; }

    /// <summary>The percentiles that have a column, in rising order.</summary>
    public Field[] Percentiles { get; }

    /// <summary>The links that have a column.</summary>
    public LinkFields[] Links { get; }

    /// <summary>The further substitutes that are left unread, as they have no column of shares.</summary>
    public LinkFields[] LinksWithoutShares { get; }

    /// <summary>The column in which an earlier plan gave its stock, if it did.</summary>
    public int PlannedStock { get; }

    /// <summary>Whether the file is an earlier plan, whose result columns a new plan replaces.</summary>
    public bool HoldsResults => Keys.Contains("profitalone") && Keys.Contains("fillrate");

    public int this[Field field] => columns[field.Index];

    public static int Score(string[] headers, ReadOptions options)
    {
        var (keys, known, required) = (Array.ConvertAll(headers, Header.Key), 0, 0);
        foreach (var field in Field.Single)
        {
            if (
                keys.AsSpan().ContainsAny(field.Keys)
                || (field == Field.Cost && options.WithSupplies && keys.AsSpan().ContainsAny(Field.CaseCost.Keys))
                || (options.Columns.Count > 0 && ColumnChoices.Gives(options, field.Name, headers))
            )
            {
                (known, required) = (known + 1, required + (Array.IndexOf(Required, field) >= 0 ? 1 : 0));
            }
        }

        return required == Required.Length ? Table.Complete : known;
    }

    public bool Has(Field field) => this[field] != Table.Absent;

    public Field? FieldAt(int column) => Array.IndexOf(columns, column) is var index and >= 0 ? Field.All[index] : null;

    /// <summary>Whether a column has no role, though its header alone would give it one before the column that has it.</summary>
    public bool IsPassedOver(int column) =>
        FieldAt(column) is null
        && Array.Exists(
            Field.All,
            field =>
                field != Field.Order
                && (
                    Has(field)
                        ? field.Keys[0] == Keys[column]
                        : choices.Of(field.Name) is not null && field.Keys.Contains(Keys[column])
                )
        );

    /// <summary>The columns whose headers mean a field, best first, less those given other roles.</summary>
    public List<int> Candidates(Field field)
    {
        List<int> found = [];
        foreach (var key in field.Keys)
        {
            for (var column = 0; column < Keys.Length; column++)
            {
                if (Keys[column] == key && !choices.IsTaken(column))
                    found.Add(column);
            }
        }

        return found;
    }

    /// <summary>A key has no punctuation, but p2.5 is not p25, and "P10 %" holds no demand.</summary>
    private static string KeyOf(string header) =>
        Header.Key(header) is var key && key is ['p', >= '0' and <= '9', ..] && header.AsSpan().ContainsAny(".,%")
            ? header
            : key;

    private void Drop(Field[] fields)
    {
        foreach (var field in fields)
            columns[field.Index] = Table.Absent;
    }

    /// <summary>
    /// The one free column that names a required field in another language. Optional fields have no such names, as a
    /// column that an older file left unread must stay so.
    /// </summary>
    private int Foreign(Field field)
    {
        var words =
            field == Field.Product ? Vocabulary.Products
            : field == Field.Cost ? Vocabulary.Costs
            : Vocabulary.Prices;
        int[] found =
        [
            .. from word in words
            from column in Enumerable.Range(0, Keys.Length)
            where Header.Unaccented(Keys[column]) == word && FieldAt(column) is null
            select column,
        ];
        return found.Length == 1 || (found.Length > 1 && field == Field.Product) ? found[0] : Table.Absent;
    }
}

/// <summary>What a catalogue is read for, which decides the columns that it needs.</summary>
internal enum Purpose
{
    Plan,
    Evaluate,
    Fill,

    /// <summary>A history gives the demands.</summary>
    Forecast,

    /// <summary>Only the links and groups are wanted.</summary>
    Links,

    /// <summary>The same, to estimate every share, so that a tau may be empty.</summary>
    Shares,
}
