namespace FuzzyNewsboy;

/// <summary>Local search over packs. Whatever is tried, the orders that have no pack make the best of it.</summary>
internal static class PackSearch
{
    private const int MostPasses = 50;

    /// <summary>
    /// Rounds each order the better way, and then moves one pack, or trades one along a link, while that gains.
    /// </summary>
    public static double[] From(Landscape land, double[] peak, CancellationToken token)
    {
        var stocks = land.Network.Stocks;
        int[] packed = [.. Enumerable.Range(0, stocks.Length).Where(i => !stocks[i].IsContinuous)];
        var here = packed
            .OrderByDescending(i => stocks[i].Allowed.Lattice.Step)
            .Aggregate(
                Value(peak),
                (some, i) => Roundings(stocks[i], some.At[i]).Select(x => Value(some.At.With(i, x))).MaxBy(x => x.Value)!
            );

        var moves = Moves(land.Network, packed);
        for (int k = 0, idle = 0; idle < moves.Length && k < MostPasses * moves.Length; k++)
        {
            token.ThrowIfCancellationRequested();
            var moved = moves[k % moves.Length]
                .Aggregate(here.At, (some, step) => some.With(step.Index, Next(step, some[step.Index])));
            var there = moved.SequenceEqual(here.At) ? here : Value(moved);
            (here, idle) = there.Value > here.Value + land.Tolerance / 64 ? (there, 0) : (here, idle + 1);
        }

        return here.At;

        Ascent.Point Value(double[] orders) =>
            packed.Length == stocks.Length
                ? new(orders, land.Profit(orders), [])
                : land.Climb(orders, Settling.Box(land, orders, i => !packed.Contains(i)));

        double Next(Step step, double order) =>
            step.IsUp
                ? stocks[step.Index].Allowed.Around(Math.BitIncrement(order)).Above
                : stocks[step.Index].Allowed.Around(Math.BitDecrement(order)).Below;
    }

    private static IEnumerable<double> Roundings(Stock stock, double order) =>
        stock.Allowed.Around(order) is var (below, above) && below < above ? [below, above] : [below];

    /// <summary>Only the heaviest links tie two orders tightly enough for a trade to gain where neither move does.</summary>
    private static Step[][] Moves(Network network, int[] packed)
    {
        var links = network
            .Feeds.SelectMany(feed => feed.Sources.Select((source, k) => (Source: source, feed.Target, feed.Inflow.Links[k].Tau)))
            .Where(link => packed.Contains(link.Source) && packed.Contains(link.Target))
            .OrderByDescending(link => link.Tau)
            .Select(link => (First: Math.Min(link.Source, link.Target), Second: Math.Max(link.Source, link.Target)))
            .Distinct()
            .Take(2 * network.Length);
        return
        [
            .. packed.SelectMany(i => new Step[][] { [new(i, true)], [new(i, false)] }),
            .. links.SelectMany(link => new[] { Trade(link.First, link.Second), Trade(link.Second, link.First) }),
        ];

        static Step[] Trade(int more, int less) => [new(more, true), new(less, false)];
    }

    private readonly record struct Step(int Index, bool IsUp);
}
