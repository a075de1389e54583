using System.Runtime.CompilerServices;

namespace FuzzyNewsboy;

/// <summary>
/// A trapezoid's corners, and its closed forms. Each end of its cut is uniformly distributed, so every figure is a
/// mix of two uniform ones. These are the definitions that the batch path repeats in vector instructions.
/// </summary>
internal readonly record struct Corners(double Low, double CoreLow, double CoreHigh, double High)
{
    public static Checks Check(double low, double coreLow, double coreHigh, double high) =>
        Checks
            .That.Finite(low)
            .Finite(coreLow)
            .Finite(coreHigh)
            .Finite(high)
            .AtLeast(coreLow, low, "low")
            .AtLeast(coreHigh, coreLow, "the core's start")
            .AtLeast(high, coreHigh, "the core's end");

    /// <summary>The cut whose ends have come the given shares of the way from the support to the core.</summary>
    public Interval Cut(double leftShare, double rightShare) =>
        new(Real.Lerp(Low, CoreLow, leftShare), Real.Lerp(High, CoreHigh, rightShare));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double MeanAt(double optimism) => (1 - optimism) / 2 * (Low + CoreLow) + optimism / 2 * (CoreHigh + High);

    public double Phi(double x, double optimism) =>
        (1 - optimism) * Uniform(Low, CoreLow, x).Below + optimism * Uniform(CoreHigh, High, x).Below;

    /// <summary>Proposition 1: the x at which Φ is below / (below + above), for below above 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Quantile(double below, double above, double optimism) =>
        below <= (below + above) * FuzzyNumber.RisingLimit(optimism)
            ? Real.Lerp(Low, CoreLow, below / ((below + above) * (1 - optimism)))
            : Real.Lerp(High, CoreHigh, above / ((below + above) * optimism));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Mismatch Meet(double stock, double optimism)
    {
        var left = Uniform(Low, CoreLow, stock);
        var right = Uniform(CoreHigh, High, stock);
        return Mismatch.Of(
            stock,
            MeanAt(optimism),
            leftover: (1 - optimism) * left.Leftover + optimism * right.Leftover,
            shortage: (1 - optimism) * left.Shortage + optimism * right.Shortage
        );
    }

    /// <summary>P(U ≤ x), E(x − U)⁺ and E(U − x)⁺ for U uniform between two values, which may be equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Below, double Leftover, double Shortage) Uniform(double from, double to, double x)
    {
        if (x >= to)
            return (1, 0.5 * (to - from) + (x - to), 0);
        if (x <= from)
            return (0, 0, 0.5 * (to - from) + (from - x));

        var below = (x - from) / (to - from);
        return (below, 0.5 * (x - from) * below, 0.5 * (to - x) * (1 - below));
    }
}
