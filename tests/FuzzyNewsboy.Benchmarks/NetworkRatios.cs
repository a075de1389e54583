using System.Diagnostics;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>Joint orders for a group, beside the quickest scenario programme that comes within 0.1 % of their profit.</summary>
internal static class NetworkRatios
{
    private const double Close = 1e-3;

    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(40);

    private static readonly PlanOptions Joint = new()
    {
        Model = SubstitutionModel.Independent,
        OrderRule = OrderRule.Joint,
        MaxThreads = 1,
    };

    private static readonly (int Scenarios, bool WithBinaries)[] Programmes =
    [
        (100, false),
        (300, false),
        (25, true),
        (50, true),
    ];

    public static IEnumerable<Result> Measure() => [.. Rows(size: 5), .. Rows(size: 20)];

    private static Result[] Rows(int size)
    {
        var shop = Group(size, seed: 1);
        var profit = shop.Plan(Joint).Total.Profit;
        var ours = Enumerable.Range(0, 15).Select(_ => Timed(() => shop.Plan(Joint)).Seconds).Order().ElementAt(7);

        var attempts = Programmes.Select(programme => Attempt(shop, programme, profit)).ToList();
        var close = attempts.Where(attempt => attempt.Shortfall <= Close).OrderBy(attempt => attempt.Seconds).ToList();
        var (beside, theirs) = close is [var quickest, ..]
            ? ($"OR-Tools, {quickest.Name}", quickest.Seconds)
            : (
                $"OR-Tools, stopped {attempts.Min(attempt => attempt.Shortfall):P1} short",
                attempts.Max(attempt => attempt.Seconds)
            );

        double[] gaps = [.. Enumerable.Range(1, 15).Select(seed => Gap(Group(size, seed).Plan(Joint).Total)).Order()];
        return
        [
            Result.Faster($"A group of {size}, independent, joint", beside, ours, theirs, atLeast: 100),
            new("Its bound above its profit: the median and most of 15", "", $"{gaps[7]:P2}, {gaps[^1]:P2}", "", "", "", null),
        ];
    }

    private static (string Name, double Seconds, double Shortfall) Attempt(
        Catalogue shop,
        (int Scenarios, bool WithBinaries) programme,
        double profit
    )
    {
        var (orders, seconds) = Timed(() => ScenarioProgramme.Solve(shop, programme.Scenarios, programme.WithBinaries, Limit));
        var shortfall = orders is null ? 1 : 1 - shop.Evaluate(orders, Joint).Total.Profit / profit;
        return ($"{programme.Scenarios} scenarios{(programme.WithBinaries ? " with binaries" : "")}", seconds, shortfall);
    }

    private static double Gap(PlanTotal total) => total.ProfitBound!.Value / total.Profit - 1;

    private static (T Value, double Seconds) Timed<T>(Func<T> work)
    {
        var clock = Stopwatch.StartNew();
        return (work(), clock.Elapsed.TotalSeconds);
    }

    private static Catalogue Group(int size, int seed)
    {
        var random = new Random(seed);
        Product[] products = [.. Enumerable.Range(0, size).Select(Draw)];
        return new Catalogue(products, SubstituteGroup.Links(products.Select(product => (product, random.Next(3, 8) / 10.0))));

        Product Draw(int i)
        {
            double cost = random.Next(200, 600) / 100.0,
                likely = random.Next(100, 900);
            return new Product(
                $"p{i}",
                cost,
                Math.Round(cost * (1.5 + random.NextDouble()), 2),
                new Triangle(likely * (0.4 + 0.5 * random.NextDouble()), likely, likely * (1.1 + 0.6 * random.NextDouble()))
            );
        }
    }
}
