namespace FuzzyNewsboy.Numerics;

/// <summary>Small operations on doubles.</summary>
internal static class Real
{
    /// <summary>The gap between 1 and the next double.</summary>
    public const double Epsilon = 2.220446049250313e-16;

    /// <summary>A level within rounding of a step of Φ counts as on it, so that 0.8 of ten samples is the eighth.</summary>
    public const double LevelRounding = 1e-14;

    /// <summary>max(x, 0), and never −0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Plus(double x) => x > 0 ? x : 0;

    /// <summary>The point a share of the way from one value to another: exact at both ends, and never past them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Lerp(double from, double to, double share) => share >= 1 ? to : from + share * (to - from);

    /// <summary>The value at x of the straight line through two points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double OnLine(double x0, double y0, double x1, double y1, double x) => Lerp(y0, y1, (x - x0) / (x1 - x0));
}
