namespace FuzzyNewsboy;

/// <summary>
/// Global search along a chain of any length. Each product's orders are cut into cells; cells that provably cannot
/// beat the best plan so far are dropped, and the rest are cut finer. If only single orders remain, the result is exact.
/// Otherwise it is polished, and the surviving cells bound what it may have missed.
/// </summary>
internal sealed class ChainSearch(Chain chain, double scale, CancellationToken token)
{
    private const int MostRounds = 40;

    private readonly int firstCells = chain.IsCurved ? 64 : 256;

    /// <summary>Only packs can be cut down to single orders, so only then are more cells worth their time.</summary>
    private readonly int mostCells = chain.Stocks.All(stock => double.IsFinite(stock.Allowed.Count))
        ? (chain.IsCurved ? 2048 : 16384)
        : 0;

    public Solution Run(Solution start)
    {
        var (best, profit) = (start.Orders, chain.Profit(start.Orders));
        var (cells, bound) = (Array.ConvertAll(chain.Stocks, stock => stock.Allowed.Stretches), profit + start.Slack);
        for (int round = 0, pieces = firstCells; round < MostRounds && pieces <= Math.Max(firstCells, mostCells); round++)
        {
            var before = cells;
            cells = [.. cells.Select((stretches, i) => Cut(chain.Stocks[i].Allowed, stretches, pieces))];
            var found = ChainProgramme.BestAmong(chain, Array.ConvertAll(cells, Ends), token);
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
            if (!before.Zip(cells, (was, now) => Measure(now) < 0.7 * Measure(was)).Contains(true))
                pieces *= 4;
        }

        best = Polish.Improve(chain, best, Array.ConvertAll(cells, own => own[^1].High - own[0].Low), scale, token);
        return new Solution(best, Real.Plus(bound - chain.Profit(best)));
    }

    private static double Measure(Interval[] cells) => cells.Sum(cell => cell.Width);

    private static double[] Ends(Interval[] cells) => [.. cells.Select(cell => cell.Low).Append(cells[^1].High).Distinct()];

    /// <summary>Cuts the cells into about so many pieces of equal width, or into single orders if there are few enough.</summary>
    private static Interval[] Cut(AllowedOrders allowed, Interval[] cells, int pieces)
    {
        var width = cells.Sum(allowed.CountIn) <= 2 * pieces ? 0 : Measure(cells) / pieces;
        List<Interval> finer = [];
        foreach (var (first, last) in Join(allowed.Lattice, cells))
        {
            for (var low = first; low <= last; low = allowed.Lattice.Ceiling(Math.BitIncrement(finer[^1].High)))
                finer.Add(new Interval(low, Math.Min(last, allowed.Lattice.Floor(low + width))));
        }

        return [.. finer];
    }

    private static List<Interval> Join(Lattice lattice, Interval[] cells)
    {
        List<Interval> stretches = [cells[0]];
        foreach (var cell in cells.Skip(1))
        {
            if (cell.Low == lattice.Ceiling(Math.BitIncrement(stretches[^1].High)))
                stretches[^1] = stretches[^1].Hull(cell);
            else
                stretches.Add(cell);
        }

        return stretches;
    }
}
