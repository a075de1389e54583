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
    public void A_declared_jump_is_integrated_exactly()
    {
        Near.Relative(
            1.7 + 2.0 / 3 + 2 * 2,
            Quadrature.Integrate(x => (x < 0.3 ? 1 : 2) + x * x - 1.0 / 3, 0, 2, [5, 0.3, 0.3, -1, 0, 2], 0)
                + 2.0 / 3
        );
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
    public void A_turn_is_found_a_hair_from_the_far_end() =>
        Near.Equal([0.99992], TurningPoints.Of(x => x > 1 ? double.NaN : -Math.Abs(x - 0.99992), 0, 1, [], 1e-12), 1e-9);

    [Fact]
    public void A_gap_that_only_rises_or_is_level_never_turns()
    {
        Assert.Empty(TurningPoints.Of(x => x, 0, 1, [0.25, 0.5], 1e-12));
        Assert.Empty(TurningPoints.Of(_ => 1, 0, 1, [], 1e-12));
    }

    [Fact]
    public void A_compensated_sum_keeps_small_terms() =>
        Assert.Equal(2, CompensatedSum.Of(4, i => new[] { 1, 1e100, 1, -1e100 }[i]));

    [Property]
    public Property The_concave_search_brackets_the_peak() =>
        Prop.ForAll(Any.Whole(-10, 1010), Any.Many(3, 3, Any.Gap(9)), Any.Of(2, 2, 3, 1.5), (tenths, gaps, power) =>
        {
            var (peak, left, right, bend) = (tenths / 10.0, gaps[0], gaps[1], gaps[2] / 10.0);
            var found = ConcaveSearch.Maximise(F, new Interval(0, 100), 1e-9);
            var best = F(Math.Clamp(peak, 0, 100));
            Assert.Equal(F(found.At), found.Value);
            Near.AtMost(best, found.Bound, 1e-12, "bound");
            Near.Equal(found.Value, found.Bound, 1.001e-9, "gap");

            double F(double x) =>
                7 - (x < peak ? left : right) * Math.Abs(x - peak) - bend * Math.Pow(Math.Abs(x - peak), power);
        });

    [Theory]
    [InlineData("parabola")]
    [InlineData("smooth")]
    [InlineData("lopsided")]
    [InlineData("flat-topped")]
    [InlineData("two parabolas")]
    [InlineData("corner")]
    [InlineData("curved corner")]
    [InlineData("plateau")]
    [InlineData("slope")]
    public void The_concave_search_finds_and_proves_each_kind_of_peak(string kind)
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
        foreach (var peak in BruteForce.Steps(100.37, 199.9, 199))
        {
            var found = ConcaveSearch.Maximise(x => f(x - peak), new Interval(100, 200), 1e-9);
            Near.Equal(f(kind == "slope" ? 200 - peak : 0), found.Value, 1.001e-9);
            Near.Equal(found.Value, found.Bound, 1.001e-9, "gap");
        }
    }

    /// <summary>The tolerance alone would let it be 0.005 to 0.06 out.</summary>
    [Property]
    public Property A_parabolas_peak_is_placed_far_more_sharply_than_the_tolerance_asks() =>
        Prop.ForAll(Any.Whole(1, 98), Any.Of(2.5, 0.3, 40), (whole, bend) =>
        {
            var peak = 100.37 + whole;
            Near.Equal(peak, ConcaveSearch.Maximise(x => 7 - bend * (x - peak) * (x - peak), new(100, 200), 1e-3).At, 1e-9);
        });

    [Theory]
    [InlineData(0.7 + 0.1, 0.8)]
    [InlineData(-1100.1 - 2200.2, -3300.3)]
    [InlineData(1.0 / 3, 1.0 / 3)]
    [InlineData(1e-3 + 4e-18, 1e-3 + 4e-18)]
    [InlineData(1e-20 / 3, 1e-20 / 3)]
    [InlineData(1e40, 1e40)]
    public void Only_a_rounding_is_tidied_away(double sum, double tidy) => Assert.Equal(tidy, Decimals.Tidy(sum));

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
        Assert.All([range, next, new Interval(1, 1)], ends =>
            Assert.Equal(new(ends.High, ends.High, ends.High), ConcaveSearch.Maximise(x => x, ends, 0))
        );
    }
}
