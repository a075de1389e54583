namespace FuzzyNewsboy.Planning;

/// <summary>
/// Tries every combination of orders within a budget. For a few products with few allowed orders, nothing is surer. A chain's
/// profit comes from tables; any other network's tables hold a ceiling, and it is valued only where that could win.
/// </summary>
internal static class Enumeration
{
    private const double MostCombinations = 5e7;
    private const double MostPerTable = 1e5;
    private const double MostWithCeilings = 1e6;

    /// <summary>Networks may be valued this many times, and more for more effort.</summary>
    private const int LeastValuations = 500;

    /// <summary>The share of the spread to which a combination is valued first, to see whether it could win.</summary>
    private const double Screening = 3e-4;

    /// <summary>The optimum of capped networks, given one plan that fits; null if there are too many combinations.</summary>
    public static Allocation? Best(Network[] networks, Allocation known, double budget, CancellationToken token, int effort = 0)
    {
        var affordable = Affordable(networks, budget);
        if (affordable is null)
            return null;

        Stage[] stages = [.. affordable.SelectMany((network, i) => Stages(network, known.Purchases[i].Orders))];
        var (best, areExact) = (known, Array.TrueForAll(networks, network => network.IsChain));
        var most = LeastValuations + 25 * effort / (1 + networks.Sum(network => network.LinkCount));
        if (!areExact && Promising(stages, budget, () => known.Profit, token).Skip(most).Any())
            return null;

        var blur = networks.Sum(network => network.Blur(Screening));
        foreach (var each in Promising(stages, budget, () => best.Profit, token).Select(orders => Deal(networks, orders)))
        {
            if (networks.Select((network, i) => network.Profit(each[i], Screening)).Sum() + blur > best.Profit)
                best = best.OrBetter(Allocation.Of(networks, i => each[i]));
        }

        return best;
    }

    private static Network[]? Affordable(Network[] networks, double budget)
    {
        if (networks.Sum(network => network.Length) > 64)
            return null;

        var affordable = Array.ConvertAll(networks, network =>
            network.Restrict((stock, _) => stock.Allowed.UpTo(stock.Allowed.Around(stock.Tariff.Buys(budget)).Above))
        );
        double[][] counts = [.. affordable.Select(network => Array.ConvertAll(network.Stocks, stock => stock.Allowed.Count))];
        var most = Array.TrueForAll(networks, network => network.IsChain) ? MostCombinations : MostWithCeilings;
        var isSmall =
            counts.SelectMany(own => own).Aggregate(1.0, (product, count) => product * count) <= most
            && counts.All(own => own.Zip(own.Prepend(1), (count, before) => count * before).Max() <= MostPerTable);
        return isSmall ? affordable : null;
    }

    private static IEnumerable<Stage> Stages(Network network, double[] known)
    {
        // Cheapest first, so that the first choice past the budget ends a stage.
        double[][] choices = [.. network.Stocks.Select(stock => stock.Allowed.ToArray().OrderBy(stock.Spend).ToArray())];
        var ceiling = network.IsChain ? null : Ceiling.Touching(network, known).Lowered(known);
        return network.Stocks.Select((stock, i) => new Stage(choices[i], Array.ConvertAll(choices[i], stock.Spend), Profits(i)));

        double[][] Profits(int i)
        {
            var alone = Array.ConvertAll(choices[i], order => ceiling?.Term(i, order) ?? network.Stocks[i].Profit(order));
            return i == 0 || ceiling is not null
                ? [alone]
                : Array.ConvertAll(
                    choices[i - 1],
                    premium => Vectors.Of(alone.Length, k => alone[k] + network.Gain(i - 1, premium, choices[i][k]))
                );
        }
    }

    /// <summary>The combinations that fit, and whose tables promise more than the best plan when each is reached.</summary>
    private static IEnumerable<double[]> Promising(Stage[] stages, double budget, Func<double> best, CancellationToken token)
    {
        var stillToCome = Vectors.Of(stages.Length + 1, i => stages.Skip(i).Sum(stage => stage.Profits.Max(row => row.Max())));
        var (picks, profits, spends) = (
            new int[stages.Length],
            new double[stages.Length + 1],
            new CompensatedSum[stages.Length + 1]
        );
        for (var i = 0; i >= 0;)
        {
            var (stage, pick) = (stages[i], picks[i]);
            if (pick == stage.Orders.Length || !Allocation.Fits((spends[i + 1] = spends[i] + stage.Spends[pick]).Value, budget))
            {
                token.ThrowIfCancellationRequested();
                picks[i--] = 0;
            }
            else
            {
                profits[i + 1] = profits[i] + stage.Profits[stage.Profits.Length == 1 ? 0 : picks[i - 1]][pick];
                var isPromising = profits[i + 1] + stillToCome[i + 1] > best();
                if (isPromising && i + 1 < stages.Length)
                {
                    i++;
                    continue;
                }

                if (isPromising)
                    yield return [.. stages.Zip(picks, (one, k) => one.Orders[k])];
            }

            if (i >= 0)
                picks[i]++;
        }
    }

    private static double[][] Deal(Network[] networks, double[] orders)
    {
        var rest = new Queue<double>(orders);
        return Array.ConvertAll(networks, network => Vectors.Of(network.Length, _ => rest.Dequeue()));
    }

    /// <summary>One product's choices, with their profits for each choice of the product before it, if that matters.</summary>
    private sealed record Stage(double[] Orders, double[] Spends, double[][] Profits);
}
