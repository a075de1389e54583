namespace FuzzyNewsboy.Numerics;

/// <summary>
/// Maximises a concave function of two variables in a box by Newton's method. The tangent plane bounds what it may have
/// missed, so the curvatures need only be rough. It gives up at a kink or a tie, which <see cref="ConcaveSearch"/> can handle.
/// </summary>
internal static class NewtonSearch
{
    private const int MostPoints = 14;

    /// <summary>Below this <see cref="Quadratic.Roundness"/>, a peak may be one of a ridge of equals.</summary>
    private const double Ridge = 1e-5;

    /// <summary>The peak, or null if it was not found. A bound as low as the cutoff ends the search, wherever it is.</summary>
    public static Peak? Maximise(
        Func<double, double, Quadratic?> f,
        Interval x,
        Interval y,
        double[] start,
        double tolerance,
        double cutoff
    )
    {
        (double X, double Y, double Value) best = (0, 0, double.NegativeInfinity);
        var at = (X: x.Clamp(start[0]), Y: y.Clamp(start[1]));
        for (var points = 0; points < MostPoints && f(at.X, at.Y) is { } here; points++)
        {
            Interval dx = new(x.Low - at.X, x.High - at.X),
                dy = new(y.Low - at.Y, y.High - at.Y);
            var headroom = here.Headroom(dx, dy);
            if (here.Value + headroom <= cutoff || (headroom <= tolerance && IsOnlyPeak(here, dx, dy, tolerance)))
                return new Peak([at.X, at.Y], here, here.Value + headroom);
            if (headroom <= tolerance)
                break;

            if (here.Value < best.Value - tolerance)
            {
                at = ((at.X + best.X) / 2, (at.Y + best.Y) / 2);
                continue;
            }

            best = (at.X, at.Y, here.Value);
            var move = BestMove(here, dx, dy);
            at = (Moved(x, at.X, move.X), Moved(y, at.Y, move.Y));
        }

        return null;
    }

    /// <summary>A move to an end of the range lands exactly there.</summary>
    private static double Moved(Interval range, double from, double move) =>
        move == range.Low - from ? range.Low
        : move == range.High - from ? range.High
        : range.Clamp(from + move);

    /// <summary>The move that rises most, by the quadratic: to its top if that is in the box, or else to an edge.</summary>
    private static (double X, double Y) BestMove(Quadratic q, Interval dx, Interval dy)
    {
        var determinant = q.XX * q.YY - q.XY * q.XY;
        var best = (X: (q.XY * q.Y - q.YY * q.X) / determinant, Y: (q.XY * q.X - q.XX * q.Y) / determinant);
        if (determinant > 0 && dx.Contains(best.X) && dy.Contains(best.Y))
            return best;

        best = default;
        Try(dx.Low, Top(q.Y + q.XY * dx.Low, q.YY, dy));
        Try(dx.High, Top(q.Y + q.XY * dx.High, q.YY, dy));
        Try(Top(q.X + q.XY * dy.Low, q.XX, dx), dy.Low);
        Try(Top(q.X + q.XY * dy.High, q.XX, dx), dy.High);
        return best;

        void Try(double x, double y) => best = q.Rise(x, y) > q.Rise(best.X, best.Y) ? (x, y) : best;
    }

    private static double Top(double slope, double curvature, Interval moves) =>
        curvature < 0 ? moves.Clamp(-slope / curvature)
        : slope > 0 ? moves.High
        : moves.Low;

    /// <summary>Each variable is held at an end by its slope, or else the function curves down along it.</summary>
    private static bool IsOnlyPeak(Quadratic q, Interval dx, Interval dy, double tolerance)
    {
        bool isXHeld = dx.Width == 0 || Math.Abs(q.X) * dx.Width > 1e4 * tolerance,
            isYHeld = dy.Width == 0 || Math.Abs(q.Y) * dy.Width > 1e4 * tolerance;
        return (isXHeld || Curves(q.XX, dx)) && (isYHeld || Curves(q.YY, dy)) && (isXHeld || isYHeld || q.Roundness > Ridge);

        bool Curves(double curvature, Interval moves) => -curvature * moves.Width * moves.Width > 1e4 * tolerance;
    }

    /// <summary>Where the search ended, the function there, and a value that no point exceeds.</summary>
    internal sealed record Peak(double[] At, Quadratic Near, double Bound)
    {
        /// <summary>About what the function is at a point nearby.</summary>
        public double Guess(double[] point) => Near.Value + Near.Rise(point[0] - At[0], point[1] - At[1]);

        /// <summary>About where it is highest once one variable is given.</summary>
        public double[] PeakGiven(int index, double value) =>
            (index == 0 ? Near.YY : Near.XX) is var curvature and < 0
                ? At.With(index, value).With(1 - index, At[1 - index] - Near.XY * (value - At[index]) / curvature)
                : At;
    }
}
