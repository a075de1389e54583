namespace FuzzyNewsboy.Planning;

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
        var term = decision.WithoutTiers is { } plain
            ? Term(problem.Catalogue.TariffOf(row), plain[row], order)
            : OrderLimit.None;
        if (!Differ(order, free, SameOrder))
            return term;

        var stock = problem.StockAt(row);
        var tolerance = problem.IsJoint && stock.IsContinuous ? SameSearchedOrder : SameOrder;
        if (Differ(order, unlimited, tolerance))
            return OrderLimit.Budget;

        var broken = problem.Catalogue.Wiring.RulesOf(row)?.BrokenBy(free, stock.Service(free)) ?? OrderLimit.None;
        return term != OrderLimit.None ? term
            : broken != OrderLimit.None ? broken
            : !stock.Allowed.Contains(free) ? OrderLimit.Pack
            : Differ(order, free, tolerance) ? OrderLimit.LinkedProduct
            : OrderLimit.None;
    }

    /// <summary>The term that moved an order out of the tier in which it would be with no breaks and no order cost.</summary>
    private static OrderLimit Term(Tariff tariff, double plain, double order) =>
        tariff.UnitCost(order) < tariff.UnitCost(plain) ? OrderLimit.PriceBreak
        : order == 0 && plain > 0 && tariff.OrderCost > 0 ? OrderLimit.OrderCost
        : OrderLimit.None;

    private static bool Differ(double order, double reference, double share) => Math.Abs(order - reference) > share * reference;
}
