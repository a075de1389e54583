namespace FuzzyNewsboy.Planning;

/// <summary>Every row's <see cref="Outcome"/> with no substitution, as if all its stock were bought at its cost.</summary>
internal sealed record StandAlone(double[] Profit, double[] Sales, double[] Shortage, double[] Leftover, double[] Service)
{
    /// <summary>Rows go through the batch path where their shape allows.</summary>
    public static StandAlone Of(Catalogue catalogue, double[] stocks, double optimism, Work work)
    {
        var alone = new StandAlone(Column(), Column(), Column(), Column(), Column());
        work.InBlocks(stocks.Length, ProductBlock.Size, (start, end) =>
        {
            var block = catalogue.Table.BlockOf(start);
            Batch.Evaluate(block.Columns, stocks.AsSpan(start..end), alone.Rows(start..end), optimism);
            for (var row = start; row < end; row++)
            {
                if (block.IsBatched(row - start))
                    continue;

                var one = catalogue[row].Evaluate(stocks[row], optimism);
                (alone.Profit[row], alone.Sales[row], alone.Service[row]) = (one.Profit, one.Sales, one.Service);
                (alone.Shortage[row], alone.Leftover[row]) = (one.Shortage, one.Leftover);
            }
        });
        return alone;

        double[] Column() => new double[stocks.Length];
    }

    private OutcomeColumns Rows(Range rows) =>
        new()
        {
            Profit = Profit.AsSpan(rows),
            Sales = Sales.AsSpan(rows),
            Shortage = Shortage.AsSpan(rows),
            Leftover = Leftover.AsSpan(rows),
            Service = Service.AsSpan(rows),
        };
}
