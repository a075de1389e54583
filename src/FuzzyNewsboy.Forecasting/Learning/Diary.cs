namespace FuzzyNewsboy.Forecasting;

/// <summary>How one period differed from what its terms led one to expect. All 0 for a period with no figure.</summary>
/// <param name="Error">Demand over the expected, less 1, times the trust.</param>
/// <param name="Height">The log of demand over the level, so with the weekday in it, times the trust.</param>
/// <param name="Closed">The chance that it was closed, beyond what is usual on that weekday.</param>
/// <param name="Trust">The chance that it was open, times how far its figure can be trusted.</param>
/// <param name="Score">The final error of a series, in standard deviations; 0 if it was closed.</param>
internal readonly record struct Entry(float Error, float Height, float Closed, float Trust, float Score = 0)
{
    public static Entry Of(double trust, double error, double height, double closed) =>
        new((float)(trust * error), (float)(trust * height), (float)closed, (float)trust);
}

/// <summary>The entries of the last two years and a bit.</summary>
internal sealed class Diary(int periods)
{
    private const int Longest = 800;

    private readonly Entry[] entries = new Entry[Math.Min(periods, Longest)];
    private int written;

    public Entry this[int period] =>
        period >= 0 && period < written && period >= written - entries.Length ? entries[period % entries.Length] : default;

    /// <summary>Writes a period's entry. Those skipped since the last one are left blank.</summary>
    public void Write(int period, Entry entry)
    {
        for (written = Math.Max(written, period - entries.Length); written <= period; written++)
            entries[written % entries.Length] = written == period ? entry : default;
    }

    /// <summary>The mean error near this time of year, over the last two years. One odd day cannot sway it.</summary>
    public double ErrorAround(Period period, int reach)
    {
        var (sum, weight) = (0.0, 0.0);
        foreach (var centre in (ReadOnlySpan<int>)[period.YearAgo, 2 * period.YearAgo - period.Index])
        {
            for (var step = -reach; step <= reach; step++)
            {
                var (entry, nearness) = (this[centre + step], 1 - Math.Abs(step) / (reach + 1.0));
                (sum, weight) = (sum + nearness * Math.Clamp(entry.Error, -0.4, 0.4), weight + nearness * entry.Trust);
            }
        }

        return sum / (weight + 0.5 * (reach + 1));
    }

    /// <summary>The mean entry of a period's anniversaries.</summary>
    public Entry OnAnniversaries(Period period)
    {
        var (last, before) = (this[period.Anniversaries[0]], this[period.Anniversaries[1]]);
        var (open, known) = (last.Trust + before.Trust, MathF.Max(1, last.Trust + last.Closed + before.Trust + before.Closed));
        return new(
            (last.Error + before.Error) / MathF.Max(1, open),
            (last.Height + before.Height) / MathF.Max(1, open),
            (last.Closed + before.Closed) / known,
            MathF.Min(1, open)
        );
    }
}
