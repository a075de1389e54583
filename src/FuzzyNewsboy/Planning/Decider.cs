namespace FuzzyNewsboy;

/// <summary>Chooses a catalogue's orders, chain by chain, and then shares the budget among the chains.</summary>
internal sealed class Decider(Catalogue catalogue, PlanOptions options, RuleBook rules)
{
    public Decision Separate(Work work)
    {
        var free = Valuation.BestOrders(catalogue, options.Optimism, work.Part(0, 0.1));
        var withinRules = rules.IsEmpty ? free : new double[catalogue.Count];
        work.Part(0.1, 0.2)
            .InBlocks(rules.IsEmpty ? 0 : catalogue.Count, 2048, (start, end) =>
            {
                for (var row = start; row < end; row++)
                    withinRules[row] = rules.StockAt(row).BestAlone();
            });

        var decision = new Decision(free, withinRules, withinRules, IsProven: true);
        return options.Budget is { } budget
            ? WithinBudget(
                decision,
                [.. Enumerable.Range(0, catalogue.Count).Select(row => new[] { row })],
                _ => 0,
                null,
                budget,
                work.Part(0.2, 1)
            )
            : decision;
    }

    /// <summary>Starts from the separate decision, so it is never worse.</summary>
    public Decision Joint(Decision separate, Work work)
    {
        int[] heads = [.. Enumerable.Range(0, catalogue.Count).Where(row => !IsJoinedToPremium(row))];
        var (free, slack) = (new double[catalogue.Count], new double[catalogue.Count]);
        var withinRules = rules.IsEmpty ? free : new double[catalogue.Count];
        work.Part(0, options.Budget is null ? 1 : 0.1)
            .InBlocks(heads.Length, Math.Clamp(heads.Length / 256, 1, 256), (start, end) =>
            {
                foreach (var head in heads.AsSpan(start..end))
                {
                    var rows = RowsFrom(head);
                    var chain = ChainOf(rows);
                    var solution = JointOrders.Solve(
                        chain with
                        {
                            Stocks = Array.ConvertAll(chain.Stocks, stock => stock with { Allowed = AllowedOrders.Any }),
                        },
                        work.Token
                    );
                    Scatter(solution.Orders, rows, free);
                    if (!rules.IsEmpty)
                        solution = WithinRules(chain, solution, work.Token);
                    Scatter(solution.Orders, rows, withinRules);
                    slack[head] = solution.Slack;
                }
            });

        var decision = new Decision(free, withinRules, withinRules, IsProven: Array.TrueForAll(slack, missed => missed == 0));
        return options.Budget is { } budget
            ? WithinBudget(
                decision,
                Array.ConvertAll(heads, RowsFrom),
                head => slack[head],
                separate.Orders,
                budget,
                work.Part(0.1, 1)
            )
            : decision;
    }

    /// <summary>A free optimum that the rules allow stands. Even then, packs may let a search prove it.</summary>
    private static Solution WithinRules(Chain chain, Solution free, CancellationToken token)
    {
        var isAllowed = chain.Allows(free.Orders);
        if (isAllowed && (free.IsProven || chain.Stocks.Any(stock => stock.Allowed.Lattice.IsContinuous)))
            return free;

        var found = JointOrders.Solve(chain, token);
        return isAllowed && chain.Profit(free.Orders) >= chain.Profit(found.Orders) ? found with { Orders = free.Orders } : found;
    }

    /// <summary>
    /// Rules out a product whose smallest order is beyond the whole budget, so that it cannot set the worth of more.
    /// </summary>
    private static Chain Affordable(Chain chain, double budget) =>
        chain with
        {
            Stocks = Array.ConvertAll(chain.Stocks, stock =>
                Allocation.Fits(stock.Product.Cost * Math.Max(stock.Allowed.Least, stock.Allowed.Lattice.Step), budget)
                    ? stock
                    : stock with
                    {
                        Allowed = stock.Allowed.UpTo(stock.Allowed.Lowest),
                    }
            ),
        };

    private static void Scatter(double[] orders, int[] rows, double[] into)
    {
        for (var k = 0; k < rows.Length; k++)
            into[rows[k]] = orders[k];
    }

    private static double[] Gather(double[] orders, int[] rows) => Array.ConvertAll(rows, row => orders[row]);

    private Decision WithinBudget(
        Decision unlimited,
        int[][] groups,
        Func<int, double> slackOf,
        double[]? known,
        double budget,
        Work work
    )
    {
        // Ties go by name, so that the order of the rows changes nothing.
        Array.Sort(Array.ConvertAll(groups, rows => catalogue.Table.Name(rows[0])), groups, StringComparer.Ordinal);
        var chains = Array.ConvertAll(groups, rows => Affordable(ChainOf(rows), budget));
        var result = new BudgetSearch(chains, budget, work).Run(
            new Allocation([
                .. groups.Select((rows, i) => Optimum(chains[i], new Solution(Gather(unlimited.Orders, rows), slackOf(rows[0])))),
            ]),
            known is null ? null : Allocation.Of(chains, i => Gather(known, groups[i]))
        );

        var orders = new double[catalogue.Count];
        for (var i = 0; i < groups.Length; i++)
            Scatter(result.Allocation.Purchases[i].Orders, groups[i], orders);
        return unlimited with
        {
            Orders = orders,
            IsProven = result.IsProven,
            Bound = result.Bound,
            BudgetValue = result.BudgetValue,
        };

        Purchase Optimum(Chain chain, Solution before)
        {
            var (best, slack) = chain.Allows(before.Orders) ? before : JointOrders.Solve(chain, work.Token);
            return Purchase.Of(chain, best, slack);
        }
    }

    /// <summary>A link that can earn nothing does not tie two orders together.</summary>
    private bool IsJoinedToPremium(int row) =>
        catalogue.Wiring.PremiumOf(row) is { } premium
        && catalogue.Wiring.LinkFrom(premium)?.Tau > 0
        && catalogue.MarginInto(row) > 0;

    private int[] RowsFrom(int head) =>
        [.. catalogue.Wiring.ChainFrom(head).TakeWhile(row => row == head || IsJoinedToPremium(row))];

    private Chain ChainOf(int[] rows) =>
        new(
            Array.ConvertAll(rows, rules.StockAt),
            Array.ConvertAll(rows[1..], row => new Spill(catalogue.PairInto(row)!, options.Model, options.Optimism))
        );
}
