namespace FuzzyNewsboy.Forecasting;

/// <summary>A period's forecast, and the share of the period that a total covers.</summary>
internal readonly record struct Part(Outlook Outlook, double Share)
{
    /// <summary>What it adds to the total's mean.</summary>
    public double Mean => Share * (1 - Outlook.Belief.Closed) * Outlook.Belief.Mean;

    /// <summary>The share by which its alternative would change that.</summary>
    public double Change => Outlook.Occasion.Otherwise is { Chance: > 0, Factor: var factor } ? factor - 1 : 0;
}

/// <summary>Beliefs about later periods, and about totals over several.</summary>
internal sealed class Horizon(Model model, Period[] calendar)
{
    /// <summary>Past this, a wider belief about the mean would only pile up near 0.</summary>
    private const double MostDoubt = 1.5;

    /// <summary>The forecasts of the open periods from the first, when all before <paramref name="now"/> are known.</summary>
    public Part[] Parts(Track track, int now, int first, double[] shares)
    {
        var (parts, count) = (new Part[shares.Length], 0);
        for (var period = first; period < first + shares.Length; period++)
        {
            if (!track.IsShut(calendar[period]) && !track.IsOutOfSeason(calendar[period]))
                parts[count++] = new(model.Look(track, calendar[period], period - now), shares[period - first]);
        }

        return count == parts.Length ? parts : parts[..count];
    }

    /// <summary>
    /// The total of some parts. Each period has its own noise, but they share every doubt about level, trend and weekday, and
    /// each step that those take on the way. So the walk goes backwards, and gathers what rests on each step.
    /// </summary>
    public (Belief Belief, Alternative Otherwise) Total(Track track, Part[] parts)
    {
        if (parts is [{ Share: 1, Outlook: { Baseline.Ahead: 0 } next }])
            return (next.Belief, next.Occasion.Otherwise);

        // The least likely alternatives of a total are left to its calibration.
        var widest = parts.MaxBy(part => part.Outlook.Occasion.Otherwise.Chance * part.Mean * Math.Abs(part.Change));
        var (size, sum, drift) = (model.Design.Terms.Table.Length, new Sum(), 0.0);
        Span<double> loadings = new double[4 * size];
        for (var (part, ahead) = (parts.Length - 1, parts[^1].Outlook.Baseline.Ahead); ahead >= 0; ahead--)
        {
            if (part >= 0 && parts[part].Outlook.Baseline is var baseline && baseline.Ahead == ahead)
            {
                sum = sum.With(parts[part], track.Habits);
                for (var layer = 0; layer < 4; layer++)
                    Vectors.AddTo(loadings.Slice(layer * size, size), baseline.Inputs, parts[part].Mean);
                part--;
            }

            for (var layer = Layer.Business; layer <= Layer.Series; layer++)
            {
                var own = loadings.Slice((int)layer * size, size);
                drift +=
                    track.FilterOf(layer) is not { } filter ? 0
                    : ahead == 0 ? filter.Variance(own)
                    : filter.StepBack(own, layer == Layer.Series ? track.Errors.Pace : track.Pools[(int)layer].Pace);
            }
        }

        return (
            sum.Belief(drift, track.Units.Whole && parts[^1].Share == 1),
            widest.Outlook.Occasion.Otherwise with { Factor = 1 + widest.Mean * widest.Change / sum.Mean }
        );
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

        public Sum With(in Part part, Habits habits)
        {
            var (outlook, share, mean) = (part.Outlook, part.Share, part.Mean);
            var (closed, whole) = (outlook.Belief.Closed, outlook.Belief.Mean);
            var blending = outlook.Belief.RelativeVariance / outlook.Modelled.RelativeVariance;

            // Only a run of zeros that is hard to explain speaks for a lasting reason.
            var usuallyClosed = habits.Usually(outlook.Baseline.Period.Slot);
            var unusual = Math.Min(1, habits.Silence / 2) * (Math.Min(closed, outlook.Modelled.Closed) - usuallyClosed);
            return new()
            {
                Mean = Mean + mean,
                Squares = Squares + mean * whole * (share + blending * (outlook.Widening * outlook.Noise + outlook.Unknown)),
                OpenSquares = OpenSquares + mean * mean,
                Widening = Widening + mean * blending * outlook.Widening,
                Withdrawn = Math.Min(Withdrawn, Real.Plus(unusual / (1 - usuallyClosed))),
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
