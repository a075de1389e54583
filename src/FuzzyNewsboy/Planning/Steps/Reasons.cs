namespace FuzzyNewsboy;

/// <summary>Names what decided an order, by comparing the stages of a <see cref="Decision"/>.</summary>
internal static class Reasons
{
    /// <summary>Orders closer than this share are the same order: what separates them is rounding.</summary>
    private const double SameOrder = 1e-13;

    /// <summary>The same for orders that come from a search, which places a smooth peak less sharply.</summary>
    private const double SameSearchedOrder = 1e-6;

    public static OrderLimit For(Problem problem, Decision decision, int row)
    {
        var (free, unlimited, order) = (decision.Free.Orders[row], decision.Unlimited.Orders[row], decision.Orders[row]);
        if (!Differ(order, free, SameOrder))
            return OrderLimit.None;

        var stock = problem.StockAt(row);
        var tolerance = problem.IsJoint && stock.Allowed.Lattice.IsContinuous ? SameSearchedOrder : SameOrder;
        if (Differ(order, unlimited, tolerance))
            return OrderLimit.Budget;

        var broken = problem.Catalogue.Wiring.RulesOf(row)?.BrokenBy(free, stock.Service(free)) ?? OrderLimit.None;
        return broken != OrderLimit.None ? broken
            : !stock.Allowed.Contains(free) ? OrderLimit.Pack
            : Differ(order, free, tolerance) ? OrderLimit.LinkedProduct
            : OrderLimit.None;
    }

    private static bool Differ(double order, double reference, double share) => Math.Abs(order - reference) > share * reference;
}
