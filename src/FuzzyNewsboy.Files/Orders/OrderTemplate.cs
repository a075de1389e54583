using FuzzyNewsboy.Files.Input;

namespace FuzzyNewsboy.Files;

/// <summary>Starter catalogues for order.</summary>
internal static class OrderTemplate
{
    private static readonly Field[] ToFill =
    [
        Field.Supplier,
        Field.Cost,
        Field.CaseCost,
        Field.Pack,
        Field.Price,
        Field.LeadTime,
        Field.DeliveryDays,
        Field.ShelfLife,
        Field.OnHand,
        Field.Expiring,
        Field.Arriving,
        Field.Booked,
        Field.Adjust,
        Field.SubstituteGroup,
        Field.Tau,
    ];

    /// <summary>A row for each product, which stands for all the shops that sell it.</summary>
    public static Grid Of(SalesHistory sales) =>
        Grid.Of(
            "Catalogue",
            sales.Series.Select(series => series.Product).DistinctBy(Names.Fold),
            [
                Column.Text<string>(Field.Product.Name, product => product),
                .. ToFill.Prepend(Field.Shop)
                    .Skip(sales.Series.Any(series => series.Shop is not null) ? 0 : 1)
                    .Select(field => Column.Text<string>(field.Name, _ => null)),
            ]
        );

    public static Grid Examples()
    {
        (string Product, double[] Demand, object?[] Cells)[] rows =
        [
            ("Roll", [150, 200, 260], ["Bakehouse", 0.12, null, 10.0, 0.4]),
            ("Sourdough", [10, 16, 24], ["Bakehouse", 2.1, null, null, 4.8, 1.0, null, 2.0, 3.0]),
            ("Milk", [12, 18, 26], ["Dairy", null, 9.6, 12.0, 1.3, 2.0, "mon thu", 7.0, 30.0]),
        ];
        Column[] columns = [.. ToFill.Prepend(Field.Product).Concat(Field.Corners).Select(field => new Column(field.Name))];
        return new("Catalogue", columns, writer =>
        {
            foreach (var (product, demand, cells) in rows)
            {
                foreach (var cell in (object?[])[product, .. cells, .. new object?[ToFill.Length - cells.Length], .. demand])
                {
                    if (cell is double number)
                        writer.Number(number);
                    else
                        writer.Text(cell as string);
                }

                writer.EndRow();
            }
        });
    }
}
