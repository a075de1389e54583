namespace FuzzyNewsboy;

/// <summary>
/// Shares a budget among chains. The relaxation solves a concave problem outright. Otherwise a small catalogue is
/// enumerated, and a large one is searched by branch and bound, for a fixed amount of effort.
/// </summary>
internal sealed class BudgetSearch(Chain[] chains, double budget, Work work)
{
    /// <summary>A plan within this share of the bound counts as proven optimal.</summary>
    private const double Proof = 1e-10;

    /// <summary>While the plan is further than this from the bound, the search is allowed its greater effort.</summary>
    private const double CloseEnough = 5e-4;

    private readonly Lazy<Chain[]> capped = new(() => Array.ConvertAll(chains, chain => chain.Capped()));

    /// <summary>How much branching is allowed, as <see cref="JointOrders.Effort"/> counts it.</summary>
    public (long Usual, long Greater) Allowance { get; init; } = (300_000, 10_000_000);

    /// <summary>Runs the search from each chain's optimum without a budget, and perhaps a plan that fits it.</summary>
    public Result Run(Allocation unlimited, Allocation? known)
    {
        var root = Relaxation.Of(chains, unlimited, budget, work.Part(0, 0.9))
            ?? throw new InvalidOperationException("The least spend was checked before.");
        var (best, branch) = Round(chains, root);
        best = best.OrBetter(known);
        var tolerance = Proof * best.Purchases.Sum(purchase => Math.Abs(purchase.Profit));
        var exact = root.Bound > best.Profit + tolerance ? Enumeration.Best(capped.Value, budget, work.Token) : null;
        if (exact is not null && exact.Fits(budget))
            return new Result(best.OrBetter(exact), best.OrBetter(exact).Profit, root.Markup, IsProven: true, root.Effort);

        var open = new PriorityQueue<Node, double>();
        open.Enqueue(new Node(chains, unlimited, branch), -root.Bound);
        var (settled, effort) = (best.Profit, root.Effort);
        while (open.TryDequeue(out var node, out var negatedBound))
        {
            var gap = -negatedBound - best.Profit;
            var deservesMore = chains.Length <= 4 || gap > CloseEnough * Math.Abs(best.Profit);
            var allowance = deservesMore ? Allowance.Greater : Allowance.Usual;
            if (node.Branch is null || gap <= tolerance + (root.Over?.Slack ?? 0) || effort > allowance)
            {
                settled = Math.Max(settled, -negatedBound);
                continue;
            }

            foreach (var (restricted, optimum) in Children(node, node.Branch))
            {
                effort += JointOrders.Effort(restricted[node.Branch.Chain]);
                var relaxation = Relaxation.Of(restricted, optimum, budget, work.Silent);
                if (relaxation is null)
                    continue;

                var (rounded, next) = Round(restricted, relaxation);
                (best, effort) = (best.OrBetter(rounded), effort + relaxation.Effort + 20L * chains.Length);
                open.Enqueue(new Node(restricted, optimum, next), Math.Max(negatedBound, -relaxation.Bound));
            }
        }

        return new Result(best, Math.Max(settled, best.Profit), root.Markup, settled <= best.Profit + tolerance, effort);
    }

    /// <summary>A plan that fits, and the order on which the relaxation's two allocations most need telling apart.</summary>
    private (Allocation Plan, Branch? Branch) Round(Chain[] restricted, Relaxation relaxation)
    {
        if (relaxation is not { Within: var within, Over: { } over })
            return (relaxation.Within, null);

        var blend = Rounding.Blend(restricted, within, over, budget);
        if (relaxation.Bound - blend.Profit <= Proof / 10 * Math.Abs(blend.Profit))
            return (blend, null);

        var (greedy, straddler, share) = Rounding.Greedy(restricted, within, over, budget);
        var plan = Rounding.TopUp(capped.Value, within.OrBetter(blend).OrBetter(greedy), budget);
        if (straddler < 0)
            return (plan, null);

        var (from, to) = (within.Purchases[straddler].Orders, over.Purchases[straddler].Orders);
        return (plan, Branch.Between(straddler, restricted[straddler].Stocks, from, to, share));
    }

    private IEnumerable<(Chain[] Chains, Allocation Unlimited)> Children(Node node, Branch branch)
    {
        var (lower, upper) = node.Chains[branch.Chain].Stocks[branch.Position].Allowed.Split(branch.At);
        foreach (var allowed in new[] { lower, upper })
        {
            var (restricted, purchases) = ((Chain[])node.Chains.Clone(), (Purchase[])node.Unlimited.Purchases.Clone());
            var chain = restricted[branch.Chain] = restricted[branch.Chain].Restrict(branch.Position, allowed);
            var (orders, slack) = JointOrders.Solve(chain, work.Token);
            purchases[branch.Chain] = Purchase.Of(chain, orders, slack);
            yield return (restricted, new Allocation(purchases));
        }
    }

    /// <summary>The plan, a profit that no plan exceeds, what one more unit of budget brings, and the effort spent.</summary>
    internal sealed record Result(Allocation Allocation, double Bound, double BudgetValue, bool IsProven, long Effort);

    private sealed record Node(Chain[] Chains, Allocation Unlimited, Branch? Branch);
}
