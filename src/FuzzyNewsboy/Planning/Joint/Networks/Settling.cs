namespace FuzzyNewsboy.Planning;

/// <summary>Takes the peak of a rough sketch to allowed orders, and then as high as a fine one can tell.</summary>
internal static class Settling
{
    private const int FineCells = 256;

    /// <summary>A kink within this share of an order's reach is tried.</summary>
    private const double Window = 0.01;

    public static double[] From(Landscape rough, double[] peak, CancellationToken token)
    {
        var (stocks, fine) = (rough.Network.Stocks, rough with { Cells = FineCells });
        var continuous = stocks.Count(stock => stock.IsContinuous);
        var packed = continuous == stocks.Length ? peak : PackSearch.From(continuous > 0 ? rough : fine, peak, token);
        if (continuous == 0)
            return packed;

        var climbed = fine.Climb(packed, Box(fine, packed, isFree: i => stocks[i].IsContinuous)).At;
        return stocks.Any(stock => stock.HasSteps)
            ? OntoKinks(rough with { Cells = CellsForSteps(rough.Network) }, climbed)
            : climbed;
    }

    /// <summary>The range in which a climb may move each order.</summary>
    public static Interval[] Box(Landscape land, double[] orders, Func<int, bool> isFree) =>
        [.. land.Network.Stocks.Select((stock, i) => isFree(i) ? stock.PieceAt(orders[i]) : new Interval(orders[i], orders[i]))];

    /// <summary>A sharp ridge is blurred by a whole cell, so steps get a third climb, as fine as its cost allows.</summary>
    private static int CellsForSteps(Network network) => Math.Clamp(32_768 / network.LinkCount, 512, 4096);

    /// <summary>
    /// Holds the orders that are next to kinks of their own demands at those kinks: all at once, or else one by one.
    /// </summary>
    private static double[] OntoKinks(Landscape land, double[] start)
    {
        var stocks = land.Network.Stocks;
        var peak = land.Climb(start, Box(land, start, i => stocks[i].IsContinuous));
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
                    .Aggregate(
                        from,
                        (orders, i) => orders.With(i, to[i]) is var moved && land.Profit(moved) >= enough ? moved : orders
                    );
    }

    /// <summary>An order to about four digits of its reach, if that is allowed.</summary>
    private static double Shortened(Landscape land, int i, double order) =>
        Math.Round(order, (int)Math.Clamp(4 - Math.Floor(Math.Log10(land.Reach[i])), 0, 15)) is var rounded
        && land.Network.Stocks[i].Allowed.Contains(rounded)
            ? rounded
            : order;

    private static double? NearestKink(Stock stock, double order, double window) =>
        KinkSnap
            .OwnKinks(stock, order, window)
            .Select(kink => (double?)kink)
            .MinBy(kink => Math.Abs(kink!.Value - order));
}
