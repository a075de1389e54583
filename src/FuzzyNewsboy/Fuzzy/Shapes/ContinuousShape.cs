using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy;

/// <summary>
/// Any continuous Math.NET distribution as a fuzzy number, cut where 1e-14 of its mass remains in each tail.
/// Two are equal when they hold the same distribution object.
/// </summary>
public sealed record ContinuousShape : DistributionShape
{
    private const double TailMass = 1e-14;

    /// <summary>
    /// Takes a distribution whose upper tail is light enough for the cut to move no figure by 1e-8 of the spread.
    /// </summary>
    /// <exception cref="InvalidInputException">The tail is too heavy, as a Cauchy distribution's is.</exception>
    public ContinuousShape(IContinuousDistribution distribution)
        : base(new Numerical(Checks.That.Given(distribution).Then(distribution)))
    {
        // What lies beyond the cut is about its mass times its distance, for any tail that falls faster than 1/x².
        var lost = TailMass * (Support.High - Core.High);
        Checks
            .That.Holds(
                Support.High <= Checks.Largest && lost <= 1e-9 * ExpectedInterval().Width,
                nameof(distribution),
                distribution.ToString() ?? "",
                "has too heavy a tail to be cut with an error below 1e-8"
            )
            .OrThrow();
    }

    /// <summary>The shape, or why the distribution cannot be one.</summary>
    public static LanguageExt.Validation<InputError, ContinuousShape> Create(IContinuousDistribution distribution) =>
        Validated.Attempt(() => new ContinuousShape(distribution));

    private sealed record Numerical(IContinuousDistribution Source) : IDistribution
    {
        public double Tail => TailMass;

        // Some of Math.NET's distribution functions are wrong outside their own range.
        public double Below(double x) =>
            x <= Source.Minimum ? 0
            : x >= Source.Maximum ? 1
            : Checked(Source.CumulativeDistribution(x));

        public double Above(double x) => 1 - Below(x);

        public Interval Central(double tail)
        {
            var top = 1.0;
            while (Above(top) >= tail && top <= Checks.Largest)
                top *= 2;
            return Interval.Spanning(Bisection.First(top, x => Below(x) >= tail), Bisection.Last(top, x => Above(x) >= tail));
        }

        public double IntegralOfBelow(double from, double to) => Quadrature.Integrate(Below, from, to, [], 16 * to);

        public double IntegralOfAbove(double from, double to) => Quadrature.Integrate(Above, from, to, [], 16 * to);

        private double Checked(double probability) =>
            double.IsNaN(probability)
                ? throw new AccuracyException($"The distribution function of {Source} cannot be computed.")
                : probability;
    }
}
