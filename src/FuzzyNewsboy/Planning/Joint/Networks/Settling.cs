namespace FuzzyNewsboy;

/// <summary>Takes the peak of a rough sketch to allowed orders, and then as high as a fine one can tell.</summary>
internal static class Settling
{
    private const int FineCells = 256;

    /// <summary>A sharp ridge is blurred by a whole cell, so demands with steps get a third, finer climb.</summary>
    private const int CellsForSteps = 4096;

    private const int MostPasses = 50;

    /// <summary>A kink within this share of an order's reach is tried.</summary>
    private const double Window = 0.01;

    public static double[] From(Landscape rough, double[] peak, CancellationToken token)
    {
        var (stocks, fine) = (rough.Network.Stocks, rough with { Cells = FineCells });
        var packed = stocks.All(IsContinuous) ? peak : OntoPacks(fine, peak, token);
        if (!stocks.Any(IsContinuous))
            return packed;

        var climbed = fine.Climb(packed, Box(fine, packed, isFree: i => IsContinuous(stocks[i]))).At;
        return stocks.Any(stock => stock.HasSteps) ? OntoKinks(rough with { Cells = CellsForSteps }, climbed) : climbed;
    }

    /// <summary>The range in which a climb may move each order.</summary>
    public static Interval[] Box(Landscape land, double[] orders, Func<int, bool> isFree) =>
        [.. land.Network.Stocks.Select((stock, i) => isFree(i) ? stock.PieceAt(orders[i]) : new Interval(orders[i], orders[i]))];

    private static bool IsContinuous(Stock stock) => stock.Allowed.Lattice.IsContinuous;

    /// <summary>
    /// Rounds each order the better way, and then moves one pack, or trades one along a link, while that gains.
    /// </summary>
    private static double[] OntoPacks(Landscape land, double[] peak, CancellationToken token)
    {
        var stocks = land.Network.Stocks;
        var orders = Enumerable
            .Range(0, stocks.Length)
            .OrderByDescending(i => stocks[i].Allowed.Lattice.Step)
            .Aggregate(peak, (some, i) =>
                stocks[i].Allowed.Around(some[i]) is var (below, above) && below == above
                    ? some.With(i, below)
                    : new[] { some.With(i, below), some.With(i, above) }.MaxBy(land.Profit)!
            );

        var (profit, moves) = (land.Profit(orders), Moves(land.Network));
        for (int k = 0, idle = 0; idle < moves.Length && k < MostPasses * moves.Length; k++, idle++)
        {
            token.ThrowIfCancellationRequested();
            var moved = moves[k % moves.Length]
                .Aggregate(orders, (some, step) => some.With(step.Index, Next(step, some[step.Index])));
            if (!moved.SequenceEqual(orders) && land.Profit(moved) is var gained && gained > profit + land.Tolerance / 64)
                (orders, profit, idle) = (moved, gained, 0);
        }

        return orders;

        double Next((int Index, bool IsUp) step, double order) =>
            IsContinuous(stocks[step.Index]) ? order
            : step.IsUp ? stocks[step.Index].Allowed.Around(Math.BitIncrement(order)).Above
            : stocks[step.Index].Allowed.Around(Math.BitDecrement(order)).Below;
    }

    /// <summary>
    /// Only a product's heaviest links tie two orders tightly enough for a trade to gain where neither move does.
    /// </summary>
    private static (int Index, bool IsUp)[][] Moves(Network network)
    {
        var links = network
            .Feeds.SelectMany(feed => feed.Sources.Select((source, k) => (Source: source, feed.Target, feed.Inflow.Links[k].Tau)))
            .OrderByDescending(link => link.Tau)
            .Select(link => (First: Math.Min(link.Source, link.Target), Second: Math.Max(link.Source, link.Target)))
            .Distinct()
            .Take(2 * network.Length);
        return
        [
            .. Enumerable.Range(0, 2 * network.Length).Select(k => new[] { (k / 2, k % 2 == 0) }),
            .. links.Select(link => new[] { (link.First, true), (link.Second, false) }),
            .. links.Select(link => new[] { (link.First, false), (link.Second, true) }),
        ];
    }

    /// <summary>
    /// Holds each order that is next to a kink of its own demand at that kink, unless the rest cannot make up for it.
    /// </summary>
    private static double[] OntoKinks(Landscape land, double[] start)
    {
        var (stocks, held) = (land.Network.Stocks, new HashSet<int>());
        var here = Climb(start);
        for (var i = 0; i < stocks.Length; i++)
        {
            var order = here.At[i];
            var kinks = KinkSnap.OwnKinks(stocks[i], stocks[i].Breaks(), order, Window * land.Reach[i]);
            if (kinks.Length == 0 || !IsContinuous(stocks[i]) || !held.Add(i))
                continue;

            var snapped = here.At.With(i, kinks.MinBy(kink => Math.Abs(kink - order)));
            var profit = land.Profit(snapped);
            var there = profit >= here.Value - land.Tolerance ? new Ascent.Point(snapped, profit, []) : Climb(snapped);
            if (there.Value >= here.Value - 64 * land.Tolerance)
                here = there;
            else
                held.Remove(i);
        }

        return held.Count > 0 ? Climb(here.At).At : here.At;

        Ascent.Point Climb(double[] from) => land.Climb(from, Box(land, from, i => IsContinuous(stocks[i]) && !held.Contains(i)));
    }
}
