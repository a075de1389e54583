namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// The chance that a series sells nothing because it is closed or withdrawn: a logistic regression over all series.
/// </summary>
internal sealed class Closure(Design design)
{
    private static readonly Term[] Common =
    [
        new(0.7, 0.01), // A constant.
        new(0.15, Start: 1), // The log odds of closure on this weekday,
        new(0.15), // and on any.
        new(1, Start: 1), // The weekday's share of closures, as far as weekdays matter,
        new(1, Start: 1), // and how it has lately changed.
        new(0.7, Start: 0.7), // The present silence: its log,
        new(1), // its start,
        new(1, Start: 5), // and its having lasted.
        new(2, Start: 5), // Its own closure on the anniversary,
        new(2, Start: 2), // the business's,
        new(2, Start: 1), // and the business's 52 weeks ago.
    ];

    // The flag; how often it closed this series; and how far it makes the day a Sunday.
    private static readonly Term[] ForEachFlag = [new(1), new(2, Start: 4), new(1.5)];

    private readonly Filter filter = new([
        .. Common,
        .. design.Flags.SelectMany(_ => ForEachFlag),
        .. design.Labels.Select(_ => new Term(1.5)),
    ]);

    public static int SizeFor(Design design) => Common.Length + ForEachFlag.Length * design.Flags.Length + design.Labels.Length;

    public double Chance(Track track, Outlook outlook, double mean)
    {
        var (habits, period, inputs) = (track.Habits, outlook.Period, outlook.ClosureInputs);
        var (usually, overall, business) = (
            habits.Usually(period.Slot),
            habits.Overall.Towards(0, 5),
            track.DiaryOf(Layer.Business)
        );

        // A short silence says little of a day far ahead.
        var silence = habits.Silence * habits.Silence / (habits.Silence + outlook.Ahead + 1e-9);
        ReadOnlySpan<double> common =
        [
            1,
            Logit(usually),
            Logit(overall),
            habits.Regularity * (usually - 0.5),
            Math.Sqrt(habits.Regularity) * (habits.LatelyBySlot[period.Slot].Towards(usually, 0.1) - usually),
            Math.Log(1 + silence) * (1 - overall) * (1 - overall),
            Math.Min(silence, 2) / 2 * (1 - usually) * (1 - overall),
            Math.Clamp((silence - 4) / 12, 0, 1),
            track.Diary.OnAnniversaries(period).Closed,
            business?.OnAnniversaries(period).Closed ?? 0,
            business?[period.YearAgo].Closed ?? 0,
        ];
        common.CopyTo(inputs);

        var next = common.Length;
        for (var flag = 0; flag < design.Flags.Length; flag++)
        {
            var on = outlook.Inputs[design.Features + design.Flags[flag]];
            inputs[next++] = on;
            inputs[next++] = on * Real.Plus(habits.ByFlag[flag].Towards(overall, 0.5) - overall);
            inputs[next++] = on * (habits.Usually(0) - usually);
        }

        foreach (var label in design.Labels)
            inputs[next++] = outlook.Inputs[design.Features + label];
        return ChanceAt(track, inputs, mean);
    }

    public void Learn(List<Track> sample)
    {
        filter.Advance();

        // A day that closes one series closes most, so a period counts for only so many.
        var weight = Math.Min(1, 20.0 / sample.Count);
        foreach (var track in sample)
        {
            var (inputs, closed) = (track.Today.ClosureInputs, track.Lesson!.Value.Closed);
            var chance = ChanceAt(track, inputs, track.Today.Belief.Mean);

            // The second bound keeps one surprise from throwing the odds past the truth.
            filter.Learn(
                inputs,
                weight * (closed - chance),
                weight * Math.Max(chance * (1 - chance), Math.Abs(closed - chance) / 5)
            );
        }
    }

    private static double Logit(double share) => Math.Log((share + 0.004) / (1.004 - share));

    // A slow seller's zeros need no closure to explain them, and must not be taken for one until they have lasted.
    private double ChanceAt(Track track, double[] inputs, double mean) =>
        (1 - Math.Exp(-2 * mean / track.Units.Grain - Real.Plus(track.Habits.Silence - 3)))
        / (1 + Math.Exp(-Math.Clamp(filter.Mean(inputs), -12, 12)));
}
