namespace FuzzyNewsboy;

/// <summary>
/// What a catalogue's orders are expected to bring, a column a figure. Rows go through the batch path where their shape
/// allows.
/// </summary>
internal sealed class Valuation
{
    private readonly Catalogue catalogue;
    private readonly double optimism;
    private int batchedRows;

    public Valuation(Catalogue catalogue, double[] orders, SubstitutionModel model, double optimism, Work work)
    {
        (this.catalogue, Orders, this.optimism) = (catalogue, orders, optimism);
        (ProfitAlone, Sales, Shortage, Leftover, Service, Substituted) = (
            Column(),
            Column(),
            Column(),
            Column(),
            Column(),
            Column()
        );
        work.Part(0, 0.5).InBlocks(orders.Length, ProductBlock.Size, ValueProducts);
        work.Part(0.5, 1)
            .InBlocks(catalogue.Links.Count > 0 ? orders.Length : 0, ProductBlock.Size, (start, end) =>
                ValueLinks(start, end, model)
            );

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
        work.InBlocks(orders.Length, ProductBlock.Size, (start, end) =>
        {
            var block = catalogue.Table.BlockOf(start);
            Batch.Plan(block.Columns, orders.AsSpan(start..end), profit: stackalloc double[block.Count], optimism);
            for (var i = 0; i < block.Count; i++)
            {
                if (!block.IsBatched(i))
                    orders[start + i] = block[i].BestOrder(optimism);
            }
        });
        return orders;
    }

    /// <summary>A row's profit, with the gain from its incoming link.</summary>
    public double Profit(int row) => ProfitAlone[row] + (Substituted[row] > 0 ? catalogue.MarginInto(row) * Substituted[row] : 0);

    public double Spend(int row) => catalogue.Table.Cost(row) * Orders[row];

    public double Total(Func<int, double> figure) => CompensatedSum.Of(Orders.Length, figure);

    private void ValueProducts(int start, int end)
    {
        var (block, rows, batched) = (catalogue.Table.BlockOf(start), start..end, end - start);
        var outcome = new OutcomeColumns
        {
            Profit = ProfitAlone.AsSpan(rows),
            Sales = Sales.AsSpan(rows),
            Shortage = Shortage.AsSpan(rows),
            Leftover = Leftover.AsSpan(rows),
            Service = Service.AsSpan(rows),
        };
        Batch.Evaluate(block.Columns, Orders.AsSpan(rows), outcome, optimism);
        for (var row = start; row < end; row++)
        {
            if (block.IsBatched(row - start))
                continue;

            var one = catalogue[row].Evaluate(Orders[row], optimism);
            (ProfitAlone[row], Sales[row], Shortage[row], Leftover[row], Service[row]) = (
                one.Profit,
                one.Sales,
                one.Shortage,
                one.Leftover,
                one.Service
            );
            batched--;
        }

        Interlocked.Add(ref batchedRows, batched);
    }

    private void ValueLinks(int start, int end, SubstitutionModel model)
    {
        var (block, wiring) = (catalogue.Table.BlockOf(start), catalogue.Wiring);
        Span<double> spill = stackalloc double[block.Count];
        for (var row = start; row < end; row++)
            spill[row - start] = wiring.PremiumOf(row) is { } premium ? wiring.LinkFrom(premium)!.Tau * Shortage[premium] : 0;
        Batch.Substitute(block.Demand, Orders.AsSpan(start..end), spill, Substituted.AsSpan(start..end), optimism);

        for (var row = start; row < end; row++)
        {
            if (wiring.PremiumOf(row) is { } premium && !(model == SubstitutionModel.Paper && block.IsBatched(row - start)))
                Substituted[row] = new Spill(catalogue.PairInto(row)!, model, optimism).Units(Orders[premium], Orders[row]);
        }
    }
}
