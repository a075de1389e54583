namespace FuzzyNewsboy;

/// <summary>
/// Demand of which only the mean μ and the standard deviation σ are known. At every stock it has the greatest shortage
/// that any such demand of at least 0 can have, so at optimism ½ planning with it is Scarf's rule, and a product's own
/// profit is a guarantee. It puts σ²/(μ² + σ²) at 0; above that level u, its quantile is μ + σ(2u − 1)/(2√(u(1 − u))).
/// </summary>
public sealed record MeanSdShape : DistributionShape
{
    /// <summary>Takes a mean of at least 0, and a standard deviation from 0 to 1,000 times the mean.</summary>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public MeanSdShape(double mean, double standardDeviation)
        : base(Check(mean, standardDeviation).Then(new WorstCase(mean, standardDeviation))) =>
        (Mean, StandardDeviation) = (mean, standardDeviation);

    /// <summary>The mean.</summary>
    public double Mean { get; }

    /// <summary>The demand's standard deviation. The shape's own is more, as it joins the worst cases of all stocks.</summary>
    public double StandardDeviation { get; }

    /// <summary>The shape, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, MeanSdShape> Create(double mean, double standardDeviation) =>
        Check(mean, standardDeviation).Build(() => new MeanSdShape(mean, standardDeviation));

    /// <summary>The same shape with the given values changed. They are checked together.</summary>
    /// <exception cref="InvalidInputException">A value would be out of range.</exception>
    public MeanSdShape With(double? mean = null, double? standardDeviation = null) =>
        new(mean ?? Mean, standardDeviation ?? StandardDeviation);

    private static Checks Check(double mean, double standardDeviation) =>
        Checks
            .That.NotNegative(mean)
            .NotNegative(standardDeviation)
            .AtMost(standardDeviation, mean < 0 ? double.NaN : 1000 * mean, "1,000 times the mean");

    private sealed record WorstCase(double Mu, double Sigma) : IDistribution
    {
        private readonly double atZero = Sigma == 0 ? 0 : Share(Sigma, Mu);
        private readonly double aboveZero = Sigma == 0 ? 1 : Share(Mu, Sigma);

        /// <summary>The tail falls only as 1/x², so a cut at this level takes σ√level / 2 from the mean.</summary>
        public double Tail => 1e-20 * aboveZero;

        /// <summary>The least demand above 0.</summary>
        private double Foot => Mu / (2 * aboveZero);

        public double Below(double x) => x < Foot ? atZero : Excess(Mu - x) / double.Hypot(Sigma, x - Mu);

        public double Above(double x) => x < Foot ? aboveZero : Excess(x - Mu) / double.Hypot(Sigma, x - Mu);

        public Interval Central(double tail)
        {
            var reach = Sigma * (0.5 - tail) / Math.Sqrt(tail * (1 - tail));
            return Interval.Spanning(tail <= atZero ? 0 : Mu - reach, tail <= aboveZero ? Mu + reach : 0);
        }

        /// <summary>x² / (x² + y²).</summary>
        private static double Share(double x, double y) => 1 / (1 + y / x * (y / x));

        public double Leftover(double x) => x < Foot ? atZero * x : Excess(Mu - x);

        public double Shortage(double x) => x < Foot ? Mu - aboveZero * x : Excess(x - Mu);

        /// <summary>Scarf's bound on E(D − μ − d)⁺, which is (√(σ² + d²) − d)/2, in a form that does not cancel.</summary>
        private double Excess(double d) =>
            d > 0 ? Sigma / (double.Hypot(Sigma, d) + d) * Sigma / 2 : (double.Hypot(Sigma, d) - d) / 2;
    }
}
