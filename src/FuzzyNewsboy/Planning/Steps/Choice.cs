namespace FuzzyNewsboy;

/// <summary>An order for every row, chosen with no budget.</summary>
/// <param name="Orders">The orders.</param>
/// <param name="Slack">The <see cref="Solution.Slack"/> of each chain, at its first row; null where no search was needed.</param>
internal sealed record Choice(double[] Orders, double[]? Slack = null)
{
    public bool IsProven => Slack?.All(missed => missed == 0) ?? true;

    /// <summary>The best orders if any quantity could be bought.</summary>
    public static Choice Free(Problem problem, Work work) =>
        problem.IsJoint
            ? ByChain(problem, work, (_, chain) => JointOrders.Solve(chain.WithoutRules(), work.Token))
            : new Choice(BestAlone(problem, work));

    /// <summary>The best orders that the buying rules allow.</summary>
    public static Choice WithinRules(Problem problem, Choice free, Work work) =>
        problem.IsJoint
            ? ByChain(problem, work, (rows, chain) => KeepOrSolve(chain, free.For(rows), work.Token))
            : new Choice(work.Map(problem.Count, 2048, row => problem.StockAt(row).BestAlone()));

    public Solution For(int[] rows) => new(Array.ConvertAll(rows, row => Orders[row]), Slack?[rows[0]] ?? 0);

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

    private static Choice ByChain(Problem problem, Work work, Func<int[], Chain, Solution> solve)
    {
        var (heads, orders, slack) = (problem.Heads(), new double[problem.Count], new double[problem.Count]);
        work.InBlocks(heads.Length, Math.Clamp(heads.Length / 256, 1, 256), (start, end) =>
        {
            foreach (var head in heads.AsSpan(start..end))
            {
                var rows = problem.RowsFrom(head);
                (var found, slack[head]) = solve(rows, problem.ChainOf(rows));
                for (var k = 0; k < rows.Length; k++)
                    orders[rows[k]] = found[k];
            }
        });
        return new Choice(orders, slack);
    }

    /// <summary>A free optimum that the rules allow stands. Even then, packs may let a search prove it.</summary>
    private static Solution KeepOrSolve(Chain chain, Solution free, CancellationToken token)
    {
        var isAllowed = chain.Allows(free.Orders);
        if (isAllowed && (free.IsProven || chain.Stocks.Any(stock => stock.Allowed.Lattice.IsContinuous)))
            return free;

        var found = JointOrders.Solve(chain, token);
        return isAllowed && chain.Profit(free.Orders) >= chain.Profit(found.Orders) ? found with { Orders = free.Orders } : found;
    }
}
