namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads a row's stock in hand and terms of purchase.</summary>
internal sealed class TermsReader(CatalogueSheet sheet)
{
    private const string Usage = "must be quantity:cost pairs with spaces between them, as in 120:0.9 500:0.85";

    private readonly bool hasColumns = Array.Exists(
        [Field.OnHand, Field.OnOrder, Field.OrderCost, Field.PriceBreaks],
        sheet.Layout.Has
    );

    /// <summary>Null if the row has no terms, or once their errors are reported.</summary>
    public Terms? Read(RowCursor row)
    {
        if (!hasColumns)
            return null;

        var (onHand, onOrder) = (Stock(row, Field.OnHand), Stock(row, Field.OnOrder));
        var (orderCost, breaks) = (sheet.Number(row, Field.OrderCost) ?? 0, Breaks(sheet, row));
        try
        {
            return onHand == 0 && onOrder == 0 && orderCost == 0 && breaks.Length == 0
                ? null
                : new Terms(onHand, onOrder, orderCost, breaks);
        }
        catch (InvalidInputException invalid)
        {
            sheet.Report(row, invalid);
            return null;
        }
    }

    /// <summary>The price breaks as they are written; none, once the error is reported, if they cannot be read.</summary>
    public static PriceBreak[] Breaks(CatalogueSheet sheet, RowCursor row)
    {
        if (sheet.Text(row, Field.PriceBreaks) is not { IsEmpty: false } text)
            return [];
        if (row.IsNumber(sheet.Layout[Field.PriceBreaks]))
            return Reject($"{Usage}; a spreadsheet takes a single pair for a time, unless the cell is formatted as text");

        var tight = string.Join(':', text.ToString().Split(':', StringSplitOptions.TrimEntries));
        var pairs = NumberList.Words(tight);
        if (pairs.IsEmpty || !NumberList.HaveColons(tight, pairs, each: 1))
            return Reject(Usage);
        if (NumberList.Texts(tight, pairs).Select(pair => pair.Split(':')[0]).FirstOrDefault(MayBeThousands) is { } quantity)
            return Reject($"{Diagnostics.Quote(quantity)} could be a decimal or thousands; write it with no separator");

        var values = new double[2 * pairs.Length];
        var problem = NumberList.Read(sheet, tight, pairs, values);
        return problem is null ? [.. values.Chunk(2).Select(pair => new PriceBreak(pair[0], pair[1]))] : Reject(problem);

        // A supplier's list says 1,000 or 1.000, and a break at 1 would pass every other check.
        static bool MayBeThousands(string quantity) => quantity.EndsWith('0') && NumberText.Parse(quantity).IsAmbiguous;

        PriceBreak[] Reject(string reason)
        {
            sheet.Error(row, Field.PriceBreaks, reason);
            return [];
        }
    }

    // A till that sells what was never booked in leaves a negative count.
    private double Stock(RowCursor row, Field field)
    {
        var units = sheet.Number(row, field) ?? 0;
        if (units < 0)
            sheet.Diagnostics.Warn(row.Number, $"{sheet.HeaderOf(field)} is {units}, and a negative stock counts as 0");
        return Math.Max(0, units);
    }
}
