namespace FuzzyNewsboy;

/// <summary>
/// The Lagrangian relaxation of a budget. Marking every cost up by μ makes the chains independent again, and their best
/// total plus μ·budget bounds every plan that fits. At the best μ, one optimal allocation fits and another overspends.
/// </summary>
/// <param name="Within">Optimal at the markup, and within the budget.</param>
/// <param name="Over">Optimal at the markup, and over the budget; null if the budget does not bind.</param>
/// <param name="Markup">μ: the profit that one more unit of budget brings.</param>
/// <param name="Bound">A profit that no plan within the budget exceeds.</param>
/// <param name="Effort">About how many profits were evaluated.</param>
internal sealed record Relaxation(Allocation Within, Allocation? Over, double Markup, double Bound, long Effort)
{
    private const int MostRounds = 100;
    private const int ExpectedRounds = 24;

    /// <summary>Relaxes the budget, given each chain's optimum without one. Null if even the cheapest orders overspend.</summary>
    public static Relaxation? Of(Chain[] chains, Allocation unlimited, double budget, Work work)
    {
        var bound = unlimited.Profit + unlimited.Slack;
        if (unlimited.Fits(budget))
            return new Relaxation(unlimited, null, 0, bound, 1);

        var (within, over) = (
            Allocation.Of(chains, i => Array.ConvertAll(chains[i].Stocks, stock => stock.Cheapest)),
            unlimited
        );
        if (!within.Fits(budget))
            return null;

        // Each allocation's marked-up profit is a line in μ. Solving where the two lines cross either finds a higher
        // line, or proves that crossing the lowest point: a tie between many products ends in one step.
        var (markups, effort) = (new Interval(0, double.MaxValue), 0L);
        for (var round = 0; ; round++)
        {
            var markup = markups.Clamp((over.Profit - within.Profit) / (over.Spend - within.Spend));
            effort += Enumerable
                .Range(0, chains.Length)
                .Sum(i => within.Purchases[i].HasOrdersOf(over.Purchases[i]) ? 0 : JointOrders.Effort(chains[i]));
            var best = Respond(
                chains,
                markup,
                within,
                over,
                work.Step(Math.Min(round, ExpectedRounds), ExpectedRounds + 1).Part(round < ExpectedRounds ? 0 : 1, 1)
            );
            var rise = best.Profit - within.Profit - markup * (best.Spend - within.Spend);
            bound = Math.Min(bound, best.Profit + markup * (budget - best.Spend) + best.Slack);

            var size = Math.Abs(over.Profit) + Math.Abs(within.Profit) + markup * over.Spend;
            if (rise <= 1e-14 * size + 1e-4 * best.Slack || round == MostRounds)
                return new Relaxation(within, over, markup, bound, effort + chains.Length);

            if (best.Fits(budget))
                (within, markups) = (best, new Interval(markups.Low, markup));
            else
                (over, markups) = (best, new Interval(markup, markups.High));
        }
    }

    /// <summary>
    /// Each chain's optimum at a markup. Orders that are best at both a lower and a higher one are best here too.
    /// </summary>
    private static Allocation Respond(Chain[] chains, double markup, Allocation within, Allocation over, Work work) =>
        new(
            work.Map(chains.Length, chains.Any(chain => chain.Length > 1) ? 8 : 2048, i =>
            {
                var (low, high) = (within.Purchases[i], over.Purchases[i]);
                if (low.HasOrdersOf(high))
                    return low with { Slack = Math.Max(low.Slack, high.Slack) };

                var (orders, slack) = JointOrders.Solve(chains[i].WithMarkup(markup), work.Token);
                return Purchase.Of(chains[i], orders, slack);
            })
        );
}
