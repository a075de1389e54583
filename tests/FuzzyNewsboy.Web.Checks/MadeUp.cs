using static System.FormattableString;

namespace FuzzyNewsboy.Web.Checks;

/// <summary>A shop of any size.</summary>
internal static class MadeUp
{
    /// <summary>Triangular demands and packs, with every other product spilling to the next.</summary>
    public static string Catalogue(int products) =>
        "product,cost,price,low,likely,high,pack,substitute,tau\n"
        + string.Concat(
            from row in Enumerable.Range(0, products)
            let link = row % 2 == 0 && row + 1 < products ? $"P{row + 1},0.6" : ","
            select $"{Product(row)},{link}\n"
        );

    /// <summary>The same, in groups of five that stand in for each other.</summary>
    public static string Groups(int products) =>
        "product,cost,price,low,likely,high,pack,substitute_group,tau\n"
        + string.Concat(Enumerable.Range(0, products).Select(row => $"{Product(row)},G{row / 5},0.5\n"));

    public static string Sales(int products, int days)
    {
        var random = new Random(1);
        return "date,product,quantity\n"
            + string.Concat(
                from day in Enumerable.Range(0, days)
                from row in Enumerable.Range(0, products)
                select $"{new DateOnly(2025, 1, 1).AddDays(day):O},P{row},{20 + row % 40 + day % 7 * 3 + random.Next(20)}\n"
            );
    }

    private static string Product(int row) =>
        Invariant($"P{row},{1 + row % 7 / 4.0},4,{20 + row % 30},{60 + row % 20},{90 + row % 50},6");
}
