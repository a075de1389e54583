namespace FuzzyNewsboy.Numerics;

/// <summary>
/// Maximises a concave function of one variable from its values alone, and bounds what it may have missed: a concave
/// function lies below each of its chords extended. Parabolas find smooth peaks, and crossing chords find sharp ones.
/// </summary>
internal static class ConcaveSearch
{
    private const int MostPoints = 160;

    /// <summary>
    /// The peak of f on a range. Its bound is within the tolerance of its value, unless doubles are too coarse.
    /// </summary>
    public static Peak Maximise(Func<double, double> f, Interval range, double tolerance)
    {
        var (low, high) = range;
        var middle = low + (high - low) / 2;
        if (middle <= low || middle >= high)
            return BetterEnd(f, low, high);

        var points = new Points(stackalloc double[MostPoints], stackalloc double[MostPoints], noise: tolerance / 16);
        points.Add(low, f(low));
        points.Add(middle, f(middle));
        points.Add(high, f(high));

        var (lastHalvedGap, slowSteps) = (double.PositiveInfinity, 0);
        while (true)
        {
            Cell left = points.Beside(-1),
                right = points.Beside(+1);
            var cell = left.Gap > right.Gap ? left : right;
            if (cell.Gap <= tolerance || points.Count == MostPoints)
                return new Peak(points.BestX, points.BestY, points.BestY + cell.Gap);

            (lastHalvedGap, slowSteps) = cell.Gap <= lastHalvedGap / 2 ? (cell.Gap, 0) : (lastHalvedGap, slowSteps + 1);
            var x = slowSteps >= 3 ? cell.At(0.5) : points.Vertex(cell, tolerance) ?? cell.At(cell.Crossing);
            if (!points.IsNew(x))
                x = cell.At(0.5);
            points.Add(x, f(x));
        }
    }

    private static Peak BetterEnd(Func<double, double> f, double low, double high)
    {
        var atLow = f(low);
        return high > low && f(high) is var atHigh && atHigh > atLow
            ? new Peak(high, atHigh, atHigh)
            : new Peak(low, atLow, atLow);
    }

    /// <summary>The best point found, its value, and a value that no point exceeds.</summary>
    internal readonly record struct Peak(double At, double Value, double Bound);

    /// <summary>
    /// The stretch from the best point to a neighbour: how much more it could hold, and at what share of the way.
    /// </summary>
    private readonly record struct Cell(double From, double To, double Gap, double Crossing)
    {
        public double At(double share) => From + share * (To - From);
    }

    /// <summary>The points tried so far, in order of x.</summary>
    private ref struct Points(Span<double> xs, Span<double> ys, double noise)
    {
        private readonly Span<double> xs = xs;
        private readonly Span<double> ys = ys;
        private int best;

        public int Count { get; private set; }

        public readonly double BestX => xs[best];

        public readonly double BestY => ys[best];

        public void Add(double x, double y)
        {
            var at = Count++;
            for (; at > 0 && xs[at - 1] > x; at--)
                (xs[at], ys[at]) = (xs[at - 1], ys[at - 1]);
            (xs[at], ys[at]) = (x, y);
            if (at <= best && Count > 1)
                best++;
            if (y > ys[best])
                best = at;
        }

        /// <summary>Whether x lies strictly inside one of the two cells beside the best point.</summary>
        public readonly bool IsNew(double x) =>
            x != BestX && x > xs[Math.Max(best - 1, 0)] && x < xs[Math.Min(best + 1, Count - 1)];

        public readonly Cell Beside(int side)
        {
            int behind = best - side,
                near = best + side,
                far = best + 2 * side;
            if (!Has(near) || !IsNew(BestX + 0.5 * (xs[near] - BestX)))
                return default;

            // Each chord's climb when extended across the cell, with room for rounding.
            double width = Math.Abs(xs[near] - BestX),
                drop = BestY - ys[near];
            var fromBehind = Has(behind) ? Climb(behind, best) * width : double.NaN;
            var fromFar = Has(far) ? Climb(far, near) * width : double.NaN;
            if (!Has(far))
                return new Cell(BestX, xs[near], fromBehind, 0.5);
            if (!Has(behind))
                return new Cell(BestX, xs[near], Real.Plus(fromFar - drop), 0.02);

            var crossing = fromFar > drop ? (fromFar - drop) / (fromFar + fromBehind) : 0;
            return new Cell(BestX, xs[near], fromBehind * crossing, Math.Clamp(crossing, 1e-4, 1 - 1e-4));
        }

        /// <summary>The top of the parabola through the three closest points, unless the points suggest a corner.</summary>
        public readonly double? Vertex(Cell open, double tolerance)
        {
            int first = Math.Max(best - 1, 1),
                last = Math.Min(best + 1, Count - 2),
                centre = first;
            double flattest = double.PositiveInfinity,
                sharpest = 0;
            for (var i = first; i <= last; i++)
            {
                (flattest, sharpest) = (Math.Min(flattest, Bend(i)), Math.Max(sharpest, Bend(i)));
                if (xs[i + 1] - xs[i - 1] < xs[centre + 1] - xs[centre - 1])
                    centre = i;
            }

            if (!(flattest > sharpest / 4))
                return null;

            var vertex = (xs[centre - 1] + xs[centre]) / 2 + Slope(centre - 1) / (2 * Bend(centre));

            // So close to the best point that only the proof remains: a step on which the value falls measurably.
            var step = Math.Sqrt(tolerance / (4 * Bend(centre)));
            return Math.Abs(vertex - BestX) < step ? BestX + Math.CopySign(step, open.To - open.From)
                : IsNew(vertex) ? vertex
                : null;
        }

        private readonly bool Has(int index) => (uint)index < (uint)Count;

        private readonly double Climb(int from, int to) => (ys[to] - ys[from] + noise) / Math.Abs(xs[to] - xs[from]);

        private readonly double Slope(int i) => (ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]);

        private readonly double Bend(int i) => (Slope(i - 1) - Slope(i)) / (xs[i + 1] - xs[i - 1]);
    }
}
