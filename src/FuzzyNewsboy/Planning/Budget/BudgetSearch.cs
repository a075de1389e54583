namespace FuzzyNewsboy.Planning;

/// <summary>
/// Shares a budget among networks. The relaxation solves a concave problem outright. Otherwise a small catalogue is
/// enumerated, and a large one is searched by branch and bound, for a fixed amount of effort.
/// </summary>
internal static class BudgetSearch
{
    /// <summary>A plan within this share of the bound counts as proven optimal.</summary>
    private const double Proof = 1e-10;

    /// <summary>While the plan is further than this from the bound, the search is allowed its greater effort.</summary>
    private const double CloseEnough = 5e-4;

    // When branching stops, as JointOrders.Effort counts.
    private const long UsualEffort = 300_000;
    private const long GreaterEffort = 10_000_000;

    /// <summary>Searches from each network's optimum without a budget, and perhaps a plan that fits it.</summary>
    public static Result Best(Network[] networks, double budget, Allocation unlimited, Allocation? known, Work work)
    {
        var purse = new Purse(budget, new(() => Array.ConvertAll(networks, network => network.Capped())));
        var root = Explore(networks, unlimited, purse, work.Part(0, 0.9))
            ?? throw new InvalidOperationException("The least spend was checked before.");
        var start = root.Plan.OrBetter(known);
        var tolerance = Proof * start.Purchases.Sum(purchase => Math.Abs(purchase.Profit));

        var hasGap = root.Relaxation.Bound > start.Profit + tolerance;
        var enumerated = hasGap ? Enumeration.Best(purse.Capped.Value, start, budget, work.Token, BoundSearch.FullEffort) : null;
        var (best, bound) =
            enumerated is not null && enumerated.Fits(budget)
                ? (enumerated, enumerated.Profit)
                : BranchAndBound(root, start, purse, tolerance, work.Silent);
        return new Result(
            Rounding.OntoKinks(networks, best, budget),
            Math.Max(bound, best.Profit),
            root.Relaxation.Markup,
            IsProven: bound <= best.Profit + tolerance
        );
    }

    private static (Allocation Best, double Bound) BranchAndBound(
        Visit root,
        Allocation best,
        Purse purse,
        double tolerance,
        Work work
    )
    {
        var open = new PriorityQueue<(Node Node, double Bound), double>();
        open.Enqueue((root.Node, root.Relaxation.Bound), -root.Relaxation.Promise);
        var (settled, effort) = (best.Profit, root.Relaxation.Effort);
        var blur = tolerance + Relaxation.ShareOfSlack * (root.Relaxation.Over?.Slack ?? 0);
        while (open.TryDequeue(out var next, out var negatedPromise))
        {
            var (node, gap) = (next.Node, -negatedPromise - best.Profit);
            var deservesMore = node.Networks.Length <= 4 || gap > CloseEnough * Math.Abs(best.Profit);
            if (node.Branch is not { } branch || gap <= blur || effort > (deservesMore ? GreaterEffort : UsualEffort))
            {
                settled = Math.Max(settled, next.Bound);
                continue;
            }

            effort += 2 * JointOrders.Effort(node.Networks[branch.Network]);
            foreach (var (child, relaxation, plan) in Children(node, branch, purse, work))
            {
                (best, effort) = (best.OrBetter(plan), effort + relaxation.Effort + 20L * child.Networks.Length);
                open.Enqueue((child, Math.Min(next.Bound, relaxation.Bound)), Math.Max(negatedPromise, -relaxation.Promise));
            }
        }

        return (best, settled);
    }

    /// <summary>The two sides of a branch, less any that the budget cannot afford.</summary>
    private static IEnumerable<Visit> Children(Node node, Branch branch, Purse purse, Work work)
    {
        var (lower, upper) = node.Networks[branch.Network].Stocks[branch.Position].Allowed.Split(branch.At);
        return new[] { lower, upper }.Select(Child).OfType<Visit>();

        Visit? Child(AllowedOrders allowed)
        {
            var network = node.Networks[branch.Network].Restrict(branch.Position, allowed);
            var best = Purchase.Of(network, JointOrders.Solve(network, new(work.Token)));
            return Explore(node.Networks.With(branch.Network, network), node.Unlimited.With(branch.Network, best), purse, work);
        }
    }

    private static Visit? Explore(Network[] networks, Allocation unlimited, Purse purse, Work work)
    {
        if (Relaxation.Of(networks, unlimited, purse.Budget, work) is not { } relaxation)
            return null;

        var (plan, branch) = Round(networks, relaxation, purse);
        return new Visit(new Node(networks, unlimited, branch), relaxation, plan);
    }

    /// <summary>A plan that fits, and the order on which the relaxation's two allocations most need telling apart.</summary>
    private static (Allocation Plan, Branch? Branch) Round(Network[] networks, Relaxation relaxation, Purse purse)
    {
        if (relaxation is not { Within: var within, Over: { } over })
            return (relaxation.Within, null);

        var blend = Rounding.Blend(networks, within, over, purse.Budget);
        if (relaxation.Promise - blend.Profit <= Proof / 10 * Math.Abs(blend.Profit))
            return (blend, null);

        var (greedy, straddler, share) = Rounding.Greedy(networks, within, over, purse.Budget);
        var plan = Rounding.TopUp(purse.Capped.Value, within.OrBetter(blend).OrBetter(greedy), purse.Budget);
        if (straddler < 0)
            return (plan, null);

        var (from, to) = (within.Purchases[straddler].Orders, over.Purchases[straddler].Orders);
        return (plan, Branch.Between(straddler, networks[straddler].Stocks, from, to, share));
    }

    /// <summary>The plan, a profit that no plan exceeds, and what one more unit of budget brings.</summary>
    internal sealed record Result(Allocation Allocation, double Bound, double BudgetValue, bool IsProven);

    /// <summary>The budget, and all the orders that it might be spent on.</summary>
    private sealed record Purse(double Budget, Lazy<Network[]> Capped);

    /// <summary>Networks with some orders ruled out, their optimum with no budget, and where to split them next.</summary>
    private sealed record Node(Network[] Networks, Allocation Unlimited, Branch? Branch);

    /// <summary>What relaxing and rounding gave for a node.</summary>
    private sealed record Visit(Node Node, Relaxation Relaxation, Allocation Plan);
}
