namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// Judges a series' period against the median of those before and after it. Its forecast would not do: that follows a peak of
/// several days, and then finds the days after it strangely low.
/// </summary>
internal sealed class Hindsight(Timeline timeline, int periods)
{
    /// <summary>Added to a demand before its log is taken, in purchases, so that 0 has one.</summary>
    public const double Cushion = 0.4;

    /// <summary>A day with no figure among days that have one may have been closed, or only lost.</summary>
    private const float ClosedIfMissing = 0.7f;

    private readonly int reach = ReachOn(timeline);

    /// <summary>The records, with the log of demand for now in place of the excess.</summary>
    private readonly Ring<Record> figures = new(periods > LagOn(timeline) ? LagOn(timeline) + ReachOn(timeline) + 1 : 0);

    private readonly bool isNeeded = periods > LagOn(timeline);

    /// <summary>How many periods later a period is judged: as late as can be, so that short histories skip this.</summary>
    public static int LagOn(Timeline timeline) => (int)((Recurrences.ShortestYear - 30) / timeline.Length);

    public void Note(in Observation today, Habits habits, double grain)
    {
        if (!isNeeded)
            return;

        var (baseline, lesson, cushion) = (today.Outlook.Baseline, today.Lesson, Cushion * grain);
        var level = Math.Exp(baseline.Level);
        var log = Math.Log((lesson.Uncut + cushion) * (level + cushion) / (level * Math.Exp(baseline.Height) + cushion));
        var isUsual = habits.IsWithdrawn || habits.Usually(baseline.Period.Slot) > 0.5;
        figures.Write(
            baseline.Period.Index,
            new(lesson.Closed < 0.5 ? (float)log : float.NaN, isUsual ? float.NaN : (float)lesson.Closed)
        );
    }

    /// <summary>Null if nothing can be said.</summary>
    public Record? Judge(int period)
    {
        Span<float> around = stackalloc float[2 * reach + 1];
        var (count, own) = (0, figures[period]);
        for (var other = period - reach; other <= period + reach; other++)
        {
            if (figures[other] is { WasOpen: true } figure)
                around[count++] = figure.Excess;
        }

        if (!own.IsKnown)
            return count > reach && IsMissed(period) ? new(float.NaN, ClosedIfMissing) : null;
        if (count <= reach / 2)
            return null;

        around[..count].Sort();
        return own with { Excess = own.Excess - (around[count / 2] + around[(count - 1) / 2]) / 2 };
    }

    private static int ReachOn(Timeline timeline) => Math.Max(4, timeline.PeriodsIn(14));

    private bool IsMissed(int period) =>
        figures[period - 2 * timeline.Cycle].WasOpen && figures[period + 2 * timeline.Cycle].WasOpen;
}
