using FuzzyNewsboy.Forecasting;
using FuzzyNewsboy.Tests;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>The tables in docs/shares.md, from simulated chains. No constant was chosen on these seeds.</summary>
internal static class ShareFigures
{
    private const int FirstSeed = 50_000;

    private static readonly (string Name, SimulatedChain Chain)[] Kinds =
    [
        ("Pair", new(0, 0)),
        ("Pair, with weekdays", new(0, 0) { HasWeekdays = true }),
        ("Pair, correlated at 0.7", new(0, 0) { Noise = (0.18, 0.12) }),
        ("Pair, 2 to 8 a day", new(0, 0) { Counts = true, Means = (2, 8) }),
        ("Group of four", new(0, 0) { Members = 4 }),
        ("Group of four, with weekdays and five other products", new(0, 0) { Members = 4, HasWeekdays = true, Others = 5 }),
    ];

    public static IEnumerable<string> Profits()
    {
        yield return "| Shelf | τ | Separate | Joint, told τ | Promised over earned | Joint, `learn` |";
        yield return "| --- | --- | --- | --- | --- | --- |";
        foreach (var (kind, tau) in new[] { (0, 0.1), (0, 0.5), (0, 0.8), (0, 1), (3, 0.5), (3, 1), (4, 0.1), (4, 0.5), (4, 1) })
        {
            var (name, chain) = Kinds[kind];
            var chains = Seeded(chain with { Tau = tau, Shops = 20 }, kind == 0 ? 4 : 2).Select(one => new Following(one));
            var (best, told) = (Total(one => one.Knowing()), Total(one => one.Told(one.Chain.Spillovers(tau))));
            var separate = Total(one => one.Told([], OrderRule.Separate, tau));
            var learnt = Total(one => one.Told(one.Chain.Spillovers(null)));
            yield return $"| {name} | {tau} | {separate.Profit / best.Profit:F3} | {told.Profit / best.Profit:F3} | "
                + $"{told.Promised / told.Profit:F3} | {learnt.Profit / best.Profit:F3} |";

            Takings Total(Func<Following, Takings> follow) =>
                chains.AsParallel().AsOrdered().Select(follow).AsSequential().Aggregate((sum, one) => sum + one);
        }
    }

    public static IEnumerable<string> Estimates()
    {
        yield return "| Shelf | Error at τ = 0 | At 0.5 | At 1 | Held: 1 shop × 60 days | 5 × 120 | 40 × 182 |";
        yield return "| --- | --- | --- | --- | --- | --- | --- |";
        foreach (var (name, chain) in Kinds)
        {
            double[] figures =
            [
                .. new[] { 0, 0.5, 1 }.Select(tau => Error(chain with { Tau = tau, Shops = 40 })),
                Held(chain with { Shops = 1 }, 60, 330),
                Held(chain with { Shops = 5 }, 120, 110),
                Held(chain with { Shops = 40 }, 182, 44),
            ];
            yield return $"| {name} | {string.Join(" | ", figures.Select(figure => $"{figure:F2}"))} |";
        }

        static double Error(SimulatedChain chain) =>
            Seeded(chain, 8).AsParallel().Average(one => Learnt(one, 182).Average(share => Math.Abs(share.Tau - one.Tau)));

        static double Held(SimulatedChain chain, int days, int seeds) =>
            Seeded(chain, seeds)
                .Select(one => one with { Tau = one.Seed % 11 / 10.0, Seed = one.Seed + 1000 })
                .AsParallel()
                .Average(one => Learnt(one, days).Average(share => share.TauLow <= one.Tau && one.Tau <= share.TauHigh ? 1 : 0));
    }

    /// <summary>Every product is in a group of five, and half of the shops sell 2 to 8 a day.</summary>
    public static IEnumerable<Result> Speed()
    {
        foreach (var shops in new[] { 500, 2000 })
        {
            var chain = new SimulatedChain(0.5, FirstSeed) { Shops = shops, Members = 5 };
            var (amounts, counts) = (chain.History(90).Series, (chain with { Counts = true, Means = (2, 8) }).History(90).Series);
            var history = new History(amounts.Take(amounts.Count / 2).Concat(counts.Skip(amounts.Count / 2)));
            var options = new ForecastOptions { Spillovers = chain.Spillovers(null) };
            var (linked, plain) = (double.MaxValue, double.MaxValue);
            for (var turn = 0; turn < 3; turn++)
                (linked, plain) = (Math.Min(linked, Seconds(options)), Math.Min(plain, Seconds(new())));
            yield return Result.Within($"Learning shares, {5 * shops:N0} series of 90 days", "no links", linked, plain, 2);

            double Seconds(ForecastOptions asked)
            {
                var clock = System.Diagnostics.Stopwatch.StartNew();
                history.Forecast(asked);
                return clock.Elapsed.TotalSeconds;
            }
        }
    }

    private static IEnumerable<SimulatedChain> Seeded(SimulatedChain chain, int count) =>
        Enumerable.Range(FirstSeed, count).Select(seed => chain with { Seed = seed });

    private static IReadOnlyList<Share> Learnt(SimulatedChain chain, int days) =>
        chain.History(days).Forecast(new() { Spillovers = chain.Spillovers(null), MaxThreads = 1 }).Shares;
}
