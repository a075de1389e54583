namespace FuzzyNewsboy.Planning;

/// <summary>
/// The Lagrangian relaxation of a budget. Marking every cost up by μ makes the networks independent again, and their best
/// total plus μ·budget bounds every plan that fits. At the best μ, one optimal allocation fits and another overspends.
/// </summary>
/// <param name="Within">Optimal at the markup, and within the budget.</param>
/// <param name="Over">Optimal at the markup, and over the budget; null if the budget does not bind.</param>
/// <param name="Markup">μ: the profit that one more unit of budget brings.</param>
/// <param name="Bound">A profit that no plan within the budget exceeds.</param>
/// <param name="Effort">About how many profits were evaluated.</param>
internal sealed record Relaxation(Allocation Within, Allocation? Over, double Markup, double Bound, long Effort)
{
    /// <summary>Where a search cannot prove its optimum, differences below this share of its slack are its own blur.</summary>
    public const double ShareOfSlack = 1e-4;

    private const int MostRounds = 100;
    private const int ExpectedRounds = 24;

    /// <summary>What the bound would be if every network's best orders were proven. Only this much can branching find.</summary>
    public double Promise { get; init; }

    /// <summary>
    /// Relaxes the budget, given each network's optimum without one. Null if even the cheapest orders overspend.
    /// </summary>
    public static Relaxation? Of(Network[] networks, Allocation unlimited, double budget, Work work)
    {
        var (bound, promise) = (unlimited.Profit + unlimited.Slack, unlimited.Profit);
        if (unlimited.Fits(budget))
            return new Relaxation(unlimited, null, 0, bound, 1) { Promise = promise };

        var (within, over) = (
            Allocation.Of(networks, i => Array.ConvertAll(networks[i].Stocks, stock => stock.Cheapest)),
            unlimited
        );
        if (!within.Fits(budget))
            return null;

        // Each allocation's marked-up profit is a line in μ. Solving where the two lines cross either finds a higher
        // line, or proves that crossing the lowest point: a tie between many products ends in one step.
        var (markups, effort, isFull) = (new Interval(0, double.MaxValue), 0L, !networks.Any(network => network.IsLarge));
        for (var round = 0; ; round++)
        {
            var markup = markups.Clamp((over.Profit - within.Profit) / (over.Spend - within.Spend));
            effort += Enumerable
                .Range(0, networks.Length)
                .Sum(i => within.Purchases[i].HasOrdersOf(over.Purchases[i]) ? 0 : JointOrders.Effort(networks[i]));
            var part = work.Step(Math.Min(round, ExpectedRounds), ExpectedRounds + 1).Part(round < ExpectedRounds ? 0 : 1, 1);
            var best = Respond(networks, markup, [within, over], isFull, part);
            var rise = best.Profit - within.Profit - markup * (best.Spend - within.Spend);
            var relaxed = best.Profit + markup * (budget - best.Spend);
            (bound, promise) = (Math.Min(bound, relaxed + best.Slack), Math.Min(promise, relaxed));

            var size = Math.Abs(over.Profit) + Math.Abs(within.Profit) + markup * over.Spend;
            var isLowest = rise <= 1e-14 * size + ShareOfSlack * best.Slack;
            if ((isLowest && isFull) || round == MostRounds)
                return new Relaxation(within, over, markup, bound, effort + networks.Length) { Promise = promise };

            // Large networks only climb from their last orders, until that finds nothing. A full search then has the last word.
            isFull = isLowest || !networks.Any(network => network.IsLarge);
            if (isLowest)
                continue;
            if (best.Fits(budget))
                (within, markups) = (best, new Interval(markups.Low, markup));
            else
                (over, markups) = (best, new Interval(markup, markups.High));
        }
    }

    /// <summary>
    /// Each network's optimum at a markup. Orders that are best at both a lower and a higher one are best here too.
    /// </summary>
    private static Allocation Respond(Network[] networks, double markup, Allocation[] ends, bool isFull, Work work) =>
        new(work.Map(networks.Length, networks.Any(network => network.Length > 1) ? 8 : 2048, i =>
        {
            var (low, high) = (ends[0].Purchases[i], ends[1].Purchases[i]);
            if (low.HasOrdersOf(high))
                return low with { Slack = Math.Max(low.Slack, high.Slack) };
            var search = new Search(work.Token, Near: isFull || !networks[i].IsLarge ? null : high.Orders);
            return Purchase.Of(networks[i], JointOrders.Solve(networks[i].WithMarkup(markup), search));
        }));
}
