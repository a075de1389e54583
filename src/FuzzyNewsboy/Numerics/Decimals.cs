namespace FuzzyNewsboy.Numerics;

/// <summary>Undoes the rounding of a sum of short decimals, such as 0.7 + 0.1.</summary>
internal static class Decimals
{
    /// <summary>The number of at most fifteen digits that x is within rounding of, or else x.</summary>
    public static double Tidy(double x) =>
        Math.Abs(x) is > 1e-7 and < 1e15 && (double)(decimal)x is var tidy && Math.Abs(tidy - x) <= 2 * Real.Epsilon * Math.Abs(x)
            ? tidy
            : x;
}
