namespace FuzzyNewsboy.Files.Input;

// The signs that a history is long after all, and the options that would settle it.
internal sealed partial class WideLayout
{
    private const int MostCompared = 100_000;

    private static readonly string[] GroupsOfGoods = Header.Keys(
        """
        family category dept department productgroup itemgroup productcategory productline class warengruppe artikelgruppe
        produktgruppe kategorie famille categorie rayon familia categoria reparto productgroep varegruppe varugrupp
        """
    );
    private static readonly string[] KindsOfGoods =
    [
        .. Vocabulary.Products,
        .. GroupsOfGoods,
        "name",
    ];
    private static readonly string[] Receipts = Header.Keys("transaction ticket receipt invoice order bon");

    private void RefuseIfInDoubt(HistoryLayout layout, int quantity, int[] free, int[] figures)
    {
        var (product, others) = (layout.Product, figures.Count(column => column != quantity));
        var (takings, hasOtherNumbers) = (Takings(free), figures.Length > 1 || Takings(free) != Table.Absent);
        var isNamed =
            product != Table.Absent && (choices.Of("product") is not null || Field.Product.Keys.Contains(keys[product]));
        var names = Array.FindAll(
            free,
            column => isNamed ? column == product : NamesProducts(column, quantity, figures, hasOtherNumbers, layout)
        );
        if (names.Length > 0)
        {
            // Words are likelier than codes, and either than a receipt's number.
            var name = names.Contains(product)
                ? product
                : names.MinBy(column =>
                    (!Words(column).Any(KindsOfGoods.Contains), IsNumbering(column), profiles[column].HasNumber)
                );
            var guess = GuessQuantity(figures.Except(names).Concat(free.Where(at => keys[at] == "amount")));

            // One row a day for each code is no list of single sales, so the takings are all that it has.
            throw Doubt(
                name,
                quantity != Table.Absent ? quantity
                    : guess == Table.Absent && profiles[name].HasNumber && ComesOnceADay(name, layout) > 0 ? takings
                    : guess,
                isNamed,
                quantity != Table.Absent
            );
        }

        // Beside a quantity, other numbers are seldom products; but a wide file may end with the day's "Sales".
        if (
            quantity != Table.Absent
            && others > 0
            && (others == 1 || Repeats || keys[quantity] is not ("sales" or "sold" or "units"))
        )
        {
            throw diagnostics.Fatal(
                $"has a quantity column but no product column; if {Quote(quantity)} is one product's sales, give "
                    + $"{choices.Giving("quantity", quantity)}; if a column names the product, "
                    + $"give {choices.Giving("product", Table.Absent)}; "
                    + "and if each column of numbers is a product, give --wide"
            );
        }
    }

    private void WarnOfCodes(int[] figures)
    {
        foreach (var column in figures)
        {
            var sign =
                NeverVaries(column) ? $"a product that always sells {profiles[column].First}; if that is the product's code"
                : figures.Length == 1 && Repeats && !MentionsQuantity(column)
                && profiles[column] is { IsWhole: true, HasZero: false }
                    ? "one product's sales; if its numbers are products' codes"
                : null;
            if (sign is not null)
                diagnostics.Warn($"{Quote(column)} is read as {sign}, give {choices.Giving("product", column)}");
        }
    }

    private int Takings(int[] free) => free.FirstOrDefault(column => profiles[column].HasNumber && IsMoney(column), Table.Absent);

    private int GuessQuantity(IEnumerable<int> columns) =>
        columns
            .Where(column => !Words(column).Any(Receipts.Contains))
            .OrderBy(column => (!MentionsQuantity(column), !profiles[column].IsWhole))
            .FirstOrDefault(Table.Absent);

    private bool MentionsQuantity(int column) => Words(column).Any(word => word != "y" && Vocabulary.Quantities.Contains(word));

    /// <summary>Whether a column has one whole number throughout, as a code has, or else a standing order.</summary>
    private bool NeverVaries(int column) =>
        rows > 1 && profiles[column] is { IsConstant: true, IsWhole: true, HasZero: false } profile && profile.Fills(rows);

    private RefusalException Doubt(int product, int quantity, bool hasProduct, bool hasQuantity)
    {
        var (giveProduct, giveQuantity) = (
            choices.Giving("product", product),
            quantity == Table.Absent
                ? $"--column {options.OptionPrefix}quantity={LayoutFinder.OneEach}"
                : choices.Giving("quantity", quantity)
        );
        var sold = quantity == Table.Absent ? "each row is one unit sold" : $"{Quote(quantity)} is the quantity";
        var problem =
            hasProduct ? $"has a product column but no quantity column; if {sold}, give {giveQuantity}"
            : hasQuantity ? $"has a quantity column but no product column; if it is {Quote(product)}, give {giveProduct}"
            : $"its layout is in doubt; if {Quote(product)} is the product and {sold}, give {giveProduct} {giveQuantity}";
        diagnostics.Note(choices.Listing());
        return diagnostics.Fatal($"{problem}; if each column of numbers is a product, give --wide");
    }

    private bool NamesProducts(int column, int quantity, int[] figures, bool hasOtherNumbers, HistoryLayout layout)
    {
        var profile = profiles[column];
        if (column == quantity || !profile.HasText || IsCalendar(column) || IsCircumstance(column) || IsMoney(column))
            return false;

        if (DateText.IsPlainlyDate(profile.First) && !profile.IsWhole)
            return false;

        var isHeadedSo =
            HistoryHeader.ProductKeys.Contains(keys[column]) || (hasOtherNumbers && GroupsOfGoods.Contains(keys[column]));
        if (!profile.HasNumber)
        {
            var saysWhen =
                DateWords.IsWeekday(Header.Unaccented(Header.Key(profile.First)))
                || profile.First is [>= '0' and <= '9', ..] && profile.First.Contains(':');
            return quantity != Table.Absent
                || (
                    profile.Fills(rows)
                    && !saysWhen
                    && (isHeadedSo || Repeats || (profile.IsConstant && !CellText.IsUnit(profile.First)))
                );
        }

        // A few days with no sales may have a row with no code.
        if (!profile.Fills(rows - rows / 10) || !profile.IsWhole || !(hasOtherNumbers || IsNumbering(column)))
            return false;

        // A standing order is constant too, but is a round number, and is headed like the columns beside it.
        var standsBesideQuantity = !MentionsQuantity(column) && figures.Count(MentionsQuantity) == 1;
        return !Repeats
            ? NeverVaries(column)
                && (
                    isHeadedSo
                    || IsNumbering(column)
                    || standsBesideQuantity
                    || (profile.IsOfCodeLength && profile.First[^1] != '0')
                )
            : isHeadedSo
                || IsNumbering(column)
                || profile.IsOfCodeLength
                || (!hasTimes && !profile.HasZero && rows > 3 * occasions && (figures.Length > 1 || IsNumbering(column)))
                || ComesOnceADay(column, layout) >= Math.Max(2, days / 3.0);
    }

    /// <summary>On how many days a value comes, on average, as codes do daily; 0 if one comes twice in a shop's day.</summary>
    private double ComesOnceADay(int column, HistoryLayout layout)
    {
        var (dates, shops, values) = (new Interner(), new Interner(), new Interner());
        var (seen, read) = (new HashSet<(int Date, int Value, int Shop)>(), 0);
        using var row = table.Rows();
        for (; read < MostCompared && row.Next(); read++)
        {
            var stamp = layout.Date!.In(row);
            if (Header.IsTotal(stamp) || row.Trimmed(column).IsEmpty)
                continue;

            var date = dates.Id(TimeStamp.DatePart(stamp));
            if (!seen.Add((date, values.Id(row.Trimmed(column)), shops.Id(row.Trimmed(layout.Shop)))))
                return 0;
        }

        // The days of a very long file are not all among the rows compared.
        var recurrence = seen.DistinctBy(own => (own.Date, own.Value)).Count() / Math.Max(1.0, values.All.Count);
        return read < MostCompared ? recurrence : recurrence * days / dates.All.Count;
    }
}
