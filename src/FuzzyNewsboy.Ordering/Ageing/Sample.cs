namespace FuzzyNewsboy.Ordering;

/// <summary>Equally likely values of a quantity, in rising order.</summary>
internal sealed class Sample
{
    private readonly double[] values;

    /// <summary>Takes over the array.</summary>
    public Sample(double[] values)
    {
        Array.Sort(values);
        this.values = values;
    }

    public int Count => values.Length;

    public double Mean => MeanOf(values);

    public double Greatest => values[^1];

    /// <summary>Enough of the values to draw the distribution by: evenly spaced in the middle, and closer in the tails.</summary>
    public IEnumerable<double> Landmarks
    {
        get
        {
            for (var rank = 0; rank < Count / 2; rank += Math.Clamp(rank, 1, Math.Max(1, Count / 24)))
            {
                yield return values[rank];
                yield return values[^(rank + 1)];
            }
        }
    }

    public static double MeanOf(double[] values)
    {
        var sum = 0.0;
        foreach (var value in values)
            sum += value;
        return sum / values.Length;
    }

    public double AtMost(double x) => (double)Bisection.CountAtMost(values, x) / Count;

    public double AtLeast(double x) => 1 - (double)Bisection.CountBelow(values, x) / Count;

    public double Quantile(double level) => values[Math.Clamp((int)Math.Ceiling(level * Count) - 1, 0, Count - 1)];

    /// <summary>E(stock − value)⁺.</summary>
    public double Leftover(double stock)
    {
        var sum = 0.0;
        foreach (var value in values.AsSpan(0, Bisection.CountBelow(values, stock)))
            sum += stock - value;
        return sum / Count;
    }

    public double Shortage(double stock) => stock >= Greatest ? 0 : Real.Plus(Mean - stock + Leftover(stock));

    /// <summary>
    /// The means of so many equal runs of the values: a summary that is small enough to keep for every product.
    /// </summary>
    public Sample Thinned(int count) => new([.. values.Chunk(Count / count).Select(MeanOf)]);
}
