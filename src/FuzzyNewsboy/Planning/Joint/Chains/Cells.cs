namespace FuzzyNewsboy.Planning;

/// <summary>One product's orders as sorted, disjoint intervals, whose ends are allowed orders.</summary>
internal static class Cells
{
    public static double Measure(Interval[] cells) => cells.Sum(cell => cell.Width);

    public static double[] Ends(Interval[] cells) => [.. cells.Select(cell => cell.Low).Append(cells[^1].High).Distinct()];

    /// <summary>Cuts the cells into about so many pieces of equal width, or into single orders if there are few enough.</summary>
    public static Interval[] Cut(AllowedOrders allowed, Interval[] cells, int pieces)
    {
        var width = cells.Sum(allowed.CountIn) <= 2 * pieces ? 0 : Measure(cells) / pieces;
        List<Interval> finer = [];
        foreach (var (first, last) in Join(allowed.Lattice, cells))
        {
            for (var low = first; low <= last; low = allowed.Lattice.Ceiling(Math.BitIncrement(finer[^1].High)))
                finer.Add(new Interval(low, Math.Min(last, allowed.Lattice.Floor(low + width))));
        }

        return [.. finer];
    }

    private static List<Interval> Join(Lattice lattice, Interval[] cells)
    {
        List<Interval> stretches = [cells[0]];
        foreach (var cell in cells.Skip(1))
        {
            if (cell.Low == lattice.Ceiling(Math.BitIncrement(stretches[^1].High)))
                stretches[^1] = stretches[^1].Hull(cell);
            else
                stretches.Add(cell);
        }

        return stretches;
    }
}
