namespace FuzzyNewsboy;

/// <summary>
/// Branch and bound for one pair. Under every model U = τ·ES₁ + ES₂ − (something convex), so the total is concave
/// except for a multiple of each product's own ES, which is 0 for a concave pair. Replacing that ES by its chord gives
/// a concave upper bound on a box of orders. Boxes are split where the chord is loose, or the peak is not allowed.
/// </summary>
internal static class PairSearch
{
    /// <summary>Packs along a ridge take many boxes, but cheap ones. Without packs, only a long tie takes this many.</summary>
    private const int MostPackedBoxes = 20_000;
    private const int MostBoxes = 1_000;

    public static Solution Best(Network pair, double[] start, double scale, CancellationToken token)
    {
        var (convexWeights, tolerance) = (ConvexWeights(pair.Links[0].Pair), (pair.IsCurved ? 5e-11 : 4e-12) * scale);
        var mostBoxes =
            pair.IsCurved || pair.Stocks.All(stock => stock.Allowed.Lattice.IsContinuous) ? MostBoxes : MostPackedBoxes;
        var (best, bestProfit, unresolved) = (start, pair.Profit(start), double.NegativeInfinity);
        var open = new PriorityQueue<Network, double>();
        open.Enqueue(pair, double.NegativeInfinity);
        for (var boxes = 0; open.TryDequeue(out var box, out var negatedBound) && -negatedBound > bestProfit + tolerance; boxes++)
        {
            token.ThrowIfCancellationRequested();
            if (boxes == mostBoxes)
                return new Solution(best, Math.Max(unresolved, -negatedBound) - bestProfit);

            Envelope first = new(box.Stocks[0], convexWeights.Premium),
                second = new(box.Stocks[1], convexWeights.Substitute);
            var (peak, bound) = Relax(pair, first, second, tolerance);
            var (rounded, profit) = Box.BestRounding(box, peak);
            if (profit > bestProfit)
                (best, bestProfit) = (rounded, profit);
            if (bound <= bestProfit + tolerance)
                continue;

            var branch = Box.Split(box, peak, [first.Excess(peak[0]), second.Excess(peak[1])], bound - profit);
            if (branch is null)
            {
                unresolved = Math.Max(unresolved, bound);
                continue;
            }

            var (index, at) = branch.Value;
            var (lower, upper) = box.Stocks[index].Allowed.Split(at);
            open.Enqueue(box.Restrict(index, lower), -bound);
            if (!upper.IsEmpty)
                open.Enqueue(box.Restrict(index, upper), -bound);
        }

        return new Solution(best, Real.Plus(unresolved - bestProfit));
    }

    /// <summary>The multiple of each product's ES that keeps the total from being concave.</summary>
    private static (double Premium, double Substitute) ConvexWeights(Pair link)
    {
        return (Real.Plus(link.Tau * link.Margin - AtStake(link.Premium)), Real.Plus(link.Margin - AtStake(link.Substitute)));

        static double AtStake(Product product) => product.Reward - product.Salvage;
    }

    /// <summary>Searches Q₂ inside a search of Q₁, which follows a ridge in any direction.</summary>
    private static (double[] Peak, double Bound) Relax(Network pair, Envelope first, Envelope second, double tolerance)
    {
        var innerTolerance = tolerance / 64;
        List<(double Premium, double Substitute)> replies = new(32);
        var premiumOrder = 0.0;
        Func<double, double> givenPremium = order => second.Profit(order) + pair.Gain(0, premiumOrder, order);

        var peak = ConcaveSearch.Maximise(WithBestReply, first.Range, tolerance / 4);
        return ([peak.At, replies.Find(reply => reply.Premium == peak.At).Substitute], peak.Bound + innerTolerance);

        double WithBestReply(double order)
        {
            // The best Q₂ never rises with Q₁, so the replies found so far bracket this one.
            var (low, high) = second.Range;
            foreach (var known in replies)
            {
                if (known.Premium < order)
                    high = Math.Min(high, known.Substitute);
                else
                    low = Math.Max(low, known.Substitute);
            }

            premiumOrder = order;
            var reply = ConcaveSearch.Maximise(givenPremium, Interval.Spanning(low, high), innerTolerance);
            replies.Add((order, reply.At));
            return first.Profit(order) + reply.Value;
        }
    }

    /// <summary>A product's stand-alone profit on a range, plus the weight times the excess of the chord of ES over ES.</summary>
    private sealed class Envelope(Stock stock, double weight)
    {
        private readonly (double Low, double High) shortage =
            weight == 0 ? default : (stock.Meet(stock.Allowed.Lowest).Shortage, stock.Meet(stock.Allowed.Highest).Shortage);

        public Interval Range { get; } = stock.Allowed.Hull;

        public double Profit(double order)
        {
            var fit = stock.Meet(order);
            return stock.Profit(order, fit) + Excess(order, fit);
        }

        public double Excess(double order) => Excess(order, stock.Meet(order));

        private double Excess(double order, Mismatch fit) =>
            weight == 0 || Range.Width == 0
                ? 0
                : weight * (Real.OnLine(Range.Low, shortage.Low, Range.High, shortage.High, order) - fit.Shortage);
    }
}
