using MathNet.Numerics.Statistics;

namespace FuzzyNewsboy.Forecasting;

/// <summary>How far the errors of one shop's products move together.</summary>
internal static class ErrorCorrelation
{
    private const int FewestErrors = 10;

    /// <summary>
    /// Spearman's correlation, averaged over every pair of products in a shop. On one day the products of all pairs of ranks sum
    /// to the square of their sum less the sum of their squares, so a large shop costs no more than its figures.
    /// </summary>
    public static double? Of(IEnumerable<Track> tracks, int from, int to)
    {
        var (products, pairs) = (0.0, 0.0);
        foreach (var shop in tracks.GroupBy(track => track.Shop))
        {
            var days = new (double Sum, double Squares, double Count)[Math.Max(0, to - from)];
            foreach (var (period, rank) in shop.SelectMany(track => StandardRanks(track.Diary, from, to)))
            {
                ref var day = ref days[period - from];
                day = (day.Sum + rank, day.Squares + rank * rank, day.Count + 1);
            }

            products += days.Sum(day => day.Sum * day.Sum - day.Squares);
            pairs += days.Sum(day => day.Count * (day.Count - 1));
        }

        return pairs >= 2 * FewestErrors ? Math.Clamp(products / pairs, -1, 1) : null;
    }

    /// <summary>The ranks of a series' errors on its open days, with mean 0 and variance 1.</summary>
    private static IEnumerable<(int Period, double Rank)> StandardRanks(Diary diary, int from, int to)
    {
        int[] periods = [.. Enumerable.Range(from, Math.Max(0, to - from)).Where(period => diary[period].Score != 0)];
        if (periods.Length < FewestErrors)
            return [];

        var ranks = ArrayStatistics.RanksInplace(Array.ConvertAll(periods, period => (double)diary[period].Score));
        var (middle, deviation) = ((periods.Length + 1) / 2.0, ArrayStatistics.PopulationStandardDeviation(ranks));
        return deviation > 0 ? periods.Zip(ranks, (period, rank) => (period, (rank - middle) / deviation)) : [];
    }
}
