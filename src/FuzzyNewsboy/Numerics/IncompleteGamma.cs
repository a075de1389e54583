using MathNet.Numerics;

namespace FuzzyNewsboy.Numerics;

/// <summary>
/// The gamma distribution of a shape and a mean. Math.NET's functions give 0 below 1e-15, and lose digits and speed as
/// the shape grows, so they serve only between those ends.
/// </summary>
internal readonly record struct IncompleteGamma(double Shape, double Mean)
{
    private const double LargeShape = 1000;

    /// <summary>The Taylor series in η of c₀, c₁ and c₂ in Temme's uniform expansion (DLMF 8.12).</summary>
    private static readonly double[][] Temme =
    [
        [
            -1.0 / 3, 1.0 / 12, -2.0 / 135, 1.0 / 864, 1.0 / 2835,
            -139.0 / 777600, 1.0 / 25515, -571.0 / 261273600, -281.0 / 151559100,
        ],
        [-1.0 / 540, -1.0 / 288, 1.0 / 378, -77.0 / 77760, 1.0 / 4860, -1.0 / 2488320, -2743.0 / 151559100],
        [25.0 / 6048, -139.0 / 51840, 1.0 / 1296, 1.0 / 497664],
    ];

    public double Below(double x) =>
        Shape > LargeShape ? UniformTail(x, side: -1)
        : Scaled(x) is var z && z < 1e-14 ? Math.Exp(Shape * Math.Log(z) - SpecialFunctions.GammaLn(Shape + 1))
        : SpecialFunctions.GammaLowerRegularized(Shape, z);

    public double Above(double x) =>
        Shape > LargeShape ? UniformTail(x, side: +1)
        : Scaled(x) is var z && z < 1e-14 ? 1 - Below(x)
        : SpecialFunctions.GammaUpperRegularized(Shape, z);

    /// <summary>x times the density: the slope of <see cref="Below"/> against ln x.</summary>
    public double LogSlope(double x) =>
        Shape > LargeShape
            ? Math.Sqrt(Shape / Math.Tau) * Math.Exp(-Shape * Deviance(x) - (1 - 1 / (30 * Shape * Shape)) / (12 * Shape))
            : Math.Exp(Shape * Math.Log(Scaled(x)) - Scaled(x) - SpecialFunctions.GammaLn(Shape));

    // Nothing is left beyond the cap, and infinity would give NaN.
    private double Scaled(double x) => Math.Min(Shape * (x / Mean), 1e6);

    private double UniformTail(double x, int side)
    {
        var eta = Math.CopySign(Math.Sqrt(2 * Deviance(x)), x - Mean);
        var z = eta * Math.Sqrt(Shape);
        if (Math.Abs(z) > 30)
            return side * z > 0 ? 0 : 1;

        var series = C(0) + (C(1) + C(2) / Shape) / Shape;
        return StandardNormal.Below(-side * z) + side * series * Math.Exp(-z * z / 2) / Math.Sqrt(Math.Tau * Shape);

        double C(int k) => Polynomial.Evaluate(eta, Temme[k]);
    }

    /// <summary>t − 1 − ln t for t = x / mean; near 1, where that cancels, by the series of ln t in (t − 1)/(t + 1).</summary>
    private double Deviance(double x)
    {
        var excess = Math.Min((x - Mean) / Mean, 1e6);
        if (Math.Abs(excess) > 0.25)
            return excess - Math.Log(1 + excess);

        var (v, sum) = (excess / (2 + excess), 0.0);
        for (var k = 21; k >= 3; k -= 2)
            sum = v * v * (sum + 1.0 / k);
        return v * (excess - 2 * sum);
    }
}
