namespace FuzzyNewsboy.Forecasting;

/// <summary>How one period differed from its forecast. All 0 for a period with no figure.</summary>
/// <param name="Error">The error before the correction, times the trust.</param>
/// <param name="Trust">The chance that it was open, times how far its figure can be trusted.</param>
/// <param name="Score">The final error of a series, in standard deviations; 0 if it was closed.</param>
internal readonly record struct Entry(float Error, float Trust, float Score);

/// <summary>The errors of the last two years and a bit.</summary>
internal sealed class Diary(Timeline timeline, int periods)
{
    /// <summary>One odd day cannot sway a mean error by more.</summary>
    private const double LargestError = 0.4;

    private const int ReachInDays = 4;

    private readonly Ring<Entry> entries = new(Math.Min(periods, timeline.PeriodsIn(2 * 365 + 70)));
    private readonly (int Year, int Reach) span = (timeline.Year, (int)(ReachInDays / timeline.Length));

    public Entry this[int period] => entries[period];

    public void Write(int period, double error, double trust, double score) =>
        entries.Write(period, new((float)(trust * error), (float)trust, (float)score));

    /// <summary>The mean error within a few days of this time of year, over the last two years.</summary>
    public double ErrorInEarlierYears(int period)
    {
        var (sum, weight) = (0.0, 0.0);
        for (var centre = period - span.Year; centre >= Math.Max(period - 2 * span.Year, -span.Reach); centre -= span.Year)
        {
            for (var step = -span.Reach; step <= span.Reach; step++)
            {
                var (entry, nearness) = (entries[centre + step], 1 - Math.Abs(step) / (span.Reach + 1.0));
                sum += nearness * Math.Clamp(entry.Error, -LargestError, LargestError);
                weight += nearness * entry.Trust;
            }
        }

        return sum / (weight + 0.5 * (span.Reach + 1));
    }
}
