namespace FuzzyNewsboy.Manual;

// begin-snippet: Spire
/// <summary>A narrow peak on a broad foot.</summary>
public sealed record Spire(double Centre, double Radius) : StraightSidedShape
{
    protected override IEnumerable<(double X, double Membership)> Vertices() =>
        [(Centre - Radius, 0), (Centre - Radius / 5, 0.5), (Centre, 1), (Centre + Radius / 5, 0.5), (Centre + Radius, 0)];
}
// end-snippet
