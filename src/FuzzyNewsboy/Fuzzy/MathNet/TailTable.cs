using Brent = MathNet.Numerics.RootFinding.Brent;

namespace FuzzyNewsboy.Fuzzy;

/// <summary>
/// One half of a distribution, with its quantiles and areas tabulated at a ladder of levels, so that any other is a
/// short search or integral away. The upper half is held as the lower half of −x, so one type serves both.
/// </summary>
internal sealed class TailTable
{
    /// <summary>The probability beyond the first knot.</summary>
    public const double Tail = 1e-14;

    /// <summary>Enough for a jump or a pole in a cell; an integrand that needs more is noise.</summary>
    private const int MostSplits = 400;

    private static readonly double[] Ladder = [Tail, .. Enumerable.Range(0, 23).Select(rung => Math.Pow(4, rung - 22) / 2)];

    private readonly Func<double, double> mass;
    private readonly Func<double, double> bisect;
    private readonly double[] knots;
    private readonly double[] areas;

    /// <param name="mass">The probability at or below x.</param>
    /// <param name="bisect">Its inverse, slow but sure.</param>
    public TailTable(Func<double, double> mass, Func<double, double> bisect)
    {
        (this.mass, this.bisect) = (mass, bisect);
        (knots, areas) = (Array.ConvertAll(Ladder, level => bisect(level)), new double[Ladder.Length]);
        for (var i = knots.Length - 2; i >= 0; i--)
            knots[i] = Math.Min(knots[i], knots[i + 1]);
        for (var i = 1; i < knots.Length; i++)
            areas[i] = areas[i - 1] + Integral(mass, knots[i - 1], knots[i], Blur(i - 1));
    }

    /// <summary>From the cut in the tail to the median.</summary>
    public IReadOnlyList<double> Knots => knots;

    /// <summary>The area under the half, or NaN if it could not be integrated.</summary>
    public double Area => areas[^1];

    /// <summary>∫ f, or NaN if that is not soon found.</summary>
    public static double Integral(Func<double, double> f, double from, double to, double magnitude) =>
        Quadrature.TryIntegrate(f, from, to, [], magnitude, MostSplits);

    /// <summary>The x with the given probability, from <see cref="Tail"/> to ½, at or below it.</summary>
    public double Quantile(double level)
    {
        var rung = Bisection.CountBelow(Ladder, level);
        if (Ladder[rung] == level || knots[rung - 1] == knots[rung])
            return knots[rung];

        return Brent.TryFindRoot(x => mass(x) - level, knots[rung - 1], knots[rung], 1e-300, 40, out var root)
            ? root
            : bisect(level);
    }

    /// <summary>∫ mass from the cut to x.</summary>
    public double AreaTo(double x) =>
        Bisection.CountAtMost(knots, x) - 1 is var last and >= 0
            ? areas[last] + Quadrature.Integrate(mass, knots[last], x, [], Blur(last))
            : 0;

    /// <summary>The half's share of the mean squared distance from the median.</summary>
    public double SecondMoment() =>
        Enumerable
            .Range(0, knots.Length - 1)
            .Sum(i => Integral(x => 2 * (knots[^1] - x) * mass(x), knots[i], knots[i + 1], Blur(i) * (knots[^1] - knots[i])));

    /// <summary>As a magnitude for quadrature: the rounding of x in a cell, and about 1e-11 of the spread.</summary>
    private double Blur(int cell) =>
        16 * Math.Max(Math.Abs(knots[cell]), Math.Abs(knots[^1])) + 1e4 * (knots[^1] - knots[^2]);
}
