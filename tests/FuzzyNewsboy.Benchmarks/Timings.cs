using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>One class's BenchmarkDotNet results, by method name.</summary>
internal sealed class Timings(Summary summary)
{
    public static Timings Of<T>(int warmups = 5, int iterations = 15) =>
        new(
            BenchmarkRunner.Run<T>(
                DefaultConfig.Instance.AddJob(
                    Job.Default.WithWarmupCount(warmups)
                        .WithIterationCount(iterations)
                        .WithToolchain(new InProcessEmitToolchain(TimeSpan.FromHours(1), logOutput: false))
                )
            )
        );

    public static void RequireSame(double ours, double theirs, string peer)
    {
        if (!(Math.Abs(ours - theirs) <= 1e-9 * Math.Abs(ours)))
            throw new InvalidOperationException($"{peer} does other work: its total is {theirs}, and ours is {ours}.");
    }

    /// <summary>The median.</summary>
    public double Seconds(string method, object? parameter = null) =>
        (Report(method, parameter).ResultStatistics?.Median ?? double.NaN) / 1e9;

    private BenchmarkReport Report(string method, object? parameter) =>
        summary.Reports.Single(report =>
            report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method
            && report.BenchmarkCase.Parameters.Items.All(item => Equals(item.Value, parameter))
        );
}
