namespace FuzzyNewsboy.Planning;

/// <summary>Local search on ever finer grids.</summary>
internal static class Polish
{
    private const int Halvings = 44;
    private const int MostMovesPerGrid = 4;

    /// <summary>Improves the orders, starting with steps that are a small share of each one's reach.</summary>
    public static double[] Improve(Network chain, double[] orders, double[] reach, double scale, CancellationToken token)
    {
        var (steps, profit) = (RidgeGrid.Steps(chain, reach), chain.Profit(orders));
        for (var halvings = 6; halvings <= Halvings; halvings += 2)
        {
            for (var move = 0; move < MostMovesPerGrid; move++)
            {
                var grid = RidgeGrid.Around(chain, orders, Array.ConvertAll(steps, step => Math.ScaleB(step, -halvings)));
                var found = ChainProgramme.BestAmong(chain, grid, token);
                var foundProfit = chain.Profit(found);
                if (foundProfit <= profit + 4 * Real.Epsilon * scale)
                    break;
                (orders, profit) = (found, foundProfit);
            }
        }

        return orders;
    }
}
