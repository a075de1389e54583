using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Fuzzy;

/// <summary>
/// The probabilities below and above any x from 0 up: Math.NET's, or our own where those overflow, lose digits or take
/// minutes. Ours are null for parameters that are 0 or infinite.
/// </summary>
internal sealed record Tails(Func<double, double> Below, Func<double, double> Above)
{
    public static Tails Of(IContinuousDistribution source)
    {
        var (least, most) = (Foreign.Ask(() => source.Minimum), Foreign.Ask(() => source.Maximum));
        Func<double, double> cumulative = source.CumulativeDistribution;
        return new(Below, x => 1 - Below(x));

        // Some of Math.NET's distribution functions are wrong outside their own range.
        double Below(double x) =>
            x <= least ? 0
            : x >= most ? 1
            : Foreign.Ask(cumulative, x);
    }

    public static Tails? Gamma(double shape, double rate) =>
        new IncompleteGamma(shape, shape / rate) is var gamma && AreOrdinary(gamma.Mean) ? new(gamma.Below, gamma.Above) : null;

    public static Tails? Chi(double freedom) =>
        Gamma(freedom / 2, 0.5) is var (below, above) ? new(x => below(x * x), x => above(x * x)) : null;

    public static Tails? InverseGamma(double shape, double scale) =>
        Gamma(shape, scale) is var (below, above) ? new(x => above(1 / Math.Abs(x)), x => below(1 / Math.Abs(x))) : null;

    /// <summary>Math.NET raises x and the scale to the power apart, and either can overflow.</summary>
    public static Tails? Weibull(double shape, double scale)
    {
        return AreOrdinary(shape, scale) ? new(x => OneLessExp(Hazard(x)), x => Math.Exp(-Hazard(x))) : null;

        double Hazard(double x) => Math.Pow(x / scale, shape);
        static double OneLessExp(double y) => y < 1 ? 2 * Math.Sinh(y / 2) * Math.Exp(-y / 2) : 1 - Math.Exp(-y);
    }

    /// <summary>Math.NET's is flat for about 1e-8 of the scale around the median, and noisy when ν is large.</summary>
    public static Tails? StudentT(StudentT source)
    {
        var (centre, scale, nu) = (source.Location, source.Scale, source.DegreesOfFreedom);
        return AreOrdinary(scale, nu) && double.IsFinite(centre)
            ? new(x => Beyond((centre - x) / scale), x => Beyond((x - centre) / scale))
            : null;

        // From ν = 3e4, the normal approximation, whose error falls as 1/ν², is the sharper.
        double Beyond(double t) =>
            t < 0 ? 1 - Beyond(-t)
            : nu > 3e4 ? StandardNormal.Below(-Math.Sqrt((nu - 0.5) * SpecialFunctions.Log1p(Math.Min(t * t / nu, 1))))
            : t < 1 ? (1 - SpecialFunctions.BetaRegularized(0.5, nu / 2, t * t / (nu + t * t))) / 2
            : SpecialFunctions.BetaRegularized(nu / 2, 0.5, nu / (nu + t * t)) / 2;
    }

    private static bool AreOrdinary(params double[] parameters) => parameters.All(x => x is > 0 and < double.PositiveInfinity);
}
