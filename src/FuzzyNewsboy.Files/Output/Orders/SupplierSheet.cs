using FuzzyNewsboy.Ordering;

namespace FuzzyNewsboy.Files.Output;

/// <summary>What one supplier is sent. Nothing in it tells what the shop sells for, or earns.</summary>
/// <param name="Supplier">Null for the products that name none.</param>
/// <param name="Today">The day of ordering.</param>
/// <param name="Due">Tonight's orders, and a last row of totals; null if there are none.</param>
/// <param name="Later">The same for the orders that are not yet due.</param>
internal sealed record SupplierSheet(string? Supplier, DateOnly Today, Grid? Due, Grid? Later)
{
    public const string Nothing = "Nothing to order today.";
    public const string NotYetDue = "Not yet due: for planning only, and not an order";

    public string Title => Supplier is null ? "Order" : $"Order for {Supplier}";

    /// <summary>A supplier keeps its first spelling, whatever the case and spacing of later ones.</summary>
    public static SupplierSheet[] Of(OrderList orders) =>
        [
            .. orders.Products.GroupBy(line => Names.Fold(line.Supplier ?? ""), (_, lines) =>
                new SupplierSheet(lines.First().Supplier, orders.Today, Table(lines, isDue: true), Table(lines, isDue: false))
            ),
        ];

    private static Grid? Table(IEnumerable<OrderLine> all, bool isDue)
    {
        OrderLine[] lines = [.. all.Where(line => line.IsDue == isDue && line.Order > 0)];
        if (lines.Length == 0)
            return null;

        var shops = lines.Any(line => line.Shop is not null) ? lines.Select(line => line.Shop).Distinct().ToArray() : [];
        Row[] rows =
        [
            // Cases of two sizes do not add up.
            .. lines
                .GroupBy(line => (Names.Fold(line.Product), line.Delivery, line.OrderBy, Pack: (float?)(line.Order / line.Cases)))
                .OrderBy(own => own.Key.Delivery)
                .Select(own => new Row([.. own], own.ToLookup(line => line.Shop, line => line.Order))),
        ];
        Column<Row>[] columns =
        [
            Column.Text<Row>("Product", row => row.Lines[0].Product),
            .. isDue ? [] : new[] { Column.Date<Row>("Order by", row => row.Lines[0].OrderBy) },
            Column.Date<Row>("Delivery", row => row.Lines[0].Delivery),
            .. shops.Select(shop =>
                Count(shop ?? "No shop", row => row.ByShop.Contains(shop) ? Rounded(row.ByShop[shop]) : null)
            ),
            Count(shops.Length > 0 ? "Total units" : "Units", row => Rounded(row.Lines.Select(line => line.Order))),
            Count("Cases", row => row.Lines[0].Cases is null ? null : row.Lines.Sum(line => line.Cases)),
            Column.Number<Row>("Cost", row => row.Cost),
        ];
        return new("", columns, writer =>
        {
            Grid.Of("", rows, columns).WriteRows(writer);
            writer.Text("Total");
            for (var column = 2; column < columns.Length; column++)
                writer.Text("");
            writer.Number(Math.Round(rows.Sum(row => row.Cost), 2));
            writer.EndRow();
        });
    }

    private static Column<Row> Count(string name, Func<Row, double?> count) => Column.Number(name, count, NumberStyle.General);

    /// <summary>Each is rounded before they are added, so that a sheet adds up as it is printed.</summary>
    private static double Rounded(IEnumerable<double> orders) => Math.Round(orders.Sum(Show.RoundedUnits), 12);

    private sealed record Row(OrderLine[] Lines, ILookup<string?, double> ByShop)
    {
        public double Cost => Math.Round(Lines.Sum(line => line.Spend), 2, MidpointRounding.AwayFromZero);
    }
}
