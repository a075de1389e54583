using Move = System.Func<double[], double[]>;

namespace FuzzyNewsboy.Planning;

/// <summary>Local search over packs. Whatever is tried, the orders that have no pack make the best of it.</summary>
internal static class PackSearch
{
    private const int MostPasses = 50;

    /// <summary>Rounds the orders and improves them. Unequal packs are rounded in two ways.</summary>
    public static double[] From(Landscape land, double[] peak, CancellationToken token)
    {
        var steps = Packed(land.Network).Select(i => land.Network.Stocks[i].Allowed.Lattice.Step);
        double[] shares = steps.Min() <= steps.Max() / 3 ? [0, 1 / 3.0] : [0];
        return shares.Select(share => Improved(land, Rounded(land, peak, share), token)).MaxBy(point => point.Value)!.At;
    }

    /// <summary>Makes each of the <see cref="Moves"/> in turn, while one gains.</summary>
    private static Ascent.Point Improved(Landscape land, Ascent.Point here, CancellationToken token)
    {
        var (moves, least) = (Moves(land.Network), land.Tolerance / 64);
        var gains = land.Network.IsAllPacked ? land.GainsFrom(here.At) : null;
        for (int k = 0, idle = 0; idle < moves.Length && k < MostPasses * moves.Length; k++, idle++)
        {
            token.ThrowIfCancellationRequested();
            var moved = moves[k % moves.Length](here.At);
            if (Vectors.AreEqual(moved, here.At))
                continue;

            var there = gains is null ? Value(land, moved) : new(moved, here.Value + gains(moved, least), []);
            if (there.Value > here.Value + least)
                (here, gains, idle) = (there, gains is null ? null : land.GainsFrom(moved), -1);
        }

        return here;
    }

    /// <summary>
    /// Rounds each order the better way, from the largest pack down. Packs of at most the given share of it make up for each. In
    /// a large network, a pack that is small beside its order's reach simply goes to the nearest.
    /// </summary>
    public static Ascent.Point Rounded(Landscape land, double[] peak, double share = 0)
    {
        var (stocks, isLarge) = (land.Network.Stocks, land.Network.IsLarge);
        return Value(land, Packed(land.Network).OrderByDescending(i => stocks[i].Allowed.Lattice.Step).Aggregate(peak, Round));

        double[] Round(double[] orders, int i) =>
            stocks[i].Allowed.Around(orders[i]) is var (below, above) && above - below <= (isLarge ? land.Reach[i] / 6 : 0)
                ? orders.With(i, orders[i] - below <= above - orders[i] ? below : above)
                : new[] { below, above }
                    .Select(order => Value(land, orders.With(i, order), share * stocks[i].Allowed.Lattice.Step))
                    .MaxBy(point => point.Value)!.At;
    }

    /// <summary>
    /// One pack up or down, and trades along the heaviest links: only those tie two orders tightly enough for a trade to gain
    /// where neither move does.
    /// </summary>
    public static Move[] Moves(Network network)
    {
        var links = network
            .Feeds.SelectMany(feed => feed.Sources.Select((source, k) => (Source: source, feed.Target, feed.Inflow.Links[k].Tau)))
            .Where(link => !network.Stocks[link.Source].IsContinuous && !network.Stocks[link.Target].IsContinuous)
            .OrderByDescending(link => link.Tau)
            .Select(link => (First: Math.Min(link.Source, link.Target), Second: Math.Max(link.Source, link.Target)))
            .Distinct()
            .Take(2 * network.Length);
        return
        [
            .. Packed(network).SelectMany(i => new[] { Up(i), Down(i) }),
            .. links.SelectMany(link => new[] { Trade(link.First, link.Second), Trade(link.Second, link.First) }),
        ];

        Move Up(int i) => at => at.With(i, network.Stocks[i].Allowed.Around(Math.BitIncrement(at[i])).Above);
        Move Down(int i) => at => at.With(i, network.Stocks[i].Allowed.Around(Math.BitDecrement(at[i])).Below);
        Move Trade(int more, int less) => at => Down(less)(Up(more)(at));
    }

    private static IEnumerable<int> Packed(Network network) =>
        Enumerable.Range(0, network.Length).Where(i => !network.Stocks[i].IsContinuous);

    /// <summary>The orders whose packs are at most the given size make the best of the others.</summary>
    private static Ascent.Point Value(Landscape land, double[] orders, double pack = 0) =>
        Array.Exists(land.Network.Stocks, stock => stock.Allowed.Lattice.Step <= pack)
            ? land.Climb(orders, Settling.Box(land, orders, i => land.Network.Stocks[i].Allowed.Lattice.Step <= pack))
            : new(orders, land.Profit(orders), []);
}
