namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Finds a product that is sold in several units, such as by the piece and by the box. Its quantities cannot be added, but
/// another column often has them in one unit.
/// </summary>
internal static class MixedUnits
{
    private static readonly string[] BaseWords = Header.Keys("stock base basis primary inventory lager");

    /// <summary>The sheets, with such a column as their quantity if there is one and the user has not chosen another.</summary>
    public static HistorySheet[] Settled(HistorySheet[] sheets)
    {
        HistorySheet[] measured = [.. sheets.Where(sheet => sheet.Layout is { Unit: not Table.Absent, Figures.Length: 1 })];
        if (FirstMix(measured) is not var (mixed, row, mix))
            return sheets;

        var (own, rivals) = (mixed.Table.Headers[mixed.Layout.Figures[0]], Conversions(measured));
        var inOneUnit = rivals.Where(rival => IsBase(rival.Key) || (!IsBase(own) && rival.Value.IsInSmallestUnit));
        if (inOneUnit.OrderByDescending(rival => IsBase(rival.Key)).FirstOrDefault().Key is not { } header)
        {
            // A column that the quantity converts is the one in the rows' own units.
            if (!IsBase(own) && !rivals.Values.Any(rival => rival.Factors.Contains(1)))
            {
                mixed.Diagnostics.Warn(
                    row,
                    $"{mix.Text}, and these units are added as if they were the same; give the quantities in one unit, or to "
                        + $"leave one out, {mixed.Choices.Dropping(mixed.Layout.Unit, mix.Unit)}"
                );
            }

            return sheets;
        }

        if (mixed.Choices.Of("quantity") is not null)
        {
            var remedy = mixed.Choices.Giving("quantity", Array.IndexOf(mixed.Table.Headers, header));
            mixed.Diagnostics.Warn(row, $"{mix.Text}, and these units are added as if they were the same; give {remedy}");
            return sheets;
        }

        mixed.Diagnostics.Warn(
            row,
            $"{mix.Text}, so the quantity is read from {Diagnostics.Quote(header)}, which is in one unit, and not from "
                + Diagnostics.Quote(own)
        );
        return Array.ConvertAll(
            sheets,
            sheet =>
                measured.Contains(sheet) && Array.IndexOf(sheet.Table.Headers, header) is >= 0 and var column
                    ? sheet with { Layout = sheet.Layout with { Figures = [column], Unconverted = sheet.Layout.Figures[0] } }
                    : sheet
        );
    }

    private static bool IsBase(string header) => Header.Words(header).Any(BaseWords.Contains);

    private static (HistorySheet Sheet, int Row, (string Text, string Unit) Mix)? FirstMix(HistorySheet[] sheets)
    {
        var (products, units, meanings, first) = (new NameList(), new Interner(), new List<string>(), new List<int>());
        foreach (var (sheet, row) in Rows(sheets))
        {
            var (product, unit) = (products.Id(row.Label(sheet.Layout.Product)), units.Id(row.Trimmed(sheet.Layout.Unit)));
            if (unit == meanings.Count)
                meanings.Add(UnitWords.Meaning(units.All[unit]));
            if (product == first.Count)
                first.Add(unit);
            if (meanings[first[product]] == meanings[unit])
                continue;

            var text =
                $"{(products.All[product] is { Length: > 0 } name ? Diagnostics.Quote(name) : "the product")} is sold both as "
                + $"{Diagnostics.Quote(units.All[first[product]])} and as {Diagnostics.Quote(units.All[unit])} in column "
                + Diagnostics.Quote(sheet.Table.Headers[sheet.Layout.Unit]);
            return (sheet, row.Number, (text, units.All[unit]));
        }

        return null;
    }

    /// <summary>By header, the columns that are the quantity times a factor for each product and unit, not always 1.</summary>
    private static Dictionary<string, Conversion> Conversions(HistorySheet[] sheets)
    {
        var rivals = sheets
            .SelectMany(sheet => sheet.Table.Headers.Where((header, column) => !sheet.Layout.Reads(column) && !IsMoney(header)))
            .Distinct()
            .ToDictionary(header => header, _ => new Conversion());
        foreach (var (sheet, row) in Rows(sheets))
        {
            var kind = (Names.Fold(row.Label(sheet.Layout.Product).ToString()), row.Trimmed(sheet.Layout.Unit).ToString());
            var quantity = NumberText.Parse(row.Trimmed(sheet.Layout.Figures[0]));
            foreach (var (header, conversion) in rivals)
            {
                if (Array.IndexOf(sheet.Table.Headers, header) is >= 0 and var column)
                    conversion.See(kind, quantity, NumberText.Parse(row.Trimmed(column)));
            }
        }

        return rivals.Where(rival => rival.Value.Holds).ToDictionary();

        static bool IsMoney(string header) =>
            Header.Currency(header) is not null
            || Header.Words(header).Select(Header.Unaccented).ToArray() is var words
                && words.Any(Vocabulary.Money.Contains)
                && !words.Any(word => word is "qty" or "quantity" or "units");
    }

    /// <summary>The rows that will be read, and have a unit and a quantity.</summary>
    private static IEnumerable<(HistorySheet Sheet, RowCursor Row)> Rows(HistorySheet[] sheets)
    {
        foreach (var sheet in sheets)
        {
            var filters = new RowFilters(sheet.Table, sheet.Options, sheet.Choices);
            using var row = new OrderLines(sheet.Table, sheet.Layout);
            while (sheet.Diagnostics.Guard(row.Next))
            {
                if (
                    row.Trimmed(sheet.Layout.Unit) is { IsEmpty: false } unit
                    && !CellText.MeansNothing(unit)
                    && NumberText.Parse(row.Trimmed(sheet.Layout.Figures[0])).IsNumber
                    && filters.Keep(row)
                )
                {
                    yield return (sheet, row);
                }
            }
        }
    }

    /// <summary>One column over the quantity, under each decimal mark, as that is not yet settled.</summary>
    private sealed class Conversion
    {
        private readonly Dictionary<(string, string), double>?[] byMark = [[], []];

        public IEnumerable<double> Factors => byMark.FirstOrDefault(factors => factors is not null)?.Values.AsEnumerable() ?? [];

        public bool Holds => Factors.Any(factor => factor != 1);

        public bool IsInSmallestUnit => Factors.Min() == 1;

        public void See((string, string) kind, NumberText quantity, NumberText other)
        {
            foreach (var mark in (DecimalMark[])[DecimalMark.Point, DecimalMark.Comma])
            {
                if (byMark[(int)mark] is not { } factors || quantity.Under(mark) == 0)
                    continue;

                // A converted quantity may have been rounded.
                var factor = other.Currency is null ? other.Under(mark) / quantity.Under(mark) ?? 0 : 0;
                if (factor <= 0 || (!factors.TryAdd(kind, factor) && Math.Abs(factors[kind] / factor - 1) > 0.02))
                    byMark[(int)mark] = null;
            }
        }
    }
}
