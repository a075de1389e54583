namespace FuzzyNewsboy.Planning;

/// <summary>
/// The distinct peaks found on a rough landscape, highest first, and the lowest ceiling found beside the highest.
/// </summary>
internal sealed record Survey(Ascent.Point[] Peaks, Ceiling Ceiling)
{
    /// <summary>A climb that comes within this share of each order's reach of a known peak is on its way there.</summary>
    private const double Near = 0.04;

    public static Survey At(Landscape land, double[] peak) =>
        new([new(peak, land.Profit(peak), [])], Ceiling.Touching(land.Network, peak).Lowered(peak));

    /// <summary>Climbs from a start, and then from jumps off the highest peak so far, until none leads higher.</summary>
    public static Survey From(Landscape land, double[] start, CancellationToken token)
    {
        List<Ascent.Point> peaks = [];
        var best = Visit(start);
        var touching = Ceiling.Touching(land.Network, best.At);
        for (var round = 0; ; round++)
        {
            var lowered = touching.Lowered(best.At);
            var jumps = Jumps.From(land, touching, lowered, best).Take(round < 4 * start.Length ? 32 + 2 * start.Length : 0);
            if (jumps.Select(Visit).FirstOrDefault(peak => peak.Value > best.Value + 100 * land.Tolerance) is not { } better)
                return new Survey([best, .. RunnersUp()], lowered);
            (best, touching) = (better, touching.Touching(better.At));
        }

        IEnumerable<Ascent.Point> RunnersUp() => peaks.Where(peak => !IsNear(peak, best)).OrderByDescending(peak => peak.Value);

        Ascent.Point Visit(double[] from)
        {
            token.ThrowIfCancellationRequested();
            var peak = land.Climb(from, Settling.Box(land, from, _ => true), until: IsKnown);
            if (!IsKnown(peak))
                peaks.Add(peak);
            return peak;
        }

        bool IsKnown(Ascent.Point point) =>
            peaks.Exists(peak => point.Value <= peak.Value + 100 * land.Tolerance && IsNear(point, peak));

        bool IsNear(Ascent.Point one, Ascent.Point other) =>
            Enumerable.Range(0, start.Length).All(i => Math.Abs(one.At[i] - other.At[i]) <= Near * land.Reach[i]);
    }
}
