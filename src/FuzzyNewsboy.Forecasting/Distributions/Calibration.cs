namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// How often demand has really fallen below each level of the beliefs about it. It gives forecasts their true tails and skew.
/// Immutable.
/// </summary>
internal sealed class Calibration
{
    private const int Bins = 36;

    /// <summary>How many figures the prior counts for.</summary>
    private const double PriorWeight = 150;

    /// <summary>Levels that are evenly spaced on the normal scale, so that the tails have as many bins as the middle.</summary>
    private static readonly double[] Edges =
    [
        0,
        .. Enumerable.Range(1, Bins - 1).Select(edge => StandardNormal.Below(ScoreOf(edge))),
        1,
    ];

    private readonly double[] prior;
    private readonly double[] seen;
    private readonly double[] below = new double[Bins + 1];

    private Calibration(double[] prior, double[] seen)
    {
        (this.prior, this.seen) = (prior, seen);
        for (var bin = 0; bin < Bins; bin++)
            below[bin + 1] = below[bin] + PriorWeight * prior[bin] + seen[bin];
        var total = below[Bins];
        for (var edge = 0; edge <= Bins; edge++)
            below[edge] /= total;
    }

    /// <summary>Before any figure: the belief, but with a share of days on which errors are more than twice as large.</summary>
    public static Calibration Prior(double wildShare)
    {
        return new([.. Enumerable.Range(0, Bins).Select(bin => Below(bin + 1) - Below(bin))], new double[Bins]);

        double Below(int edge) =>
            edge is 0 or Bins ? Edges[edge] : Real.Lerp(Edges[edge], StandardNormal.Below(ScoreOf(edge) / 2.2), wildShare);
    }

    /// <summary>The true chance of falling below a belief's level.</summary>
    public double Actual(double level) => Interpolate(Edges, below, level);

    /// <summary>The belief's level below which demand falls with a true chance.</summary>
    public double Nominal(double chance) => Interpolate(below, Edges, chance);

    /// <summary>
    /// Adds figures, each known only to lie between two levels: a count is a whole step, and a sold-out day is everything above
    /// its sales. Each is shared out as the present calibration expects, which is one step of Turnbull's estimate.
    /// </summary>
    public Calibration With(IEnumerable<(double From, double To, double Weight)> figures, double keep)
    {
        var counts = Array.ConvertAll(seen, count => keep * count);
        foreach (var (from, to, weight) in figures)
        {
            var (low, high, bin) = (Actual(from), Actual(to), BinOf(Edges, from));
            if (high - low < 1e-12)
            {
                counts[bin] += weight;
                continue;
            }

            for (; bin < Bins && below[bin] < high; bin++)
                counts[bin] += weight * Real.Plus(Math.Min(high, below[bin + 1]) - Math.Max(low, below[bin])) / (high - low);
        }

        return new(prior, counts);
    }

    private static double ScoreOf(int edge) => (edge - Bins / 2) / 3.0;

    private static int BinOf(double[] edges, double value) =>
        Math.Clamp(edges.AsSpan().BinarySearch(value) is var found && found >= 0 ? found : ~found - 1, 0, Bins - 1);

    private static double Interpolate(double[] from, double[] to, double value) =>
        BinOf(from, value) is var bin && from[bin + 1] > from[bin]
            ? Real.OnLine(from[bin], to[bin], from[bin + 1], to[bin + 1], value)
            : to[bin];
}
