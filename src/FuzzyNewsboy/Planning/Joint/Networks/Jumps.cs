namespace FuzzyNewsboy;

/// <summary>
/// Moves that no climb would make, because the profit dips on the way: dropping a product, stocking it again, or going to
/// another price. A ceiling rules out those that cannot pay.
/// </summary>
internal static class Jumps
{
    /// <summary>A move shorter than this share of an order's reach is left to the climb.</summary>
    private const double Least = 0.05;

    /// <summary>Starts for a climb, with one order moved and then with two and three, the most promising first.</summary>
    public static IEnumerable<double[]> From(Landscape land, Ceiling ceiling, Ascent.Point here)
    {
        var gap = ceiling.Total - here.Value - land.Tolerance;
        Jump[] jumps =
        [
            .. from i in Enumerable.Range(0, here.At.Length)
            from order in Landings(land.Network.Stocks[i], piece => ceiling.PeakIn(i, piece))
            where
                Math.Abs(order - here.At[i]) > Least * land.Reach[i]
                || !land.Network.Stocks[i].PieceAt(here.At[i]).Contains(order)
            let regret = ceiling.Tops[i] - ceiling.Term(i, order)
            where regret < gap
            orderby regret
            select new Jump(i, order, regret),
        ];
        return Enumerable
            .Range(1, 3)
            .SelectMany(size => Sets(jumps, size, gap))
            .Select(set => Start(land.Network, here.At, set));
    }

    private static IEnumerable<double> Landings(Stock stock, Func<Stock, double> favoured) =>
        stock
            .Pieces()
            .SelectMany(piece => new[] { piece.Allowed.Lowest, piece.BestAlone(), favoured(piece) })
            .Where(IsReal)
            .Distinct();

    /// <summary>The tier that pays an order cost starts a hair above 0, and 0 is always better.</summary>
    private static bool IsReal(double order) => order != double.Epsilon;

    /// <summary>Sets of jumps of different products, whose regrets together leave room to gain.</summary>
    private static IEnumerable<Jump[]> Sets(Jump[] jumps, int size, double gap) =>
        size == 0
            ? [[]]
            : jumps
                .TakeWhile(last => last.Regret < gap)
                .SelectMany(
                    (last, k) => Sets([.. jumps[..k].Where(other => other.Index != last.Index)], size - 1, gap - last.Regret),
                    Jump[] (last, rest) => [.. rest, last]
                );

    /// <summary>Makes the jumps, and lets each substitute that is stocked follow the change in its mean spill.</summary>
    private static double[] Start(Network network, double[] from, Jump[] set)
    {
        var jumped = set.Aggregate(from, (orders, jump) => orders.With(jump.Index, jump.Order));
        var start = (double[])jumped.Clone();
        foreach (var (target, sources, inflow) in network.Feeds.Where(feed => jumped[feed.Target] > 0))
        {
            var extra = sources.Select(
                (i, k) => jumped[i] == from[i] ? 0 : inflow.Links[k].Tau * (Shortage(i, jumped) - Shortage(i, from))
            );
            start[target] = network.Stocks[target].PieceAt(jumped[target]).Clamp(jumped[target] + extra.Sum());
        }

        return start;

        double Shortage(int i, double[] orders) => network.Stocks[i].Meet(orders[i]).Shortage;
    }

    private sealed record Jump(int Index, double Order, double Regret);
}
