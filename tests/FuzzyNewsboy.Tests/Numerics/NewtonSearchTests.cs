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
        var peak = NewtonSearch.Maximise(Counted, new(left, right), new(bottom, top), [9, -9], 1e-12, double.NegativeInfinity)!;
        Assert.Equal([x, y], peak.At);
        Assert.Equal((Bowl(x, y).Value, 2), (peak.Bound, points));

        Quadratic? Counted(double u, double v)
        {
            points++;
            return Bowl(u, v);
        }
    }

    [Fact]
    public void A_step_that_overshoots_is_halved()
    {
        // From 1.5, plain Newton steps on −√(1 + x²) run away.
        var peak = Maximise((x, y) => new(-Root(x) - y * y, -x / Root(x), -2 * y, -Math.Pow(Root(x), -3), 0, -2), [1.5, 0])!;
        Near.Equal(0, peak.At[0], 1e-12);
        Near.Equal(-1, peak.Bound, 1e-12);

        static double Root(double x) => Math.Sqrt(1 + x * x);
    }

    [Fact]
    public void A_plane_is_highest_at_a_corner() =>
        Assert.Equal([10, -10], Maximise((x, y) => new(x - y, 1, -1, 0, 0, 0), [0, 0])!.At);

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
    }

    [Fact]
    public void A_peak_guesses_its_surroundings()
    {
        var peak = Maximise((x, y) => Bowl(x, y), [0, 0])!;
        Assert.Equal(Bowl(4, -3).Value, peak.Guess([4, -3]));
        Assert.Equal([3, 1], peak.PeakGiven(0, 3));
        Assert.Equal([0, 4], peak.PeakGiven(1, 4));
    }

    private static NewtonSearch.Peak? Maximise(Func<double, double, Quadratic?> f, double[] start) =>
        NewtonSearch.Maximise(f, Wide, Wide, start, 1e-12, double.NegativeInfinity);

    /// <summary>−u² − uv − v², with its top at (1, 2).</summary>
    private static Quadratic Bowl(double x, double y) =>
        (x - 1, y - 2) is var (u, v) ? new(-u * u - u * v - v * v, -2 * u - v, -u - 2 * v, -2, -1, -2) : default;
}
