using System.Diagnostics;
using System.Reflection;

namespace FuzzyNewsboy.Tests;

/// <summary>
/// If FUZZY_NEWSBOY_LONG names a file, runs each property of this project on 100,000 cases, or on as many as ten minutes
/// allow, and appends its count to that file.
/// </summary>
public class LongRun
{
    private const int Cases = 100_000;

    private static readonly TimeSpan Allowed = TimeSpan.FromMinutes(10);
    private static readonly string? Log = Environment.GetEnvironmentVariable("FUZZY_NEWSBOY_LONG");

    public static TheoryData<string> Names => [.. Properties.Keys];

    private static Dictionary<string, MethodInfo> Properties =>
        typeof(LongRun)
            .Assembly.GetTypes()
            .SelectMany(type => type.GetMethods())
            .Where(method => method.IsDefined(typeof(PropertyAttribute)))
            .ToDictionary(method => $"{method.ReflectedType!.Name}.{method.Name}");

    [LongTheory]
    [MemberData(nameof(Names))]
    public void Holds(string name)
    {
        var method = Properties[name];
        var usual = method.GetCustomAttribute<PropertyAttribute>()!;
        var (clock, started) = (Stopwatch.StartNew(), 0);
        Parallel.For(0, Environment.ProcessorCount, (_, loop) =>
        {
            while (!loop.IsExceptional && started * usual.MaxTest < Cases && clock.Elapsed < Allowed)
                Run(method, Seeded.Batch(Interlocked.Increment(ref started), usual.MaxTest), usual.Arbitrary);
        });

        var passed = started * usual.MaxTest;
        File.AppendAllText(Log!, FormattableString.Invariant($"{passed}\t{clock.Elapsed.TotalSeconds:F0}\t{name}\n"));
    }

    private static void Run(MethodInfo method, Config config, Type[] own)
    {
        var target = method.IsStatic ? null : Activator.CreateInstance(method.ReflectedType!);
        using (target as IDisposable)
            Check.Method(config.WithArbitrary(own.Append(typeof(Arbitraries))), method, target is null ? null : new(target));
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class LongTheoryAttribute : TheoryAttribute
    {
        public LongTheoryAttribute() => Skip = Log is null ? "FUZZY_NEWSBOY_LONG is not set." : null;
    }
}
