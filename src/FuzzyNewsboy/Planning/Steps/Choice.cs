namespace FuzzyNewsboy.Planning;

/// <summary>An order for every row, chosen with no budget.</summary>
/// <param name="Orders">The orders.</param>
/// <param name="Slack">Each network's <see cref="Solution.Slack"/>, at its first row; null if there was no search.</param>
internal sealed record Choice(double[] Orders, double[]? Slack = null)
{
    public bool IsProven => Array.TrueForAll(Slack ?? [], missed => missed == 0);

    /// <summary>The best orders if any quantity could be bought, and the best within any buying rules.</summary>
    public static (Choice Free, Choice? WithinRules) Of(Problem problem, Work work)
    {
        if (!problem.IsJoint)
        {
            return (
                new Choice(BestAlone(problem, work.Part(0, problem.HasRules ? 0.5 : 1))),
                problem.HasRules ? new(work.Part(0.5, 1).Map(problem.Count, 2048, row => problem.StockAt(row).BestAlone())) : null
            );
        }

        var (networks, search) = (problem.Networks(), new Search(work.Token, BoundEffort(problem)));
        var (free, ruled) = (Blank(), problem.HasRules ? Blank() : null);
        work.InBlocks(networks.Count, Math.Clamp(networks.Count / 256, 1, 256), (start, end) =>
        {
            for (var i = start; i < end && problem.NetworkOf(networks.Rows[i]) is var network; i++)
            {
                var first = ruled is null ? search : new(work.Token, IsFair: network.IsAllPacked);
                var loose = JointOrders.Solve(ruled is null ? network : network.WithoutRules(), first);
                free.Write(networks.Rows[i], loose);
                ruled?.Write(networks.Rows[i], KeepOrSolve(network, loose, search));
            }
        });
        return (free, ruled);

        Choice Blank() => new(new double[problem.Count], new double[problem.Count]);
    }

    public Solution For(ArraySegment<int> rows) => new(Vectors.Of(rows.Count, k => Orders[rows[k]]), Slack?[rows[0]] ?? 0);

    private static int BoundEffort(Problem problem) =>
        problem.IgnoresTiers ? 0 : BoundSearch.FullEffort / Math.Max(1, problem.Networks().IsChain.Count(isChain => !isChain));

    /// <summary>Each product's Q* less the stock held, through the batch path where its shape allows.</summary>
    private static double[] BestAlone(Problem problem, Work work)
    {
        var (orders, optimism) = (new double[problem.Count], problem.Options.Optimism);
        work.InBlocks(orders.Length, ProductBlock.Size, (start, end) =>
        {
            var block = problem.Catalogue.Table.BlockOf(start);
            Batch.Plan(block.Columns, orders.AsSpan(start..end), profit: stackalloc double[block.Count], optimism);
            for (var i = 0; i < block.Count; i++)
            {
                if (!block.IsBatched(i))
                    orders[start + i] = block[i].BestOrder(optimism);
                if (problem.TermsOf(start + i) is { } terms)
                    orders[start + i] = WithTerms(start + i, terms, bestStock: orders[start + i]);
            }
        });
        return orders;

        double WithTerms(int row, Terms terms, double bestStock) =>
            terms.IsLinear
                ? Real.Plus(new Tariff(0, terms).OrderFor(bestStock))
                : new Stock(problem.Catalogue[row], optimism, AllowedOrders.Any, terms).BestAlone();
    }

    private void Write(ArraySegment<int> rows, Solution solution)
    {
        Slack![rows[0]] = solution.Slack;
        for (var k = 0; k < rows.Count; k++)
            Orders[rows[k]] = solution.Orders[k];
    }

    /// <summary>A free optimum that the rules allow stands. Even then, packs may let a search prove it.</summary>
    public static Solution KeepOrSolve(Network network, Solution free, Search search)
    {
        var isAllowed = network.Allows(free.Orders);
        if (isAllowed && (free.IsProven || (network.IsChain && !network.IsAllPacked)))
            return free;

        var found = JointOrders.Solve(network, search with { Free = free });
        var stands = isAllowed && network.Profit(free.Orders) >= network.Profit(found.Orders);
        return stands ? found with { Orders = free.Orders } : found;
    }
}
