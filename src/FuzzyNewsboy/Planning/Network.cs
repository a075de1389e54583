namespace FuzzyNewsboy.Planning;

/// <summary>The links into one of a network's products, and the position that each comes from.</summary>
internal sealed record Feed(int Target, int[] Sources, Inflow Inflow);

/// <summary>
/// Products whose orders are chosen together. One product, a pair and a longer chain are its fast cases: there, link i spills
/// from stock i to stock i + 1.
/// </summary>
internal sealed record Network(Stock[] Stocks, Feed[] Feeds)
{
    public int Length => Stocks.Length;

    public bool IsChain => Links.Length == Length - 1;

    /// <summary>A chain's links; empty for any other network.</summary>
    public Spill[] Links { get; } = FormsChain(Stocks.Length, Feeds) ? Array.ConvertAll(Feeds, feed => feed.Inflow.Only!) : [];

    public int LinkCount => Feeds.Sum(feed => feed.Sources.Length);

    public int TierCount => Stocks.Sum(stock => stock.Tiers().Length);

    public bool IsCurved => Array.Exists(Stocks, stock => stock.Product.Demand.IsCurved);

    public bool IsAllPacked => !Array.Exists(Stocks, stock => stock.IsContinuous);

    /// <summary>Whether it is so large that a valuation is dear, and each link a small part of it.</summary>
    public bool IsLarge => !IsChain && LinkCount > 100;

    public static Network Chain(Stock[] stocks, Pair[] links, Assumptions assumptions) =>
        new(stocks, [.. links.Select((link, i) => new Feed(i + 1, [i], new Inflow([link], assumptions)))]);

    /// <summary>The size of the profits at stake, to which the searches set their tolerances.</summary>
    public double Scale()
    {
        double net = 0,
            gross = 0;
        foreach (var stock in Stocks)
        {
            net += Math.Abs(stock.Profit(stock.BestAlone()));
            gross +=
                (stock.Product.Price - stock.Product.Salvage) * Math.Min(stock.MeanDemand, stock.Greatest)
                + stock.Product.Cost * stock.Held;
        }

        foreach (var (target, sources, inflow) in Feeds)
        {
            for (var k = 0; k < sources.Length; k++)
            {
                var spill = Math.Min(inflow.Links[k].Tau * Stocks[sources[k]].MeanDemand, Stocks[target].Greatest);
                net += Real.Plus(inflow.Links[k].SubstitutePrice - Stocks[target].UnitCost) * spill;
                gross += inflow.Links[k].Margin * spill;
            }
        }

        // However thin the margins, rounding goes with the gross figures.
        return Math.Max(net, gross / 100);
    }

    public double Profit(double[] orders, double tolerance = Inflow.Tolerance)
    {
        CompensatedSum total = default;
        for (var i = 0; i < Length; i++)
            total += Stocks[i].Profit(orders[i]);
        for (var k = 0; k < Feeds.Length; k++)
            total += IsChain ? Gain(k, orders[k], orders[k + 1]) : Gain(Feeds[k], orders, tolerance);
        return total.Value;
    }

    /// <summary>Twice the most by which <see cref="Profit"/> errs at a tolerance. Single links are exact.</summary>
    public double Blur(double tolerance) =>
        2 * tolerance * Feeds.Where(feed => feed.Inflow.Only is null).Sum(feed =>
            feed.Inflow.Links[0].Margin * (Stocks[feed.Target].Spread + feed.Sources.Sum(i => Stocks[i].Spread))
        );

    /// <summary>What one of a chain's links adds to the profit, given the orders at its two ends.</summary>
    public double Gain(int link, double premiumOrder, double substituteOrder) =>
        Links[link].Gain(Stocks[link].Held + premiumOrder, Stocks[link + 1].Held + substituteOrder);

    private double Gain(Feed feed, double[] orders, double tolerance) =>
        feed.Inflow.Gain([.. feed.Sources.Append(feed.Target).Select(i => Stocks[i].Held + orders[i])], tolerance);

    public double Spend(double[] orders)
    {
        CompensatedSum total = default;
        for (var i = 0; i < Length; i++)
            total += Stocks[i].Spend(orders[i]);
        return total.Value;
    }

    public double[] SeparateOrders() => Array.ConvertAll(Stocks, stock => stock.BestAlone());

    public bool Allows(double[] orders)
    {
        var i = 0;
        while (i < Length && Stocks[i].Allowed.Contains(orders[i]))
            i++;
        return i == Length;
    }

    public Network WithMarkup(double markup) => this with { Stocks = [.. Stocks.Select(one => one with { Markup = markup })] };

    public Network WithoutRules() => Restrict((_, _) => AllowedOrders.Any);

    public Network Restrict(int index, AllowedOrders allowed) => Restrict((stock, i) => i == index ? allowed : stock.Allowed);

    public Network Restrict(Func<Stock, int, AllowedOrders> allowed)
    {
        var stocks = new Stock[Length];
        for (var i = 0; i < Length; i++)
            stocks[i] = Stocks[i] with { Allowed = allowed(Stocks[i], i) };
        return this with { Stocks = stocks };
    }

    private static bool FormsChain(int length, Feed[] feeds)
    {
        var isChain = feeds.Length == length - 1;
        for (var i = 0; isChain && i < feeds.Length; i++)
            isChain = feeds[i] is { Sources: [var source] } && source == i && feeds[i].Target == i + 1;
        return isChain;
    }
}
