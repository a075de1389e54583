namespace FuzzyNewsboy;

/// <summary>A chain's profit during one solve. A search comes back to its first and latest orders, so those are kept.</summary>
internal sealed class Tally(Network chain)
{
    private const int MostKept = 24;

    private readonly List<(double[] Orders, double Profit)> kept = [];

    public double Profit(double[] orders) => Known(orders) ?? Keep(orders, chain.Profit(orders));

    public double Keep(double[] orders, double profit)
    {
        if (kept.Count == MostKept)
            kept.RemoveRange(1, MostKept / 2);
        kept.Add((orders, profit));
        return profit;
    }

    private double? Known(double[] orders)
    {
        foreach (var (known, profit) in kept)
        {
            if (known.AsSpan().SequenceEqual(orders))
                return profit;
        }

        return null;
    }
}
