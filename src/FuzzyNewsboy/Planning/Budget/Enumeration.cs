namespace FuzzyNewsboy;

/// <summary>
/// Tries every combination of orders within a budget. For a few products with few allowed orders, nothing is surer.
/// </summary>
internal static class Enumeration
{
    private const double MostCombinations = 5e7;
    private const double MostPerTable = 1e5;

    /// <summary>The optimum of capped chains, or null if there are too many combinations.</summary>
    public static Allocation? Best(Chain[] chains, double budget, CancellationToken token)
    {
        List<(Stock Stock, Func<double, double, double>? Incoming)> stages = [];
        double combinations = 1,
            previous = 1;
        foreach (var chain in chains)
        {
            for (var k = 0; k < chain.Length; k++)
            {
                var stock = chain.Stocks[k];
                var affordable = stock.Allowed.UpTo(stock.Allowed.Around(stock.Tariff.Buys(budget)).Above);
                combinations *= affordable.Count;
                if (
                    combinations > MostCombinations
                    || affordable.Count * (k > 0 ? previous : 1) > MostPerTable
                    || stages.Count == 64
                )
                {
                    return null;
                }

                stages.Add((stock with { Allowed = affordable }, k > 0 ? ChainProgramme.GainOf(chain, k - 1) : null));
                previous = affordable.Count;
            }
        }

        var orders = new Queue<double>(Search(stages, budget, token));
        return orders.Count == 0 ? null : Allocation.Of(chains, i => [.. chains[i].Stocks.Select(_ => orders.Dequeue())]);
    }

    private static double[] Search(List<(Stock Stock, Func<double, double, double>? Incoming)> stages, double budget, CancellationToken token)
    {
        // Cheapest first, so that the first choice past the budget ends a stage.
        double[][] choices = [.. stages.Select(stage => stage.Stock.Allowed.ToArray().OrderBy(stage.Stock.Spend).ToArray())];
        double[][] spends = [.. stages.Select((stage, i) => Array.ConvertAll(choices[i], stage.Stock.Spend))];
        double[][][] profits = [.. stages.Select((_, i) => ProfitTable(i))];
        var (picks, best, bestProfit) = (new int[stages.Count], Array.Empty<double>(), double.NegativeInfinity);
        Choose(0, 0, default);
        return best;

        // A stage's profit for each choice before it, and each of its own.
        double[][] ProfitTable(int i)
        {
            var (stock, incoming) = stages[i];
            var alone = Array.ConvertAll(choices[i], stock.Profit);
            return incoming is null
                ? [alone]
                : Array.ConvertAll(choices[i - 1], premium =>
                    choices[i].Select((order, k) => alone[k] + incoming(premium, order)).ToArray()
                );
        }

        void Choose(int i, double profit, CompensatedSum spend)
        {
            token.ThrowIfCancellationRequested();
            var own = profits[i][stages[i].Incoming is null ? 0 : picks[i - 1]];
            for (var k = 0; k < own.Length && spend + spends[i][k] is var spent && Allocation.Fits(spent.Value, budget); k++)
            {
                picks[i] = k;
                if (i + 1 < picks.Length)
                    Choose(i + 1, profit + own[k], spent);
                else if (profit + own[k] > bestProfit)
                    (bestProfit, best) = (profit + own[k], [.. picks.Select((pick, stage) => choices[stage][pick])]);
            }
        }
    }
}
