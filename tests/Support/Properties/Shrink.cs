namespace FuzzyNewsboy.Tests;

/// <summary>Shrinkers. Each lists valid values that are strictly simpler, the boldest first, so shrinking always ends.</summary>
internal static partial class Shrink
{
    public static IEnumerable<int> Whole(int value, int least) => Number(value - least).Select(above => least + (int)above);

    /// <summary>A fraction becomes whole, or ½. A whole number moves towards 0.</summary>
    public static IEnumerable<double> Number(double x)
    {
        double[] candidates = double.IsInteger(x)
            ? [0, Math.Sign(x), .. new[] { 1e-3, 0.5, 0.75, 0.9 }.Select(share => Math.Truncate(share * x)), OneNearer(x)]
            : [0, Math.Sign(x), Math.Floor(x), Math.Ceiling(x), 0.5];
        return candidates.Select(candidate => candidate + 0.0).Where(candidate => candidate != x).Distinct();

        // Steps of one from 1e12 would never end.
        static double OneNearer(double whole) => Math.Abs(whole) <= 100 ? whole - Math.Sign(whole) : whole;
    }

    /// <summary>No figure at all, or a simpler one.</summary>
    public static IEnumerable<double?> Optional(double? x) => x is null ? [] : Given(x).Prepend(null);

    /// <summary>A simpler figure, if there is one to begin with.</summary>
    public static IEnumerable<double?> Given(double? x) => x is { } value ? Number(value).Select(y => (double?)y) : [];

    /// <summary>One item fewer, or one item simpler.</summary>
    public static IEnumerable<T[]> Items<T>(T[] items, int least, Func<T, IEnumerable<T>> shrink) =>
        Fewer(items, least).Concat(Each(items, shrink));

    /// <summary>One item simpler.</summary>
    public static IEnumerable<T[]> Each<T>(T[] items, Func<T, IEnumerable<T>> shrink) =>
        items.SelectMany((item, i) => shrink(item).Select(T[] (simpler) => [.. items[..i], simpler, .. items[(i + 1)..]]));

    /// <summary>What the kernel lets be built from the candidates.</summary>
    public static IEnumerable<TBuilt> Valid<T, TBuilt>(this IEnumerable<T> candidates, Func<T, TBuilt> build) =>
        candidates.SelectMany(IEnumerable<TBuilt> (candidate) =>
        {
            try
            {
                return [build(candidate)];
            }
            catch (InvalidInputException)
            {
                return [];
            }
        });

    private static IEnumerable<T[]> Fewer<T>(T[] items, int least) =>
        Enumerable.Range(0, items.Length > least ? items.Length : 0).Select(T[] (i) => [.. items[..i], .. items[(i + 1)..]]);

    /// <summary>Figures that limit one another, such as corners or prices: moved all together, then one at a time.</summary>
    private static IEnumerable<double[]> Together(params double[] figures)
    {
        double[] rising = [.. figures.Append(0).Distinct().Order()];
        Func<double, double>[] moves =
        [
            x => Array.IndexOf(rising, x) - Array.IndexOf(rising, 0),
            x => x - Math.Max(0, figures.Min()),
            x => Math.Round(x),
            x => Math.Truncate(x / 2),
        ];
        return moves
            .Select(move => figures.Select(move).ToArray())
            .Where(moved => Weight(moved).CompareTo(Weight(figures)) < 0)
            .Concat(Each(figures, Number));

        static (int Fractions, double Size) Weight(double[] all) => (all.Count(x => !double.IsInteger(x)), all.Sum(Math.Abs));
    }
}
