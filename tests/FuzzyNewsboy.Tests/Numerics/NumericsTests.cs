namespace FuzzyNewsboy.Tests;

public class NumericsTests
{
    [Property]
    public Property Quadrature_finds_a_kink_or_jump_anywhere() =>
        Prop.ForAll(Any.Whole(1, 9999), Any.Of(1, 3), (step, power) =>
        {
            var at = Math.Pow(step / 1e4, power);
            Near.Equal((at * at + (1 - at) * (1 - at)) / 2, Quadrature.Integrate(x => Math.Abs(x - at), 0, 1, [], 0), 1e-10);
            Near.Equal(2 - at, Quadrature.Integrate(x => x < at ? 1 : 2, 0, 1, [], 0), 1e-9);
        });

    [Fact]
    public void A_declared_jump_costs_one_rule_a_side()
    {
        var calls = 0;
        Near.Relative(
            1.7 + 2.0 / 3 + 2 * 2,
            Quadrature.Integrate(x => ++calls * 0 + (x < 0.3 ? 1 : 2) + x * x - 1.0 / 3, 0, 2, [5, 0.3, 0.3, -1, 0, 2], 0)
                + 2.0 / 3
        );
        Assert.Equal(34, calls);
        Assert.Equal(0, Quadrature.Integrate(_ => double.NaN, 1, 1, [], 0));
    }

    [Fact]
    public void Quadrature_that_cannot_converge_says_so()
    {
        var failure = Assert.Throws<AccuracyException>(() => Quadrature.Integrate(x => Math.Floor(x * 1e5) % 2, 0, 1, [], 0));
        Assert.Equal(
            "An integral from 0 to 1 did not reach its tolerance. The shape's cuts must be finite and nested, and its jumps and corners listed in Kinks.",
            failure.Message
        );
        Assert.Throws<AccuracyException>(() => Quadrature.Integrate(_ => double.NaN, 0, 1, [], 0));
    }

    [Fact]
    public void Breaks_may_come_in_any_order() => Assert.Equal([0, 1, 2, 3], Quadrature.Edges(0, 3, [2, 4, 1, 2]));

    [Fact]
    public void Bisection_finds_the_exact_double() =>
        Assert.Equal(
            (0.3, 0.3, 0, 1),
            (
                Bisection.Last(1, x => x <= 0.3),
                Bisection.First(1, x => x >= 0.3),
                Bisection.First(1, _ => true),
                Bisection.Last(1, _ => true)
            )
        );

    [Theory]
    [InlineData(2.3, 2.7)]
    [InlineData(2.0002, 2.9998)]
    [InlineData(2.51, 2.56)]
    public void A_peak_and_a_trough_are_found_even_beside_an_end(double peak, double trough) =>
        Near.Equal(
            [peak, trough],
            TurningPoints.Of(x => -Math.Abs(x - peak) + Math.Abs(x - trough) + x, 2, 3, [2.2], 1e-12),
            1e-9
        );

    [Fact]
    public void A_gap_that_only_rises_or_is_level_never_turns_and_costs_about_a_hundred_samples()
    {
        var calls = 0;
        Assert.Empty(TurningPoints.Of(x => ++calls * 0 + x, 0, 1, [0.25, 0.5], 1e-12));
        Assert.InRange(calls, 96, 110);
        Assert.Empty(TurningPoints.Of(_ => 1, 0, 1, [], 1e-12));
    }

    [Fact]
    public void A_compensated_sum_keeps_small_terms() =>
        Assert.Equal(2, CompensatedSum.Of(4, i => new[] { 1, 1e100, 1, -1e100 }[i]));

    [Property]
    public Property The_concave_search_brackets_the_peak_in_few_steps() =>
        Prop.ForAll(Any.Whole(-10, 1010), Any.Many(3, 3, Any.Gap(9)), Any.Of(2, 2, 3, 1.5), (tenths, gaps, power) =>
        {
            var (peak, left, right, bend) = (tenths / 10.0, gaps[0], gaps[1], gaps[2] / 10.0);
            var calls = 0;
            var found = ConcaveSearch.Maximise(x => ++calls * 0 + F(x), new Interval(0, 100), 1e-9);
            var best = F(Math.Clamp(peak, 0, 100));
            Assert.Equal(F(found.At), found.Value);
            Near.AtMost(best, found.Bound, 1e-12, "bound");
            Near.Equal(found.Value, found.Bound, 1.001e-9, "gap");
            Assert.InRange(calls, 3, (left, right, power) is (0, 0, 2) || bend == 0 ? 20 : 90);

            double F(double x) =>
                7 - (x < peak ? left : right) * Math.Abs(x - peak) - bend * Math.Pow(Math.Abs(x - peak), power);
        });

    /// <summary>The joint search nests two of these, so its time goes with the square of the count.</summary>
    [Theory]
    [InlineData("parabola", 6)]
    [InlineData("smooth", 13)]
    [InlineData("lopsided", 11.5)]
    [InlineData("flat-topped", 30)]
    [InlineData("two parabolas", 8.5)]
    [InlineData("corner", 6.5)]
    [InlineData("curved corner", 18)]
    [InlineData("plateau", 6.5)]
    [InlineData("slope", 7)]
    public void The_concave_search_keeps_to_its_mean_count_of_steps(string kind, double most)
    {
        Func<double, double> f = kind switch
        {
            "parabola" => x => -50 * x * x,
            "smooth" => x => -Math.Sqrt(25 + x * x),
            "lopsided" => x => -x - 101 * 101 / (x + 101),
            "flat-topped" => x => -x * x * x * x,
            "two parabolas" => x => -(x < 0 ? 1 : 3) * x * x,
            "corner" => x => Math.Min(x, -7 * x),
            "curved corner" => x => Math.Min(x, -7 * x) - x * x,
            "plateau" => x => Math.Min(0, 10 - Math.Abs(x)),
            _ => x => x - x * x / 1000,
        };
        var calls = 0;
        foreach (var peak in BruteForce.Steps(100.37, 199.9, 199))
        {
            var found = ConcaveSearch.Maximise(x => ++calls * 0 + f(x - peak), new Interval(100, 200), 1e-9);
            Near.Equal(f(kind == "slope" ? 200 - peak : 0), found.Value, 1.001e-9);
        }

        Assert.InRange(calls / 200.0, 3, most);
    }

    [Fact]
    public void The_concave_search_takes_the_better_of_two_neighbouring_doubles()
    {
        var range = new Interval(1, Math.BitIncrement(1));
        Assert.Equal(
            (range.High, 1, 1),
            (
                ConcaveSearch.Maximise(x => x, range, 0).At,
                ConcaveSearch.Maximise(x => -x, range, 0).At,
                ConcaveSearch.Maximise(_ => 0, range, 0).At
            )
        );

        // The middle of this range rounds up, and that of the other down.
        var next = new Interval(range.High, Math.BitIncrement(range.High));
        Assert.All([(range, 2), (next, 2), (new Interval(1, 1), 1)], search =>
        {
            var calls = 0;
            ConcaveSearch.Maximise(_ => calls++, search.Item1, 0);
            Assert.Equal(search.Item2, calls);
        });
    }
}
