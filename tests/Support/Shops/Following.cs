using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Tests;

/// <summary>What some orders earned, and what their plans had promised.</summary>
internal readonly record struct Takings(double Profit, double Promised)
{
    public static Takings operator +(Takings one, Takings other) => new(one.Profit + other.Profit, one.Promised + other.Promised);
}

/// <summary>
/// A chain that guesses its stock for 91 days, and then each week follows the plans made from its own history. The last eight
/// weeks are scored.
/// </summary>
internal sealed record Following(SimulatedChain Chain)
{
    private const int Guessing = 91;
    private const int Scored = 56;

    public int Weeks { get; init; } = 14;

    private int End => Guessing + 7 * Weeks;

    /// <summary>How many days of a week differ.</summary>
    private int Cycle => Chain.HasWeekdays ? 7 : 1;

    /// <summary>Joint orders from the true demands and share.</summary>
    public Takings Knowing()
    {
        var (shared, own) = (Math.Pow(Chain.Noise.Shared, 2), Math.Pow(Chain.Noise.Own, 2));
        var counting = Chain.Counts ? 2 / (Chain.Means.Least + Chain.Means.Most) : 0;
        var options = Options(OrderRule.Joint, 6 / Math.PI * Math.Asin(shared / (shared + own + counting) / 2));
        var plans = Each((shop, day) =>
            Chain.Catalogue(product => Chain.TrueDemand(shop, product, day), Chain.TauIn(shop)).Plan(options)
        );
        return Score((shop, day) => plans[shop][day % Cycle]);
    }

    /// <param name="spillovers">What the forecast is told.</param>
    /// <param name="rule">How the orders are set.</param>
    /// <param name="tau">The catalogue's share, for links that no spillover names.</param>
    public Takings Told(Spillover[] spillovers, OrderRule rule = OrderRule.Joint, double tau = 1)
    {
        List<Plan[][]> weeks = [];
        for (var today = Guessing; today < End; today += 7)
        {
            var (first, last) = (SimulatedChain.Monday.AddDays(today), SimulatedChain.Monday.AddDays(today + Cycle - 1));
            var set = Chain
                .History(today, (shop, day) => day < Guessing ? Chain.Guessed(shop, day) : Stocks(PlanOf(shop, day), shop, day))
                .Forecast(new() { From = first, To = last, Spillovers = spillovers });
            var (demands, shares) = (set.Forecasts, set.Shares.ToLookup(share => share.Spillover.Shop));
            var (count, options) = (Chain.Products.Count(), Options(rule, set.ErrorCorrelation ?? 0));
            weeks.Add(
                Each((shop, day) =>
                    Chain
                        .Catalogue(product => demands[(day * Chain.Shops + shop) * count + product].Demand!, tau)
                        .PlanWithShares(shares[SimulatedChain.ShopName(shop)], options)
                )
            );
        }

        return Score(PlanOf);

        Plan PlanOf(int shop, int day) => weeks[(day - Guessing) / 7][shop][day % Cycle];
    }

    private static PlanOptions Options(OrderRule rule, double correlation) =>
        new()
        {
            Model = SubstitutionModel.Correlated,
            Correlation = Math.Max(0, correlation),
            OrderRule = rule,
            Whole = true,
            MaxThreads = 1,
        };

    private Plan[][] Each(Func<int, int, Plan> planOf) =>
        [
            .. from shop in Enumerable.Range(0, Chain.Shops)
            select Enumerable.Range(0, Cycle).Select(day => planOf(shop, day)).ToArray(),
        ];

    private double[] Stocks(Plan plan, int shop, int day) =>
        [.. plan.Products.Select(product => product.Order), .. Chain.Guessed(shop, day)[Chain.Linked..]];

    private Takings Score(Func<int, int, Plan> planOf) =>
        (
            from shop in Enumerable.Range(0, Chain.Shops)
            from day in Enumerable.Range(End - Scored, Scored)
            let plan = planOf(shop, day)
            let stocks = Stocks(plan, shop, day)
            select new Takings(Chain.Profit(stocks, Chain.Sell(shop, day, stocks)), plan.Total.Profit)
        ).Aggregate((sum, day) => sum + day);
}
