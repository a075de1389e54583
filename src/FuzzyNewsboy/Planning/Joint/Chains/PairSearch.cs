namespace FuzzyNewsboy.Planning;

/// <summary>
/// Branch and bound for one pair. Each box of orders is bounded by its <see cref="PairRelaxation"/>, and split where that is
/// loose, or its peak is not allowed.
/// </summary>
internal static class PairSearch
{
    /// <summary>Packs along a ridge take many boxes, but cheap ones. Without packs, only a long tie takes this many.</summary>
    private const int MostPackedBoxes = 20_000;
    private const int MostBoxes = 1_000;

    /// <summary>The best orders of a capped pair. The allowed <paramref name="start"/> stands unless others beat it.</summary>
    public static Solution Best(Network pair, double[] start, double[] near, double scale, Tally tally, CancellationToken token)
    {
        var tolerance = (pair.IsCurved ? 5e-11 : 4e-12) * scale;
        var mostBoxes = pair.IsCurved || Array.TrueForAll(pair.Stocks, stock => stock.IsContinuous) ? MostBoxes : MostPackedBoxes;
        var (best, bestProfit, unresolved, isSmooth) = (start, double.NegativeInfinity, double.NegativeInfinity, true);
        var open = new PriorityQueue<(Network Box, double[] Near), double>();
        open.Enqueue((pair, near), double.NegativeInfinity);
        for (var boxes = 0; open.TryDequeue(out var next, out var negated) && -negated > bestProfit + tolerance; boxes++)
        {
            token.ThrowIfCancellationRequested();
            if (boxes == mostBoxes)
                return new Solution(best, Math.Max(unresolved, -negated) - bestProfit);

            var (box, relaxation) = (next.Box, new PairRelaxation(next.Box));
            var smooth = isSmooth ? relaxation.ByNewton(next.Near, tolerance, cutoff: bestProfit - tolerance, tally) : null;
            var (peak, bound) = smooth is null ? relaxation.ByNesting(tolerance) : (smooth.At, smooth.Bound);
            isSmooth = smooth is not null;

            // Newton's method mostly sets out from the start, and so has valued it.
            bestProfit = boxes == 0 ? tally.Profit(start) : bestProfit;
            if (bound < bestProfit)
                continue;

            Func<double[], double> guess = smooth is null ? tally.Profit : smooth.Guess;
            var rounded = Box.BestRounding(box, peak, guess);
            var profit = tally.Profit(rounded);
            if (profit > bestProfit)
                (best, bestProfit) = (rounded, profit);
            if (bound <= bestProfit + tolerance)
                continue;

            if (Box.Split(box, peak, relaxation.Excess(peak), bound - profit, guess) is not { } cut)
            {
                unresolved = Math.Max(unresolved, bound);
                continue;
            }

            var (lower, upper) = box.Stocks[cut.Index].Allowed.Split(cut.At);
            open.Enqueue((box.Restrict(cut.Index, lower), smooth?.PeakGiven(cut.Index, lower.Highest) ?? peak), -bound);
            if (!upper.IsEmpty)
                open.Enqueue((box.Restrict(cut.Index, upper), smooth?.PeakGiven(cut.Index, upper.Lowest) ?? peak), -bound);
        }

        return new Solution(best, Real.Plus(unresolved - bestProfit));
    }
}
