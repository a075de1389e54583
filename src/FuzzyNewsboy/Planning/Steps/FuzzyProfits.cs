namespace FuzzyNewsboy.Planning;

/// <summary>A catalogue's fuzzy profit: its chains' by their own exact method, plus that of its other networks.</summary>
internal static class FuzzyProfits
{
    public static FuzzyNumber Of(Catalogue catalogue, double[] orders)
    {
        var (partition, stocks) = (catalogue.Networks, catalogue.StocksAfter(orders));
        var (chained, others) = (Rows(partition, inChains: true), Rows(partition, inChains: false));
        FuzzyNumber profit = new ChainProfit(
            new ValueList<ChainProfit.Stage>(
                chained.Length,
                k =>
                    new(
                        catalogue[chained[k]],
                        stocks[chained[k]],
                        catalogue.EarningInto(chained[k]) is [var link] ? catalogue.PairOf(link) : null
                    )
            )
        );
        if (others.Length > 0)
            profit += new NetworkProfit(new(others.Length, k => InflowOf(catalogue, others[k], stocks)));
        return catalogue.Wiring.HasTerms
            ? profit + CompensatedSum.Of(catalogue.Count, row => catalogue.TariffOf(row).Saving(orders[row]))
            : profit;
    }

    public static bool AreExact(Catalogue catalogue)
    {
        var stocks = new double[catalogue.Count];
        return Rows(catalogue.Networks, inChains: false).All(row => InflowOf(catalogue, row, stocks).Rises);
    }

    private static int[] Rows(Partition partition, bool inChains) =>
        [.. Enumerable.Range(0, partition.Count).Where(i => partition.IsChain[i] == inChains).SelectMany(i => partition.Rows[i])];

    private static InflowProfit InflowOf(Catalogue catalogue, int row, double[] stocks) =>
        new(
            catalogue[row],
            stocks[row],
            ValueList.Of(catalogue.EarningInto(row).Select(link => (catalogue.PairOf(link), stocks[catalogue.Wiring.From(link)])))
        );
}
