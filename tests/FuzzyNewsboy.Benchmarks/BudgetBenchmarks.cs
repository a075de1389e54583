using BenchmarkDotNet.Attributes;
using FuzzyNewsboy.Tests;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>Pairs with packs and minimums, and a budget for 70 % of what they would spend without one.</summary>
public class BudgetBenchmarks
{
    private Catalogue catalogue = new([]);
    private PlanOptions options = new();

    [Params(10_000, 100_000)]
    public int Products { get; set; }

    [GlobalSetup]
    public void Build()
    {
        catalogue = Shop.Of(Products, chainLength: 2, withRules: true);
        options = new PlanOptions { Budget = 0.7 * catalogue.Plan().Total.Spend };
    }

    [Benchmark]
    public Plan Separate() => catalogue.Plan(options);

    [Benchmark]
    public Plan Joint() => catalogue.Plan(options with { OrderRule = OrderRule.Joint });
}
