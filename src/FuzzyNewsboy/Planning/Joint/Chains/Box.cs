namespace FuzzyNewsboy.Planning;

/// <summary>What the pair search does with a box of allowed orders, once it knows the peak of that box's bound.</summary>
internal static class Box
{
    /// <summary>The best allowed orders next to the peak.</summary>
    public static double[] BestRounding(Network box, double[] peak, Func<double[], double> profit)
    {
        var (first, second) = (box.Stocks[0].Allowed.Around(peak[0]), box.Stocks[1].Allowed.Around(peak[1]));
        return first.Below < first.Above ? Better(Given(first.Below), Given(first.Above)) : Given(first.Below);

        double[] Given(double premium) =>
            second.Below < second.Above ? Better([premium, second.Below], [premium, second.Above]) : [premium, second.Below];

        double[] Better(double[] one, double[] other) => profit(other) > profit(one) ? other : one;
    }

    /// <summary>Which order to split, and where, to close most of the gap; null if the gap is only the search's own.</summary>
    public static (int Index, double At)? Split(
        Network box,
        double[] peak,
        double[] excess,
        double gap,
        Func<double[], double> profit
    )
    {
        var loosest = excess[0] >= excess[1] ? 0 : 1;
        if (excess[loosest] > gap / 4)
        {
            var (low, high) = box.Stocks[loosest].Allowed.Hull;
            return (
                loosest,
                Math.Clamp(peak[loosest], Real.Lerp(low, high, 0.1), Math.Min(Real.Lerp(low, high, 0.9), Math.BitDecrement(high)))
            );
        }

        bool isFirstAllowed = box.Stocks[0].Allowed.Contains(peak[0]),
            isSecondAllowed = box.Stocks[1].Allowed.Contains(peak[1]);
        var costliest = isSecondAllowed || (!isFirstAllowed && ProfitIfRounded(0) <= ProfitIfRounded(1)) ? 0 : 1;
        return isFirstAllowed && isSecondAllowed ? null : (costliest, peak[costliest]);

        double ProfitIfRounded(int index)
        {
            var (below, above) = box.Stocks[index].Allowed.Around(peak[index]);
            return Math.Max(profit(peak.With(index, below)), profit(peak.With(index, above)));
        }
    }
}
