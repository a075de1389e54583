namespace FuzzyNewsboy;

/// <summary>
/// Products whose orders are chosen together; link i spills from stock i to stock i + 1. One product is a chain too.
/// </summary>
internal sealed record Chain(Stock[] Stocks, Spill[] Links)
{
    public int Length => Stocks.Length;

    public bool IsCurved => Stocks.Any(stock => stock.Product.Demand.IsCurved);

    /// <summary>The size of the profits at stake, to which the searches set their tolerances.</summary>
    public double Scale()
    {
        double net = 0,
            gross = 0,
            spilling = 0;
        for (var i = 0; i < Length; i++)
        {
            var (stock, product) = (Stocks[i], Stocks[i].Product);
            var (mean, most) = (product.Demand.MeanAt(stock.Optimism), stock.Held + stock.Allowed.Highest);
            spilling = Math.Min(spilling, most);
            var substitutePrice = i > 0 ? Links[i - 1].Pair.SubstitutePrice : 0;
            net += Math.Abs(stock.Profit(stock.BestAlone())) + Real.Plus(substitutePrice - stock.UnitCost) * spilling;
            gross += (product.Price - product.Salvage) * Math.Min(mean, most) + (i > 0 ? Links[i - 1].Pair.Margin * spilling : 0);
            gross += product.Cost * stock.Held;
            spilling = i < Links.Length ? Links[i].Pair.Tau * mean : 0;
        }

        // However thin the margins, rounding goes with the gross figures.
        return Math.Max(net, gross / 100);
    }

    public double Profit(double[] orders)
    {
        CompensatedSum total = default;
        for (var i = 0; i < Length; i++)
            total += Stocks[i].Profit(orders[i]) + (i > 0 ? Gain(i - 1, orders[i - 1], orders[i]) : 0);
        return total.Value;
    }

    /// <summary>What a link adds to the profit, given the orders at its two ends.</summary>
    public double Gain(int link, double premiumOrder, double substituteOrder) =>
        Links[link].Gain(Stocks[link].Held + premiumOrder, Stocks[link + 1].Held + substituteOrder);

    public double Spend(double[] orders)
    {
        CompensatedSum total = default;
        for (var i = 0; i < Length; i++)
            total += Stocks[i].Spend(orders[i]);
        return total.Value;
    }

    public double[] SeparateOrders() => Array.ConvertAll(Stocks, stock => stock.BestAlone());

    public bool Allows(double[] orders) => Enumerable.Range(0, Length).All(i => Stocks[i].Allowed.Contains(orders[i]));

    public Chain WithMarkup(double markup) =>
        this with
        {
            Stocks = Array.ConvertAll(Stocks, stock => stock with { Markup = markup }),
        };

    public Chain WithoutRules() => Restrict(_ => AllowedOrders.Any);

    public Chain Restrict(Func<Stock, AllowedOrders> allowed) => Restrict((stock, _) => allowed(stock));

    public Chain Restrict(int index, AllowedOrders allowed) => Restrict((stock, i) => i == index ? allowed : stock.Allowed);

    /// <summary>
    /// Drops orders too large to be best, under any budget. The first product only gains from ordering less than it would
    /// alone, and no other can sell more than its greatest demand plus the greatest spill; but the last break is always kept.
    /// </summary>
    public Chain Capped() =>
        Restrict((stock, i) =>
        {
            var last = stock.Tariff.IsLinear ? stock : stock.Tiers()[^1];
            return stock.Allowed.UpTo(
                i == 0 ? last.BestAlone() : last.Allowed.Around(stock.Product.Demand.Support.High + GreatestSpill(i - 1) - stock.Held).Above
            );
        });

    private Chain Restrict(Func<Stock, int, AllowedOrders> allowed)
    {
        var stocks = new Stock[Length];
        for (var i = 0; i < Length; i++)
            stocks[i] = Stocks[i] with { Allowed = allowed(Stocks[i], i) };
        return this with { Stocks = stocks };
    }

    private double GreatestSpill(int from) =>
        Links[from].Pair.Tau * Real.Plus(Stocks[from].Product.Demand.Support.High - Stocks[from].Held - Stocks[from].Allowed.Lowest);
}
