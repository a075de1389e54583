namespace FuzzyNewsboy.Numerics;

/// <summary>
/// Climbs to a local peak in a box by the BFGS method. Math.NET's version asks the strong Wolfe condition, which no step meets
/// at a kink, and then throws; the weak one used here lets the method follow a sharp ridge (Lewis and Overton).
/// </summary>
internal static class Ascent
{
    private const int MostTrials = 30;

    /// <summary>The peak near a start.</summary>
    /// <param name="f">The function, with its slopes.</param>
    /// <param name="start">A point in the box.</param>
    /// <param name="box">The range of each variable.</param>
    /// <param name="give">About how far each variable moves for one unit of slope: the inverse of its curvature.</param>
    /// <param name="tolerance">The climb ends once a few steps in a row gain no more than this.</param>
    /// <param name="until">The climb also ends at a point for which this holds, given the gain that its slopes promise.</param>
    public static Point Peak(
        Func<double[], Point> f,
        double[] start,
        Interval[] box,
        double[] give,
        double tolerance,
        Func<Point, double, bool>? until = null
    )
    {
        var (here, inverse) = (f(start), Diagonal(give));
        for (int step = 0, idle = 0; step < 100 + 30 * start.Length && idle < 3 + start.Length; step++)
        {
            var slopes = Vectors.Of(start.Length, i => IsHeld(here, box, i, here.Slopes[i]) ? 0 : here.Slopes[i]);
            var heading = Vectors.Of(start.Length, i =>
                slopes[i] == 0 && IsAtEnd(here, box, i) ? 0 : Vectors.Dot(inverse[i], slopes)
            );
            if (Vectors.Dot(heading, slopes) is var promise && (promise <= tolerance / 8 || until?.Invoke(here, promise) == true))
                break;

            // A step that gains nothing has crossed a kink, and still teaches where that lies.
            var (best, last) = Along(f, here, heading, box, tolerance);
            idle = best.Value - here.Value > tolerance ? 0 : idle + 1;
            (here, inverse) = (best, Learn(inverse, here, last));
        }

        return here;
    }

    private static bool IsAtEnd(Point point, Interval[] box, int i) => point.At[i] <= box[i].Low || point.At[i] >= box[i].High;

    private static bool IsHeld(Point point, Interval[] box, int i, double slope) =>
        slope < 0 ? point.At[i] <= box[i].Low : point.At[i] >= box[i].High;

    private static double[][] Diagonal(double[] values) =>
        [.. values.Select((value, i) => new double[values.Length].With(i, value))];

    /// <summary>A step that gains, and is long enough for the slope to have eased; or else the best and last tried.</summary>
    private static (Point Best, Point Last) Along(
        Func<double[], Point> f,
        Point from,
        double[] heading,
        Interval[] box,
        double tolerance
    )
    {
        var (best, to, tooShort, tooLong, length) = (from, from, 0.0, double.PositiveInfinity, 1.0);
        for (var trial = 0; trial < MostTrials; trial++)
        {
            to = f(Vectors.Of(heading.Length, i => box[i].Clamp(from.At[i] + length * heading[i])));
            var move = Vectors.Of(heading.Length, i => to.At[i] - from.At[i]);
            var promise = Vectors.Dot(from.Slopes, move);
            var onward = Vectors.Of(heading.Length, i => IsHeld(to, box, i, heading[i]) ? 0 : move[i]);
            best = to.Value > best.Value ? to : best;
            if (!(promise > 0 && to.Value >= from.Value + 1e-4 * promise))
                tooLong = length;
            else if (Vectors.Dot(to.Slopes, onward) > 0.9 * promise)
                tooShort = length;
            else
                return (to, to);

            if (double.IsFinite(tooLong) && Math.Abs(promise) * (1 - tooShort / tooLong) <= tolerance / 64)
                break;
            length = double.IsFinite(tooLong) ? (tooShort + tooLong) / 2 : 4 * length;
        }

        return (best, to);
    }

    /// <summary>
    /// The BFGS update of the inverse curvature, unless the step showed none. Variables that stayed put tell nothing.
    /// </summary>
    private static double[][] Learn(double[][] inverse, Point from, Point to)
    {
        var count = inverse.Length;
        var move = Vectors.Of(count, i => to.At[i] - from.At[i]);
        var easing = Vectors.Of(count, i => move[i] == 0 ? 0 : from.Slopes[i] - to.Slopes[i]);
        var curvature = Vectors.Dot(move, easing);
        if (!(curvature > 1e-6 * Math.Abs(Vectors.Dot(move, from.Slopes))))
            return inverse;

        var expected = Array.ConvertAll(inverse, row => Vectors.Dot(row, easing));
        var weight = (1 + Vectors.Dot(expected, easing) / curvature) / curvature;
        return
        [
            .. inverse.Select(
                (row, i) =>
                    Vectors.Of(
                        count,
                        j => row[j] + weight * move[i] * move[j] - (expected[i] * move[j] + move[i] * expected[j]) / curvature
                    )
            ),
        ];
    }

    internal sealed record Point(double[] At, double Value, double[] Slopes);
}
