using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Files.Input;

/// <summary>A row's columns for ordering.</summary>
/// <param name="Supply">With no name of its own yet.</param>
/// <param name="HasDemand">Whether the row gives a demand.</param>
internal sealed record SupplyRow(Supply Supply, bool HasDemand);

/// <summary>Reads how each product is delivered and kept, in a pass of its own before the rest of the catalogue.</summary>
internal sealed class SupplyReader(CatalogueSheet sheet)
{
    private static readonly Supply Usual = new("any");

    /// <summary>By row number.</summary>
    public Dictionary<int, SupplyRow> Read()
    {
        Dictionary<int, SupplyRow> rows = [];
        using var row = sheet.Table.Rows();
        while (sheet.NextProduct(row))
        {
            // A row whose cells have shifted has its own error.
            var hasShifted = sheet.Table.HasStrayCells(row, new Diagnostics(null));
            rows[row.Number] = new(hasShifted ? Usual : Read(row), sheet.HasDemand(row));
        }

        return rows;
    }

    /// <summary>A unit's cost, from the cost or the case_cost; NaN once an error is reported.</summary>
    public static double Cost(CatalogueSheet sheet, RowCursor row)
    {
        var (each, ofCase) = (sheet.Number(row, Field.Cost), sheet.Number(row, Field.CaseCost));
        if (ofCase is null)
            return each ?? Reject(sheet.Layout.Has(Field.Cost) ? Field.Cost : Field.CaseCost, "must be a number");
        if (sheet.Number(row, Field.Pack) is not { } pack)
            return Reject(Field.CaseCost, "needs a pack, which is the number of units in a case");
        if (ofCase < 0)
            return Reject(Field.CaseCost, "must be at least 0");
        if (!(pack > 0) || ofCase is double.NaN || each is double.NaN)
            return double.NaN;

        // A price list rounds the cost of a unit to the cent, or more finely.
        var exact = ofCase.Value / pack;
        return each is not { } given || Math.Abs(given - exact) <= (Math.Round(given, 2) == given ? 0.005 : 0.0005) + 1e-9 * exact
            ? exact
            : Reject(
                Field.CaseCost,
                $"is {exact:0.####} a unit in a pack of {pack}, but the cost is {given}; empty one of the two"
            );

        double Reject(Field field, string problem)
        {
            sheet.Error(row, field, problem);
            return double.NaN;
        }
    }

    private Supply Read(RowCursor row)
    {
        if (CellText.IsFault(sheet.Text(row, Field.Supplier)))
            sheet.Error(row, Field.Supplier, "must name a supplier, or be empty");
        return Usual with
        {
            Supplier =
                sheet.Text(row, Field.Supplier) is { IsEmpty: false } name && !CellText.MeansNothing(name)
                    ? name.ToString()
                    : null,
            LeadTime = Days(row, Field.LeadTime, Supply.LongestLeadTime, "1 is for goods on sale tomorrow") ?? 1,
            DeliveryDays = DeliveryDays(row),
            ShelfLife = Days(row, Field.ShelfLife, Supply.LongestShelfLife, "1 is for goods sold only on the day of delivery"),

            // Any other count is among the terms, where 0 cannot be told from an empty cell.
            OnHand = sheet.Number(row, Field.OnHand) <= 0 ? 0 : null,
            Expiring = DatedQuantities.Read(sheet, row, Field.Expiring),
            Arriving = DatedQuantities.Read(sheet, row, Field.Arriving),
            Booked = DatedQuantities.Read(sheet, row, Field.Booked),
            HoldingCost = HoldingCost(row),
            Adjust = Adjust(row),
        };
    }

    private int? Days(RowCursor row, Field field, int most, string example)
    {
        var text = sheet.Text(row, field);
        if (text.IsEmpty)
            return null;

        var split = text.IndexOfAnyExceptInRange('0', '9');
        var unit = split > 0 ? text[split..].Trim().ToString().ToLowerInvariant() : "";
        var days =
            unit is "d" or "day" or "days" or "w" or "week" or "weeks"
                ? NumberText.Parse(text[..split]).WithPoint * (unit[0] == 'w' ? 7 : 1)
                : sheet.Number(row, field);
        if (days >= 1 && days <= most && double.IsInteger(days.Value))
            return (int)days;
        if (days is not double.NaN)
            sheet.Error(row, field, $"must be a whole number of days from 1 to {most:N0}; {example}");
        return null;
    }

    private DayOfWeek[] DeliveryDays(RowCursor row)
    {
        var (days, unknown) = WeekdayText.Read(sheet.Text(row, Field.DeliveryDays).ToString());
        if (unknown is not null)
        {
            var problem = $"{Diagnostics.Quote(unknown)} is not a weekday; write them in English, as in mon thu, or mon-fri";
            sheet.Error(row, Field.DeliveryDays, problem);
        }

        return days;
    }

    private double? HoldingCost(RowCursor row)
    {
        var cost = sheet.Number(row, Field.HoldingCost);
        if (cost < 0)
            sheet.Error(row, Field.HoldingCost, "must be at least 0");
        return cost >= 0 ? cost : null;
    }

    /// <summary>A bare 20 or 1.2 could be units, a percentage or a factor.</summary>
    private double Adjust(RowCursor row)
    {
        var (share, column) = (sheet.Number(row, Field.Adjust) ?? 0, sheet.Layout[Field.Adjust]);
        if (share is 0 or double.NaN)
            return 0;

        var isPercent =
            row[column].Contains('%')
            || row.Percent(column) != PercentSign.None
            || sheet.Table.HeaderAndUnit(column).Contains('%', StringComparison.Ordinal);
        if (share >= -1 && (isPercent || Math.Abs(share) < 1))
            return share;

        sheet.Error(row, Field.Adjust, "must be a change in per cent, such as +20% or -10%, and no less than -100%");
        return 0;
    }
}
