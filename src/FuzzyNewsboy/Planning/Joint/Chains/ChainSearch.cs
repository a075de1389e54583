namespace FuzzyNewsboy.Planning;

/// <summary>
/// Global search along a chain of any length. Each product's orders are cut into cells; cells that provably cannot
/// beat the best plan so far are dropped, and the rest are cut finer. If only single orders remain, the result is exact.
/// Otherwise it is polished, and the surviving cells bound what it may have missed.
/// </summary>
internal static class ChainSearch
{
    private const int MostRounds = 40;
    private const int MostCells = 16384;

    /// <summary>Cells are cut finer until the bound is within this share of the profit.</summary>
    private const double Tight = 9e-5;

    public static Solution Best(Network chain, Solution start, double scale, Search search)
    {
        // Only packs can be cut down to single orders, so only then are more cells worth their time.
        var (firstCells, token) = (chain.IsCurved ? 64 : 256, search.Token);
        var mostCells = chain.Stocks.All(stock => double.IsFinite(stock.Allowed.Count))
            ? (chain.IsCurved ? 2048 : MostCells)
            : firstCells;
        var (best, profit) = (start.Orders, chain.Profit(start.Orders));
        var (cells, bound) = (Array.ConvertAll(chain.Stocks, stock => stock.Allowed.Stretches), profit + start.Slack);
        for (int round = 0, pieces = firstCells; round < MostRounds && pieces <= (IsTight() ? mostCells : MostCells); round++)
        {
            var before = cells;
            cells = [.. cells.Select((stretches, i) => Cells.Cut(chain.Stocks[i].Allowed, stretches, pieces))];
            var found = ChainProgramme.BestAmong(chain, [.. chain.Stocks.Zip(cells, Choices)], token);
            if (chain.Profit(found) is var foundProfit && foundProfit > profit)
                (best, profit) = (found, foundProfit);
            if (cells.All(own => own.All(cell => cell.Width == 0)))
                return new Solution(best, 0);

            var bounds = ChainProgramme.Bounds(chain, cells, token);
            bound = Math.Min(bound, bounds[0].Max());
            cells =
            [
                .. cells.Select(
                    (own, i) => own.Where((cell, k) => bounds[i][k] >= profit - 1e-10 * scale || cell.Contains(best[i])).ToArray()
                ),
            ];
            if (!before.Zip(cells, (was, now) => Cells.Measure(now) < 0.7 * Cells.Measure(was)).Contains(true))
                pieces *= 4;
        }

        best = Polish.Improve(chain, best, Array.ConvertAll(cells, own => own[^1].High - own[0].Low), scale, token);
        return new Solution(best, Real.Plus(bound - chain.Profit(best)));

        // Orders that only show what the packs cost need no bound, and a long chain's takes most of its time.
        bool IsTight() =>
            (search.IsFair && chain.Length > 50) || bound - profit <= Tight * Math.Max(Math.Abs(profit), scale / 100);
    }

    /// <summary>Profit jumps at the start of a tier, so that order is tried too.</summary>
    private static double[] Choices(Stock stock, Interval[] cells) =>
        stock.Tariff.IsLinear
            ? Cells.Ends(cells)
            : [.. Cells.Ends(cells).Union(stock.Tiers().Select(tier => tier.Allowed.Lowest)).Order()];
}
