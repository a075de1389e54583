using System.Globalization;
using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Files.Output;

/// <summary>The orders as the buyer checks them: delivery by delivery, those to send tonight first.</summary>
internal sealed class BuyersTable(OrderList orders)
{
    private readonly bool hasLastWeek = orders.Products.Any(line => line.SalesLastWeek is not null);
    private readonly bool hasCases = orders.Products.Any(line => line.Cases is not null);

    public Document Build() =>
        new(
            "Orders",
            $"after closing on {Show.Day(orders.Today)}",
            [
                .. orders
                    .Products.GroupBy(line =>
                        (!line.IsDue, Supplier: Names.Fold(line.Supplier ?? ""), line.Delivery, line.Until, line.OrderBy)
                    )
                    .OrderBy(delivery => delivery.Key.Item1)
                    .ThenBy(delivery => delivery.Key.Supplier, StringComparer.Ordinal)
                    .ThenBy(delivery => delivery.Key.Delivery)
                    .Select(delivery => Listing([.. delivery])),
                Totals(),
                new Paragraph([.. Key()]),
            ]
        );

    private static string Day(DateOnly day) => day.ToString("ddd d MMM", CultureInfo.InvariantCulture);

    private static string Caption(OrderLine line)
    {
        var days = line.Until > line.Delivery ? $"{Day(line.Delivery)} to {Day(line.Until)}" : Day(line.Delivery);
        var when = line.IsDue ? "end tonight" : $"end by {Day(line.OrderBy)}, not yet";
        return line.Supplier is null ? $"S{when}, for {days}" : $"{line.Supplier}: s{when}, for {days}";
    }

    /// <summary>A slow seller's expected demand would round to nothing.</summary>
    private static string Units(double units) => Show.Amount(units, units < 10 && Math.Round(units, 1) % 1 != 0 ? 1 : 0);

    private static string Counted(OrderLine line, double units) =>
        Units(line.DemandMean >= 5 || (line.Order > 0 && double.IsInteger(line.Order)) ? Math.Round(units) : units);

    private Listing Listing(OrderLine[] lines)
    {
        (Heading Heading, Func<OrderLine, string> Cell)[] columns =
        [
            (new("Product", IsText: true), line => ShopNames.Join(line.Shop, line.Product)),
            (new("Order"), line => Show.Units(line.Order)),
            .. When(hasCases, new("Cases", 1), line => line.Cases is { } cases ? Show.Amount(cases, 0) : ""),
            (new("Demand"), line => Units(line.DemandMean)),
            (new("Range"), line => $"{Counted(line, line.DemandLow)}-{Counted(line, line.DemandHigh)}"),
            .. When(hasLastWeek, new("Last week"), line => line.SalesLastWeek is { } sold ? Units(sold) : ""),
            (new("Stock"), line => Counted(line, line.StockAtDelivery)),
            (new("Look", IsText: true), line => string.Concat(OrderMark.In(line.Marks).Select(mark => mark.Letter))),
        ];
        return new(Caption(lines[0]), [.. columns.Select(column => column.Heading)], lines.Length, row =>
            Array.ConvertAll(columns, column => column.Cell(lines[row]))
        );

        static (Heading, Func<OrderLine, string>)[] When(bool isShown, Heading heading, Func<OrderLine, string> cell) =>
            isShown ? [(heading, cell)] : [];
    }

    private Figures Totals()
    {
        var spend = orders.Products.ToLookup(line => line.IsDue, line => line.Spend);
        return new([
            new("Cost tonight", Show.Amount(spend[true].Sum())),
            .. spend.Contains(false)
                ? [new("Not yet due", Show.Amount(spend[false].Sum()), "may change by then")]
                : Array.Empty<Figure>(),
        ]);
    }

    private IEnumerable<string> Key() =>
        OrderMark.In(orders.Products.Aggregate(OrderMarks.None, (marks, line) => marks | line.Marks))
            .Select(mark => $"{mark.Letter}: {mark.Words}")
            .Prepend("Demand is within its range 8 times in 10. Stock is what is left at delivery.");
}
