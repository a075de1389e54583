namespace FuzzyNewsboy.Ordering;

/// <summary>
/// The newsvendor's product whose profit is an order's <see cref="Worth"/>. A newsvendor's next unit loses (p + g − s)·Φ, so
/// any loss that never falls is a demand and a salvage. They are scaled to make Φ that of X from the largest order in question
/// on. So the best order, in packs or within a budget, is the true one, and the shortage that spills is close to the true one.
/// </summary>
internal static class StandIn
{
    /// <summary>A step of no more than so many paths is an accident of sampling, and is drawn as part of a slope.</summary>
    private const double LeastStep = 2.5 / Draws.Count;

    /// <param name="stock">The product with its allowed orders and its terms, and with no stock held.</param>
    /// <param name="now">X.</param>
    /// <param name="worth">What its units are worth.</param>
    /// <param name="floor">The least order that reaches the service level.</param>
    /// <param name="spare">
    /// The older stock that its own customers leave, for a product that takes others'; else null. The most that this can be is
    /// added to the demand, and must be given to the kernel as stock on hand.
    /// </param>
    public static Product Of(Stock stock, Sample now, Worth worth, double floor, Sample? spare)
    {
        var (product, cheapest) = (stock.Product, stock.Tariff.UnitCost(double.PositiveInfinity));
        var peak = worth.Peak(cheapest);
        double[] candidates =
        [
            peak,
            floor,
            .. stock.Tiers().SelectMany(tier => Around(tier.Allowed, tier.Tariff.IsLinear ? peak : PeakIn(tier))),
        ];
        var top = candidates.Max();
        var fitting =
            now.AtMost(top) > 0
                ? Math.Min(worth.Loss(top) / now.AtMost(top), worth.Loss(Math.Max(top, worth.Reach)))
                : worth.Loss(worth.Reach);
        var atStake = Math.Max(fitting, product.Reward - Math.Min(cheapest, product.Price));

        var (atTop, curve) = (Phi(top), new List<(double X, double Phi)>());
        foreach (var x in now.Landmarks.Concat(worth.Landmarks(top)).Concat(candidates).Append(0).Distinct().Order())
        {
            var (before, at) = (x > 0 ? PhiOn(Math.BitDecrement(x)) : 0, PhiOn(x));
            if (x == 0 || at - before >= LeastStep || candidates.Contains(x))
                curve.Add((x, before));
            curve.Add((x, at));
        }

        curve = spare is { Greatest: > 0 } ? Behind(spare, curve) : curve;
        var salvage = Math.Min(product.Reward - atStake, Math.Min(cheapest, product.Price));
        return new(product.Name, product.Cost, product.Price, Shape(curve, stock.Optimism), salvage, product.Penalty);

        double PeakIn(Stock tier) => worth.Peak(tier.Tariff.UnitCost(tier.Allowed.Highest));

        // With nothing at stake, any Φ gives the same profit.
        double Phi(double x) => atStake > 0 ? Math.Min(1, worth.Loss(x) / atStake) : now.AtMost(x);

        double PhiOn(double x) => x <= top ? Phi(x) : Math.Max(atTop, now.AtMost(x));
    }

    /// <summary>The curve moved up by the most that may be spare, and in the room below it the chance that so much is.</summary>
    private static List<(double X, double Phi)> Behind(Sample spare, List<(double X, double Phi)> curve)
    {
        var (held, atNothing) = (spare.Greatest, curve.FindLast(point => point.X == 0).Phi);
        return
        [
            .. from units in spare.Landmarks.Append(0).Distinct().OrderDescending()
            from chance in new[] { 1 - spare.AtMost(units), spare.AtLeast(units) }
            select (held - units, Math.Min(atNothing, chance)),
            .. curve.Where(point => point.X > 0).Select(point => (held + point.X, point.Phi)),
        ];
    }

    private static double[] Around(AllowedOrders allowed, double order) =>
        allowed.Around(order) is var (below, above) && below == above ? [below] : [below, above];

    /// <summary>The shape whose Φ at an optimism runs straight between the points, and is 1 after the last.</summary>
    private static PiecewiseLinear Shape(List<(double X, double Phi)> curve, double optimism)
    {
        curve.Add((curve[^1].X, 1));
        var (core, points) = (1 - optimism, new List<(double X, double Membership)>(curve.Count + 1));
        var (start, end) = (curve.FindLastIndex(point => point.Phi == 0), curve.FindIndex(point => point.Phi == 1));
        for (var i = start; i <= end; i++)
        {
            var (x, phi) = curve[i];
            if (i > start && curve[i - 1] is var before && before.Phi < core && phi > core)
                points.Add((Math.Min(x, Real.OnLine(before.Phi, before.X, phi, x, core)), 1));
            points.Add((x, phi == core ? 1 : Math.Min(1, phi < core ? phi / core : (1 - phi) / optimism)));
        }

        return new(points);
    }
}
