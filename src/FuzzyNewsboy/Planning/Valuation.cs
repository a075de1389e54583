namespace FuzzyNewsboy;

/// <summary>What a catalogue's orders are expected to bring, a column a figure. Rows go through the batch path where their shape allows.</summary>
internal sealed class Valuation
{
    private readonly Catalogue catalogue;
    private readonly double optimism;
    private int batchedRows;

    public Valuation(Catalogue catalogue, double[] orders, SubstitutionModel model, double optimism, Work work)
    {
        (this.catalogue, Orders, this.optimism) = (catalogue, orders, optimism);
        (ProfitAlone, Sales, Shortage, Leftover, Service, Substituted) = (Column(), Column(), Column(), Column(), Column(), Column());
        work.Part(0, 0.5).InBlocks(orders.Length, RowBlock.Size, ValueProducts);
        work.Part(0.5, 1).InBlocks(catalogue.Links.Count > 0 ? orders.Length : 0, RowBlock.Size, (start, end) => ValueLinks(start, end, model));

        double[] Column() => new double[orders.Length];
    }

    public double[] Orders { get; }

    public double[] ProfitAlone { get; }

    public double[] Sales { get; }

    public double[] Shortage { get; }

    /// <summary>Before substitution.</summary>
    public double[] Leftover { get; }

    public double[] Service { get; }

    public double[] Substituted { get; }

    public int BatchedRows => batchedRows;

    /// <summary>Each product's Q*.</summary>
    public static double[] BestOrders(Catalogue catalogue, double optimism, Work work)
    {
        var orders = new double[catalogue.Count];
        work.InBlocks(orders.Length, RowBlock.Size, (start, end) =>
        {
            var block = new RowBlock(stackalloc int[RowBlock.Size], stackalloc double[RowBlock.Cells]);
            for (var row = start; row < end; row++)
            {
                if (!block.TryAdd(row, catalogue[row])) orders[row] = catalogue[row].BestOrder(optimism);
            }

            Batch.Plan(block.Products, order: block.Spare(0), profit: block.Spare(1), optimism);
            block.Scatter(block.Spare(0), orders);
        });
        return orders;
    }

    /// <summary>A row's profit, with the gain from its incoming link.</summary>
    public double Profit(int row) => ProfitAlone[row] + (Substituted[row] > 0 ? catalogue.MarginInto(row) * Substituted[row] : 0);

    public double Spend(int row) => catalogue[row].Cost * Orders[row];

    public double Total(Func<int, double> figure) => CompensatedSum.Of(Orders.Length, figure);

    private void ValueProducts(int start, int end)
    {
        var block = new RowBlock(stackalloc int[RowBlock.Size], stackalloc double[RowBlock.Cells]);
        for (var row = start; row < end; row++)
        {
            if (block.TryAdd(row, catalogue[row])) continue;

            var one = catalogue[row].Evaluate(Orders[row], optimism);
            (ProfitAlone[row], Sales[row], Shortage[row], Leftover[row], Service[row]) = (one.Profit, one.Sales, one.Shortage, one.Leftover, one.Service);
        }

        var outcome = new OutcomeColumns { Profit = block.Spare(1), Sales = block.Spare(2), Shortage = block.Spare(3), Leftover = block.Spare(4), Service = block.Spare(5) };
        Batch.Evaluate(block.Products, block.Gather(Orders, spare: 0), outcome, optimism);
        block.Scatter(outcome.Profit, ProfitAlone);
        block.Scatter(outcome.Sales, Sales);
        block.Scatter(outcome.Shortage, Shortage);
        block.Scatter(outcome.Leftover, Leftover);
        block.Scatter(outcome.Service, Service);
        Interlocked.Add(ref batchedRows, block.Rows.Length);
    }

    private void ValueLinks(int start, int end, SubstitutionModel model)
    {
        var block = new RowBlock(stackalloc int[RowBlock.Size], stackalloc double[RowBlock.Cells]);
        for (var row = start; row < end; row++)
        {
            if (catalogue.Wiring.PremiumOf(row) is not { } premium) continue;

            if (model == SubstitutionModel.Paper && block.TryAdd(row, catalogue[row])) block.Spare(1)[^1] = catalogue.Wiring.LinkFrom(premium)!.Tau * Shortage[premium];
            else Substituted[row] = new Spill(catalogue.PairInto(row)!, model, optimism).Units(Orders[premium], Orders[row]);
        }

        Batch.Substitute(block.Demand, block.Gather(Orders, spare: 0), spill: block.Spare(1), substituted: block.Spare(2), optimism);
        block.Scatter(block.Spare(2), Substituted);
    }
}
