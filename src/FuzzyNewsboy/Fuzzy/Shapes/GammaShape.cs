using MathNet.Numerics;

namespace FuzzyNewsboy;

/// <summary>
/// A gamma distribution as a fuzzy number: never below 0, and skewed to the right. It is cut where 1e-14 of its mass
/// remains in each tail, or less if the deviation is above the mean.
/// </summary>
public sealed record GammaShape : DistributionShape
{
    /// <summary>Takes a mean of at least 0, and a standard deviation from 0 to 30 times the mean.</summary>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public GammaShape(double mean, double standardDeviation)
        : base(Check(mean, standardDeviation).Then(new Gamma(mean, standardDeviation))) =>
        (Mean, StandardDeviation) = (mean, standardDeviation);

    /// <summary>The mean.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation.</summary>
    public double StandardDeviation { get; }

    /// <summary>The shape, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, GammaShape> Create(double mean, double standardDeviation) =>
        Check(mean, standardDeviation).Build(() => new GammaShape(mean, standardDeviation));

    /// <summary>The same shape with the given values changed. They are checked together.</summary>
    /// <exception cref="InvalidInputException">A value would be out of range.</exception>
    public GammaShape With(double? mean = null, double? standardDeviation = null) =>
        new(mean ?? Mean, standardDeviation ?? StandardDeviation);

    private static Checks Check(double mean, double standardDeviation) =>
        Checks
            .That.NotNegative(mean)
            .NotNegative(standardDeviation)
            .AtMost(standardDeviation, mean < 0 ? double.NaN : 30 * mean, "30 times the mean");

    private sealed record Gamma(double Mu, double Sigma) : IDistribution
    {
        private const int MostSteps = 100;

        private readonly IncompleteGamma gamma = new(Sigma == 0 ? double.PositiveInfinity : Mu / Sigma * (Mu / Sigma), Mu);

        public double Tail => 1e-14 * Math.Min(1, gamma.Shape);

        public double Below(double x) => gamma.Below(x);

        public double Above(double x) => gamma.Above(x);

        // Beyond this shape, the whole distribution rounds to its mean.
        public Interval Central(double tail) =>
            gamma.Shape > 1e36 ? new(Mu, Mu) : Interval.Spanning(Quantile(tail, side: -1), Quantile(tail, side: +1));

        public double Leftover(double x) => (x - Mu) * Below(x) + Mu / gamma.Shape * gamma.LogSlope(x);

        public double Shortage(double x) => (Mu - x) * Above(x) + Mu / gamma.Shape * gamma.LogSlope(x);

        /// <summary>
        /// The x with the given probability beyond it on one side. That probability's logarithm is concave in ln x, so
        /// Newton's method cannot cycle. It starts from Wilson and Hilferty's guess, or from the power law near 0.
        /// </summary>
        private double Quantile(double tail, int side)
        {
            var a = gamma.Shape;
            var nearZero = Math.Exp((Math.Log(side < 0 ? tail : 1 - tail) + SpecialFunctions.GammaLn(a + 1)) / a);
            var guess = Math.Pow(1 - 1 / (9 * a) + side * StandardNormal.Exceeded(tail) / (3 * Math.Sqrt(a)), 3);
            var x = Mu * Math.Max(nearZero / a, guess);
            if (nearZero < 1e-16 || a > 1e16)
                return nearZero < 1e-16 ? Mu * nearZero / a : x;

            for (var steps = 0; steps < MostSteps; steps++)
            {
                var beyond = side < 0 ? Below(x) : Above(x);
                var step = side * Math.Log(beyond / tail) * beyond / gamma.LogSlope(x);
                x *= Math.Exp(Math.Min(step, 1));
                if (Math.Abs(step) <= 1e-8 / Math.Sqrt(a) + 2 * Real.Epsilon)
                    return x;
            }

            throw new AccuracyException($"A quantile of the gamma distribution of mean {Checks.Show(Mu)} cannot be computed.");
        }
    }
}
