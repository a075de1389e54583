namespace FuzzyNewsboy;

/// <summary>
/// A lognormal distribution as a fuzzy number. Its logarithm is cut 7 + σ standard deviations from its mean, because
/// the part of the tail that carries the mean lies σ further out than the part that carries the probability.
/// </summary>
public sealed record LogNormalShape : DistributionShape
{
    /// <summary>Takes the mean (−100 to 100) and standard deviation (0 to 4) of the quantity's natural logarithm.</summary>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public LogNormalShape(double mu, double sigma)
        : base(Checked(mu, sigma)) { }

    /// <summary>The mean of the logarithm.</summary>
    public double Mu
    {
        get => ((LogNormal)Source).Mu;
        init => Source = Checked(value, Sigma);
    }

    /// <summary>The standard deviation of the logarithm.</summary>
    public double Sigma
    {
        get => ((LogNormal)Source).Sigma;
        init => Source = Checked(Mu, value);
    }

    /// <summary>A cut is the exponential of a rounded sum, so its relative error grows with μ.</summary>
    internal override double HiddenMagnitude => Math.Abs(Mu) * Core.Low;

    /// <summary>The shape, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, LogNormalShape> Create(double mu, double sigma) =>
        Check(mu, sigma).Build(() => new LogNormalShape(mu, sigma));

    private static LogNormal Checked(double mu, double sigma) => Check(mu, sigma).Then(new LogNormal(mu, sigma));

    private static Checks Check(double mu, double sigma) =>
        Checks
            .That.Holds(mu is >= -100 and <= 100, nameof(mu), mu, "must be between -100 and 100: it is the mean of the logarithm")
            .Holds(
                sigma is >= 0 and <= 4,
                nameof(sigma),
                sigma,
                "must be between 0 and 4: it is the standard deviation of the logarithm"
            );

    private sealed record LogNormal(double Mu, double Sigma) : IDistribution
    {
        private readonly double mean = Math.Exp(Mu + Sigma * Sigma / 2);

        public double Tail { get; } = StandardNormal.Below(-7 - Sigma);

        public double Below(double x) => StandardNormal.Below(Z(x));

        public double Above(double x) => StandardNormal.Below(-Z(x));

        public Interval Central(double tail)
        {
            var reach = Sigma * StandardNormal.Exceeded(tail);
            return new Interval(Math.Exp(Mu - reach), Math.Exp(Mu + reach));
        }

        public double Leftover(double x) => x * Below(x) - mean * StandardNormal.Below(Z(x) - Sigma);

        public double Shortage(double x) => mean * StandardNormal.Below(Sigma - Z(x)) - x * Above(x);

        private double Z(double x) => (Math.Log(x) - Mu) / Sigma;
    }
}
