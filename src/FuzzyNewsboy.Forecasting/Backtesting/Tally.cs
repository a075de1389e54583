namespace FuzzyNewsboy.Forecasting;

/// <summary>Running sums of what one method's orders brought.</summary>
internal readonly record struct Tally(
    int Days,
    double Profit,
    double PromisedProfit,
    double Ordered,
    double Waste,
    double LostSales,
    int Covered,
    int SurelyCovered,
    double PromisedService
)
{
    /// <summary>One day: what the plan promised, if there was one, and what its order brought.</summary>
    public static Tally Of(ProductPlan? promised, ProductPlan earned, Case day)
    {
        // The shop knows that its own stock fell short on a sold-out day; another order may or may not have.
        var covered = Covers(earned.Order, day) && !(promised is null && day.Sale.SoldOut);
        return new(
            1,
            earned.Profit,
            promised?.Profit ?? 0,
            earned.Order,
            earned.Leftover,
            earned.Shortage,
            covered ? 1 : 0,
            covered && !day.Sale.SoldOut ? 1 : 0,
            promised?.Service ?? 0
        );
    }

    public static bool Covers(double stock, Case day) => stock >= day.Demand * (1 - 1e-12);

    public Tally Plus(Tally other) =>
        new(
            Days + other.Days,
            Profit + other.Profit,
            PromisedProfit + other.PromisedProfit,
            Ordered + other.Ordered,
            Waste + other.Waste,
            LostSales + other.LostSales,
            Covered + other.Covered,
            SurelyCovered + other.SurelyCovered,
            PromisedService + other.PromisedService
        );

    public MethodResult Result(OrderingMethod method) =>
        new()
        {
            Method = method,
            Profit = Profit,
            PromisedProfit = method == OrderingMethod.Shop ? null : PromisedProfit,
            Ordered = Ordered,
            Waste = Waste,
            LostSales = LostSales,
            Service = (double)Covered / Days,
            ServiceAtLeast = (double)SurelyCovered / Days,
            PromisedService = method == OrderingMethod.Shop ? null : PromisedService / Days,
        };
}
