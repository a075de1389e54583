namespace FuzzyNewsboy.Tests;

/// <summary>What a joint plan claims where many orders earn the same, which is the hardest case for a proof.</summary>
public class JointTieTests
{
    private static readonly PlanOptions Joint = new() { OrderRule = OrderRule.Joint };

    [Theory]
    [InlineData(false, 0.0125)]
    [InlineData(false, 0.1)]
    [InlineData(true, 0.05)]
    [InlineData(true, 0.1)]
    public void A_tie_among_thousands_of_packs_is_proven(bool curved, double pack)
    {
        // No plan sells the last 0.005, but only a look at every split of the demand can show that.
        var total = Tie(curved, 100.005, [new("a", pack), new("b", pack)]).Plan(Joint).Total;
        Near.Relative(100, total.Profit, 1e-9);
        Assert.True(total.ProvenOptimal);
    }

    [Fact]
    public void A_tie_among_too_many_packs_is_found_but_not_claimed_as_proven()
    {
        var total = Tie(curved: true, 100.00005, [new("a", 0.001), new("b", 0.001)]).Plan(Joint).Total;
        Near.Relative(100, total.Profit, 1e-9);
        Assert.False(total.ProvenOptimal);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void A_chain_with_one_sharp_peak_is_proven_in_any_money(double money)
    {
        Product[] products = [Sure("a", 5), Sure("b", 3), Sure("c", 2)];
        var plan = new Catalogue(products, [new("a", "b", 1), new("b", "c", 1)]).Plan(Joint);
        Assert.Equal([100, 100, 100], plan.Products.Select(product => product.Order));
        Assert.True(plan.Total.ProvenOptimal);

        Product Sure(string name, double price) => new(name, money, price * money, Triangle.Crisp(100));
    }

    [Fact]
    public void A_gain_below_rounding_leaves_the_separate_orders()
    {
        var plan = new Pair(Example.Premium, Example.Standard, 1e-9).Plan(orderRule: OrderRule.Joint);
        Assert.Equal((Example.Premium.BestOrder(), 680), (plan.PremiumOrder, plan.SubstituteOrder));
    }

    /// <summary>A unit earns 1 from either product, so every split of the demand is worth the same.</summary>
    private static Catalogue Tie(bool curved, double demand, BuyingRules[] rules) =>
        new(
            [new("a", 1, 2, Triangle.Crisp(demand)), new("b", 1, 2, curved ? new NormalShape(0, 0) : Triangle.Crisp(0))],
            [new("a", "b", 1)],
            rules
        );
}
