namespace FuzzyNewsboy.Files.Input;

/// <summary>Reports a catalogue's columns that are missing, doubled, misspelt, guessed at or unread.</summary>
internal sealed class LayoutChecks(Table table, Layout layout, ColumnChoices choices, Diagnostics diagnostics)
{
    /// <summary>Words that leave a header meaning the same. Any other may not: min_order_value is no min_order.</summary>
    private static readonly string[] Qualifiers = Header.Keys(
        "per unit units each lost sale qty quantity size of the our target"
    );

    private static readonly string[] StockLevels = Header.Keys("min minimum max maximum");

    private readonly int row = table.HeaderRow;

    public void Run(Purpose purpose)
    {
        var needsCorners =
            purpose is Purpose.Plan or Purpose.Evaluate
            && ((!layout.Has(Field.Demand) && layout.Percentiles.Length < 2) || Array.Exists(Field.Corners, layout.Has));
        List<(string, int)> roles = [];
        List<Field> missing = [];
        foreach (var field in layout.Offered.Union(layout.Fields))
        {
            var needed =
                (purpose is Purpose.Links or Purpose.Shares ? field == Field.Product : Layout.Required.Contains(field))
                || (needsCorners && Array.IndexOf(Field.Corners, field) >= 0)
                || (field == Field.Order && purpose == Purpose.Evaluate);
            if (layout.Has(field) && (needed || field != Field.Order))
            {
                roles.Add((field.Name, layout[field]));
                CheckRivals(field);
            }
            else if (needed && !(field == Field.Cost && layout.Has(Field.CaseCost)))
            {
                missing.Add(field);
            }
            else if (field != Field.Order && LookAlike(field, loosely: false) is var column and not Table.Absent)
            {
                diagnostics.Warn(
                    row,
                    $"column {Quote(column)} is not read; if it is the {field.Name}, give {choices.Giving(field.Name, column)}"
                );
            }
        }

        choices.Announce(roles);
        ReportMissing(missing);
        CheckStockLevels(purpose);
        CheckUnits();
        CheckShares(purpose);
        if (missing.Count == 0)
            NameUnread();
    }

    private void ReportMissing(List<Field> missing)
    {
        if (missing.Count > 0 && layout.Fields.Length == 0)
        {
            throw diagnostics.Fatal(
                $"has no header row with the columns {Layout.Expected}; in row {row} {choices.Listing()}, "
                    + $"so give each its role, as in {choices.Giving("product", 0)}"
            );
        }

        foreach (var field in missing)
        {
            var column = LookAlike(field, loosely: true);
            var hint =
                column != Table.Absent ? $"; if it is {Quote(column)}, give"
                : field == Field.Order ? ", which holds the orders to evaluate; add one, or give"
                : "; add one, or give";
            diagnostics.Error(row, $"there is no {field.Name} column{hint} {choices.Giving(field.Name, column)}");
        }

        if (missing.Count > 0)
            diagnostics.Note($"a catalogue needs {Layout.Expected}; {choices.Listing()}");
    }

    private void CheckStockLevels(Purpose purpose)
    {
        var use = purpose is Purpose.Fill or Purpose.Forecast ? "overwritten with" : "read as";
        foreach (var field in Field.Corners)
        {
            if (!layout.Has(field) || choices.Of(field.Name) is not null || !StockLevels.Contains(layout.Keys[layout[field]]))
                continue;

            diagnostics.Warn(
                row,
                $"{Quote(layout[field])} is {use} the {field.Name} "
                    + "demand; "
                    + $"if it is a stock level, give {choices.Withholding(field.Name)}, and if not, "
                    + $"{choices.Giving(field.Name, layout[field])}"
            );
        }
    }

    private void NameUnread()
    {
        List<string> unread = [];
        for (var column = 0; column < layout.Keys.Length; column++)
        {
            if (IsUnread(column) && layout.Keys[column].Length > 0)
                unread.Add(table.Headers[column]);
        }

        if (unread.Count > 0)
            diagnostics.Warn(row, $"these columns play no part in the plan: {Diagnostics.List(unread)}{string.Concat(Hints())}");
    }

    private IEnumerable<string> Hints() =>
        from field in layout.Offered
        where !layout.Has(field) && choices.Of(field.Name) is null
        from column in field.Hints.Select(hint => Array.IndexOf(layout.Keys, hint)).Where(at => at >= 0 && IsUnread(at)).Take(1)
        select $"; if {Quote(column)} is the {field.Name}, give {choices.Giving(field.Name, column)}";

    private void CheckShares(Purpose purpose)
    {
        foreach (var link in layout.LinksWithoutShares)
            diagnostics.Warn(row, $"{link.Substitute.Name} is not read, as there is no {link.Tau.Name} column to give its share");
        if (layout.Has(Field.SubstituteGroup) && !layout.Has(Field.Tau) && purpose != Purpose.Shares)
            diagnostics.Warn(row, "there is no tau column, so nobody tries another product of the substitute_group");
    }

    private void CheckUnits()
    {
        HashSet<string> currencies = [];
        foreach (var field in layout.Fields)
        {
            if (field.Kind is not (FieldKind.Money or FieldKind.Quantity))
                continue;

            var header = table.HeaderAndUnit(layout[field]);
            if (header.AsSpan().ContainsAny('%', '¢'))
                diagnostics.Error(row, $"column {Diagnostics.Quote(header)} must hold plain amounts, not percentages or cents");
            else if (Header.Currency(header) is { } currency)
                currencies.Add(currency);
        }

        if (currencies.Count > 1)
            diagnostics.Warn(row, $"the headers have both {string.Join(" and ", currencies)}; no amount is converted");
    }

    private void CheckRivals(Field field)
    {
        var (chosen, keys) = (layout[field], layout.Keys);
        foreach (var column in choices.Of(field.Name) is null ? layout.Candidates(field) : [])
        {
            if (column == chosen)
                continue;

            // A code beside a name is usual; two prices are not.
            var both = $"columns {Quote(chosen)} and {Quote(column)} could each be the {field.Name}";
            if (keys[column] == keys[chosen] || (keys[chosen] != field.Keys[0] && field != Field.Product))
            {
                diagnostics.Error(
                    row,
                    $"{both}; give {choices.Giving(field.Name, chosen)} or {choices.Giving(field.Name, column)}"
                );
            }
            else if (keys[chosen] != field.Keys[0] || field != Field.Product)
            {
                diagnostics.Warn(row, $"{both}; {Quote(chosen)} is used, unless you give {choices.Giving(field.Name, column)}");
            }
        }
    }

    /// <summary>An unread column whose header is a slip away from one of the field's, or says the same in more words.</summary>
    private int LookAlike(Field field, bool loosely)
    {
        var name = field.Keys[0];
        for (var column = 0; column < layout.Keys.Length && choices.Of(field.Name) is null; column++)
        {
            var key = layout.Keys[column];
            if (!IsUnread(column) || key.Length < 2)
                continue;

            var words = Header.Words(table.Headers[column]);
            var isSlip =
                key[0] == name[0] && key.Order().SequenceEqual(name.Order())
                || ((loosely || key.Length > 4) && Names.Nearest(key, field.Keys.Where(own => own[0] == key[0]), 1) is not null)
                || (key.Length > 6 && key[..2] == name[..2] && Names.Nearest(key, [name], 2) is not null);
            if (
                isSlip
                || (key.Length > 4 && name.StartsWith(key, StringComparison.Ordinal))
                || string.Concat(words.Except(Qualifiers)) == name
                || (loosely && words.Contains(name) && !words.Contains("total") && field != Field.Order)
            )
            {
                return column;
            }
        }

        return Table.Absent;
    }

    private bool IsUnread(int column) =>
        layout.FieldAt(column) is null
        && column != layout.PlannedStock
        && !(layout.HoldsResults && ColumnNames.IsResult(layout.Keys[column]));

    private string Quote(int column) => Diagnostics.Quote(table.Headers[column]);
}
