namespace FuzzyNewsboy.Ordering;

/// <summary>A shape's quantiles at the levels of the <see cref="Draws"/>.</summary>
internal static class QuantileTable
{
    private const int WidestStretch = 64;
    private const double Tolerance = 1e-4;

    public static double[] Of(FuzzyNumber shape, double optimism) =>
        !shape.IsCurved && shape.CurveAt(optimism) is { Heights: { } heights } curve
            ? Swept(curve.Breaks, heights)
            : Interpolated(shape, optimism);

    private static double[] Swept(double[] values, double[] levels)
    {
        var (table, end) = (new double[Draws.Count], 1);
        for (var rank = 0; rank < table.Length; rank++)
        {
            var level = Draws.LevelOf(rank);
            while (levels[end] < level)
                end++;
            table[rank] = Real.OnLine(levels[end - 1], values[end - 1], levels[end], values[end], level);
        }

        return table;
    }

    /// <summary>A curve's quantile is costly, but nearly straight against the normal score, so few are worked out.</summary>
    private static double[] Interpolated(FuzzyNumber shape, double optimism)
    {
        var table = new double[Draws.Count];
        (table[0], table[^1]) = (Exact(0), Exact(Draws.Count - 1));
        Fill(0, Draws.Count - 1, isStraight: false);
        return table;

        double Exact(int rank) => shape.Quantile(Draws.LevelOf(rank), optimism);

        void Fill(int low, int high, bool isStraight)
        {
            if (high - low < 2)
                return;

            var middle = (low + high) / 2;
            var onLine = Real.OnLine(Draws.ScoreOf(low), table[low], Draws.ScoreOf(high), table[high], Draws.ScoreOf(middle));
            table[middle] = isStraight ? onLine : Exact(middle);
            isStraight |= high - low <= WidestStretch && Math.Abs(table[middle] - onLine) <= Tolerance * (table[^1] - table[0]);
            Fill(low, middle, isStraight);
            Fill(middle, high, isStraight);
        }
    }
}
