namespace FuzzyNewsboy;

/// <summary>
/// A normal distribution as a fuzzy number, cut 7 standard deviations from its mean: the classical newsvendor's demand.
/// </summary>
public sealed record NormalShape : DistributionShape
{
    /// <summary>Takes the mean and the standard deviation, which may be 0.</summary>
    /// <exception cref="InvalidInputException">A value is not finite, or the standard deviation is negative.</exception>
    public NormalShape(double mean, double standardDeviation)
        : base(Checked(mean, standardDeviation)) { }

    /// <summary>The mean, before any mass below 0 moves to 0.</summary>
    public double Mean
    {
        get => ((Normal)Source).Mu;
        init => Source = Checked(value, StandardDeviation);
    }

    /// <summary>The standard deviation, before any mass below 0 moves to 0.</summary>
    public double StandardDeviation
    {
        get => ((Normal)Source).Sigma;
        init => Source = Checked(Mean, value);
    }

    /// <summary>The shape, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, NormalShape> Create(double mean, double standardDeviation) =>
        Check(mean, standardDeviation).Build(() => new NormalShape(mean, standardDeviation));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override void SamplePhi(Span<double> points, double optimism)
    {
        var (mean, deviation) = (Normal)Source;
        var perDeviation = 1 / deviation;
        foreach (ref var x in points)
        {
            var z = Math.Abs(x - mean) * perDeviation;
            x =
                !(z < NormalTable.Reach) || x < 0 ? Phi(x, optimism)
                : x < mean ? 2 * (1 - optimism) * NormalTable.Above(z)
                : 1 - 2 * optimism * NormalTable.Above(z);
        }
    }

    private static Normal Checked(double mean, double standardDeviation) =>
        Check(mean, standardDeviation).Then(new Normal(mean, standardDeviation));

    private static Checks Check(double mean, double standardDeviation) => Checks.That.Finite(mean).NotNegative(standardDeviation);

    private sealed record Normal(double Mu, double Sigma) : IDistribution
    {
        private static readonly double BeyondReach = StandardNormal.Below(-NormalTable.Reach);

        public double Tail => BeyondReach;

        public double Below(double x) => StandardNormal.Below(Z(x));

        public double Above(double x) => StandardNormal.Below(-Z(x));

        public Interval Central(double tail)
        {
            var reach = Sigma * StandardNormal.Exceeded(tail);
            return new Interval(Mu - reach, Mu + reach);
        }

        public double Leftover(double x) => Sigma * StandardNormal.Leftover(Z(x));

        public double Shortage(double x) => Sigma * StandardNormal.Leftover(-Z(x));

        private double Z(double x) => (x - Mu) / Sigma;
    }
}
