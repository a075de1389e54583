namespace FuzzyNewsboy.Planning;

/// <summary>
/// A concave bound on a pair's profit in a box of orders, packs aside. Under every model U = τ·ES₁ + ES₂ − (something convex),
/// so the total is concave except for a multiple of each product's own ES, which is replaced by its chord.
/// </summary>
internal sealed class PairRelaxation
{
    private readonly Network box;
    private readonly Envelope first;
    private readonly Envelope second;

    public PairRelaxation(Network box)
    {
        var link = box.Links[0].Pair;
        this.box = box;
        first = new(box.Stocks[0], Real.Plus(link.Tau * link.Margin - link.Premium.AtStake));
        second = new(box.Stocks[1], Real.Plus(link.Margin - link.Substitute.AtStake));
    }

    /// <summary>How far each product's chord lifts the bound at the given orders.</summary>
    public double[] Excess(double[] orders) => [first.Excess(orders[0]), second.Excess(orders[1])];

    /// <summary>
    /// A handful of steps, where the peak is smooth and the only one; otherwise null. Ties are left to the nested search, and so
    /// are the pairs most prone to them: those that are not concave, or lose nothing on a leftover.
    /// </summary>
    public NewtonSearch.Peak? ByNewton(double[] near, double tolerance, double cutoff, Tally tally)
    {
        return first.MayHaveOnePeak && second.MayHaveOnePeak
            ? NewtonSearch.Maximise(Total, first.Range, second.Range, near, tolerance / 4, cutoff)
            : null;

        Quadratic? Total(double premium, double substitute)
        {
            if (box.Links[0].UnitsNear(box.Stocks[0].Held + premium, box.Stocks[1].Held + substitute) is not { } units)
                return null;

            var margin = box.Links[0].Pair.Margin;
            var total = default(CompensatedSum) + first.Profit(premium) + second.Profit(substitute) + margin * units.Value;
            return new Quadratic(
                tally.Keep([premium, substitute], total.Value),
                box.Stocks[0].Slope(premium) + margin * units.X,
                box.Stocks[1].Slope(substitute) + margin * units.Y,
                box.Stocks[0].Curvature(premium) + margin * units.XX,
                margin * units.XY,
                box.Stocks[1].Curvature(substitute) + margin * units.YY
            );
        }
    }

    /// <summary>Searches Q₂ inside a search of Q₁, which follows a sharp ridge in any direction.</summary>
    public (double[] Peak, double Bound) ByNesting(double tolerance)
    {
        var innerTolerance = tolerance / 64;
        List<(double Premium, double Substitute)> replies = new(32);
        var premiumOrder = 0.0;
        Func<double, double> givenPremium = order => second.Profit(order) + box.Gain(0, premiumOrder, order);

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
}
