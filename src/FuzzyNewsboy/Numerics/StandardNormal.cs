using MathNet.Numerics;

namespace FuzzyNewsboy.Numerics;

/// <summary>The normal distribution with mean 0 and standard deviation 1.</summary>
internal static class StandardNormal
{
    public static double Below(double z) => SpecialFunctions.Erfc(-z / Constants.Sqrt2) / 2;

    /// <summary>The z with the given probability above it.</summary>
    public static double Exceeded(double tail) => Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * tail);

    /// <summary>E(z − Z)⁺, the antiderivative of <see cref="Below"/>.</summary>
    public static double Leftover(double z) => Math.Exp(-z * z / 2) / Constants.Sqrt2Pi + z * Below(z);
}
