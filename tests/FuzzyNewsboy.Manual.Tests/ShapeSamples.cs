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
    public void A_mean_and_a_deviation_give_Scarfs_rule()
    {
        // begin-snippet: Scarf
        var product = new Product("coat", cost: 4, price: 5.5, new MeanSdShape(mean: 30, standardDeviation: Math.Sqrt(300)));

        Assert.Equal(21.16, product.BestOrder(), precision: 2);
        // end-snippet
    }

    [Fact]
    public void A_slow_shape_is_put_on_the_exact_path()
    {
        // begin-snippet: Nearest
        var (shape, distance) = new Dome(500, 100).NearestPiecewiseLinear([0.5, 0.8, 0.95]);

        Assert.False(shape.IsCurved);
        Assert.InRange(distance, 0, 1);
        // end-snippet

        // The orders differ, but each is worth almost as much under the true shape.
        var product = new Product("premium", cost: 10, price: 15, new Dome(500, 100));
        var order = (product with { Demand = shape }).BestOrder();
        Near.Equal(product.Evaluate(product.BestOrder()).Profit, product.Evaluate(order).Profit, 0.1);
    }

    [Fact]
    public void A_short_delivery_is_planned_as_extra_demand()
    {
        // begin-snippet: ShortDelivery
        var (demand, missing) = (new Triangle(400, 500, 600), new Triangle(0, 10, 40));
        var product = new Product("rolls", cost: 10, price: 15, demand + missing);

        var order = product.BestOrder();
        var profit = product.Evaluate(order).Profit - (product.Price - product.Cost) * missing.ExpectedValue();

        Assert.Equal((473.33, 2108.33), (Math.Round(order, 2), Math.Round(profit, 2)));
        // end-snippet

        // The same from first principles, over days on which both stand at the same quantile.
        Near.Equal(profit, Earned(order), 1e-3);
        Assert.All([order - 1, order + 1], other => Assert.True(Earned(other) < Earned(order)));

        double Earned(double ordered) =>
            Enumerable.Range(0, 10_000).Select(day => (day + 0.5) / 10_000).Average(level =>
            {
                var delivered = ordered - missing.Quantile(level);
                return 15 * Math.Min(delivered, demand.Quantile(level)) - 10 * delivered;
            });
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
