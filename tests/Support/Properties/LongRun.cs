using System.Diagnostics;
using System.Reflection;

namespace FuzzyNewsboy.Tests;

/// <summary>
/// If FUZZY_NEWSBOY_LONG names a file, runs each property of this project on 100,000 cases, or on as many as ten minutes
/// allow, and appends its count to that file.
/// </summary>
public class LongRun
{
    private static readonly string? Log = Environment.GetEnvironmentVariable("FUZZY_NEWSBOY_LONG");

    public static TheoryData<string> Names => [.. Properties.Keys];

    private static Dictionary<string, MethodInfo> Properties =>
        typeof(LongRun)
            .Assembly.GetTypes()
            .SelectMany(type => type.GetMethods())
            .Where(method => method.IsDefined(typeof(PropertyAttribute)) && method.ReflectedType!.IsVisible)
            .ToDictionary(method => $"{method.ReflectedType!.Name}.{method.Name}");

    [LongTheory]
    [MemberData(nameof(Names))]
    public void Holds(string name)
    {
        var clock = Stopwatch.StartNew();
        var passed = Passed(Properties[name], cases: 100_000, TimeSpan.FromMinutes(10));
        File.AppendAllText(Log!, FormattableString.Invariant($"{passed}\t{clock.Elapsed.TotalSeconds:F0}\t{name}\n"));
    }

    /// <summary>Runs batches of the usual size on every core, each from a seed of its own. A failure throws.</summary>
    internal static int Passed(MethodInfo property, int cases, TimeSpan allowed)
    {
        var usual = property.GetCustomAttribute<PropertyAttribute>()!;
        var (clock, batches) = (Stopwatch.StartNew(), 0);
        Parallel.For(0, Environment.ProcessorCount, (_, loop) =>
        {
            while (!loop.IsExceptional && batches * usual.MaxTest < cases && clock.Elapsed < allowed)
                Run(property, Seeded.Batch(Interlocked.Increment(ref batches), usual.MaxTest), usual.Arbitrary);
        });
        return batches * usual.MaxTest;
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
