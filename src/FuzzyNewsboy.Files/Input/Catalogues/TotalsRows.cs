namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Tells a row of totals from a product. "Total" is also a brand, so the label is not enough: the figures must show it too.
/// </summary>
internal sealed class TotalsRows(CatalogueSheet sheet)
{
    private readonly Dictionary<int, bool> verdicts = [];
    private readonly Field[] summed = sheet.Layout.Has(Field.Likely)
        ? Field.Corners
        : [Field.Cost, Field.Price];
    private readonly double[] overall = new double[3];
    private readonly double[] sinceSubtotal = new double[3];

    /// <summary>Trails the caller's cursor, adding up the rows, so that a file with no such label pays nothing.</summary>
    private RowCursor? adder;

    public static bool MayBeLabel(ReadOnlySpan<char> name) =>
        Header.IsTotal(name) || (name.ContainsAny('t', 'T') && name.Contains("total", StringComparison.OrdinalIgnoreCase));

    public bool Include(RowCursor row)
    {
        var name = sheet.Text(row, Field.Product);
        var label = name.IsEmpty ? row.Trimmed(0) : name;
        if (!MayBeLabel(label))
            return false;
        if (verdicts.TryGetValue(row.Number, out var known))
            return known;

        var isPlainly = Header.IsTotal(label);
        var (noCost, noPrice) = (sheet.Text(row, Field.Cost).IsEmpty, sheet.Text(row, Field.Price).IsEmpty);
        var noDemand =
            sheet.Layout.Has(Field.Demand) && sheet.Text(row, Field.Demand).IsEmpty && sheet.Text(row, Field.Likely).IsEmpty;
        var isTotals = verdicts[row.Number] =
            HoldsSums(row) || (noCost && noPrice) || (isPlainly && (name.IsEmpty || noCost || noPrice || noDemand));
        if (isTotals)
            Array.Clear(sinceSubtotal);

        if (isTotals)
        {
            sheet.Diagnostics.Warn(row.Number, "this is a row of totals, and is not read as a product");
        }
        else if (isPlainly)
        {
            sheet.Diagnostics.Warn(
                row.Number,
                $"{Diagnostics.Quote(label)} does not hold the sums of the rows above, so it is planned as a product"
            );
        }

        return isTotals;
    }

    private bool HoldsSums(RowCursor row)
    {
        if (adder is null)
            (adder = sheet.Table.Rows()).Next();
        for (; adder.Number < row.Number; adder.Next())
        {
            for (var i = 0; i < summed.Length && !verdicts.GetValueOrDefault(adder.Number); i++)
                (overall[i], sinceSubtotal[i]) = (overall[i] + Peek(adder, i), sinceSubtotal[i] + Peek(adder, i));
        }

        return Matches(overall) || Matches(sinceSubtotal);

        bool Matches(double[] sums) =>
            sums.Sum() > 0 && Enumerable.Range(0, summed.Length).All(i => Math.Abs(Peek(row, i) - sums[i]) <= 1e-3 * sums[i]);
    }

    private double Peek(RowCursor row, int index)
    {
        var column = sheet.Layout[summed[index]];
        return NumberText
            .Parse(row.Trimmed(column))
            .Under(row.IsNumber(column) ? DecimalMark.Point : sheet.Numbers.Mark ?? DecimalMark.Point)
            ?? 0;
    }
}
