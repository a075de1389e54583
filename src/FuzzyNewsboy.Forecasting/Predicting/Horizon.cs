namespace FuzzyNewsboy.Forecasting;

/// <summary>Beliefs about later periods, and about totals over several.</summary>
internal sealed class Horizon(Model model, Period[] calendar)
{
    /// <summary>Past this, a wider belief about the mean would only pile up near 0.</summary>
    private const double MostDoubt = 1.5;

    /// <summary>
    /// The total over shares of the periods from <paramref name="first"/>, when all before <paramref name="now"/> are known;
    /// null if the shop is shut throughout. Each period has its own noise, but they share every doubt about level, trend and
    /// weekday, and each step that those take on the way. So the walk goes backwards, and gathers what rests on each step.
    /// </summary>
    public Belief? Total(Track track, int now, int first, double[] shares, Action<Outlook, double>? note = null)
    {
        var (outlook, size) = (track.Today, model.Design.Size);
        var (loadings, sum, drift) = (new double[4 * size], Sum.Empty, 0.0);
        for (var period = first + shares.Length - 1; period >= now; period--)
        {
            if (period >= first && !track.IsShut(calendar[period]))
            {
                var share = shares[period - first];
                model.Look(track, calendar[period], period - now, outlook);
                note?.Invoke(outlook, share);
                if (period == now && shares is [1])
                    return outlook.Belief;

                sum = sum.With(outlook, share);
                for (var layer = 0; layer < 4; layer++)
                {
                    Vectors.AddTo(
                        loadings.AsSpan(layer * size, size),
                        outlook.Inputs,
                        share * (1 - outlook.Belief.Closed) * outlook.Belief.Mean
                    );
                }
            }

            for (var layer = Layer.Business; layer <= Layer.Series; layer++)
            {
                var own = loadings.AsSpan((int)layer * size, size);
                drift +=
                    track.FilterOf(layer) is not { } filter ? 0
                    : period == now ? filter.Variance(own)
                    : filter.StepBack(own, layer == Layer.Series ? track.Errors.Pace : track.Pools[(int)layer].Pace);
            }
        }

        return sum.Mean > 0 ? sum.Belief(drift, track.Units.Whole && shares[^1] == 1) : null;
    }

    /// <summary>Sums over periods, each weighted by its chance of being open.</summary>
    private readonly record struct Sum(
        double Mean,
        double Noise,
        double Squares,
        double OpenSquares,
        double Widening,
        double Closed
    )
    {
        public static Sum Empty => new(0, 0, 0, 0, 0, 1);

        public Sum With(Outlook outlook, double share)
        {
            var (open, mean) = (1 - outlook.Belief.Closed, share * outlook.Belief.Mean);
            return new(
                Mean + open * mean,
                Noise + open * mean * outlook.Belief.Mean * (outlook.Widening * outlook.Noise + outlook.Unknown),
                Squares + open * mean * mean,
                OpenSquares + open * open * mean * mean,
                Widening + open * mean * outlook.Widening,
                Math.Min(Closed, outlook.Belief.Closed)
            );
        }

        /// <summary>With the least of the periods' chances all are closed together; beyond that each closes on its own.</summary>
        public Belief Belief(double drift, bool whole)
        {
            var (open, doubt) = (1 - Closed, Math.Min(Widening / Mean * drift / (Mean * Mean), MostDoubt));
            var mean = Mean / open;
            return new(Closed, mean, (Noise + Real.Plus(Squares - OpenSquares / open)) / open + doubt * mean * mean, whole);
        }
    }
}
