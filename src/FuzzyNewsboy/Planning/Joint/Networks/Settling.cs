namespace FuzzyNewsboy.Planning;

/// <summary>Takes the peak of a rough sketch to allowed orders, and then as high as a fine one can tell.</summary>
internal static class Settling
{
    /// <summary>Enough for orders that only show what the packs cost.</summary>
    public const int FairCells = 64;

    /// <summary>Enough to tell packs apart.</summary>
    public const int PackCells = 128;

    private const int FineCells = 256;

    /// <summary>A kink within this share of an order's reach is tried.</summary>
    private const double Window = 0.01;

    public static double[] From(Landscape rough, double[] peak, CancellationToken token, bool isFair = false)
    {
        var (stocks, fine) = (rough.Network.Stocks, rough with { Cells = isFair ? FairCells : FineCells });
        if (rough.Network.IsAllPacked)
            return PackSearch.From(rough with { Cells = rough.IsJagged ? 4 * PackCells : PackCells }, peak, token);

        var packed = stocks.All(stock => stock.IsContinuous) ? peak : PackSearch.From(rough, peak, token);
        var climbed = Climb(fine, packed);
        if (!stocks.Any(stock => stock.GreatestStep > 1e-4))
            return climbed.At;

        foreach (var (index, range) in isFair || rough.Network.IsLarge ? [] : Jumps.Hops(rough.Network, climbed.At))
        {
            var box = Box(fine, climbed.At, i => stocks[i].IsContinuous);
            var hopped = fine.Climb(climbed.At.With(index, (range.Low + range.High) / 2), box.With(index, range));
            climbed = hopped.Value > climbed.Value + 100 * fine.Tolerance ? hopped : climbed;
        }

        // A sharp ridge is blurred by a whole cell, so steps get a third climb, as fine as its cost allows.
        var finest = isFair ? fine : rough with { Cells = Math.Clamp(32_768 / rough.Network.LinkCount, 512, 4096) };
        return OntoKinks(finest, isFair ? climbed : Climb(finest, climbed.At));

        Ascent.Point Climb(Landscape land, double[] from) => land.Climb(from, Box(land, from, i => stocks[i].IsContinuous));
    }

    /// <summary>The range in which a climb may move each order.</summary>
    public static Interval[] Box(Landscape land, double[] orders, Func<int, bool> isFree) =>
        [.. land.Network.Stocks.Select((stock, i) => isFree(i) ? stock.PieceAt(orders[i]) : new Interval(orders[i], orders[i]))];

    /// <summary>
    /// Holds the orders that are next to kinks of their own demands at those kinks: all at once, or else one by one.
    /// </summary>
    private static double[] OntoKinks(Landscape land, Ascent.Point peak)
    {
        var stocks = land.Network.Stocks;
        double?[] kinks = [.. peak.At.Select((order, i) => KinkSnap.Nearest(stocks[i], order, Window * land.Reach[i]))];
        var enough = peak.Value - 4 * land.Tolerance;

        var snapped = Vectors.Of(stocks.Length, i => kinks[i] ?? peak.At[i]);
        var held = land.Climb(snapped, Box(land, snapped, i => kinks[i] is null));
        var settled = held.Value >= enough ? held.At : MoveEach(peak.At, snapped);

        // A link's kinks lie at short decimals too, where its demands and shares do.
        return MoveEach(settled, Vectors.Of(stocks.Length, i => kinks[i] is null ? Shortened(land, i, settled[i]) : settled[i]));

        double[] MoveEach(double[] from, double[] to) =>
            land.Profit(to) >= enough ? to : Enumerable.Range(0, stocks.Length).Aggregate(from, (orders, i) =>
                orders.With(i, to[i]) is var moved && land.Profit(moved) >= enough ? moved : orders
            );
    }

    /// <summary>An order to about four digits of its reach, if that is allowed.</summary>
    private static double Shortened(Landscape land, int i, double order) =>
        Math.Round(order, (int)Math.Clamp(4 - Math.Floor(Math.Log10(land.Reach[i])), 0, 15)) is var rounded
        && land.Network.Stocks[i].Allowed.Contains(rounded)
            ? rounded
            : order;
}
