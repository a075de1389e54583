namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// The scale, also from 0 to 1, on which shares are estimated. A larger share brings more noise, and so is measured less finely.
/// On this scale all are measured about alike, and the likelihood is near normal.
/// </summary>
internal static class ShareScale
{
    private const double Offset = 0.4;

    private static readonly double Span = Math.Log(1 + 1 / Offset);

    public static double Of(double tau) => Math.Log(1 + tau / Offset) / Span;

    public static double TauAt(double mark) => mark >= 1 ? 1 : Offset * (Math.Exp(Span * Real.Plus(mark)) - 1);

    /// <summary>How fast τ rises along the scale.</summary>
    public static double Slope(double tau) => Span * (tau + Offset);
}
