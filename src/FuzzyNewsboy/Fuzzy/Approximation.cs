namespace FuzzyNewsboy;

/// <summary>A simpler shape in place of another. Compares by value.</summary>
/// <param name="Shape">The simpler shape.</param>
/// <param name="Distance">How far it is from the other, by <see cref="Measures.DistanceTo"/>.</param>
public sealed record Approximation<TShape>(TShape Shape, double Distance)
    where TShape : FuzzyNumber;

/// <summary>
/// The straight-sided shapes nearest to any fuzzy number, by <see cref="Measures.DistanceTo"/>. Each keeps the expected
/// value at optimism ½, and may reach beyond the number's support.
/// </summary>
public static class Approximations
{
    /// <summary>The nearest trapezoid.</summary>
    public static Approximation<Trapezoid> NearestTrapezoid(this FuzzyNumber number)
    {
        var corners = NearestVertices(Checks.That.Given(number).Then(number), [0, 1]);
        return Measured(number, new Trapezoid(corners[0].X, corners[1].X, corners[2].X, corners[3].X));
    }

    /// <summary>The nearest shape whose sides bend only at the knots, which are levels from 0 to 1 in any order.</summary>
    /// <exception cref="InvalidInputException">A knot is out of range.</exception>
    public static Approximation<PiecewiseLinear> NearestPiecewiseLinear(this FuzzyNumber number, IEnumerable<double> knots)
    {
        double[] levels = [.. knots ?? []];
        levels.Aggregate(Checks.That.Given(number).Given(knots), (checks, knot) => checks.Share(knot, nameof(knots))).OrThrow();
        return Measured(number, new PiecewiseLinear(NearestVertices(number, [0, .. Levels.Of(levels), 1])));
    }

    private static Approximation<TShape> Measured<TShape>(FuzzyNumber number, TShape shape)
        where TShape : FuzzyNumber => new(shape, number.DistanceTo(shape));

    /// <summary>Up the left side and down the right, the vertices never go back: one rising fit along that whole path.</summary>
    private static (double X, double Membership)[] NearestVertices(FuzzyNumber number, double[] levels)
    {
        // Measured from the core, the integrals of a narrow shape far from 0 keep their digits.
        var origin = number.Core.Low;
        double[] path = [.. levels, .. Enumerable.Reverse(levels)];
        var pieces = path.Zip(path.Skip(1), (from, to) => Piece(number, origin, from, to));
        return [.. RisingFit.Of([.. pieces]).Zip(path, (x, level) => (origin + x, level))];
    }

    private static RisingFit.Piece Piece(FuzzyNumber number, double origin, double from, double to)
    {
        var (low, high) = Interval.Spanning(from, to);
        return new(high - low, Weighted(share => 1 - share), Weighted(share => share));

        double Weighted(Func<double, double> weight) =>
            number.Integrate(low, high, (alpha, cut) => weight((alpha - from) / (to - from)) * (End(cut) - origin), 0);

        double End(Interval cut) => from < to ? cut.Low : cut.High;
    }
}
