namespace FuzzyNewsboy.Manual;

// begin-snippet: Dome
/// <summary>A parabola: flat on top, so values near the centre are almost as plausible.</summary>
public sealed record Dome : FuzzyNumber
{
    public Dome(double centre, double radius)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(radius);
        (Centre, Radius) = (centre, radius);
    }

    public double Centre { get; }

    public double Radius { get; }

    protected override Interval CutAt(double alpha) =>
        new(Centre - Radius * Math.Sqrt(1 - alpha), Centre + Radius * Math.Sqrt(1 - alpha));
}
// end-snippet
