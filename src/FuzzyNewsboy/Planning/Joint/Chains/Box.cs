namespace FuzzyNewsboy;

/// <summary>What the pair search does with a box of allowed orders, once it knows the peak of that box's bound.</summary>
internal static class Box
{
    /// <summary>The best allowed orders next to the peak.</summary>
    public static (double[] Orders, double Profit) BestRounding(Network box, double[] peak)
    {
        if (box.Allows(peak))
            return (peak, box.Profit(peak));

        var (first, second) = (box.Stocks[0].Allowed.Around(peak[0]), box.Stocks[1].Allowed.Around(peak[1]));
        double[][] corners =
        [
            [first.Below, second.Below],
            [first.Below, second.Above],
            [first.Above, second.Below],
            [first.Above, second.Above],
        ];
        return corners.Select(orders => (Orders: orders, Profit: box.Profit(orders))).MaxBy(corner => corner.Profit);
    }

    /// <summary>Which order to split, and where, to close most of the gap; null if the gap is only the search's own.</summary>
    public static (int Index, double At)? Split(Network box, double[] peak, double[] chordExcess, double gap)
    {
        var loosest = chordExcess[0] >= chordExcess[1] ? 0 : 1;
        if (chordExcess[loosest] > gap / 4)
        {
            var (low, high) = box.Stocks[loosest].Allowed.Hull;
            return (
                loosest,
                Math.Clamp(peak[loosest], Real.Lerp(low, high, 0.1), Math.Min(Real.Lerp(low, high, 0.9), Math.BitDecrement(high)))
            );
        }

        int[] forbidden = [.. Enumerable.Range(0, 2).Where(i => !box.Stocks[i].Allowed.Contains(peak[i]))];
        if (forbidden.Length == 0)
            return null;

        var costliest = forbidden.MinBy(ProfitIfRounded);
        return (costliest, peak[costliest]);

        double ProfitIfRounded(int index)
        {
            var (below, above) = box.Stocks[index].Allowed.Around(peak[index]);
            return new[] { below, above }.Max(order => box.Profit(index == 0 ? [order, peak[1]] : [peak[0], order]));
        }
    }
}
