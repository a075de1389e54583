namespace FuzzyNewsboy;

/// <summary>
/// Joint orders for any network. Its total can have many peaks, so the search climbs from the separate orders, and then from
/// every jump that its ceiling leaves open. The ceiling also bounds what was missed, and few enough packs are tried in full.
/// </summary>
internal static class NetworkSearch
{
    private const int RoughCells = 32;

    /// <summary>Rough peaks within this share of the scale of the best may change places once they are settled.</summary>
    private const double Close = 1e-3;

    private const int MostSettled = 3;

    /// <summary>Searches a capped network.</summary>
    public static Solution Best(Network network, double[] separate, double scale, int boundEffort, CancellationToken token)
    {
        var land = new Landscape(network, scale, RoughCells);
        var (peaks, ceiling) = Peaks(land, separate, token);
        var best = peaks
            .Where(peak => peak.Value >= peaks[0].Value - Close * scale)
            .Take(MostSettled)
            .Select(peak => Purchase.Of(network, Settling.From(land, peak.At, token)))
            .MaxBy(settled => settled.Profit);

        return Enumeration.Best([network], new Allocation([best]), double.PositiveInfinity, token) is { } exact
            ? new Solution(exact.Purchases[0].Orders, 0)
            : new Solution(best.Orders, Real.Plus(BoundSearch.Of(ceiling, best, boundEffort, token) - best.Profit));
    }

    /// <summary>The distinct peaks found, highest first, and the ceiling that touches the highest.</summary>
    private static (Ascent.Point[] Peaks, Ceiling Ceiling) Peaks(Landscape land, double[] start, CancellationToken token)
    {
        var best = Climb(start);
        var (peaks, ceiling) = (new List<Ascent.Point> { best }, Ceiling.Touching(land.Network, best.At));
        for (var rounds = 0; rounds < 4 * start.Length; rounds++)
        {
            var better = Jumps.From(land, ceiling, best).Take(24 + 2 * start.Length).Select(Visit).FirstOrDefault(IsBetter);
            if (better is null)
                break;
            (best, ceiling) = (better, ceiling.Touching(better.At));
        }

        return ([best, .. peaks.Where(peak => !IsSame(peak, best)).OrderByDescending(peak => peak.Value)], ceiling);

        Ascent.Point Climb(double[] from) => land.Climb(from, Settling.Box(land, from, _ => true));

        Ascent.Point Visit(double[] from)
        {
            token.ThrowIfCancellationRequested();
            var peak = Climb(from);
            if (!peaks.Exists(known => IsSame(known, peak)))
                peaks.Add(peak);
            return peak;
        }

        bool IsBetter(Ascent.Point peak) => peak.Value > best.Value + 100 * land.Tolerance;

        bool IsSame(Ascent.Point one, Ascent.Point other) =>
            land.Reach.Select((reach, i) => Math.Abs(one.At[i] - other.At[i]) <= reach / 20).All(near => near);
    }
}
