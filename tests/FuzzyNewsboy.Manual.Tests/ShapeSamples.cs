using System.Text.Json;
using FuzzyNewsboy.Laws;

namespace FuzzyNewsboy.Manual;

public class ShapeSamples
{
    [Fact]
    public void A_new_shape_passes_the_laws()
    {
        // begin-snippet: CheckLaws
        Assert.Empty(ShapeLaws.Check(new Dome(500, 100)));
        // end-snippet
    }

    [Fact]
    public void A_new_shape_is_planned_in_a_linked_pair()
    {
        // begin-snippet: PlanDome
        var premium = new Product("premium", cost: 10, price: 15, new Dome(500, 100));
        var standard = new Product("standard", cost: 6, price: 10, new Triangle(600, 700, 800));
        var plan = new Pair(premium, standard, tau: 1).Plan(SubstitutionModel.Independent, OrderRule.Joint);
        // end-snippet

        // The same shape by its membership function, which takes none of the general method's routes.
        var twin = new Product("twin", 10, 15, new LeftRightShape(400, 500, 500, 600, u => 1 - u * u, u => 1 - u * u));
        Near.Relative(new Pair(twin, standard, 1).Plan(SubstitutionModel.Independent, OrderRule.Joint).Profit, plan.Profit, 1e-9);
        Near.Relative(500 - 100 * Math.Sqrt(1.0 / 3), premium.BestOrder());
        Assert.True(plan.ProvenOptimal);
    }

    [Fact]
    public void A_new_shape_goes_through_JSON()
    {
        var catalogue = new Catalogue([new Product("premium", cost: 10, price: 15, new Dome(500, 100))]);

#pragma warning disable CA1869 // The options are shown beside their one use.
        // begin-snippet: RegisterDome
        var options = new JsonSerializerOptions { Converters = { new ShapeJsonConverter().WithShape<Dome>("dome") } };

        Assert.Equal(catalogue, JsonSerializer.Deserialize<Catalogue>(JsonSerializer.Serialize(catalogue, options), options));
        // end-snippet
#pragma warning restore CA1869
    }

    [Fact]
    public void A_shape_with_straight_sides_is_exact()
    {
        Assert.Empty(ShapeLaws.Check(new Spire(500, 100)));
        Assert.Equal((false, new Interval(465, 535)), (new Spire(500, 100).IsCurved, new Spire(500, 100).ExpectedInterval()));
    }

    [Fact]
    public void Percentiles_build_a_demand()
    {
        // begin-snippet: Quantiles
        var demand = new Quantiles([(0.1, 850), (0.5, 1000), (0.9, 1150)]);

        Assert.Equal(new Interval(812.5, 1187.5), demand.Support);
        // end-snippet
    }

    [Fact]
    public void Arithmetic_builds_a_demand()
    {
        // begin-snippet: Arithmetic
        var visitors = new Triangle(800, 1000, 1300);
        var shareWhoBuy = new Triangle(0.04, 0.05, 0.08);
        var demand = visitors * shareWhoBuy + 10;

        Assert.Equal(new Interval(42, 114), demand.Support);
        Assert.Equal(68.08, demand.ExpectedValue(), precision: 2);
        Assert.Equal(0.23, demand.PossibilityOf(new Interval(100, double.PositiveInfinity)), precision: 2);
        // end-snippet
    }
}
