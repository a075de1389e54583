namespace FuzzyNewsboy.Tests;

/// <summary>Large, repeatable catalogues with everyday figures.</summary>
internal static class Shop
{
    public static Catalogue Of(int products, int chainLength, bool withRules = false, int seed = 1)
    {
        var random = new Random(seed);
        Product[] rows = [.. Enumerable.Range(0, products).Select(Draw)];
        return new Catalogue(
            rows,
            Enumerable
                .Range(0, products - 1)
                .Where(i => (i + 1) % chainLength != 0)
                .Select(i => new Link($"p{i}", $"p{i + 1}", random.Next(3, 10) / 10.0)),
            rows.Where(_ => withRules)
                .Select(row => new BuyingRules(row.Name, pack: 6 * random.Next(1, 5), minOrder: random.Next(3) == 0 ? 120 : null))
        );

        Product Draw(int i)
        {
            double cost = random.Next(200, 1200) / 100.0,
                likely = random.Next(200, 900);
            return new Product(
                $"p{i}",
                cost,
                Math.Round(cost * (1.2 + random.NextDouble()), 2),
                new Triangle(likely - random.Next(30, 190), likely, likely + random.Next(30, 300))
            );
        }
    }
}
