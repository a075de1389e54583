namespace FuzzyNewsboy.Tests;

public class NewtonSearchTests
{
    private static readonly Interval Wide = new(-10, 10);

    [Theory]
    [InlineData(-10, 10, -10, 10, 1, 2)]
    [InlineData(3, 10, -10, 10, 3, 1)]
    [InlineData(-10, -1, -10, 10, -1, 3)]
    [InlineData(-10, 10, 4, 10, 0, 4)]
    [InlineData(-10, 10, -10, 0, 2, 0)]
    [InlineData(3, 10, 4, 10, 3, 4)]
    [InlineData(5, 5, -10, 10, 5, 0)]
    public void A_bowl_takes_one_step_in_any_box(double left, double right, double bottom, double top, double x, double y)
    {
        var points = 0;
        foreach (var start in new double[][] { [9, -9], [-9, 9] })
        {
            points = 0;
            var peak = NewtonSearch.Maximise(Counted, new(left, right), new(bottom, top), start, 1e-12, double.NegativeInfinity)!;
            Assert.Equal([x, y], peak.At);
            Assert.Equal((Bowl(x, y).Value, 2), (peak.Bound, points));
        }

        Quadratic? Counted(double u, double v)
        {
            points++;
            return Bowl(u, v);
        }
    }

    [Fact]
    public void A_step_that_overshoots_is_halved()
    {
        // From 1.5 away, plain Newton steps on −√(1 + x²) run off.
        var peak = Maximise((x, y) => Sum(Hill(x), Hill(y - 5)), [1.5, 6.5])!;
        Near.Equal([0, 5, -2], [.. peak.At, peak.Bound], 1e-12);

        static double[] Hill(double x) => Math.Sqrt(1 + x * x) is var root ? [-root, -x / root, -Math.Pow(root, -3)] : [];
        static Quadratic Sum(double[] f, double[] g) => new(f[0] + g[0], f[1], g[1], f[2], 0, g[2]);
    }

    [Theory]
    [InlineData(1, -1)]
    [InlineData(-1, 1)]
    [InlineData(1, 1)]
    [InlineData(-1, -1)]
    public void A_plane_is_highest_exactly_at_a_corner(double across, double up)
    {
        // Here start + (end − start) rounds to a hair short of the end.
        var (points, range) = (0, new Interval(-0.1, 0.1));
        var peak = NewtonSearch.Maximise(Plane, range, range, [-0.071 * across, -0.071 * up], 1e-30, double.NegativeInfinity)!;
        Assert.Equal([0.1 * across, 0.1 * up, 2], [.. peak.At, points]);

        Quadratic? Plane(double x, double y)
        {
            points++;
            return new(across * x + up * y, across, up, 0, 0, 0);
        }
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    public void A_variable_that_is_fixed_or_held_needs_no_curve_and_a_slight_one_counts_over_a_long_range(int free, int held)
    {
        Interval[] ranges = [new(0, 1e6), new(0, 1e6)];
        Assert.Equal((1e5, 1e6), Peak(1e-9) is var at ? (at[free], at[held]) : default);
        ranges[held] = new(1e6, 1e6);
        Assert.Equal(1e5, Peak(0)[free]);

        double[] Peak(double slope) =>
            NewtonSearch.Maximise((x, y) => At([x, y], slope), ranges[0], ranges[1], [1e5, 1e5], 1e-12, -1e9)!.At;

        Quadratic At(double[] point, double slope)
        {
            var (value, rise) = (slope * point[held] - 1e-17 * Math.Pow(point[free] - 1e5, 2), -2e-17 * (point[free] - 1e5));
            return free == 0 ? new(value, rise, slope, -2e-17, 0, 0) : new(value, slope, rise, 0, 0, -2e-17);
        }
    }

    [Fact]
    public void It_gives_up_at_a_kink_on_a_level_ridge_and_without_slopes()
    {
        Assert.Null(Maximise((x, y) => new(-Math.Abs(x - 0.3) - y * y, x < 0.3 ? 1 : -1, -2 * y, 0, 0, -2), [1, 1]));
        Assert.Null(Maximise((x, y) => new(-(x + y) * (x + y), -2 * (x + y), -2 * (x + y), -2, -2, -2), [1, -1]));
        Assert.Null(Maximise((x, _) => new(-x * x, -2 * x, 0, -2, 0, 0), [1, 1]));
        Assert.Null(Maximise((_, y) => new(-y * y, 0, -2 * y, 0, 0, -2), [1, 1]));
        Assert.Null(Maximise((_, _) => null, [1, 1]));
    }

    [Fact]
    public void A_bound_below_the_cutoff_ends_it_at_once()
    {
        // At (2, 2) the value is −1 and the slopes are −2 and −1, so the tangent plane reaches 35 at (−10, −10).
        var peak = NewtonSearch.Maximise((x, y) => Bowl(x, y), Wide, Wide, [2, 2], 1e-12, cutoff: 35)!;
        Assert.Equal((2, 35), (peak.At[0], peak.Bound));
        Assert.Equal([1, 2], NewtonSearch.Maximise((x, y) => Bowl(x, y), Wide, Wide, [2, 2], 1e-12, cutoff: 34)!.At);
    }

    [Fact]
    public void A_peak_guesses_its_surroundings()
    {
        var peak = Maximise((x, y) => Bowl(x, y), [0, 0])!;
        Assert.Equal(Bowl(4, -3).Value, peak.Guess([4, -3]));
        Assert.Equal([3, 1], peak.PeakGiven(0, 3));
        Assert.Equal([0, 4], peak.PeakGiven(1, 4));

        var oval = new NewtonSearch.Peak([0, 0], new(0, 0, 0, XX: -2, XY: -1, YY: -4), 0);
        Assert.Equal([[8, -2], [-4, 8]], [oval.PeakGiven(0, 8), oval.PeakGiven(1, 8)]);
    }

    [Fact]
    public void With_no_tolerance_an_exact_peak_is_taken_and_a_tie_is_given_up_at_once()
    {
        var points = 0;
        Assert.Equal([1, 2], Exactly(Bowl, [1, 2])!.At);
        Assert.Null(Exactly((x, _) => new(x, 1, 0, 0, 0, 0), [10, 1]));
        Assert.Null(Exactly((_, y) => new(y, 0, 1, 0, 0, 0), [1, 10]));
        Assert.Equal(3, points);

        NewtonSearch.Peak? Exactly(Func<double, double, Quadratic> f, double[] start) =>
            NewtonSearch.Maximise((x, y) => ++points > 0 ? f(x, y) : null, Wide, Wide, start, 0, double.NegativeInfinity);
    }

    private static NewtonSearch.Peak? Maximise(Func<double, double, Quadratic?> f, double[] start) =>
        NewtonSearch.Maximise(f, Wide, Wide, start, 1e-12, double.NegativeInfinity);

    /// <summary>−u² − uv − v², with its top at (1, 2).</summary>
    private static Quadratic Bowl(double x, double y) =>
        (x - 1, y - 2) is var (u, v) ? new(-u * u - u * v - v * v, -2 * u - v, -u - 2 * v, -2, -1, -2) : default;
}
