namespace FuzzyNewsboy;

/// <summary>What a catalogue's orders are expected to bring: each product alone, and then the units that each link moves.</summary>
internal sealed record Outcomes(Catalogue Catalogue, double[] Orders, StandAlone Alone, double[] Substituted)
{
    public static Outcomes Of(Problem problem, double[] orders, Work work)
    {
        var stocks = problem.Catalogue.StocksAfter(orders);
        var alone = StandAlone.Of(problem.Catalogue, stocks, problem.Options.Optimism, work.Part(0, 0.5));
        return new Outcomes(problem.Catalogue, orders, alone, SubstitutedUnits(problem, stocks, alone.Shortage, work.Part(0.5, 1)));
    }

    public double ProfitAlone(int row) => Alone.Profit[row] + Catalogue.TariffOf(row).Saving(Orders[row]);

    /// <summary>A row's profit, with the gain from its incoming link.</summary>
    public double Profit(int row) => ProfitAlone(row) + (Substituted[row] > 0 ? Catalogue.MarginInto(row) * Substituted[row] : 0);

    public double Spend(int row) => Catalogue.TariffOf(row).Spend(Orders[row]);

    public double Total(Func<int, double> figure) => CompensatedSum.Of(Orders.Length, figure);

    /// <summary>U for each row's incoming link. The batch path gives the paper's; other models and shapes go link by link.</summary>
    private static double[] SubstitutedUnits(Problem problem, double[] stocks, double[] shortage, Work work)
    {
        var (catalogue, wiring, options) = (problem.Catalogue, problem.Catalogue.Wiring, problem.Options);
        var units = new double[stocks.Length];
        work.InBlocks(catalogue.Links.Count > 0 ? stocks.Length : 0, ProductBlock.Size, (start, end) =>
        {
            var block = catalogue.Table.BlockOf(start);
            Span<double> spill = stackalloc double[block.Count];
            for (var row = start; row < end; row++)
                spill[row - start] = wiring.PremiumOf(row) is { } premium ? wiring.LinkInto(row)!.Tau * shortage[premium] : 0;
            Batch.Substitute(block.Demand, stocks.AsSpan(start..end), spill, units.AsSpan(start..end), options.Optimism);

            for (var row = start; row < end; row++)
            {
                var isDone = options.Model == SubstitutionModel.Paper && block.IsBatched(row - start);
                if (!isDone && wiring.PremiumOf(row) is { } premium)
                    units[row] = new Spill(catalogue.PairInto(row)!, options.Model, options.Optimism).Units(stocks[premium], stocks[row]);
            }
        });
        return units;
    }
}
