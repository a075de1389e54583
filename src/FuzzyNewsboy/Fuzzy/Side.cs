namespace FuzzyNewsboy;

/// <summary>
/// The rising side of a piecewise-linear shape: points from level 0 to level 1, along which neither the level nor
/// the value falls. A repeated value is a vertical step; a repeated level, a plateau. Queries take O(log n).
/// </summary>
internal sealed class Side
{
    private readonly double[] levels;
    private readonly double[] values;
    private readonly double[] areas;

    public Side(ReadOnlySpan<double> levels, ReadOnlySpan<double> values)
    {
        // Plateaus at level 0 and level 1 are not part of the side.
        var kept = (Bisection.CountAtMost(levels, 0) - 1)..(Bisection.CountBelow(levels, 1) + 1);
        this.levels = levels[kept].ToArray();
        this.values = values[kept].ToArray();

        areas = new double[this.levels.Length];
        CompensatedSum area = default;
        for (var i = 1; i < areas.Length; i++)
        {
            area += (this.values[i] - this.values[i - 1]) * (this.levels[i] + this.levels[i - 1]) / 2;
            areas[i] = area.Value;
        }

        (Top, Area) = (this.values[^1], areas[^1]);
    }

    public ReadOnlySpan<double> Levels => levels;

    public ReadOnlySpan<double> Values => values;

    /// <summary>The value at which it reaches level 1.</summary>
    public double Top { get; }

    public double Area { get; }

    /// <summary>The smallest value whose level is at least alpha.</summary>
    public double ValueAt(double alpha) => ValueIn(Bisection.CountBelow(levels, alpha), alpha);

    /// <summary>The highest level reached at or before x.</summary>
    public double LevelAt(double x) => LevelIn(Bisection.CountAtMost(values, x), x);

    /// <summary>The highest level reached strictly before x.</summary>
    public double LevelBefore(double x) => LevelIn(Bisection.CountBelow(values, x), x);

    /// <summary>The area under the side up to x.</summary>
    public double AreaTo(double x)
    {
        if (x >= Top)
            return Area;

        var last = Bisection.CountAtMost(values, x) - 1;
        return last < 0 ? 0 : areas[last] + (x - values[last]) * (levels[last] + LevelIn(last + 1, x)) / 2;
    }

    /// <summary>The side with an increasing affine function applied to its values.</summary>
    public Side Transform(Func<double, double> affine) => new(levels, [.. values.Select(affine)]);

    /// <summary>
    /// Joins two sides level by level, in linear time. The result is exact for a sum, and, because a point is
    /// added where the sides cross, for min and max too.
    /// </summary>
    public Side Combine(Side other, Func<double, double, double> join, bool bendsAtCrossings)
    {
        var capacity = levels.Length + other.levels.Length;
        List<double> newLevels = new(capacity),
            newValues = new(capacity);
        double lastLevel = 0,
            lastMine = values[0],
            lastGap = 0;
        for (int i = 0, j = 0; i < levels.Length;)
        {
            var level = Math.Min(levels[i], other.levels[j]);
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
            if (levels[i] == level)
                i++;
            if (other.levels[j] == level)
                j++;
        }

        return new Side([.. newLevels], [.. newValues]);

        void Append(double level, double value)
        {
            newLevels.Add(level);
            newValues.Add(newValues.Count == 0 ? value : Math.Max(value, newValues[^1]));
        }
    }

    public override bool Equals(object? obj) =>
        obj is Side other && Levels.SequenceEqual(other.levels) && Values.SequenceEqual(other.values);

    public override int GetHashCode() => HashCode.Combine(levels.Length, values[0], areas[^1]);

    /// <summary>The value at a level on the piece that ends at point <paramref name="end"/>.</summary>
    private double ValueIn(int end, double level) =>
        levels[end] == level ? values[end] : Real.OnLine(levels[end - 1], values[end - 1], levels[end], values[end], level);

    private double LevelIn(int end, double x) =>
        end == 0 ? 0
        : end == values.Length ? 1
        : Real.OnLine(values[end - 1], levels[end - 1], values[end], levels[end], x);
}
