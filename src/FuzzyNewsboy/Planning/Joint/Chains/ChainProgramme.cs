namespace FuzzyNewsboy.Planning;

/// <summary>
/// Dynamic programming along a chain. A link gains less from extra stock the more the premium product holds, so a
/// neighbour's best choice never rises with one's own. Divide and conquer uses that to try K log K pairs, not K².
/// </summary>
internal static class ChainProgramme
{
    /// <summary>
    /// The best orders from a sorted list of choices for each product, counting any bonus on a product's order.
    /// </summary>
    public static double[] BestAmong(
        Network chain,
        double[][] choices,
        CancellationToken token,
        Func<int, double, double>? bonus = null
    )
    {
        var cameFrom = new int[chain.Length][];
        var totals = new double[choices[0].Length];
        for (var i = 0; i < chain.Length; i++)
        {
            if (i > 0)
                (totals, cameFrom[i]) = Cross(totals, choices[i - 1], choices[i], GainOf(chain, i - 1), token);
            for (var k = 0; k < totals.Length; k++)
                totals[k] += chain.Stocks[i].Profit(choices[i][k]) + (bonus?.Invoke(i, choices[i][k]) ?? 0);
        }

        var (orders, pick) = (new double[chain.Length], Array.IndexOf(totals, totals.Max()));
        for (var i = chain.Length - 1; i >= 0; i--)
        {
            orders[i] = choices[i][pick];
            if (i > 0)
                pick = cameFrom[i][pick];
        }

        return orders;
    }

    /// <summary>For each sorted cell of each product's orders, a total that no plan with an order in that cell exceeds.</summary>
    public static double[][] Bounds(Network chain, Interval[][] cells, CancellationToken token)
    {
        var own = new double[chain.Length][];
        for (var i = 0; i < chain.Length; i++)
        {
            var (stock, peak) = (chain.Stocks[i], chain.Stocks[i].PeakStock);
            own[i] = Array.ConvertAll(cells[i], cell => stock.MostProfitIn(cell, peak));
        }

        // A link gains most at the bottom of the premium product's cell and the top of the substitute's.
        var upTo = new double[chain.Length][];
        upTo[0] = own[0];
        for (var i = 1; i < chain.Length; i++)
            upTo[i] = Add(own[i], Cross(upTo[i - 1], Lows(i - 1), Highs(i), GainOf(chain, i - 1), token).Totals);

        var after = new double[cells[^1].Length];
        for (var i = chain.Length - 2; i >= 0; i--)
        {
            var gain = GainOf(chain, i);
            after = Cross(
                Add(own[i + 1], after),
                Highs(i + 1),
                Lows(i),
                (substitute, premium) => gain(premium, substitute),
                token
            ).Totals;
            upTo[i] = Add(upTo[i], after);
        }

        return upTo;

        double[] Lows(int i) => Array.ConvertAll(cells[i], cell => cell.Low);
        double[] Highs(int i) => Array.ConvertAll(cells[i], cell => cell.High);
        static double[] Add(double[] first, double[] second) => [.. first.Zip(second, (x, y) => x + y)];
    }

    public static Func<double, double, double> GainOf(Network chain, int link) =>
        (premium, substitute) => chain.Gain(link, premium, substitute);

    /// <summary>
    /// For each of <paramref name="to"/>, the best total + gain over <paramref name="from"/>, and which gave it.
    /// </summary>
    private static (double[] Totals, int[] From) Cross(
        double[] totals,
        double[] from,
        double[] to,
        Func<double, double, double> gain,
        CancellationToken token
    )
    {
        var (best, source) = (new double[to.Length], new int[to.Length]);
        Fill(0, to.Length - 1, 0, from.Length - 1);
        return (best, source);

        void Fill(int first, int last, int lowest, int highest)
        {
            if (first > last)
                return;

            token.ThrowIfCancellationRequested();
            var middle = (first + last) / 2;
            best[middle] = double.NegativeInfinity;
            for (var k = lowest; k <= highest; k++)
            {
                var total = totals[k] + gain(from[k], to[middle]);
                if (total > best[middle])
                    (best[middle], source[middle]) = (total, k);
            }

            Fill(first, middle - 1, source[middle], highest);
            Fill(middle + 1, last, lowest, source[middle]);
        }
    }
}
