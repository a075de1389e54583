namespace FuzzyNewsboy.Forecasting;

/// <summary>A belief, and the sales that followed it.</summary>
internal readonly record struct Trial(Belief Belief, double Quantity, bool SoldOut);

/// <summary>The calibration of counts, and that of everything else.</summary>
internal sealed record Calibrations(Calibration Counts, Calibration Gammas)
{
    /// <summary>
    /// The series of one period share its weather and its crowd, so together they count as only so many figures.
    /// </summary>
    public const double WorthOfPeriod = 30;

    /// <summary>The share of their weight that earlier figures keep each period, so that most of it is the last year's.</summary>
    private const double Keep = 0.996;

    public static Calibrations Prior { get; } = new(Calibration.Prior(0.02), Calibration.Prior(0.07));

    public Calibration For(Belief belief) => belief.IsCount ? Counts : Gammas;

    /// <summary>Adds one period's trials. Together they count as at most so many figures.</summary>
    public Calibrations With(IReadOnlyCollection<Trial> trials, double worth)
    {
        var weight = Math.Min(1, worth / Math.Max(1, trials.Count));
        return trials.Count == 0 ? this : new(Add(Counts, counts: true), Add(Gammas, counts: false));

        Calibration Add(Calibration calibration, bool counts) =>
            calibration.With(
                from trial in trials
                where trial.Belief.IsCount == counts
                let levels = trial.Belief.Levels(trial.Quantity, trial.SoldOut)
                select (levels.From, levels.To, weight * (1 - trial.Belief.ClosedGiven(trial.Quantity))),
                Keep
            );
    }
}
