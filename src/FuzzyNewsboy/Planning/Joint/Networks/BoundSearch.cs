namespace FuzzyNewsboy.Planning;

/// <summary>
/// Tightens a ceiling by branching. A ceiling is loose where it credits one product with being both short and overstocked, so
/// the range of the order whose term rises most above the plan's is split in two, and each half gets a ceiling of its own.
/// </summary>
internal static class BoundSearch
{
    /// <summary>What a whole catalogue may spend on proofs for its networks: about a twentieth of a second.</summary>
    public const int FullEffort = 2400;

    /// <summary>A bound within this share of the profit is not worth more work.</summary>
    private const double Tight = 3e-5;

    /// <summary>A profit that no orders exceed. Each branching is charged its network's links, products and tiers.</summary>
    public static double Of(Ceiling root, Purchase plan, int effort, CancellationToken token)
    {
        var open = new PriorityQueue<Ceiling, double>();
        var charge = root.Network.LinkCount + 2 * root.Network.Length + root.Network.TierCount / 8;
        for (var box = root; ; box = open.Dequeue(), effort -= charge)
        {
            token.ThrowIfCancellationRequested();
            var halves =
                effort >= charge && box.Total > plan.Profit + Tight * Math.Abs(plan.Profit) ? Halves(box, plan.Orders) : [];
            if (halves.Length == 0)
                return box.Total;

            foreach (var half in halves)
                open.Enqueue(half, -half.Total);
        }
    }

    private static Ceiling[] Halves(Ceiling box, double[] plan)
    {
        var near = Within(box.Network, plan);
        var touching = box.Touching(near);
        var index = Enumerable.Range(0, plan.Length).MaxBy(i => touching.Tops[i] - touching.Term(i, near[i]));
        var (lower, upper) = box.Network.Stocks[index].Allowed.Split((touching.Peaks[index] + near[index]) / 2);
        return lower.IsEmpty || upper.IsEmpty ? [] : [Half(lower), Half(upper)];

        Ceiling Half(AllowedOrders allowed)
        {
            var inherited = new Ceiling(box.Network.Restrict(index, allowed), box.Strata, box.Worths);
            var start = Within(inherited.Network, plan);
            return inherited.Touching(start).Lowered(start) is var own && own.Total < inherited.Total ? own : inherited;
        }
    }

    private static double[] Within(Network network, double[] orders) =>
        [.. network.Stocks.Zip(orders, (stock, order) => stock.Allowed.Hull.Clamp(order))];
}
