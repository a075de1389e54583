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
        var (loadings, sum, drift) = (new double[4 * size], new Sum(), 0.0);
        for (var period = first + shares.Length - 1; period >= now; period--)
        {
            if (period >= first && !track.IsShut(calendar[period]))
            {
                var share = shares[period - first];
                model.Look(track, calendar[period], period - now, outlook);
                note?.Invoke(outlook, share);
                if (period == now && shares is [1])
                    return outlook.Belief;

                sum = sum.With(outlook, share, track.Habits.Usually(calendar[period].Slot));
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
    private readonly record struct Sum()
    {
        public double Mean { get; private init; }

        /// <summary>The variance from each period's own noise, and the mean square that its closing adds.</summary>
        private double Squares { get; init; }

        private double OpenSquares { get; init; }

        private double Widening { get; init; }

        /// <summary>The chance that all are closed for one lasting reason: the least excess of any over its habit.</summary>
        private double Withdrawn { get; init; } = 1;

        /// <summary>The chance that all are closed, each for its own reason.</summary>
        private double EachClosed { get; init; } = 1;

        public Sum With(Outlook outlook, double share, double usuallyClosed)
        {
            var (closed, whole) = (outlook.Belief.Closed, outlook.Belief.Mean);
            var mean = (1 - closed) * share * whole;
            return new()
            {
                Mean = Mean + mean,
                Squares = Squares + mean * whole * (share + outlook.Widening * outlook.Noise + outlook.Unknown),
                OpenSquares = OpenSquares + mean * mean,
                Widening = Widening + mean * outlook.Widening,
                Withdrawn = Math.Min(Withdrawn, Real.Plus((closed - usuallyClosed) / (1 - usuallyClosed))),
                EachClosed = EachClosed * closed,
            };
        }

        /// <summary>
        /// The belief whose mean and mean square are those of the total, given that not all periods are closed.
        /// </summary>
        public Belief Belief(double drift, bool whole)
        {
            var (closed, doubt) = (Math.Max(Withdrawn, EachClosed), Math.Min(Widening / Mean * drift / (Mean * Mean), MostDoubt));
            var (mean, square) = (Mean / (1 - closed), (Squares + (Mean * Mean - OpenSquares) / (1 - Withdrawn)) / (1 - closed));
            return new(closed, mean, Real.Plus(square - mean * mean) + doubt * mean * mean, whole);
        }
    }
}
