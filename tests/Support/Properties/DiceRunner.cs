using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace FuzzyNewsboy.Tests;

/// <summary>
/// Runs a seeded FsCheck property. If FUZZY_NEWSBOY_LONG names a file, each property instead runs 100,000 cases, or as
/// many as ten minutes allow, and appends its count to that file. FUZZY_NEWSBOY_QUICK, for mutation testing, runs a
/// fifth of the usual cases and shrinks nothing.
/// </summary>
internal static class DiceRunner
{
    private const int Rolls = 160;
    private const int LongCases = 100_000;

    private static readonly string? LongLog = Environment.GetEnvironmentVariable("FUZZY_NEWSBOY_LONG");
    private static readonly bool IsQuick = Environment.GetEnvironmentVariable("FUZZY_NEWSBOY_QUICK") is not null;
    private static readonly object LogLock = new();
    private static readonly Gen<int[]> Throws = Gen.Choose(0, int.MaxValue).Select(seed => Expand(new Random(seed)));

    extension(Property)
    {
        public static void Holds<T>(Func<Dice, T> draw, Action<T> law, int cases = 300, [CallerMemberName] string name = "")
        {
            var arbitrary = Arb.From(Throws.Select(rolls => new Case<T>(rolls, draw)), Shrink);
            var (clock, done) = (Stopwatch.StartNew(), 0);
            do
            {
                Check.One(Seeded(IsQuick ? cases / 5 : cases, done), Prop.ForAll(arbitrary, sample => law(sample.Value)));
                done += cases;
            } while (LongLog is not null && done < LongCases && clock.Elapsed < TimeSpan.FromMinutes(10));

            if (LongLog is null)
                return;
            lock (LogLock)
                File.AppendAllText(LongLog, FormattableString.Invariant($"{done}\t{clock.Elapsed.TotalSeconds:F0}\t{name}\n"));
        }

        /// <summary>Cases drawn as a property's are, for showing what a generator reaches.</summary>
        public static List<T> Sample<T>(Func<Dice, T> draw, int cases = 300)
        {
            List<T> seen = [];
            Check.One(Seeded(cases, 0), Prop.ForAll(Arb.From(Throws), rolls => seen.Add(draw(new Dice(rolls)))));
            return seen;
        }
    }

    private static int[] Expand(Random random) => [.. Enumerable.Range(0, Rolls).Select(_ => random.Next(1_000_000))];

    private static Config Seeded(int cases, int batch) =>
        Config
            .QuickThrowOnFailure.WithMaxTest(cases)
            .WithQuietOnSuccess(true)
            .WithReplay(20_070_810UL + (ulong)batch, 0x9E3779B97F4A7C15UL);

    // Rolls are tried from left to right, once each, so shrinking ends after one pass.
    private static IEnumerable<Case<T>> Shrink<T>(Case<T> failing) =>
        from index in Enumerable.Range(failing.Settled, IsQuick ? 0 : Rolls - failing.Settled)
        from smaller in Enumerable.Range(0, 2)
        where smaller < failing.Rolls[index]
        select failing with
        {
            Rolls = [.. failing.Rolls.Select((roll, i) => i == index ? smaller : roll)],
            Settled = index + 1,
        };

    private sealed record Case<T>(int[] Rolls, Func<Dice, T> Draw, int Settled = 0)
    {
        public T Value => Draw(new Dice(Rolls));

        public override string ToString() => Value?.ToString() ?? "null";
    }
}
