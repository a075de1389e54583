namespace FuzzyNewsboy.Tests;

/// <summary>Where every generated case comes from.</summary>
internal static class Seeded
{
    public const ulong Seed = 20_070_810;
    public const ulong Gamma = 0x9E3779B97F4A7C15;

    /// <summary>FUZZY_NEWSBOY_QUICK, for mutation testing, runs a fifth of the cases and shrinks nothing.</summary>
    public static bool IsQuick { get; } = Environment.GetEnvironmentVariable("FUZZY_NEWSBOY_QUICK") is not null;

    /// <summary>Settings for FsCheck's own <see cref="Check"/>. Each batch draws other cases.</summary>
    public static Config Batch(int batch, int cases) =>
        Config.QuickThrowOnFailure.WithMaxTest(cases).WithQuietOnSuccess(true).WithReplay(Seed + (ulong)batch, Gamma);

    /// <summary>The same values on every run, for showing what a generator reaches.</summary>
    public static T[] Sample<T>(this Arbitrary<T> arbitrary, int count = 300) =>
        arbitrary.Generator.Sample(count, new Rnd(Seed, Gamma), size: 100);
}
