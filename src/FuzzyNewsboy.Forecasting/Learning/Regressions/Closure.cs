namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// The chance that a series sells nothing because it is closed or withdrawn: a logistic regression over all series.
/// </summary>
internal sealed class Closure(Design design)
{
    /// <summary>A day that closes one series closes most, so a period counts for only so many.</summary>
    private const double WorthOfPeriod = 20;

    private const double LargestLogOdds = 12;

    /// <summary>The chance that a product which came back at this time last year does not.</summary>
    private const double FailsToReturn = 0.15;

    /// <summary>A closure that has already returned once needs no other series to vouch for it.</summary>
    private const double TrustInRepeats = 0.9;

    public static readonly Input<Situation>[] Table =
    [
        new("constant closure", new(0.7, 0.01), (in _) => 1),
        new("weekday's log odds", new(0.15, Start: 1), (in it) => Logit(it.Usually)),
        new("day of rest", new(1, Start: 1), (in it) => it.Habits.Regularity * (it.Usually - 0.5)),
        new("weekday's late change", new(1, Start: 1), (in it) => it.Habits.LateChange(it.Slot, it.Usually)),
        new("length of a silence", new(0.7, Start: 0.7), (in it) => LengthOf(it.Silence, it.Overall)),
        new("lasting silence", new(1, Start: 5), (in it) => Math.Clamp((it.Silence - 4) / 12, 0, 1)),
        new("own closure in past years", new(2, Start: 5), (in it) => it.Occasion.Closed),
        new("hint of closure in past years", new(2), (in it) => Math.Sqrt(it.Occasion.Closed)),
        new("business's closure in past years", new(2, Start: 2), (in it) => it.Occasion.BusinessClosed),
        new("switch that closes it", new(0.15, Start: 1), (in it) => Real.Plus(Logit(it.Switched) - Logit(it.Usually))),
    ];

    private readonly Regression<Situation> regression = new([.. Table, .. design.Switches.SelectMany(ForSwitch)], design);

    public static Input<Situation>[] ForSwitch(int signal) =>
    [
        new("switch on a past closure", new(2), (in it) => it.Signals[signal] > 0 ? Math.Sqrt(it.Occasion.Closed) : 0),
        new("switch closes as a Sunday", new(1.5), (in it) => it.Signals[signal] > 0 ? it.Habits.Usually(0) - it.Usually : 0),
    ];

    public double Chance(Track track, Baseline baseline, Occasion occasion, double mean)
    {
        var situation = Situation.Of(track, baseline, occasion);
        var repeated = occasion.Earlier?.Length > 1 ? TrustInRepeats * occasion.Closed : 0;
        var known = Math.Max(repeated, situation.Switched > Habits.Decisive ? situation.Switched : 0);
        var chance = Math.Max(Explaining(track, mean) * Logistic(regression.At(situation)), known);
        return track.Presence.IsDueBack(baseline.Period.Index)
            ? Math.Min(chance, track.Habits.WhenOnSale(situation.Slot) + FailsToReturn)
            : chance;
    }

    public void Learn(List<Track> sample)
    {
        var (filter, weight) = (regression.Filter, Math.Min(1, WorthOfPeriod / sample.Count));
        Span<double> inputs = stackalloc double[filter.Size];
        filter.Advance();
        foreach (var track in sample)
        {
            var (outlook, closed) = (track.Today.Outlook, track.Today.Lesson.Closed);
            regression.Read(Situation.Of(track, outlook.Baseline, outlook.Occasion), inputs);
            var chance = Explaining(track, outlook.Modelled.Mean) * Logistic(filter.Mean(inputs));

            // The second bound keeps one surprise from throwing the odds past the truth.
            var curvature = Math.Max(chance * (1 - chance), Math.Abs(closed - chance) / 5);
            filter.Learn(inputs, weight * (closed - chance), weight * curvature);
        }
    }

    private static double LengthOf(double silence, double oftenClosed) =>
        silence == 0 ? 0 : Math.Log(1 + silence) * (1 - oftenClosed) * (1 - oftenClosed);

    private static double Logit(double share) => Math.Log((share + 0.004) / (1.004 - share));

    private static double Logistic(double logOdds) => 1 / (1 + Math.Exp(-Math.Clamp(logOdds, -LargestLogOdds, LargestLogOdds)));

    // A slow seller's zeros need no closure to explain them, and must not be taken for one until they have lasted.
    private static double Explaining(Track track, double mean) =>
        1 - Math.Exp(-2 * mean / track.Units.Grain - Real.Plus(track.Habits.Silence - 3));

    public readonly record struct Situation(
        Habits Habits,
        int Slot,
        double[] Signals,
        Occasion Occasion,
        double Usually,
        double Overall,
        double Silence,
        double Switched
    )
    {
        public static Situation Of(Track track, Baseline baseline, Occasion occasion)
        {
            var (habits, slot) = (track.Habits, baseline.Period.Slot);

            // A short silence says little of a day far ahead.
            var silence = habits.Silence > 0 ? habits.Silence * habits.Silence / (habits.Silence + baseline.Ahead) : 0;
            var (usually, switched) = (habits.Usually(slot), habits.Switched(baseline.Signals));
            return new(habits, slot, baseline.Signals, occasion, usually, habits.Overall, silence, switched);
        }
    }
}
