using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Forecasting;

/// <summary>How one period of an earlier year stood out. The default is a period of which nothing is known.</summary>
/// <param name="Excess">The log of its demand over that of the periods around it; NaN if it was not open.</param>
/// <param name="Closed">The chance that it was closed; NaN if that would have been nothing unusual.</param>
/// <param name="IsKnown">False only for the default.</param>
/// <param name="Repeats">The period of the year before that it was seen to repeat; 0 for none.</param>
/// <param name="Odds">The odds that it was an occasion by any rule, before its sales were seen.</param>
internal readonly record struct Record(float Excess, float Closed, bool IsKnown = true, int Repeats = 0, float Odds = 0)
{
    public bool WasOpen => IsKnown && !float.IsNaN(Excess);
}

/// <summary>What an almanac expects of a period.</summary>
/// <param name="Chance">The chance that it is a peak or a trough which returns.</param>
/// <param name="Earlier">The periods that it is likeliest to repeat.</param>
/// <param name="Closed">The chance that it is a closure which returns.</param>
/// <param name="EarlierClosed">The periods of that closure.</param>
internal sealed record Recollection(double Chance, int[] Earlier, double Closed, int[] EarlierClosed)
{
    public static Recollection None { get; } = new(0, [], 0, []);
}

/// <summary>
/// Three years of one series, or of a pool, and Bayes' rule over the ways in which a period may repeat them. One odd day a year
/// ago may have been chance; two by the same rule hardly were.
/// </summary>
internal sealed class Almanac(Timeline timeline, int periods)
{
    /// <summary>Only an excess of so many standard deviations is worth the sums.</summary>
    private const double Notable = 2;

    /// <summary>The share of ordinary periods that stand out by chance.</summary>
    private const double OddShare = 0.02;

    /// <summary>How much an occasion's excess varies between years, as a share of itself.</summary>
    public const double Variation = 0.15;

    /// <summary>The odds that an occasion began after the first year, and that it failed in any year since.</summary>
    private const double NotYet = 0.4;
    private const double Failed = 0.05;

    /// <summary>The least share of days that are closed by chance.</summary>
    private const double LeastClosures = 0.01;

    /// <summary>The excess of a period that stands out is usually at least this large.</summary>
    private const double LeastOddScale = 0.5;

    /// <summary>Easter moves by up to five weeks.</summary>
    private const int DaysRemembered = Recurrences.Years * 366 + 35;

    private readonly Ring<Record> records = new(
        Math.Min(periods, timeline.PeriodsIn(DaysRemembered)) - Hindsight.LagOn(timeline)
    );
    private Average squares;
    private Average closures;
    private (int Period, Recollection Recollection) prepared = (-1, Recollection.None);

    /// <summary>The variance of an ordinary period's excess.</summary>
    public double Variance => Math.Max(squares.Value, 1e-4);

    public Record this[int period] => records[period];

    public void Write(Period period, Record record)
    {
        records.Write(period.Index, record with { Repeats = Repeated(period, record), Odds = (float)period.Odds });
        if (record.WasOpen)
            squares = squares.With(Math.Min(record.Excess * record.Excess, squares.Weight < 7 ? 1 : 9 * Variance), keep: 0.99);
        if (!float.IsNaN(record.Closed))
            closures = closures.With(record.Closed, keep: 0.997);
    }

    /// <summary>Works out once what all of a pool's members will ask.</summary>
    public void Prepare(Period period) => prepared = (period.Index, Recall(period));

    public Recollection Recall(Period period)
    {
        if (prepared.Period == period.Index)
            return prepared.Recollection;

        var (peak, closure) = (default(Verdict), default(Verdict));
        Span<double> excesses = stackalloc double[Recurrences.Years],
            closed = stackalloc double[Recurrences.Years];
        foreach (var recurrence in period.Recurrences)
        {
            var (isNotable, wasClosed) = (false, false);
            for (var year = 0; year < Recurrences.Years; year++)
            {
                var record = Evidence(recurrence.Earlier, year);
                (excesses[year], closed[year]) = record.IsKnown ? (record.Excess, record.Closed) : (double.NaN, double.NaN);
                (isNotable, wasClosed) = (isNotable || IsNotable(record), wasClosed || record.Closed > 0.3);
            }

            if (isNotable)
                peak = Weigh(peak, recurrence, excesses, isClosure: false);
            if (wasClosed)
                closure = Weigh(closure, recurrence, closed, isClosure: true);
        }

        return peak.Odds + closure.Odds > 0 ? new(peak.Chance, peak.Earlier, closure.Chance, closure.Earlier) : Recollection.None;
    }

    private bool IsNotable(Record record) => record.Excess * record.Excess > Notable * Notable * Variance;

    /// <summary>A period that is known to follow one rule says nothing of another: Easter is no 20th of April.</summary>
    private Record Evidence(int[] earlier, int year) =>
        year >= earlier.Length ? default
        : records[earlier[year]] is var record
        && (record.Repeats == 0 || year + 1 == earlier.Length || record.Repeats == earlier[year + 1])
            ? record
        : record.WasOpen ? record with { Excess = float.NaN }
        : default;

    private int Repeated(Period period, Record record)
    {
        var (best, repeated) = (0.0, 0);
        foreach (var recurrence in IsNotable(record) || record.Closed > 0.5 ? period.Recurrences : [])
        {
            var before = records[recurrence.Earlier[0]];
            var likelihood =
                record.Closed > 0.5 ? (before.Closed > 0.5 ? 1 / LeastClosures / LeastClosures : 0)
                : before.WasOpen ? PeakLikelihood([record.Excess, before.Excess])
                : 0;
            if (recurrence.Odds * likelihood is > 2 and var odds && odds > best)
                (best, repeated) = (odds, recurrence.Earlier[0]);
        }

        return repeated;
    }

    /// <summary>Adds each choice of the years in which the recurrence was an occasion. NaN is a year that is not known.</summary>
    private Verdict Weigh(Verdict verdict, Recurrence recurrence, ReadOnlySpan<double> years, bool isClosure)
    {
        Span<double> chosen = stackalloc double[years.Length];
        for (var choice = 1; choice < 1 << years.Length; choice++)
        {
            var (count, failures, odds) = (0, 0, recurrence.Odds);
            for (var year = years.Length - 1; year >= 0 && odds > 0; year--)
            {
                if ((choice & (1 << year)) != 0)
                    (chosen[count++], odds) = (years[year], double.IsNaN(years[year]) ? 0 : odds);
                else if (!double.IsNaN(years[year]))
                    (odds, failures) = count == 0 ? (recurrence.Odds * NotYet, failures) : (odds * Failed, failures + 1);
            }

            if (odds > 0)
            {
                // A single day may as well follow any other of its rules.
                var likelihood = isClosure ? ClosureLikelihood(chosen[..count]) : PeakLikelihood(chosen[..count]);
                var rivals = count > 1 ? 0 : records[recurrence.Earlier[int.Log2(choice)]].Odds - recurrence.Odds;
                odds *= likelihood / (1 + likelihood * Real.Plus(rivals));
                var returns = (count + 0.9) / (count + 1.0 + 2 * failures);
                verdict = verdict.With(odds, recurrence.Certainty * returns, recurrence, choice);
            }
        }

        return verdict;
    }

    /// <summary>How much likelier these excesses are if they share one cause than if they are ordinary.</summary>
    private double PeakLikelihood(ReadOnlySpan<double> excesses)
    {
        var mean = 0.0;
        foreach (var excess in excesses)
            mean += excess / excesses.Length;

        var between = Variance + Variation * Variation * mean * mean;
        var ratio = Odd(mean) * Math.Sqrt(2 * Math.PI * between / excesses.Length);
        foreach (var excess in excesses)
            ratio *= Normal(excess - mean, between) / Real.Lerp(Normal(excess, Variance), Odd(excess), OddShare);
        return ratio;
    }

    private double ClosureLikelihood(ReadOnlySpan<double> closed)
    {
        var ratio = 1.0;
        foreach (var chance in closed)
            ratio *= chance * chance / Math.Max(closures.Value, LeastClosures);
        return ratio;
    }

    /// <summary>The density of the excess of a period that stands out: Cauchy's, as it may be of any size.</summary>
    private double Odd(double excess) =>
        Cauchy.PDF(0, Math.Max(LeastOddScale, 3 * Math.Sqrt(Variance)), excess);

    private static double Normal(double value, double variance) =>
        Math.Exp(-value * value / (2 * variance)) / Math.Sqrt(2 * Math.PI * variance);

    /// <summary>The odds of all causes so far, the part of them that returns in this period, and the likeliest.</summary>
    private readonly record struct Verdict(double Odds, double Returning, double Best, Recurrence? Recurrence, int Choice)
    {
        public double Chance => Returning / (1 + Odds);

        public int[] Earlier =>
            Choice is var choice ? [.. Recurrence?.Earlier.Where((_, year) => (choice & (1 << year)) != 0) ?? []] : [];

        public Verdict With(double odds, double returns, Recurrence recurrence, int choice) =>
            (odds * returns > Best ? this with { Best = odds * returns, Recurrence = recurrence, Choice = choice } : this) with
            {
                Odds = Odds + odds,
                Returning = Returning + odds * returns,
            };
    }
}
