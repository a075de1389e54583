namespace FuzzyNewsboy.Fuzzy;

/// <summary>
/// Sets of α-levels, as <see cref="FuzzyNumber.Kinks"/> wants them: sorted, distinct, and strictly between 0 and 1.
/// </summary>
internal static class Levels
{
    public static readonly ValueList<double> None = ValueList.Wrap<double>([]);

    public static ValueList<double> Of(IEnumerable<double> levels) =>
        ValueList.Of(levels.Where(level => level is > 0 and < 1).Distinct().Order());

    /// <summary>Merges two sorted lists in linear time.</summary>
    public static double[] Union(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var room = first.Length + second.Length <= 64 ? stackalloc double[64] : new double[first.Length + second.Length];
        return room[..Merge(first, second, room)].ToArray();
    }

    /// <summary>Counts the <see cref="Union"/>, and writes as much of it as there is room for.</summary>
    public static int Merge(ReadOnlySpan<double> first, ReadOnlySpan<double> second, Span<double> room)
    {
        var (count, last) = (0, 0.0);
        for (int i = 0, j = 0; i < first.Length || j < second.Length;)
        {
            var level = j == second.Length || (i < first.Length && first[i] <= second[j]) ? first[i++] : second[j++];
            if (!(last < level && level < 1))
                continue;
            if (count < room.Length)
                room[count] = level;
            (count, last) = (count + 1, level);
        }

        return count;
    }
}
