namespace FuzzyNewsboy.Planning;

/// <summary>
/// Moves that no climb would make, because the profit dips on the way: dropping a product, stocking it again, crossing a flat
/// core, or going to another price. A ceiling rules out those that cannot pay.
/// </summary>
internal static class Jumps
{
    /// <summary>A move shorter than this share of an order's reach is left to the climb.</summary>
    private const double Least = 0.05;

    /// <summary>Starts for a climb, with one order moved and then with two and three, the most promising first.</summary>
    public static IEnumerable<double[]> From(Landscape land, Ceiling touching, Ceiling lowered, Ascent.Point here)
    {
        var (gap, spills) = (lowered.Total - here.Value - land.Tolerance, MeanSpills(land.Network, here.At));
        Jump[] jumps =
        [
            .. from i in Enumerable.Range(0, here.At.Length)
            let stock = land.Network.Stocks[i]
            let prefersSpill = land.Network.PrefersSpill(i)
            from piece in stock.Pieces()
            from order in Landings(piece, spills[i], prefersSpill).Append(touching.SummitIn(i, piece).Order).Distinct()
            where order != Tariff.LeastPurchase
            where Math.Abs(order - here.At[i]) > Least * land.Reach[i] || !piece.Allowed.Hull.Contains(here.At[i])
            let regret = lowered.Tops[i] - lowered.Term(i, order)
            orderby regret
            select new Jump(i, order, regret),
        ];
        return Enumerable
            .Range(1, 3)
            .SelectMany(size => Sets(jumps, size, gap))
            .Select(set => Start(land.Network, here.At, spills, set));
    }

    /// <summary>Small counts ripple the profit. These are the ranges around the orders one step up and one down.</summary>
    public static IEnumerable<(int Index, Interval Range)> Hops(Network network, double[] here) =>
        from i in Enumerable.Range(0, here.Length)
        let stock = network.Stocks[i]
        where here[i] > 0 && stock.IsContinuous && stock.GreatestStep > 0.1
        let steps = KinkSnap.Beside(stock.Breaks(), here[i])
        let piece = stock.PieceAt(here[i])
        from hop in new[] { steps[^1] - steps[0], steps[0] - steps[^1] }
        select (i, Interval.Spanning(piece.Clamp(here[i] + 0.5 * hop), piece.Clamp(here[i] + 1.5 * hop)));

    /// <summary>Whether a link pays more than the product's own customers, who must all be served before it is.</summary>
    public static bool PrefersSpill(this Network network, int i) =>
        network.Feeds.Any(feed => feed.Target == i && feed.Inflow.Links[0].SubstitutePrice > network.Stocks[i].Product.Reward);

    /// <summary>A piece's least order; and the spill on top of its best stock alone, or of either end of its core.</summary>
    private static double[] Landings(Stock piece, double spill, bool prefersSpill)
    {
        var core = piece.Product.Demand.Core;
        double[] stocks =
            prefersSpill || core.Width > Least * piece.Spread ? [piece.PeakStock, core.Low, core.High] : [piece.PeakStock];
        return [piece.Allowed.Lowest, .. stocks.Select(stock => piece.Allowed.Around(stock + spill - piece.Held).Above)];
    }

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

    /// <summary>Makes the jumps, and lets each product follow the change in its mean spill, unless it was dropped.</summary>
    private static double[] Start(Network network, double[] from, double[] spillsBefore, Jump[] set)
    {
        var jumped = set.Aggregate(from, (orders, jump) => orders.With(jump.Index, jump.Order));
        var spills = MeanSpills(network, jumped);
        return Vectors.Of(jumped.Length, i =>
            IsDropped(i) ? 0 : network.Stocks[i].PieceAt(jumped[i]).Clamp(jumped[i] + spills[i] - spillsBefore[i])
        );

        bool IsDropped(int i) => jumped[i] == 0 && (from[i] > 0 || network.Stocks[i].BestAlone() > 0);
    }

    private static double[] MeanSpills(Network network, double[] orders)
    {
        var shortages = Vectors.Of(orders.Length, i => network.Stocks[i].Meet(orders[i]).Shortage);
        var spills = new double[orders.Length];
        foreach (var (target, sources, inflow) in network.Feeds)
            spills[target] = sources.Select((source, k) => inflow.Links[k].Tau * shortages[source]).Sum();
        return spills;
    }

    private sealed record Jump(int Index, double Order, double Regret);
}
