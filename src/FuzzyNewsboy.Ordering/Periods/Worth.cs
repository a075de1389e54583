namespace FuzzyNewsboy.Ordering;

/// <summary>
/// What each unit of tonight's order is worth. It sells in the period; or it sells later, and saves buying another; or it
/// expires. This is Nahmias's myopic rule, with salvage, penalty and holding cost, and a saving from <see cref="Restocking"/>.
/// </summary>
internal sealed class Worth
{
    private readonly Needs needs;
    private readonly Product product;
    private readonly double holding;

    /// <summary>What a unit saves if it sells after the period.</summary>
    private readonly double saving;

    private readonly Restocking? restocking;

    public Worth(Item item, Needs needs, Restocking? restocking)
    {
        (this.needs, product, holding, this.restocking) = (needs, item.Product, item.HoldingCost, restocking);

        // A sale in the period must stay worth a little more than a later one, or the shape would lose sight of X.
        saving = Math.Min(restocking?.UnitCost ?? product.Cost, Real.Lerp(product.Salvage, product.Reward, 0.999));
    }

    /// <summary>No unit loses more than one beyond this does, but for its keep.</summary>
    public double Reach => needs.Ever.Greatest;

    /// <summary>Where the loss bends, up to an order.</summary>
    public IEnumerable<double> Landmarks(double order) =>
        (needs.Carries ? needs.Ever.Landmarks : [])
            .Concat(needs.Earlier?.Landmarks.Where((_, k) => k % 4 == 0) ?? [])
            .Where(x => x < order);

    /// <summary>How much less than a sure sale the unit after so many is worth. It never falls.</summary>
    public double Loss(double order) =>
        (product.Reward - saving + holding * needs.LaterNights) * needs.Now.AtMost(order)
        + (saving - product.Salvage) * needs.Ever.AtMost(order)
        + holding * (needs.EarlierNights * (needs.Earlier?.AtMost(order) ?? 0) + (restocking?.NightsAfterPeriod(order) ?? 0));

    /// <summary>The least order past which another unit does not earn its cost.</summary>
    public double Peak(double unitCost) =>
        Math.Min(Reach, Bisection.First(Reach, order => Loss(order) >= product.Reward - unitCost));
}
