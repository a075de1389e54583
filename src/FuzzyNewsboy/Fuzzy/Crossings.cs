namespace FuzzyNewsboy.Fuzzy;

/// <summary>
/// The levels at which two curves cross, and so at which the greater or the lesser of them bends. Listed as kinks, they
/// keep an integral from missing a sliver in which one curve barely passes the other.
/// </summary>
internal static class Crossings
{
    /// <summary>Two functions of the level, of which an end of a cut is the greater or the lesser.</summary>
    public delegate (double First, double Second) Curves(double alpha);

    /// <summary>The kinks of a result: those of its parts, in any order, and the crossings of each pair of curves.</summary>
    public static ValueList<double> AddedTo(IEnumerable<double> partsKinks, IEnumerable<Curves> rivals)
    {
        var kinks = Levels.Of(partsKinks);
        return Levels.Of([.. kinks, .. rivals.SelectMany(curves => Of(curves, kinks))]);
    }

    /// <summary>The crossings of two curves, both smooth between the given kinks.</summary>
    public static IEnumerable<double> Of(Curves curves, IReadOnlyList<double> kinks)
    {
        // A gap this small is rounding, or too thin to matter.
        var (foot, top) = (curves(0.1), curves(1));
        var negligible =
            1e-11 * (Math.Abs(foot.First - top.First) + Math.Abs(foot.Second - top.Second))
            + 4 * Real.Epsilon * Math.Abs(top.First);

        var edges = Quadrature.Edges(0, 1, [.. kinks, .. TurningPoints.Of(Gap, 0, 1, kinks, negligible)]);
        foreach (var (from, to) in edges.Zip(edges.Skip(1)))
        {
            // A cut at a jump belongs to the piece below it.
            var (start, end) = (Gap(Math.BitIncrement(from)), Gap(to));
            if (Math.Min(start, end) < -negligible && Math.Max(start, end) > negligible)
                yield return Bisection.Last(to, alpha => alpha <= from || Math.Sign(Gap(alpha)) == Math.Sign(start));
        }

        double Gap(double alpha)
        {
            var (first, second) = curves(alpha);
            return first - second;
        }
    }
}
