using System.Runtime.CompilerServices;
using BenchmarkDotNet.Attributes;
using FuzzyNewsboy.Tests;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>
/// One pair at a time, over twenty concave pairs, which is what a linear program can model. Each returns the total profit.
/// </summary>
public class PairBenchmarks
{
    private const int Count = 20;

    private readonly Catalogue[] catalogues;
    private readonly double[][] bare;

    public PairBenchmarks()
    {
        catalogues =
        [
            .. Enumerable
                .Range(1, 1000)
                .Select(seed => Shop.Of(2, 2, seed: seed))
                .Where(two => two.Products[0].Price >= two.Products[1].Price)
                .Take(Count),
        ];
        Pairs = Array.ConvertAll(catalogues, two => new Pair(two.Products[0], two.Products[1], two.Links[0].Tau));
        bare = Array.ConvertAll(Pairs, pair => (double[])[.. Numbers(pair.Premium), .. Numbers(pair.Substitute), pair.Tau]);

        static double[] Numbers(Product product) =>
            [product.Cost, product.Price, product.Demand.Support.Low, product.Demand.Core.Low, product.Demand.Support.High];
    }

    internal Pair[] Pairs { get; }

    [Benchmark(OperationsPerInvoke = Count)]
    public double Inlined()
    {
        var total = 0.0;
        foreach (var x in bare)
        {
            double order1 = BestOrder(x[0], x[1], x[2], x[3], x[4]),
                order2 = BestOrder(x[5], x[6], x[7], x[8], x[9]);
            var left1 = Leftover(order1, x[2], x[3], x[4]);
            var threshold = order2 - x[10] * ((x[2] + 2 * x[3] + x[4]) / 4 - order1 + left1);
            total +=
                (x[1] - x[0]) * order1 - x[1] * left1 + (x[6] - x[5]) * order2 - x[6] * Leftover(threshold, x[7], x[8], x[9]);
        }

        return total;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public double Paper()
    {
        var total = 0.0;
        foreach (var pair in Pairs)
            total += pair.Plan().Profit;
        return total;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public double AsCatalogue() => catalogues.Sum(catalogue => catalogue.Plan().Total.Profit);

    [Benchmark(OperationsPerInvoke = Count)]
    public double Joint() => Pairs.Sum(pair => pair.Plan(SubstitutionModel.Independent, OrderRule.Joint).Profit);

    [Benchmark(OperationsPerInvoke = Count)]
    public double Scenarios() => Pairs.Sum(ProfitByScenarios);

    internal static double ProfitByScenarios(Pair pair) =>
        LinearProgram.Solve(pair) is var (premium, substitute)
            ? pair.Evaluate(premium, substitute, SubstitutionModel.Independent).Profit
            : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double BestOrder(double cost, double price, double low, double likely, double high) =>
        2 * (price - cost) / price is var level && level <= 1
            ? low + level * (likely - low)
            : likely + (level - 1) * (high - likely);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Leftover(double stock, double low, double likely, double high) =>
        stock <= low ? 0
        : stock <= likely ? (stock - low) * (stock - low) / (4 * (likely - low))
        : (likely - low) / 4 + (stock - likely) / 2 + (stock - likely) * (stock - likely) / (4 * (high - likely));
}
