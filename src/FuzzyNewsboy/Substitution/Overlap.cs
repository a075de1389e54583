namespace FuzzyNewsboy.Substitution;

/// <summary>
/// What a sweep of t gathers, while a(t) and b(t) fall, towards the slopes of U for independent demands. A jump between
/// stretches is a stretch of no width.
/// </summary>
internal sealed class Overlap(double a, double b)
{
    private double aRate;
    private double bRate;

    /// <summary>∫ a·(−db): the credibility that the spill takes all of a leftover. It is U's slope in Q₂.</summary>
    public double SellsOut { get; private set; }

    /// <summary>∫ a′·b′ dt: the density of the spill just matching the leftover, which gives U its curvature.</summary>
    public double Matches { get; private set; }

    /// <summary>A stretch along which both run straight.</summary>
    public void AddStraight(double width, double a0, double a1, double b0, double b1)
    {
        (aRate, bRate) = ((a0 - a1) / width, (b0 - b1) / width);
        JumpTo(a0, b0);
        Add(a1, b1, (b0 - b1) * (a0 + a1) / 2, aRate * bRate * width);
    }

    /// <summary>A stretch along which both are smooth, from their samples.</summary>
    public void AddCurved(double width, ChebyshevRule rule, ReadOnlySpan<double> aSamples, ReadOnlySpan<double> bSamples)
    {
        Span<double> aSlopes = stackalloc double[aSamples.Length],
            bSlopes = stackalloc double[bSamples.Length];
        rule.Differentiate(aSamples, aSlopes);
        rule.Differentiate(bSamples, bSlopes);
        (aRate, bRate) = (-aSlopes[0] / width, -bSlopes[0] / width);
        JumpTo(aSamples[0], bSamples[0]);
        (aRate, bRate) = (-aSlopes[^1] / width, -bSlopes[^1] / width);
        Add(aSamples[^1], bSamples[^1], -rule.MeanOfProduct(aSamples, bSlopes), rule.MeanOfProduct(aSlopes, bSlopes) / width);
    }

    /// <summary>The sweep ends where one of the two drops to 0.</summary>
    public void End(bool ofLeftover) => JumpTo(ofLeftover ? a : 0, ofLeftover ? 0 : b);

    private void JumpTo(double nextA, double nextB) =>
        Add(nextA, nextB, (b - nextB) * (a + nextA) / 2, (b - nextB) * aRate + (a - nextA) * bRate);

    private void Add(double nextA, double nextB, double sellsOut, double matches) =>
        (a, b, SellsOut, Matches) = (nextA, nextB, SellsOut + sellsOut, Matches + matches);
}
