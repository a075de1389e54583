namespace FuzzyNewsboy.Planning;

/// <summary>What a catalogue's orders are expected to bring: each product alone, and the units that each link sells.</summary>
internal sealed record Outcomes(Catalogue Catalogue, double[] Orders, StandAlone Alone, double[] LinkUnits)
{
    public static Outcomes Of(Problem problem, double[] orders, Work work)
    {
        var stocks = problem.Catalogue.StocksAfter(orders);
        var alone = StandAlone.Of(problem.Catalogue, stocks, problem.Options.Optimism, work.Part(0, 0.5));
        return new Outcomes(problem.Catalogue, orders, alone, UnitsByLink(problem, stocks, alone.Shortage, work.Part(0.5, 1)));
    }

    public double ProfitAlone(int row) => Alone.Profit[row] + Catalogue.TariffOf(row).Saving(Orders[row]);

    /// <summary>A row's profit, with the gains from its incoming links.</summary>
    public double Profit(int row)
    {
        var profit = ProfitAlone(row);
        foreach (var link in Catalogue.Wiring.Into(row))
            profit += Gain(link);
        return profit + 0;
    }

    public double Gain(int link) => LinkUnits[link] > 0 ? Catalogue.MarginOf(link) * LinkUnits[link] : 0;

    public double Substituted(int row)
    {
        var units = 0.0;
        foreach (var link in Catalogue.Wiring.Into(row))
            units += LinkUnits[link];
        return units;
    }

    public double Spend(int row) => Catalogue.TariffOf(row).Spend(Orders[row]);

    public double Total(Func<int, double> figure) => CompensatedSum.Of(Orders.Length, figure);

    /// <summary>
    /// The batch path gives the paper's U for a row with one link. Other models, shapes and rows go one by one.
    /// </summary>
    private static double[] UnitsByLink(Problem problem, double[] stocks, double[] shortage, Work work)
    {
        var (catalogue, wiring, options) = (problem.Catalogue, problem.Catalogue.Wiring, problem.Options);
        var (units, isPaper) = (new double[catalogue.Links.Count], options.Model == SubstitutionModel.Paper);
        work.InBlocks(
            units.Length > 0 ? stocks.Length : 0,
            isPaper ? ProductBlock.Size : ProductBlock.Size / 16,
            (start, end) =>
            {
                var block = catalogue.Table.BlockOf(start);
                Span<double> spill = stackalloc double[end - start],
                    batched = stackalloc double[end - start];
                for (var row = start; isPaper && row < end; row++)
                    spill[row - start] = wiring.Into(row) is [var link] ? MeanSpill(link) : 0;
                if (isPaper)
                    Batch.Substitute(block.Demand, stocks.AsSpan(start..end), spill, batched, options.Optimism);

                for (var row = start; row < end; row++)
                {
                    if (wiring.Into(row) is [var link])
                        units[link] = isPaper && block.IsBatched(row - start) ? batched[row - start] : ValueLink(link);
                    else if (wiring.Into(row) is [_, ..] links && links.Any(one => wiring[one].Tau > 0))
                        ValueInflow(row);
                }
            }
        );
        return units;

        double MeanSpill(int link) => wiring[link].Tau * shortage[wiring.From(link)];

        double ValueLink(int link) =>
            wiring[link].Tau > 0
                ? new Spill(catalogue.PairOf(link), options.Assumptions).Units(stocks[wiring.From(link)], stocks[wiring.To(link)])
                : 0;

        void ValueInflow(int row)
        {
            int[] links = [.. wiring.Into(row).Where(link => wiring[link].Tau > 0)];
            var inflow = new Inflow(Array.ConvertAll(links, catalogue.PairOf), options.Assumptions);
            var sold = inflow.UnitsByLink([.. links.Select(link => stocks[wiring.From(link)]), stocks[row]]);
            for (var k = 0; k < links.Length; k++)
                units[links[k]] = sold[k];
        }
    }
}
