namespace FuzzyNewsboy.Ordering.Tests;

/// <summary>Shops that guess their stock for 91 days, and then follow each week's orders, made with a typed share.</summary>
internal static class MisledChain
{
    public const int Guessing = 91;

    /// <summary>Their profit over all of those weeks, beside that of orders from the true demands and share.</summary>
    public static double ShareOfBest(this SimulatedChain chain, double typed, bool revises, int weeks)
    {
        int[] shops = [.. Enumerable.Range(0, chain.Shops)];
        var rows = (from shop in shops from product in chain.Products select (Shop: shop, Product: product)).ToArray();
        var assortment = new Assortment(
            new(
                rows.Select(row => chain.Priced(row.Product, Triangle.Crisp(0)) with { Name = $"{row}" }),
                shops.Select(shop => new Link($"{(shop, 0)}", $"{(shop, 1)}", typed))
            )
        );
        List<double[][]> ordered = [];
        for (var week = 0; week < weeks; week++)
        {
            var history = chain.History(Guessing + 7 * week, StockOn);
            var options = new OrderOptions
            {
                History = history,
                SeriesOfRow = row => history.Series[row],
                ReviseShares = revises,
            };
            ordered.Add([.. assortment.Order(options).Products.Select(line => line.Order).Chunk(2)]);
        }

        var best = Array.ConvertAll(shops, shop =>
            chain
                .Catalogue(product => chain.TrueDemand(shop, product, 0), chain.Tau)
                .Plan(Tonight.Planning)
                .Products.Select(line => line.Order)
                .ToArray()
        );
        return Earned(StockOn) / Earned((shop, _) => best[shop]);

        double[] StockOn(int shop, int day) => day < Guessing ? chain.Guessed(shop, day) : ordered[(day - Guessing) / 7][shop];

        double Earned(Func<int, int, double[]> stockOn) =>
            shops.Sum(shop =>
                Enumerable
                    .Range(Guessing, 7 * weeks)
                    .Sum(day => chain.Profit(stockOn(shop, day), chain.Sell(shop, day, stockOn(shop, day))))
            );
    }
}
