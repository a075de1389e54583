namespace FuzzyNewsboy.Planning;

/// <summary>
/// The distinct peaks found on a rough landscape, highest first; the lowest ceiling found beside the highest; and the
/// <see cref="MeanSpillBound"/>, where there is one.
/// </summary>
internal sealed record Survey(Ascent.Point[] Peaks, Ceiling Ceiling, double Bound)
{
    /// <summary>Rough peaks within this share of the scale of the best may change places once they are settled.</summary>
    public const double Close = 1e-3;

    /// <summary>A climb that comes within this share of each order's reach of a known peak is on its way there.</summary>
    private const double Near = 0.04;

    /// <summary>
    /// A climb is given up if this multiple of what its slopes promise would not bring it close to the best. That is for groups
    /// and large networks: a few heavy or dear links, or opposed demands, make long and gentle slopes.
    /// </summary>
    private const double Hope = 1.5;

    /// <summary>Climbs from a start and the bound's orders, then from jumps off the highest peak while they gain.</summary>
    public static Survey From(Landscape land, double[] start, CancellationToken token, bool jumps = true)
    {
        var (network, peaks, isByMeans) = (land.Network, new List<Ascent.Point>(), land.Network.Feeds[0].Inflow.IsBoundByMeans);
        var (bound, seed) = isByMeans ? MeanSpillBound.Of(network) : (double.MaxValue, start);
        var isGroup = network.LinkCount == start.Length * (start.Length - 1) && start.Length > 3;
        var givesUp = isByMeans && (network.IsLarge || (isGroup && !Enumerable.Range(0, start.Length).Any(network.PrefersSpill)));
        var best = Visit(start);
        best = Higher([seed]) ?? best;
        var touching = Ceiling.Touching(network, best.At);
        for (var round = 0; ; round++)
        {
            var lowered = jumps ? touching.Lowered(best.At) : touching;
            var starts = jumps && round < 4 * start.Length ? Jumps.From(land, touching, lowered, best) : [];
            if (Higher(starts.Take(32 + 2 * start.Length)) is not { } better)
                return new([best, .. peaks.Where(peak => !IsNear(peak, best)).OrderBy(peak => -peak.Value)], lowered, bound);
            (best, touching) = (better, touching.Touching(better.At));
        }

        Ascent.Point? Higher(IEnumerable<double[]> starts) =>
            starts.Select(Visit).FirstOrDefault(peak => peak.Value > best.Value + Close / 100 * land.Scale);

        Ascent.Point Visit(double[] from)
        {
            token.ThrowIfCancellationRequested();
            var (floor, isGivenUp) = (givesUp ? peaks.Max(peak => (double?)peak.Value) - Close * land.Scale : null, false);
            var box = Settling.Box(land, from, _ => true);
            var peak = land.Climb(from, box, (at, promise) => isGivenUp = at.Value + Hope * promise < floor || IsKnown(at));
            if (!isGivenUp && !IsKnown(peak))
                peaks.Add(peak);
            return peak;
        }

        bool IsKnown(Ascent.Point point) =>
            peaks.Exists(peak => point.Value <= peak.Value + Close / 100 * land.Scale && IsNear(point, peak));

        bool IsNear(Ascent.Point one, Ascent.Point other) =>
            Enumerable.Range(0, start.Length).All(i => Math.Abs(one.At[i] - other.At[i]) <= Near * land.Reach[i]);
    }
}
