namespace FuzzyNewsboy.Ordering;

/// <summary>
/// A fixed, evenly spread stand-in for random draws: a rank-1 lattice, so that in every dimension each of
/// <see cref="Count"/> equally likely levels comes up once.
/// </summary>
internal static class Draws
{
    public const int Count = 1024;

    /// <summary>
    /// Moves each dimension on, so that no path is the lowest in all of them. It is near Count over the golden ratio.
    /// </summary>
    private const int Shift = 633;

    private const int StepsPerScore = 2048;
    private const int Reach = 4;

    /// <summary>Chosen one by one, each for the least worst-case error together with the four, and the nine, before it.</summary>
    private static readonly int[] Generators =
    [
        1, 275, 421, 231, 71, 121, 17, 453, 407, 81, 397, 399, 327, 423, 31, 429, 473, 437, 383, 253, 483, 101, 9, 169, 479, 41,
        373, 403, 467, 445, 195, 233, 111, 449, 393, 443, 291, 459, 135, 219, 157, 187, 175, 417, 87, 271, 387, 465, 23, 485, 255,
        159, 79, 165, 145, 21, 379, 361, 99, 307, 25, 19, 295, 249, 117, 457, 181, 107, 147, 339, 389, 267, 447, 319, 409, 455,
        345, 357, 401, 329, 269, 163, 127, 505, 273, 427, 509, 15, 229, 35, 313, 461, 309, 13, 171, 77, 191, 225, 301, 369, 213,
        371, 61, 153, 391, 161, 415, 343, 235, 215, 73, 189,
    ];

    private static readonly double[] ScoreOfRank = Vectors.Of(Count, rank => -StandardNormal.Exceeded(LevelOf(rank)));

    private static readonly double[][] Scores =
    [
        .. Generators.Select((step, k) => Vectors.Of(Count, path => ScoreOfRank[(path * step + k * Shift) % Count])),
    ];

    private static readonly short[] RankOfScore =
    [
        .. Enumerable
            .Range(0, 2 * Reach * StepsPerScore)
            .Select(step => (short)(Count * StandardNormal.Below((step + 0.5) / StepsPerScore - Reach))),
    ];

    public static double LevelOf(int rank) => (rank + 0.5) / Count;

    public static double ScoreOf(int rank) => ScoreOfRank[rank];

    /// <summary>Each path's normal score in one dimension. Dimensions are independent.</summary>
    public static ReadOnlySpan<double> In(int dimension) => Scores[dimension];

    /// <summary>Replaces each normal score by the value of its rank.</summary>
    public static void LookUp(Span<double> scores, double[] valueOfRank, double times, double plus)
    {
        var ranks = RankOfScore;
        foreach (ref var score in scores)
            score = valueOfRank[ranks[Math.Clamp((int)((score + Reach) * StepsPerScore), 0, ranks.Length - 1)]] * times + plus;
    }
}
