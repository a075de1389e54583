using System.Numerics;
using System.Runtime.InteropServices;
using BenchmarkDotNet.Attributes;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>Four million triangular products; as pairs, the first half spills to the second.</summary>
public class BatchBenchmarks
{
    private const int Rows = 4_000_000;
    private const int Half = Rows / 2;

    private readonly double[] cost = new double[Rows],
        price = new double[Rows],
        low = new double[Rows],
        likely = new double[Rows],
        high = new double[Rows],
        tau = new double[Half];
    private readonly double[] order = new double[Rows],
        profit = new double[Rows];
    private Product[] products = [];

    public BatchBenchmarks()
    {
        var random = new Random(1);
        for (var i = 0; i < Rows; i++)
        {
            (cost[i], likely[i], tau[i / 2]) = (
                2 + 10 * random.NextDouble(),
                200 + 700 * random.NextDouble(),
                random.NextDouble()
            );
            (price[i], low[i], high[i]) = (
                cost[i] * (1.1 + 2 * random.NextDouble()),
                likely[i] - 190 * random.NextDouble(),
                likely[i] + 300 * random.NextDouble()
            );
        }
    }

    [GlobalSetup(Target = nameof(Scalar))]
    public void BuildProducts() =>
        products = [
            .. Enumerable
                .Range(0, Rows)
                .Select(i => new Product("p", cost[i], price[i], new Triangle(low[i], likely[i], high[i]))),
        ];

    [Benchmark]
    public void Scalar()
    {
        for (var i = 0; i < Rows; i++)
            profit[i] = products[i].Evaluate(order[i] = products[i].BestOrder()).Profit;
    }

    [Benchmark]
    public void Singles() => Batch.Plan(Columns(..), order, profit);

    [Benchmark]
    public void Pairs() =>
        Batch.PlanPairs(
            new PairColumns(Columns(..Half), Columns(Half..), tau),
            order.AsSpan(..Half),
            order.AsSpan(Half..),
            profit.AsSpan(..Half)
        );

    /// <summary>The memory limit: the same loads and stores, in vectors, with next to no arithmetic.</summary>
    [Benchmark]
    public void CopySingles()
    {
        Span<Vector<double>> c = Vectors(cost),
            p = Vectors(price),
            a = Vectors(low),
            b = Vectors(likely),
            d = Vectors(high),
            orders = Vectors(order),
            profits = Vectors(profit);
        for (var i = 0; i < c.Length; i++)
            (orders[i], profits[i]) = (a[i] + b[i] + d[i], c[i] + p[i]);
    }

    [Benchmark]
    public void CopyPairs()
    {
        Span<Vector<double>> c = Vectors(cost),
            p = Vectors(price),
            a = Vectors(low),
            b = Vectors(likely),
            d = Vectors(high),
            t = Vectors(tau),
            orders = Vectors(order),
            profits = Vectors(profit);
        for (int i = 0, j = t.Length; i < t.Length; i++, j++)
            (orders[i], orders[j], profits[i]) = (a[i] + b[i] + d[i], a[j] + b[j] + d[j], c[i] + p[i] + c[j] + p[j] + t[i]);
    }

    internal (double Singles, double Pairs) TotalProfits()
    {
        Singles();
        var singles = profit.Sum();
        Pairs();
        return (singles, profit[..Half].Sum());
    }

    internal void Save(string path)
    {
        using var file = File.Create(path);
        foreach (var column in new[] { cost, price, low, likely, high, tau })
            file.Write(MemoryMarshal.AsBytes(column.AsSpan()));
    }

    private static Span<Vector<double>> Vectors(double[] column) => MemoryMarshal.Cast<double, Vector<double>>(column.AsSpan());

    private ProductColumns Columns(Range rows) =>
        new(cost.AsSpan(rows), price.AsSpan(rows), new DemandColumns(low.AsSpan(rows), likely.AsSpan(rows), high.AsSpan(rows)));
}
