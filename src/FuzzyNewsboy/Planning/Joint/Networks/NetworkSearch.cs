namespace FuzzyNewsboy.Planning;

/// <summary>
/// Joint orders for any network. Its total can have many peaks, so the search climbs from the separate orders, and then from
/// every jump that its ceilings leave open. They also bound what was missed, and few enough packs are tried in full.
/// </summary>
internal static class NetworkSearch
{
    private const int RoughCells = 32;
    private const int MostSettled = 3;

    /// <summary>Searches a capped network, given its separate orders and its <see cref="Network.Scale"/>.</summary>
    public static Solution Best(Network network, double[] separate, double scale, Search search)
    {
        var (land, token) = (new Landscape(network, scale, RoughCells), search.Token);
        var survey =
            Inherited(land, search.Free) ?? Survey.From(land, search.Near ?? separate, token, jumps: search.Near is null);
        if (search.IsFair && !land.IsJagged && land with { Cells = Settling.FairCells } is var fair)
            return new(Settled(land, survey.Peaks, isFair: true, token).MaxBy(fair.Profit)!, double.PositiveInfinity, survey);

        var best = Settled(land, survey.Peaks, isFair: false, token).Select(at => Purchase.Of(network, at)).MaxBy(x => x.Profit);

        // The ceiling mostly shows that the separate orders are worse, which saves valuing them.
        if (survey.Ceiling.At(separate) >= best.Profit - JointOrders.Proof * scale && Purchase.Of(network, separate) is var plain)
            best = JointOrders.Gains(best.Profit, plain.Profit, scale) ? best : plain;

        if (Enumeration.Best([network], new Allocation([best]), double.PositiveInfinity, token, search.Effort) is { } exact)
            return new Solution(exact.Purchases[0].Orders, 0);
        var bound = Math.Min(survey.Bound, BoundSearch.Of(survey.Ceiling, best, search.Effort, token));
        return new Solution(best.Orders, Real.Plus(bound - best.Profit), survey);
    }

    /// <summary>The orders that the highest few of some rough peaks settle to. The highest must come first.</summary>
    public static IEnumerable<double[]> Settled(Landscape land, Ascent.Point[] peaks, bool isFair, CancellationToken token) =>
        peaks
            .Where(peak => peak.Value >= peaks[0].Value - Survey.Close * land.Scale)
            .Take(MostSettled)
            .Select(peak => Settling.From(land, peak.At, token, isFair))
            .DistinctBy(ValueList.Wrap);

    /// <summary>
    /// The survey made with no rules, if they leave its highest peak where it is. A minimum may make new peaks, which large packs
    /// can favour.
    /// </summary>
    private static Survey? Inherited(Landscape land, Solution? free)
    {
        var stocks = land.Network.Stocks;
        var coarse = stocks.Where((stock, i) => stock.Allowed.Least > 0 && stock.Allowed.Lattice.Step > land.Reach[i] / 16);
        if (free is not (var orders, _, var (peaks, ceiling, bound)) || coarse.Any() || !Stands(orders))
            return null;

        Ascent.Point[] standing = [peaks[0] with { At = orders }, .. peaks[1..].Where(peak => Stands(peak.At))];
        return new(standing, new(land.Network, ceiling.Strata, ceiling.Worths), bound);

        bool Stands(double[] at) => !at.Where((x, i) => !stocks[i].Pieces().Any(piece => piece.Allowed.Hull.Contains(x))).Any();
    }
}
