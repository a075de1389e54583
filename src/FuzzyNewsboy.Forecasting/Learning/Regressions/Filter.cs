using System.Numerics;

namespace FuzzyNewsboy.Forecasting;

/// <summary>What is believed of one coefficient before any sale, and how it changes from one period to the next.</summary>
/// <param name="Spread">Its standard deviation at first.</param>
/// <param name="Drift">The standard deviation of its step each period.</param>
/// <param name="Keep">The share of it that lasts into the next period.</param>
/// <param name="Start">Its value at first.</param>
/// <param name="Feeds">The coefficient to which it is added each period, as a slope is to a level.</param>
internal readonly record struct Term(double Spread, double Drift = 0, double Keep = 1, double Start = 0, int? Feeds = null);

/// <summary>
/// A Kalman filter: a regression whose coefficients drift, learnt one figure at a time. It reads as many inputs as it has
/// terms. Math.NET's matrices would allocate at each of these millions of steps.
/// </summary>
internal sealed class Filter
{
    /// <summary>Taking off all of a variance would leave only rounding errors, of either sign.</summary>
    private const double MostResolved = 1 - 1e-6;

    private readonly Term[] terms;

    /// <summary>The means, and then the covariance's rows, each filled up with zeros to a whole number of vectors.</summary>
    private readonly double[] state;

    public Filter(Term[] terms)
    {
        (this.terms, Width) = (terms, (terms.Length + Lanes - 1) / Lanes * Lanes);
        state = new double[(terms.Length + 1) * Width];
        for (var term = 0; term < Size; term++)
            (state[term], Row(term)[term]) = (terms[term].Start, terms[term].Spread * terms[term].Spread);
    }

    public int Size => terms.Length;

    /// <summary>The length of a gain.</summary>
    public int Width { get; }

    public Span<double> Coefficients => state.AsSpan(0, Size);

    private static int Lanes => Vector<double>.Count;

    public double Mean(ReadOnlySpan<double> inputs) => Vectors.Dot(Coefficients, inputs);

    /// <summary>How uncertain <see cref="Mean"/> is.</summary>
    public double Variance(ReadOnlySpan<double> inputs) => Gain(inputs, stackalloc double[Width]);

    /// <summary>Fills in each coefficient's covariance with the mean, and returns the mean's variance.</summary>
    public double Gain(ReadOnlySpan<double> inputs, Span<double> gain)
    {
        Span<Vector<double>> gains = Vectors.InLanes(gain),
            rows = Vectors.InLanes(state.AsSpan(Width));
        gains.Clear();
        inputs = inputs[..Size];
        for (var term = 0; term < inputs.Length; term++)
        {
            // Most are 0: a day is one weekday, and few flags are on.
            if (inputs[term] == 0)
                continue;

            var (input, row) = (new Vector<double>(inputs[term]), term * gains.Length);
            var covariances = rows.Slice(row, gains.Length);
            for (var lane = 0; lane < gains.Length; lane++)
                gains[lane] += covariances[lane] * input;
        }

        return Math.Max(Vectors.Dot(inputs, gain), 1e-12);
    }

    /// <summary>Moves the mean by a step, and takes a share off its variance.</summary>
    public void Move(Span<double> gain, double variance, double step, double resolved)
    {
        Span<Vector<double>> gains = Vectors.InLanes(gain),
            rows = Vectors.InLanes(state);
        var (times, shrink) = (step / variance, -Math.Min(resolved, MostResolved) / variance);
        for (var lane = 0; lane < gains.Length; lane++)
        {
            var (factors, column) = (gains[lane], gains[lane] * shrink);
            rows[lane] += factors * times;
            for (int term = 0, at = lane + gains.Length; at < rows.Length; term++, at += gains.Length)
                rows[at] += column * gain[term];
        }
    }

    /// <summary>One Newton step on a log-likelihood with this slope and curvature at the mean.</summary>
    public void Learn(ReadOnlySpan<double> inputs, double slope, double curvature)
    {
        Span<double> gain = stackalloc double[Width];
        var variance = Gain(inputs, gain);
        var left = 1 / (1 + variance * curvature);
        Move(gain, variance, variance * slope * left, 1 - left);
    }

    /// <summary>Lets one period pass. The pace multiplies the variance of the drift.</summary>
    public void Advance(double pace = 1)
    {
        for (var term = 0; term < Size; term++)
        {
            ref readonly var rule = ref terms[term];
            if (rule.Feeds is { } fed)
                Mix(fed, term, 1);
            if (rule.Keep != 1 && rule.Spread > 0)
                Mix(term, term, rule.Keep - 1);
            Loosen(term, pace * rule.Drift * rule.Drift);
        }
    }

    /// <summary>Makes one coefficient less certain.</summary>
    public void Loosen(int term, double variance) => state[(term + 1) * Width + term] += variance;

    /// <summary>
    /// Turns loadings on the next period's coefficients into loadings on this one's, and returns the drift between.
    /// </summary>
    public double StepBack(Span<double> loadings, double pace)
    {
        var drift = 0.0;
        for (var term = Size - 1; term >= 0; term--)
        {
            ref readonly var rule = ref terms[term];
            drift += loadings[term] * loadings[term] * rule.Drift * rule.Drift;
            loadings[term] = rule.Keep * loadings[term] + (rule.Feeds is { } fed ? loadings[fed] : 0);
        }

        return pace * drift;
    }

    /// <summary>What a coefficient is expected to be after so many more periods.</summary>
    public double Coefficient(int term, int ahead)
    {
        var expected = state[term];
        if (ahead == 0)
            return expected;

        expected *= Math.Pow(terms[term].Keep, ahead);

        // A slope stands just after the level that it feeds.
        if (term + 1 < Size && terms[term + 1] is { Feeds: not null, Keep: var keep })
            expected += state[term + 1] * (1 - Math.Pow(keep, ahead)) / (1 - keep);
        return expected;
    }

    private Span<double> Row(int term) => state.AsSpan((term + 1) * Width, Width);

    /// <summary>Adds a multiple of one coefficient to another, or to itself.</summary>
    private void Mix(int target, int source, double times)
    {
        Vectors.AddTo(Row(target), Row(source), times);
        var (all, width) = (state, Width);
        for (var start = 0; start < all.Length; start += width)
            all[start + target] += times * all[start + source];
    }
}
