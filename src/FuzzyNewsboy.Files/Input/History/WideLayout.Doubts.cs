namespace FuzzyNewsboy.Files.Input;

// The signs that a history is long after all, and the options that would settle it.
internal sealed partial class WideLayout
{
    private const int MostCompared = 100_000;

    private static readonly string[] KindsOfGoods =
    [
        .. Vocabulary.Products,
        .. Header.Keys("family category dept department name"),
    ];
    private static readonly string[] Receipts = Header.Keys("transaction ticket receipt invoice order bon");

    private void RefuseIfInDoubt(int product, int quantity, DateCells date, int[] free, int[] figures)
    {
        var others = figures.Count(column => column != quantity);
        var isNamed =
            product != Table.Absent && (choices.Of("product") is not null || Field.Product.Keys.Contains(keys[product]));
        var names = Array.FindAll(
            free,
            column => isNamed ? column == product : NamesProducts(column, quantity, figures, date)
        );
        if (names.Length > 0)
        {
            // Words are likelier than codes, and either than a receipt's number.
            var name = names.Contains(product)
                ? product
                : names.MinBy(column =>
                    (!Words(column).Any(KindsOfGoods.Contains), IsNumbering(column), profiles[column].HasNumber)
                );
            throw Doubt(
                name,
                quantity != Table.Absent
                    ? quantity
                    : GuessQuantity(figures.Except(names).Concat(free.Where(at => keys[at] == "amount"))),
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

    private bool NamesProducts(int column, int quantity, int[] figures, DateCells date)
    {
        var profile = profiles[column];
        if (column == quantity || !profile.HasText || IsCalendar(column) || IsCircumstance(column) || IsMoney(column))
            return false;

        if (DateText.IsPlainlyDate(profile.First) && !profile.IsWhole)
            return false;

        var isHeadedSo = HistoryHeader.ProductKeys.Contains(keys[column]);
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

        if (!profile.Fills(rows) || !profile.IsWhole || (figures.Length < 2 && !IsNumbering(column)))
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
                || (!hasTimes && !profile.HasZero && rows > 3 * occasions)
                || RecursOnceADay(column, date);
    }

    /// <summary>Whether the same few values come back day after day, each once a day, as a list of codes does.</summary>
    private bool RecursOnceADay(int column, DateCells date)
    {
        var (dates, values, pairs) = (new Interner(), new Interner(), new HashSet<(int, int)>());
        using var row = table.Rows();
        while (pairs.Count < MostCompared && row.Next())
        {
            if (
                !Header.IsTotal(date.In(row))
                && !pairs.Add((dates.Id(TimeStamp.DatePart(date.In(row))), values.Id(row.Trimmed(column))))
            )
            {
                return false;
            }
        }

        return pairs.Count >= values.All.Count * Math.Max(2, dates.All.Count / 3.0);
    }
}
