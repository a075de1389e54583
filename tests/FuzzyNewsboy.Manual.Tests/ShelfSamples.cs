namespace FuzzyNewsboy.Manual;

public class ShelfSamples
{
    [Fact]
    public void A_group_with_terms()
    {
        // begin-snippet: Shelf
        var white = new Product("white", cost: 1, price: 2.5, new Triangle(60, 100, 140));
        var rye = new Product("rye", cost: 1.6, price: 3.2, new Quantiles([(0.1, 25), (0.5, 40), (0.9, 60)]));
        var shelf = new Catalogue(
            [white, rye],
            SubstituteGroup.Links([(white, 0.3), (rye, 0.6)]),
            [new BuyingRules("white", pack: 12) { Terms = new(onHand: 20, priceBreaks: [new(From: 120, UnitCost: 0.7)]) }]
        );
        var plan = shelf.Plan(
            new()
            {
                Model = SubstitutionModel.Correlated,
                OrderRule = OrderRule.Joint,
                IncludeRange = true,
            }
        );

        Assert.Equal(
            (120, 140, OrderLimit.PriceBreak),
            (plan.Products[0].Order, plan.Products[0].Stock, plan.Products[0].DecidedBy)
        );
        Assert.InRange(plan.Total.Profit, plan.Total.ProfitP10!.Value, plan.Total.ProfitP90!.Value);
        Assert.Contains(plan.Links, link => link is { Product: "rye", Substitute: "white", Substituted: > 1 });
        // end-snippet
    }
}
