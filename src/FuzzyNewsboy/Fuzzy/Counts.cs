namespace FuzzyNewsboy.Fuzzy;

/// <summary>
/// The counts that matter in a distribution whose neighbouring probabilities differ by a known factor. Walking out from
/// a likely count avoids the huge factorials that cost the textbook formulas their digits. Finding the range stores
/// nothing, so a limit can be checked before the weights are made. The step is P(k) / P(k − 1), as a fraction.
/// </summary>
internal sealed record Counts(Counts.Ratio Step, double Start, double First, double Last)
{
    /// <summary>The most values that a step shape may tabulate.</summary>
    public const int Most = 1_000_000;

    public delegate (double Numerator, double Denominator) Ratio(double k);

    public int Size => (int)(Last - First) + 1;

    public Interval Range => new(First, Last);

    /// <summary>Walks both ways until the weights are negligible, or until it has more than <paramref name="most"/>.</summary>
    public static Counts Around(double start, Ratio step, double negligible = 1e-16, int most = Most)
    {
        double first = start,
            last = start;
        for (var weight = 1.0; first > 0 && last - first < most && (weight *= Down(step, first)) > negligible;)
            first--;

        // When nearly all the mass is at 0, the little that is not still carries the whole mean.
        var least = negligible * (start == 0 ? Math.Min(1, Up(step, 1)) : 1);
        for (var weight = 1.0; last - first < most && (weight *= Up(step, last + 1)) > least;)
            last++;
        return new Counts(step, start, first, last);
    }

    public double[] Weights()
    {
        var (weights, start) = (new double[Size], (int)(Start - First));
        weights[start] = 1;
        for (var i = start; i > 0; i--)
            weights[i - 1] = weights[i] * Down(Step, First + i);
        for (var i = start + 1; i < weights.Length; i++)
            weights[i] = weights[i - 1] * Up(Step, First + i);
        return weights;
    }

    private static double Up(Ratio step, double k)
    {
        var (numerator, denominator) = step(k);
        return numerator / denominator;
    }

    private static double Down(Ratio step, double k)
    {
        var (numerator, denominator) = step(k);
        return denominator / numerator;
    }
}
