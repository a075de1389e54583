namespace FuzzyNewsboy.Tests;

public class AscentTests
{
    private static readonly Interval Wide = new(-1e4, 1e4);

    [Theory]
    [InlineData(1e-4)]
    [InlineData(1)]
    [InlineData(1e4)]
    public void A_narrow_smooth_ridge_is_followed_whatever_the_first_guess_of_its_curvature(double give) =>
        Near.Equal([1, 1], Climb(Banana, [-1.2, 1], [Wide, Wide], give), 1e-4);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-7, 30)]
    [InlineData(5, 5)]
    public void A_sharp_ridge_is_followed_even_from_a_start_on_it(double x, double y) =>
        Near.Equal(
            [3, 3],
            Climb(p => new(p, -10 * Math.Abs(p[0] - p[1]) - Square(p[0] - 3), Slopes(p)), [x, y], [Wide, Wide]),
            1e-3
        );

    [Theory]
    [InlineData(-2, 0.5, 0.5)]
    [InlineData(1.5, 2, 1.5)]
    public void A_variable_stops_at_the_end_of_its_range_and_the_rest_go_on(double low, double high, double x) =>
        Near.Equal([x, x * x], Climb(Banana, [(low + high) / 2, 0], [new(low, high), Wide]), 1e-5);

    [Fact]
    public void A_variable_leaves_an_end_where_that_gains() =>
        Near.Equal([1, 1], Climb(Banana, [-2, 3], [new(-2, 2), new(-1, 3)]), 1e-4);

    [Fact]
    public void A_long_straight_slope_is_climbed_to_its_end() =>
        Assert.Equal([1e4, -1e4], Climb(p => new(p, p[0] - 2 * p[1], [1, -2]), [0, 0], [Wide, Wide], give: 1e-3));

    [Fact]
    public void A_sum_of_many_kinks_is_climbed_to_all_of_them() =>
        Near.Equal(
            Vectors.Of(8, i => i),
            Climb(
                p => new(p, -p.Select((x, i) => (i + 1) * Math.Abs(x - i)).Sum(), Vectors.Of(8, i => p[i] < i ? i + 1 : -i - 1)),
                new double[8],
                [.. Enumerable.Repeat(Wide, 8)]
            ),
            1e-6
        );

    [Fact]
    public void A_climb_ends_where_it_is_told_to() =>
        Assert.InRange(Ascent.Peak(Banana, [-1.2, 1], [Wide, Wide], [1, 1], 1e-12, (at, _) => at.At[0] > 0).At[0], 0, 0.7);

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-1e-6, 0)]
    [InlineData(-1, 0)]
    [InlineData(1e-6, 1e-6)]
    public void Slopes_that_promise_too_much_end_the_climb_soon_and_never_lower(double trueSlope, double leastGain)
    {
        var points = 0;
        var peak = Ascent.Peak(Boastful, [0], [Wide], [1], tolerance: 1e-3);
        Assert.InRange(peak.Value, leastGain, 10 * leastGain);
        Assert.InRange(points, 2, 100);

        Ascent.Point Boastful(double[] at)
        {
            points++;
            return new(at, trueSlope * at[0], [at[0] == 0 || trueSlope > 0 ? 1 : 0]);
        }
    }

    [Fact]
    public void A_climb_that_gains_for_ever_still_ends()
    {
        var peak = Ascent.Peak(p => new(p, Math.Log(p[0]), [1 / p[0]]), [1], [new(1, 1e300)], [1], 1e-12);
        Assert.InRange(peak.At[0], 1e20, 1e100);
    }

    [Fact]
    public void A_start_that_cannot_gain_the_tolerance_stands() =>
        Assert.Equal(
            [true, false],
            new[] { 0.01, 0.1 }.Select(x =>
                Ascent.Peak(p => new(p, -Square(p[0]), [-2 * p[0]]), [x], [Wide], [0.5], tolerance: 0.02).At[0] == x
            )
        );

    [Fact]
    public void A_start_that_its_slopes_hold_in_a_corner_is_the_only_point_tried() =>
        Assert.Equal([[1e4, -1e4]], Tried(p => new(p, p[0] - p[1], [1, -1]), [1e4, -1e4], [Wide, Wide], tolerance: 0));

    [Fact]
    public void A_step_that_reaches_an_end_is_not_stretched_further() =>
        Assert.Single(Tried(p => new(p, p[0], [1]), [0], [Wide]), point => point[0] == 1e4);

    [Fact]
    public void A_level_stretch_is_not_wandered_along_whatever_its_slopes_say()
    {
        Assert.Equal([0], Climb(p => new(p, 0, [1]), [0], [Wide]));
        Assert.InRange(Tried(p => new(p, 0, [1]), [0], [Wide], tolerance: 0).Count, 2, 200);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(300)]
    public void A_step_nears_a_cliff_to_within_its_tolerance_and_no_further(double cliff)
    {
        var peak = Ascent.Peak(p => new(p, p[0] < cliff ? p[0] : -1, [1]), [0], [Wide], [1], 0.064, (p, _) => p.At[0] > 0);
        Assert.InRange(cliff - peak.At[0], 1e-5, 1e-3);
    }

    [Fact]
    public void A_variable_that_cannot_move_changes_no_step_of_the_others()
    {
        var alone = Tried(Banana, [-1.2, 1], [Wide, Wide]);
        var beside = Tried(p => Banana(p) with { Slopes = [.. Banana(p).Slopes, p[0]] }, [-1.2, 1, 0], [Wide, Wide, new(0, 0)]);
        Assert.Equal(alone, beside.Select(point => point[..2]));
    }

    [Fact]
    public void More_variables_are_given_more_steps()
    {
        double Reached(int count) =>
            Climb(
                p => new(p, Math.Log(p[0]), new double[count].With(0, 1 / p[0])),
                Vectors.Of(count, _ => 1),
                [.. Enumerable.Repeat(new Interval(1, 1e300), count)]
            )[0];
        Assert.True(Reached(3) > Reached(1));
    }

    /// <summary>The points at which a climb asks for the function.</summary>
    private static List<double[]> Tried(Func<double[], Ascent.Point> f, double[] start, Interval[] box, double tolerance = 1e-12)
    {
        List<double[]> tried = [];
        Ascent.Peak(Noted, start, box, Vectors.Of(start.Length, _ => 1), tolerance);
        return tried;

        Ascent.Point Noted(double[] at)
        {
            tried.Add(at);
            return f(at);
        }
    }

    private static double[] Climb(Func<double[], Ascent.Point> f, double[] start, Interval[] box, double give = 1) =>
        Ascent.Peak(f, start, box, Vectors.Of(start.Length, _ => give), 1e-12).At;

    private static double[] Slopes(double[] p) => p[0] < p[1] ? [10 - 2 * (p[0] - 3), -10] : [-10 - 2 * (p[0] - 3), 10];

    /// <summary>Rosenbrock's function, upside down.</summary>
    private static Ascent.Point Banana(double[] p) =>
        new(
            p,
            -Square(1 - p[0]) - 100 * Square(p[1] - Square(p[0])),
            [2 * (1 - p[0]) + 400 * p[0] * (p[1] - Square(p[0])), -200 * (p[1] - Square(p[0]))]
        );

    private static double Square(double x) => x * x;
}
