using System.Collections.Concurrent;
using System.Reflection;

namespace FuzzyNewsboy.Tests;

public class LongRunTests
{
    private static readonly ConcurrentBag<int> Seen = [];

    [Fact]
    public void The_long_run_lists_every_property() =>
        Assert.Contains("InvariantTests.No_order_beats_the_best", LongRun.Names.Cast<string>());

    [Fact]
    public void It_draws_new_cases_from_the_propertys_own_arbitrary_and_counts_them()
    {
        var passed = LongRun.Passed(Claim(nameof(Claims.True)), cases: 200, TimeSpan.MaxValue);
        Assert.True(passed >= 200);
        Assert.Equal(passed, Seen.Distinct().Count());
        Assert.All(Seen, n => Assert.InRange(n, 1000, 1_000_000_000));
    }

    [Fact]
    public void It_stops_when_time_is_up() => Assert.Equal(0, LongRun.Passed(Claim(nameof(Claims.False)), 200, TimeSpan.Zero));

    [Fact]
    public void It_reports_a_failure() =>
        Assert.Contains(
            "Falsifiable",
            Assert.ThrowsAny<Exception>(() => LongRun.Passed(Claim(nameof(Claims.False)), 200, TimeSpan.MaxValue)).ToString()
        );

    private static MethodInfo Claim(string name) => typeof(Claims).GetMethod(name)!;

#pragma warning disable xUnit1000 // Only the tests above should run these.
    private sealed class Claims
#pragma warning restore xUnit1000
    {
        private readonly ConcurrentBag<int> seen = Seen;

        public static Arbitrary<int> Large() => Any.Whole(1000, 1_000_000_000);

        [Property(Arbitrary = [typeof(Claims)], MaxTest = 10)]
        public void True(int n) => seen.Add(n);

        [Property]
        public static bool False(Product product) => product.Cost == 0;
    }
}
