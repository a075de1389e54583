namespace FuzzyNewsboy.Planning;

/// <summary>A chain's profit during one solve. A search comes back to its first and latest orders, so those are kept.</summary>
internal sealed class Tally(Network chain)
{
    private const int MostKept = 24;

    private readonly List<Entry> kept = new(8);

    public double Profit(double[] orders) => Known(orders) ?? Keep(orders, chain.Profit(orders));

    public double Keep(double[] orders, double profit)
    {
        if (kept.Count == MostKept)
            kept.RemoveRange(1, MostKept / 2);
        kept.Add(new(orders, profit));
        return profit;
    }

    private double? Known(double[] orders)
    {
        for (var k = 0; k < kept.Count; k++)
        {
            if (Vectors.AreEqual(kept[k].Orders, orders))
                return kept[k].Profit;
        }

        return null;
    }

    private readonly record struct Entry(double[] Orders, double Profit);
}
