namespace FuzzyNewsboy;

/// <summary>Takes the peak of a rough sketch to allowed orders, and then as high as a fine one can tell.</summary>
internal static class Settling
{
    private const int FineCells = 256;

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
        return stocks.Any(stock => stock.HasSteps) ? OntoKinks(rough with { Cells = CellsForSteps(rough.Network) }, climbed) : climbed;
    }

    /// <summary>The range in which a climb may move each order.</summary>
    public static Interval[] Box(Landscape land, double[] orders, Func<int, bool> isFree) =>
        [.. land.Network.Stocks.Select((stock, i) => isFree(i) ? stock.PieceAt(orders[i]) : new Interval(orders[i], orders[i]))];

    /// <summary>A sharp ridge is blurred by a whole cell, so steps get a third climb, as fine as its cost allows.</summary>
    private static int CellsForSteps(Network network) => Math.Clamp(32_768 / network.LinkCount, 512, 4096);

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

    /// <summary>Holds the orders that are next to kinks of their own demands at those kinks: all at once, or else one by one.</summary>
    private static double[] OntoKinks(Landscape land, double[] start)
    {
        var stocks = land.Network.Stocks;
        var peak = land.Climb(start, Box(land, start, i => IsContinuous(stocks[i])));
        double?[] kinks = [.. peak.At.Select((order, i) => NearestKink(stocks[i], order, Window * land.Reach[i]))];
        var enough = peak.Value - 4 * land.Tolerance;

        var snapped = Vectors.Of(stocks.Length, i => kinks[i] ?? peak.At[i]);
        var held = land.Climb(snapped, Box(land, snapped, i => kinks[i] is null));
        var settled = held.Value >= enough ? held.At : MoveEach(peak.At, snapped);

        // A link's kinks lie at short decimals too, where its demands and shares do.
        return MoveEach(settled, Vectors.Of(stocks.Length, i => kinks[i] is null ? Shortened(land, i, settled[i]) : settled[i]));

        double[] MoveEach(double[] from, double[] to) =>
            land.Profit(to) >= enough
                ? to
                : Enumerable
                    .Range(0, stocks.Length)
                    .Aggregate(from, (orders, i) => orders.With(i, to[i]) is var moved && land.Profit(moved) >= enough ? moved : orders);
    }

    /// <summary>An order to about four digits of its reach, if that is allowed.</summary>
    private static double Shortened(Landscape land, int i, double order) =>
        Math.Round(order, (int)Math.Clamp(4 - Math.Floor(Math.Log10(land.Reach[i])), 0, 15)) is var rounded
        && land.Network.Stocks[i].Allowed.Contains(rounded)
            ? rounded
            : order;

    private static double? NearestKink(Stock stock, double order, double window) =>
        KinkSnap.OwnKinks(stock, stock.Breaks(), order, window).Select(kink => (double?)kink).MinBy(kink => Math.Abs(kink!.Value - order));
}
