namespace FuzzyNewsboy.Benchmarks;

internal static class BudgetRatios
{
    public static IEnumerable<Result> Measure()
    {
        var timings = Timings.Of<BudgetBenchmarks>(warmups: 1, iterations: 3);
        return from rule in new[] { nameof(BudgetBenchmarks.Separate), nameof(BudgetBenchmarks.Joint) }
               select Result.Within(
                   $"Budget and packs, {rule.ToLowerInvariant()}, 100,000 products",
                   "10,000 products",
                   timings.Seconds(rule, 100_000),
                   timings.Seconds(rule, 10_000),
                   null
               );
    }
}
