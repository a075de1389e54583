namespace FuzzyNewsboy.Numerics;

/// <summary>
/// Where the gap between two curves turns. If they cross twice in quick succession, the sliver between can lie
/// wholly between a quadrature's samples; splitting the integral at such a point puts a sample inside it.
/// </summary>
internal static class TurningPoints
{
    private const int Samples = 96;

    /// <summary>The peaks and troughs of the gap, each placed well enough to give its height within the tolerance.</summary>
    public static IEnumerable<double> Of(
        Func<double, double> gap,
        double from,
        double to,
        IEnumerable<double> breaks,
        double tolerance
    )
    {
        var edges = Quadrature.Edges(from, to, breaks);
        var steps = Math.Max(1, Samples / (edges.Length - 1));

        // A second sample close to each end shows which way the gap sets off from there.
        double[] shares = [1e-6, 1e-4, .. Enumerable.Range(1, steps - 1).Select(k => (double)k / steps), 1 - 1e-4, 1 - 1e-6];
        for (var piece = 1; piece < edges.Length; piece++)
        {
            var xs = Array.ConvertAll(shares, share => Real.Lerp(edges[piece - 1], edges[piece], share));
            var ys = Array.ConvertAll(xs, x => gap(x));
            for (var k = 1; k < xs.Length - 1; k++)
            {
                var heading = Math.Sign(ys[k] - ys[k - 1]);
                if (heading != 0 && heading * (ys[k + 1] - ys[k]) <= 0)
                    yield return ConcaveSearch.Maximise(x => heading * gap(x), new(xs[k - 1], xs[k + 1]), tolerance).At;
            }
        }
    }
}
