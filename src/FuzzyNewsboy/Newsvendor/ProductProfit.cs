namespace FuzzyNewsboy.Newsvendor;

/// <summary>Equation (4). Profit rises with demand up to the order, and then stays level or, with a penalty, falls.</summary>
internal sealed record ProductProfit(Product Product, double Order) : FuzzyNumber
{
    // With a penalty, the worst case can pass from one end of the demand's cut to the other.
    public override IReadOnlyList<double> Kinks =>
        Crossings.AddedTo(
            [.. Product.Demand.Kinks, Product.Demand.Membership(Order)],
            Product.Penalty == 0 ? [] : [ProfitAtEnds]
        );

    internal override double HiddenMagnitude => Product.AtStake * (Order + Product.Demand.HiddenMagnitude);

    protected override Interval CutAt(double alpha)
    {
        var demand = Product.Demand.Cut(alpha);
        return Interval.Spanning(Math.Min(ProfitAt(demand.Low), ProfitAt(demand.High)), ProfitAt(demand.Clamp(Order)));
    }

    private (double, double) ProfitAtEnds(double alpha)
    {
        var (low, high) = Product.Demand.Cut(alpha);
        return (ProfitAt(low), ProfitAt(high));
    }

    private double ProfitAt(double demand) => Product.RealisedProfit(Order, demand);
}
