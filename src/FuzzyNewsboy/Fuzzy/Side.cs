namespace FuzzyNewsboy.Fuzzy;

/// <summary>
/// The rising side of a piecewise-linear shape: points from level 0 to level 1, along which neither the level nor
/// the value falls. A repeated value is a vertical step; a repeated level, a plateau. Queries take O(log n).
/// </summary>
internal readonly struct Side : IEquatable<Side>
{
    // The levels, the values, and the area up to each. A catalogue keeps two sides a product, so they share one array.
    private readonly double[] table;
    private readonly int count;

    public Side(ReadOnlySpan<double> levels, ReadOnlySpan<double> values)
    {
        // Plateaus at level 0 and level 1 are not part of the side.
        var kept = (Bisection.CountAtMost(levels, 0) - 1)..(Bisection.CountBelow(levels, 1) + 1);
        levels = levels[kept];
        values = values[kept];
        count = levels.Length;
        table = new double[3 * count];
        levels.CopyTo(table);
        values.CopyTo(table.AsSpan(count));

        CompensatedSum area = default;
        for (var i = 1; i < count; i++)
        {
            area += (values[i] - values[i - 1]) * (levels[i] + levels[i - 1]) / 2;
            table[2 * count + i] = area.Value;
        }
    }

    public ReadOnlySpan<double> Levels => table.AsSpan(0, count);

    public ReadOnlySpan<double> Values => table.AsSpan(count, count);

    /// <summary>The value at which it reaches level 1.</summary>
    public double Top => table[2 * count - 1];

    public double Area => table[^1];

    private ReadOnlySpan<double> Areas => table.AsSpan(2 * count);

    /// <summary>The smallest value whose level is at least alpha.</summary>
    public double ValueAt(double alpha) => ValueIn(Bisection.CountBelow(Levels, alpha), alpha);

    /// <summary>The highest level reached at or before x.</summary>
    public double LevelAt(double x) => LevelIn(Bisection.CountAtMost(Values, x), x);

    /// <summary>The highest level reached strictly before x.</summary>
    public double LevelBefore(double x) => LevelIn(Bisection.CountBelow(Values, x), x);

    /// <summary>The area under the side up to x.</summary>
    public double AreaTo(double x)
    {
        if (x >= Top)
            return Area;

        var last = Bisection.CountAtMost(Values, x) - 1;
        return last < 0 ? 0 : Areas[last] + (x - Values[last]) * (Levels[last] + LevelIn(last + 1, x)) / 2;
    }

    /// <summary>The side with an increasing affine function applied to its values.</summary>
    public Side Transform(Func<double, double> affine) => new(Levels, Array.ConvertAll(Values.ToArray(), affine.Invoke));

    /// <summary>
    /// Joins two sides level by level, in linear time. The result is exact for a sum, and, because a point is
    /// added where the sides cross, for min and max too.
    /// </summary>
    public Side Combine(Side other, Func<double, double, double> join, bool bendsAtCrossings)
    {
        var capacity = count + other.count;
        List<double> newLevels = new(capacity),
            newValues = new(capacity);
        double lastLevel = 0,
            lastMine = Values[0],
            lastGap = 0;
        for (int i = 0, j = 0; i < count;)
        {
            var level = Math.Min(Levels[i], other.Levels[j]);
            double mine = ValueIn(i, level),
                theirs = other.ValueIn(j, level),
                gap = mine - theirs;
            if (bendsAtCrossings && Math.Sign(gap) * Math.Sign(lastGap) < 0)
            {
                var share = lastGap / (lastGap - gap);
                Append(Real.Lerp(lastLevel, level, share), Real.Lerp(lastMine, mine, share));
            }

            Append(level, join(mine, theirs));
            (lastLevel, lastMine, lastGap) = (level, mine, gap);
            if (Levels[i] == level)
                i++;
            if (other.Levels[j] == level)
                j++;
        }

        return new Side([.. newLevels], [.. newValues]);

        void Append(double level, double value)
        {
            newLevels.Add(level);
            newValues.Add(newValues.Count == 0 ? value : Math.Max(value, newValues[^1]));
        }
    }

    public bool HasLevelNear(double alpha, double margin) =>
        Bisection.CountBelow(Levels, alpha - margin) is var next && next < count && Levels[next] <= alpha + margin;

    /// <summary>The slope of the piece that holds all within a margin of x; null if none does.</summary>
    public double? SlopeAround(double x, double margin)
    {
        var end = Bisection.CountAtMost(Values, x);
        return end > 0 && end < count && Values[end - 1] < x - margin && x + margin < Values[end]
            ? (Levels[end] - Levels[end - 1]) / (Values[end] - Values[end - 1])
            : null;
    }

    public bool Equals(Side other) => Levels.SequenceEqual(other.Levels) && Values.SequenceEqual(other.Values);

    public override bool Equals(object? obj) => obj is Side other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(count, Values[0], Area);

    /// <summary>The value at a level on the piece that ends at point <paramref name="end"/>.</summary>
    private double ValueIn(int end, double level) =>
        Levels[end] == level ? Values[end] : Real.OnLine(Levels[end - 1], Values[end - 1], Levels[end], Values[end], level);

    private double LevelIn(int end, double x) =>
        end == 0 ? 0
        : end == count ? 1
        : Real.OnLine(Values[end - 1], Levels[end - 1], Values[end], Levels[end], x);
}
