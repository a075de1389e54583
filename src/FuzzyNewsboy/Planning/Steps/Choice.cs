namespace FuzzyNewsboy.Planning;

/// <summary>An order for every row, chosen with no budget.</summary>
/// <param name="Orders">The orders.</param>
/// <param name="Slack">Each network's <see cref="Solution.Slack"/>, at its first row; null if there was no search.</param>
internal sealed record Choice(double[] Orders, double[]? Slack = null)
{
    public bool IsProven => Array.TrueForAll(Slack ?? [], missed => missed == 0);

    /// <summary>The best orders if any quantity could be bought.</summary>
    public static Choice Free(Problem problem, Work work)
    {
        if (!problem.IsJoint)
            return new Choice(BestAlone(problem, work));

        var effort = problem.HasRules ? 0 : BoundEffort(problem);
        return ByNetwork(problem, work, (_, network) => JointOrders.Solve(Loosened(network), work.Token, effort));

        Network Loosened(Network network) => problem.HasRules ? network.WithoutRules() : network;
    }

    /// <summary>The best orders that the buying rules allow.</summary>
    public static Choice WithinRules(Problem problem, Choice free, Work work)
    {
        if (!problem.IsJoint)
            return new Choice(work.Map(problem.Count, 2048, row => problem.StockAt(row).BestAlone()));

        var effort = BoundEffort(problem);
        return ByNetwork(problem, work, (rows, network) => KeepOrSolve(network, free.For(rows), effort, work.Token));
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

    private static Choice ByNetwork(Problem problem, Work work, Func<ArraySegment<int>, Network, Solution> solve)
    {
        var (networks, orders, slack) = (problem.Networks(), new double[problem.Count], new double[problem.Count]);
        work.InBlocks(networks.Count, Math.Clamp(networks.Count / 256, 1, 256), (start, end) =>
        {
            for (var i = start; i < end; i++)
            {
                var rows = networks.Rows[i];
                (var found, slack[rows[0]]) = solve(rows, problem.NetworkOf(rows));
                for (var k = 0; k < rows.Count; k++)
                    orders[rows[k]] = found[k];
            }
        });
        return new Choice(orders, slack);
    }

    /// <summary>A free optimum that the rules allow stands. Even then, packs may let a search prove it.</summary>
    private static Solution KeepOrSolve(Network network, Solution free, int boundEffort, CancellationToken token)
    {
        var isAllowed = network.Allows(free.Orders);
        if (isAllowed && (free.IsProven || (network.IsChain && network.Stocks.Any(stock => stock.IsContinuous))))
            return free;

        var found = JointOrders.Solve(network, token, boundEffort, free.Orders);
        return isAllowed && network.Profit(free.Orders) >= network.Profit(found.Orders)
            ? found with
            {
                Orders = free.Orders,
            }
            : found;
    }
}
