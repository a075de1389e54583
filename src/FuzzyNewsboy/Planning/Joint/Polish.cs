namespace FuzzyNewsboy;

/// <summary>
/// Local search on ever finer grids. A link's ridges run along τ·ΔQ₁ + ΔQ₂ = 0, where a plain shrinking grid stalls.
/// Here each product's step is τ times the one before it, up to a power of two, so the grid contains those directions.
/// </summary>
internal static class Polish
{
    private const int Halvings = 44;
    private const int MostMovesPerGrid = 4;
    private const int MostSweeps = 6;

    private static readonly double[] Multiples = [-256, -64, -32, -16, -8, -4, -3, -2, -1, 0, 1, 2, 3, 4, 8, 16, 32, 64, 256];

    /// <summary>Improves the orders, starting with steps that are a small share of each one's reach.</summary>
    public static double[] Improve(Chain chain, double[] orders, double[] reach, double scale, CancellationToken token)
    {
        var (steps, profit) = (RidgeSteps(chain, reach), chain.Profit(orders));
        for (var halvings = 6; halvings <= Halvings; halvings += 2)
        {
            for (var move = 0; move < MostMovesPerGrid; move++)
            {
                double[][] grid =
                [
                    .. orders.Select((order, i) => Around(chain.Stocks[i].Allowed, order, Math.ScaleB(steps[i], -halvings))),
                ];
                var found = ChainProgramme.BestAmong(chain, grid, token);
                var foundProfit = chain.Profit(found);
                if (foundProfit <= profit + 4 * Real.Epsilon * scale)
                    break;
                (orders, profit) = (found, foundProfit);
            }
        }

        for (var sweep = 0; sweep < MostSweeps; sweep++)
        {
            var before = profit;
            orders = [.. orders];
            for (var link = 0; link < chain.Links.Length; link++)
            {
                token.ThrowIfCancellationRequested();
                (orders[link], orders[link + 1]) = BestPair(chain, orders, link, reach, 1e-13 * scale / chain.Length);
            }

            profit = chain.Profit(orders);
            if (profit <= before + 1e-12 * scale)
                break;
        }

        return orders;
    }

    /// <summary>
    /// Under the paper's model a ridge can be curved, and no grid follows it. A search of one order inside the other does.
    /// </summary>
    private static (double, double) BestPair(Chain chain, double[] orders, int link, double[] reach, double tolerance)
    {
        var first = ConcaveSearch.Maximise(x => Reply(x).Value, Window(link), 16 * tolerance);
        return first.Value > Profit(orders[link], orders[link + 1]) + 16 * tolerance
            ? (first.At, Reply(first.At).At)
            : (orders[link], orders[link + 1]);

        ConcaveSearch.Peak Reply(double x) => ConcaveSearch.Maximise(y => Profit(x, y), Window(link + 1), tolerance);

        double Profit(double x, double y) =>
            chain.Stocks[link].Profit(x)
            + chain.Stocks[link + 1].Profit(y)
            + chain.Links[link].Gain(x, y)
            + (link > 0 ? chain.Links[link - 1].Gain(orders[link - 1], x) : 0)
            + (link + 1 < chain.Links.Length ? chain.Links[link + 1].Gain(y, orders[link + 2]) : 0);

        Interval Window(int i) =>
            chain.Stocks[i].Allowed is { Lattice.IsContinuous: true } allowed && orders[i] >= allowed.Least
                ? new Interval(
                    Math.Max(allowed.Least, orders[i] - reach[i] / 4),
                    Math.Min(allowed.Most, orders[i] + reach[i] / 4)
                )
                : new Interval(orders[i], orders[i]);
    }

    private static double[] RidgeSteps(Chain chain, double[] reach)
    {
        var steps = new double[chain.Length];
        var mantissa = 1.0;
        for (var i = 0; i < steps.Length; i++)
        {
            if (i > 0)
                mantissa *= Math.ScaleB(chain.Links[i - 1].Pair.Tau, -Math.ILogB(chain.Links[i - 1].Pair.Tau));
            if (mantissa >= 2)
                mantissa /= 2;
            steps[i] = reach[i] == 0 ? 0 : Math.ScaleB(mantissa, Math.ILogB(reach[i]));
        }

        return steps;
    }

    private static double[] Around(AllowedOrders allowed, double order, double step) =>
        [
            .. Multiples
                .Select(multiple => allowed.Around(order + multiple * Math.Max(step, allowed.Lattice.Step)))
                .SelectMany(near => new[] { near.Below, near.Above })
                .Distinct()
                .Order(),
        ];
}
