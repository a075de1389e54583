namespace FuzzyNewsboy.Planning;

/// <summary>
/// What an order costs, and the stock that it makes. Spend is straight within a <em>tier</em>: the orders from one edge up to
/// the next.
/// </summary>
internal readonly record struct Tariff(double Cost, Terms? Terms = null)
{
    /// <summary>Where the tier that pays an order cost starts. Ordering nothing is always better than this.</summary>
    public const double LeastPurchase = double.Epsilon;

    public bool IsLinear => Terms?.IsLinear ?? true;

    public double Held => Terms?.Held ?? 0;

    public double OrderCost => Terms?.OrderCost ?? 0;

    public IEnumerable<double> Edges => EdgesIn(new(0, double.MaxValue));

    /// <summary>The orders in a range at which a tier starts, but for the one at 0. In rising order.</summary>
    public IEnumerable<double> EdgesIn(Interval orders)
    {
        var breaks = Terms?.PriceBreaks ?? [];
        if (OrderCost > 0 && orders.Contains(LeastPurchase))
            yield return LeastPurchase;
        for (var k = Reached(Math.BitDecrement(orders.Low)); k < breaks.Count && breaks[k].From <= orders.High; k++)
        {
            if (breaks[k].UnitCost < (k == 0 ? Cost : breaks[k - 1].UnitCost))
                yield return breaks[k].From;
        }
    }

    public double Spend(double order) => UnitCost(order) * order + (order > 0 ? OrderCost : 0);

    public double UnitCost(double order) => Reached(order) is var count and > 0 ? Terms!.PriceBreaks[count - 1].UnitCost : Cost;

    /// <summary>How much less is spent than if the whole stock were bought now, at the product's own cost.</summary>
    public double Saving(double order) =>
        Terms is null ? 0 : Cost * Terms.Held + (Cost - UnitCost(order)) * order - (order > 0 ? Terms.OrderCost : 0);

    /// <summary>The greatest order that the money pays for. Past a break, some smaller ones cost more.</summary>
    public double Buys(double money)
    {
        var left = money - OrderCost;
        return left < 0
            ? 0
            : (Terms?.PriceBreaks ?? [])
                .Prepend(new(0, Cost))
                .Max(tier => Units(tier) is var units && units >= tier.From ? units : 0);

        double Units(PriceBreak tier) => tier.UnitCost > 0 ? left / tier.UnitCost : double.PositiveInfinity;
    }

    /// <summary>The stock after an order. Rounding never leaves 0.7 + 0.1 below a step of demand at 0.8.</summary>
    public double Stock(double order) => StockOf(Held, order);

    public static double StockOf(double held, double order) =>
        held == 0 ? order : Math.Max(held + order, Decimals.Tidy(held + order));

    /// <summary>The order that reaches a stock: negative if more is held already.</summary>
    public double OrderFor(double stock) =>
        Held == 0 ? stock
        : stock - Held is var order && Held + order < stock ? Math.BitIncrement(order)
        : order;

    private int Reached(double order) =>
        Terms is null ? 0 : Bisection.CountWhile(Terms.PriceBreaks, order, (next, x) => next.From <= x);
}
