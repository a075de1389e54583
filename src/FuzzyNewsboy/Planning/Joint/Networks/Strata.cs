namespace FuzzyNewsboy.Planning;

/// <summary>A demand cut into equally likely strata, from the lowest up.</summary>
internal sealed record Strata(double[] Edges, double[] Means)
{
    public const int Count = 64;

    public static Strata Of(FuzzyNumber demand, double optimism)
    {
        var edges = Vectors.Of(Count + 1, b => demand.QuantileAt((double)b / Count, optimism));
        var shortages = Array.ConvertAll(edges, edge => demand.Meet(edge, optimism).Shortage);
        return new Strata(
            edges,
            Vectors.Of(Count, b =>
                Interval
                    .Spanning(edges[b], edges[b + 1])
                    .Clamp(edges[b] + Count * (shortages[b] - shortages[b + 1]) - (Count - b - 1) * (edges[b + 1] - edges[b]))
            )
        );
    }

    /// <summary>The mean shortage and leftover in each stratum. Only the one that holds the stock has both.</summary>
    public void Meet(double stock, Mismatch whole, Span<double> shortage, Span<double> leftover)
    {
        for (var (b, beyond) = (Count - 1, 0.0); b >= 0; b--)
        {
            shortage[b] = Real.Plus(Means[b] - stock);
            if (Edges[b] < stock && stock <= Edges[b + 1])
                shortage[b] = Math.Min(Edges[b + 1] - stock, Math.Max(shortage[b], Count * whole.Shortage - beyond));
            (leftover[b], beyond) = (Real.Plus(shortage[b] - (Means[b] - stock)), beyond + shortage[b]);
        }
    }

    /// <summary>A figure for each stratum's shortage, and one for its leftover.</summary>
    internal sealed record Fit(double[] Shortage, double[] Leftover)
    {
        public Fit Towards(Fit other, double share) =>
            new(Vectors.Lerp(Shortage, other.Shortage, share), Vectors.Lerp(Leftover, other.Leftover, share));
    }
}
