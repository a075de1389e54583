namespace FuzzyNewsboy.Fuzzy;

/// <summary>A trapezoid's corners, as a shape keeps them.</summary>
internal readonly record struct Corners(double Low, double CoreLow, double CoreHigh, double High)
{
    public Checks Check() => Domain.OfCorners(Low, CoreLow, CoreHigh, High);

    /// <summary>Their formulas. Cuts and membership are the same at any optimism.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Paper.Trapezoid At(double optimism = 0.5) => new(Low, CoreLow, CoreHigh, High, optimism);

    /// <summary>The cut whose ends have come the given shares of the way from the support to the core.</summary>
    public Interval Cut(double leftShare, double rightShare) => new(At().LeftEnd(leftShare), At().RightEnd(rightShare));
}
