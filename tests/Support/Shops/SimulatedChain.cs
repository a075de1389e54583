using FuzzyNewsboy.Forecasting;
using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Tests;

/// <summary>
/// Simulated shops whose customers substitute. In a pair, Sourdough's try White; in a group, each product's try the others. A
/// history shows only the sales and the stock. It shares no code with the forecaster.
/// </summary>
/// <param name="Tau">The true share.</param>
/// <param name="Seed">Decides the means, the demands, and the stocks of the first days.</param>
internal sealed record SimulatedChain(double Tau, int Seed)
{
    public static readonly DateOnly Monday = new(2024, 1, 1);

    private static readonly double[] Week = [0.8, 0.85, 0.9, 1, 1.2, 1.5, 0.75];

    public int Shops { get; init; } = 10;

    /// <summary>The size of the group; 0 for the pair.</summary>
    public int Members { get; init; }

    /// <summary>Whether the members form a line, in which each one's customers try the next.</summary>
    public bool IsLine { get; init; }

    /// <summary>How many more products there are, with no links and plenty of stock.</summary>
    public int Others { get; init; }

    /// <summary>The range of the mean demands.</summary>
    public (double Least, double Most) Means { get; init; } = (30, 120);

    /// <summary>The noise in log demand that a shop's products share, and each one's own.</summary>
    public (double Shared, double Own) Noise { get; init; } = (0.11, 0.19);

    /// <summary>Whether demand is Poisson about that, and each customer decides alone. Otherwise it is an amount.</summary>
    public bool Counts { get; init; }

    public bool HasWeekdays { get; init; }

    /// <summary>The range of the stock, over the mean demand, before anything is planned.</summary>
    public (double Least, double Most) Stocked { get; init; } = (0.75, 1.45);

    /// <summary>How far each shop's share lies from <see cref="Tau"/> at most.</summary>
    public double TauRange { get; init; }

    /// <summary>The share of days that are half as busy again.</summary>
    public double Rushes { get; init; }

    public int Linked => Math.Max(2, Members);

    public IEnumerable<int> Products => Enumerable.Range(0, Linked + Others);

    public string NameOf(int product) => Members > 0 || product > 1 ? $"Loaf {product}" : product == 0 ? "Sourdough" : "White";

    public static string ShopName(int shop) => $"Shop {shop}";

    public double TauIn(int shop) => Tau + TauRange * (2 * Source(shop, -2).NextDouble() - 1);

    /// <summary>A product's prices, with a demand.</summary>
    public Product Priced(int product, FuzzyNumber demand) =>
        Members == 0 && product == 0
            ? new(NameOf(0), 2.4, 4, demand)
            : new(NameOf(product), 1 + 0.2 * (product % 5), 2.6, demand);

    public int[] SubstitutesOf(int product) =>
        product >= Linked ? []
        : Members > 0 && !IsLine ? [.. Enumerable.Range(0, Members).Where(other => other != product)]
        : product + 1 < Linked ? [product + 1]
        : [];

    /// <summary>Every shop's links, with a share or to be learned.</summary>
    public Spillover[] Spillovers(double? tau) =>
        [
            .. from shop in Enumerable.Range(0, Shops)
            from product in Products
            where SubstitutesOf(product).Length > 0
            select new Spillover(NameOf(product), SubstitutesOf(product).Select(NameOf))
            {
                Shop = ShopName(shop),
                Group = Members > 0 && !IsLine ? "Bread" : null,
                Tau = tau,
            },
        ];

    /// <summary>One shop's linked products, with each share split by mean demand.</summary>
    public Catalogue Catalogue(Func<int, FuzzyNumber> demandOf, double tau)
    {
        Product[] products = [.. Enumerable.Range(0, Linked).Select(product => Priced(product, demandOf(product)))];
        return new(
            products,
            Members > 0 && !IsLine
                ? SubstituteGroup.Links(products.Select(product => (product, tau)))
                : products.Zip(products.Skip(1), (product, next) => new Link(product.Name, next.Name, tau))
        );
    }

    public double MeanOf(int shop, int product, int day) =>
        (Means.Least + (Means.Most - Means.Least) * Source(shop, -10 - product).NextDouble()) * (HasWeekdays ? Week[day % 7] : 1);

    /// <summary>A product's true demand, as a sample of its quantiles.</summary>
    public FuzzyNumber TrueDemand(int shop, int product, int day)
    {
        var (mean, spread) = (MeanOf(shop, product, day), Math.Sqrt(Noise.Shared * Noise.Shared + Noise.Own * Noise.Own));
        var rates = Enumerable.Range(0, 400).Select(k => mean * LogNormal.InvCDF(-spread * spread / 2, spread, (k + 0.5) / 400));
        var random = new Random(1);
        return Counts
            ? new Samples(rates.SelectMany(rate => Enumerable.Range(0, 10).Select(_ => (double)Poisson.Sample(random, rate))))
            : new Quantiles(rates.Select((rate, k) => ((k + 0.5) / 400, rate)).Where((_, k) => k % 21 == 0));
    }

    /// <summary>The stock of a shop that does not plan.</summary>
    public double[] Guessed(int shop, int day)
    {
        var random = Source(shop, 2 * day + 1);
        return
        [
            .. from product in Products
            let times = product < Linked ? Stocked.Least + (Stocked.Most - Stocked.Least) * random.NextDouble() : 20
            select Math.Round(times * MeanOf(shop, product, day)),
        ];
    }

    /// <summary>One day's sales from these stocks. The same day has the same customers, whatever the stocks.</summary>
    public double[] Sell(int shop, int day, double[] stocks)
    {
        var random = Source(shop, 2 * day);
        var crowd = Factor(Noise.Shared) * (random.NextDouble() < Rushes ? 1.5 : 1);
        double[] means = [.. Products.Select(product => MeanOf(shop, product, day))];
        double[] own = [.. means.Select(mean => mean * crowd * Factor(Noise.Own)).Select(Customers)];
        double[] wanted = [.. own];
        foreach (var product in Products)
        {
            var substitutes = SubstitutesOf(product);
            var (left, chanceLeft) = (Math.Max(0, own[product] - stocks[product]), 1.0);
            foreach (var other in substitutes)
            {
                var share = TauIn(shop) * means[other] / substitutes.Sum(one => means[one]);
                var chance = Math.Min(1, share / chanceLeft);
                var trying = Counts ? Binomial.Sample(random, chance, (int)left) : chance * left;
                (wanted[other], left, chanceLeft) = (wanted[other] + trying, left - trying, chanceLeft - share);
            }
        }

        return [.. wanted.Zip(stocks, Math.Min)];

        double Factor(double spread) => Math.Exp(spread * (Normal.Sample(random, 0, 1) - spread / 2));

        double Customers(double rate) => Counts ? Poisson.Sample(random, rate) : rate;
    }

    public double Profit(double[] stocks, double[] sales) =>
        Enumerable
            .Range(0, Linked)
            .Sum(at => Priced(at, Triangle.Crisp(0)) is var one ? one.Price * sales[at] - one.Cost * stocks[at] : 0);

    /// <summary>So many days of every shop, from these stocks or else from guessed ones.</summary>
    public History History(int days, Func<int, int, double[]>? stocksOf = null) =>
        new(
            from shop in Enumerable.Range(0, Shops)
            let stocks = Enumerable.Range(0, days).Select(day => (stocksOf ?? Guessed)(shop, day)).ToArray()
            let sales = stocks.Select((stock, day) => Sell(shop, day, stock)).ToArray()
            from product in Products
            select new Series(
                NameOf(product),
                sales.Select((sold, day) => new Sale(Monday.AddDays(day), sold[product]) { Stock = stocks[day][product] })
            )
            {
                Shop = ShopName(shop),
            }
        );

    // Random's first draws from neighbouring seeds are alike, so the seed is mixed.
    private Random Source(int shop, int stream)
    {
        var mixed = unchecked(((ulong)Seed * 1_000_003 + (ulong)shop) * 100_003 + (ulong)stream);
        for (var round = 0; round < 3; round++)
            mixed = unchecked((mixed ^ (mixed >> 31)) * 0x9E3779B97F4A7C15);
        return new((int)(mixed >> 33));
    }
}
