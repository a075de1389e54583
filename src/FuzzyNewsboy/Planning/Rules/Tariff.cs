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

    /// <summary>The first order of each tier after the one that starts at 0, in rising order.</summary>
    public IEnumerable<double> Edges
    {
        get
        {
            var (breaks, cost) = (Terms?.PriceBreaks ?? [], Cost);
            return breaks
                .Where((next, k) => next.UnitCost < (k == 0 ? cost : breaks[k - 1].UnitCost))
                .Select(next => next.From)
                .Prepend(LeastPurchase)
                .Skip(OrderCost > 0 ? 0 : 1);
        }
    }

    public double Spend(double order) => UnitCost(order) * order + (order > 0 ? OrderCost : 0);

    public double UnitCost(double order)
    {
        var (breaks, cost) = (Terms?.PriceBreaks, Cost);
        for (var k = 0; k < breaks?.Count && breaks[k].From <= order; k++)
            cost = breaks[k].UnitCost;
        return cost;
    }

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
}
