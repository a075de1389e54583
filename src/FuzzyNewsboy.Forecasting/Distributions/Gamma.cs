namespace FuzzyNewsboy.Forecasting;

/// <summary>A gamma distribution in Wilson and Hilferty's form: its cube root is normal.</summary>
internal readonly struct Gamma
{
    private readonly double mean;
    private readonly double centre;
    private readonly double spread;

    public Gamma(double mean, double variance)
    {
        // Past this the approximation would no longer widen the upper tail.
        var ninth = Math.Min(variance / (9 * mean * mean), 0.4);
        (this.mean, centre, spread) = (mean, 1 - ninth, Math.Sqrt(ninth));
    }

    /// <summary>How many standard deviations a value is above the centre, on the normal scale.</summary>
    public double Score(double value) => (Math.Cbrt(value / mean) - centre) / spread;

    public double ValueAt(double score) => Real.Plus(centre + spread * score) is var root ? mean * root * root * root : 0;

    /// <summary>1, and twice the slope of the log-likelihood in the log of the variance, given a score and its square.</summary>
    public double Surprise(double score, double square) => square - 2 * spread * score;

    /// <summary>The mean of the values above a score, given the mean of the scores above it.</summary>
    public double MeanAbove(double score, double meanScore)
    {
        var (second, third) = (1 + score * meanScore, (2 + score * score) * meanScore);
        return mean
            * (centre * centre * (centre + 3 * spread * meanScore) + spread * spread * (3 * centre * second + spread * third));
    }
}
