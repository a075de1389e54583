namespace FuzzyNewsboy.Planning;

/// <summary>Local search over packs. Whatever is tried, the orders that have no pack make the best of it.</summary>
internal static class PackSearch
{
    private const int MostPasses = 50;

    /// <summary>Rounds the orders, and then makes each of the <see cref="Moves"/> in turn, while one gains.</summary>
    public static double[] From(Landscape land, double[] peak, CancellationToken token)
    {
        var (here, moves) = (Rounded(land, peak), Moves(land.Network));
        for (int k = 0, idle = 0; idle < moves.Length && k < MostPasses * moves.Length; k++)
        {
            token.ThrowIfCancellationRequested();
            var moved = moves[k % moves.Length].Aggregate(here.At, (orders, step) => step.From(land.Network, orders));
            var there = Vectors.AreEqual(moved, here.At) ? here : Value(land, moved);
            (here, idle) = there.Value > here.Value + land.Tolerance / 64 ? (there, 0) : (here, idle + 1);
        }

        return here.At;
    }

    /// <summary>Rounds each order the better way. The largest packs go first, so that smaller ones make up for them.</summary>
    public static Ascent.Point Rounded(Landscape land, double[] peak) =>
        Packed(land.Network)
            .OrderByDescending(i => land.Network.Stocks[i].Allowed.Lattice.Step)
            .Aggregate(
                Value(land, peak),
                (some, i) =>
                    Roundings(land.Network.Stocks[i], some.At[i])
                        .Select(order => Value(land, some.At.With(i, order)))
                        .MaxBy(point => point.Value)!
            );

    /// <summary>
    /// One pack up or down, and trades along the heaviest links: only those tie two orders tightly enough for a trade to gain
    /// where neither move does.
    /// </summary>
    public static Step[][] Moves(Network network)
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
            .. Packed(network).SelectMany(i => new Step[][] { [new(i, true)], [new(i, false)] }),
            .. links.SelectMany(link => new[] { Trade(link.First, link.Second), Trade(link.Second, link.First) }),
        ];

        static Step[] Trade(int more, int less) => [new(more, true), new(less, false)];
    }

    private static IEnumerable<int> Packed(Network network) =>
        Enumerable.Range(0, network.Length).Where(i => !network.Stocks[i].IsContinuous);

    private static Ascent.Point Value(Landscape land, double[] orders) =>
        Array.Exists(land.Network.Stocks, stock => stock.IsContinuous)
            ? land.Climb(orders, Settling.Box(land, orders, i => land.Network.Stocks[i].IsContinuous))
            : new(orders, land.Profit(orders), []);

    private static IEnumerable<double> Roundings(Stock stock, double order) =>
        stock.Allowed.Around(order) is var (below, above) && below < above ? [below, above] : [below];

    /// <summary>A move of one order to the next that is allowed.</summary>
    internal readonly record struct Step(int Index, bool IsUp)
    {
        public double[] From(Network network, double[] orders)
        {
            var (allowed, order) = (network.Stocks[Index].Allowed, orders[Index]);
            return orders.With(
                Index,
                IsUp ? allowed.Around(Math.BitIncrement(order)).Above : allowed.Around(Math.BitDecrement(order)).Below
            );
        }
    }
}
