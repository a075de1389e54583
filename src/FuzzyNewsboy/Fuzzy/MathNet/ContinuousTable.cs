using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Fuzzy;

/// <summary>
/// A continuous Math.NET distribution, tabulated and checked. Its distribution function can be wrong without a sign, so
/// it is believed only if the moments or the density bear it out.
/// </summary>
internal sealed class ContinuousTable : IDistribution
{
    private readonly Func<double, double> below;
    private readonly Func<double, double> above;
    private readonly TailTable lower;
    private readonly TailTable upper;

    private ContinuousTable(IContinuousDistribution source, Func<double, double> below, Func<double, double> above)
    {
        (Source, this.below, this.above) = (source, below, above);
        lower = new TailTable(below, level => Bisection.First(Beyond(level), x => below(x) >= level));
        upper = new TailTable(x => above(-x), level => -Bisection.Last(Beyond(level), x => above(x) >= level));

        // Doubling keeps a search from far tails, where some distributions are slow or wrong.
        double Beyond(double level)
        {
            var top = 1.0;
            while (above(top) >= level && top <= Checks.Largest)
                top *= 2;
            return top;
        }
    }

    public IContinuousDistribution Source { get; }

    public double Tail => TailTable.Tail;

    private double Median => lower.Knots[^1];

    private double Top => -upper.Knots[0];

    /// <summary>The width of the core, which is 0 unless F is flat at ½.</summary>
    private double Gap => Real.Plus(-upper.Knots[^1] - Median);

    /// <summary>The width of the expected interval.</summary>
    private double Spread => 2 * (lower.Area + upper.Area) + Gap;

    /// <summary>The table, which is null unless the checks pass.</summary>
    public static Checks Of(IContinuousDistribution? distribution, out ContinuousTable table)
    {
        table = null!;
        if (distribution is null)
            return Checks.That.Given(distribution);

        var mended = ContinuousFamily.Of(distribution)?.Mend(distribution);
        var (below, above) = mended ?? Tails.Of(distribution);
        var failed = false;
        var made = new ContinuousTable(distribution, x => Watch(below(x)), x => Watch(above(x)));
        if (failed || double.IsNaN(made.Spread))
            return Foreign.Refuse(distribution);

        // What lies beyond the cut is about its mass times its distance, for any tail that falls faster than 1/x².
        if (made.Top > Checks.Largest || made.Tail * Real.Plus(made.Top + made.upper.Knots[^1]) > 1e-9 * made.Spread)
            return Foreign.Refuse(distribution, "has too heavy a tail to be cut with an error below 1e-8");
        if (mended is null && !made.MatchesMoments() && !made.MatchesDensity())
            return Foreign.Refuse(distribution, "has a distribution function that neither its moments nor its density bear out");

        table = made;
        return Checks.That;

        double Watch(double probability)
        {
            failed |= !(Math.Abs(probability - 0.5) <= 0.5 + 1e-9);
            return probability;
        }
    }

    public double Below(double x) => Computed(below(x));

    public double Above(double x) => Computed(above(x));

    public Interval Central(double tail) => Interval.Spanning(lower.Quantile(tail), -upper.Quantile(tail));

    public double Leftover(double x) => lower.AreaTo(x);

    public double Shortage(double x) => upper.AreaTo(-x);

    public override bool Equals(object? obj) => obj is ContinuousTable other && ContinuousFamily.AreSame(Source, other.Source);

    public override int GetHashCode() => Source.GetType().GetHashCode();

    private bool MatchesMoments()
    {
        var (offset, rounding) = (upper.Area - lower.Area, 1e-13 * Median + 1e-300);
        var aboutCentre = lower.SecondMoment() + upper.SecondMoment() + Gap * (lower.Area + upper.Area + Gap / 4);
        var deviation = Math.Sqrt(aboutCentre - offset * offset);
        return Math.Abs(Foreign.Ask(() => Source.Mean) - (Median + Gap / 2 + offset)) <= 1e-9 * Spread + rounding
            && (Spread <= rounding || Math.Abs(Foreign.Ask(() => Source.StdDev) - deviation) <= 1e-8 * Spread + rounding);
    }

    /// <summary>Whether each cell, and one past each cut, holds the probability that the density gives it.</summary>
    private bool MatchesDensity()
    {
        var (least, most) = (Foreign.Ask(() => Source.Minimum), Foreign.Ask(() => Source.Maximum));
        Func<double, double> density = Source.Density;
        double from = Real.Plus(Math.BitDecrement(lower.Knots[0] - Spread)),
            to = Math.BitIncrement(Top + Spread);
        var edges = Quadrature.Edges(from, to, [least, most, .. lower.Knots, .. upper.Knots.Select(x => -x)]);
        return !(Foreign.Ask(() => Source.Mean) > to) && edges.Zip(edges.Skip(1)).All(cell => Holds(cell.First, cell.Second));

        bool Holds(double start, double end)
        {
            // Far out, a little probability carries much of the mean.
            var allowed = 1e-9 * Spread / (Spread + Real.Plus(end - Median) + double.Epsilon) + 8 * Real.Epsilon;
            var held = below(end) - below(start);
            var rounding = 4 * end / (end - start);
            var mass = TailTable.Integral(
                x => x <= least || x >= most ? 0 : Foreign.Ask(density, x),
                start,
                end,
                allowed / (16 * Real.Epsilon) + rounding * held
            );
            return Math.Abs(mass - held) <= allowed + 4 * Real.Epsilon * rounding * mass;
        }
    }

    private double Computed(double probability) =>
        double.IsNaN(probability)
            ? throw new AccuracyException($"The distribution function of {Source} cannot be computed.")
            : probability;
}
