using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Tests;

/// <summary>Where a level that a search or a sum has rounded meets a step of Φ.</summary>
public class StepTieTests
{
    // Not shrunk: the days of equal rank need samples of one length.
    private static readonly Arbitrary<Scenario> Tied = Arb.From(Generate.TiedNetwork());

    private static readonly Catalogue Three = new(
        [
            new("A", 1, 2, new Samples([10, 10, 10, 10, 30])),
            new("B", 1, 2, new Samples([0, 0, 50, 50, 50])),
            new("C", 1, 2, new Samples([0, 0, 0, 100, 100])),
        ],
        [new("B", "A", 1), new("C", "A", 1)]
    );

    /// <summary>A has 10 left and a spill to take them: together on two days in five, and apart on 0.8 × 0.76.</summary>
    [Theory]
    [InlineData(SubstitutionModel.Together, 4)]
    [InlineData(SubstitutionModel.Independent, 6.08)]
    [InlineData(SubstitutionModel.Correlated, 5.56)]
    public void A_spill_that_passes_the_leftover_at_a_step_sells_only_what_is_there(SubstitutionModel model, double units) =>
        Near.Equal(units, Three.Evaluate([20, 0, 90], new() { Model = model }).Products[0].Substituted, 1e-9);

    [Fact]
    public void The_generator_often_has_the_spill_pass_the_leftover_on_the_day_that_a_second_product_runs_out()
    {
        Assert.InRange(Tied.Sample(300).Count(IsTied), 30, 300);

        static bool IsTied(Scenario s)
        {
            double[][] excess = [.. Days(s).Select(day => day.Zip(s.Orders, (demand, order) => demand - order).ToArray())];
            var passing = Array.FindIndex(excess, day => day[0] + s.Links.Zip(day[1..], Spill).Sum() > 0);
            return passing > 0 && Short(excess[passing - 1]) is > 0 and var before && Short(excess[passing]) > before;
        }

        static double Spill(Link link, double excess) => link.Tau * Math.Max(0, excess);
        static int Short(double[] day) => day[1..].Count(excess => excess > 0);
    }

    [Property(MaxTest = 3000)]
    public Property Together_is_the_mean_over_the_days_of_equal_rank() =>
        Prop.ForAll(Tied, drawn =>
        {
            var s = drawn with { Model = SubstitutionModel.Together, Optimism = 0.5 };
            Near.Equal(ByRank(s, s.Orders), s.Catalogue.Evaluate(s.Orders, s.Options).Total.Profit, 1e-12 * s.Scale);
        });

    [Property(MaxTest = 150)]
    public Property A_joint_plan_earns_what_it_claims_and_no_orders_pass_its_bound() =>
        Prop.ForAll(Arb.From(Generate.TiedNetwork(3, 3)), drawn =>
        {
            var s = drawn with
            {
                Model = SubstitutionModel.Together,
                Optimism = 0.5,
                Rules = [.. drawn.Products.Select(product => new BuyingRules(product.Name, pack: 10, maxOrder: 100))],
            };
            var plan = s.Plan(OrderRule.Joint);
            var grid = Exhaustive.Combinations([.. s.Products.Select(_ => BruteForce.Steps(0, 100, 10).ToArray())]);
            Near.Equal(ByRank(s, [.. plan.Products.Select(product => product.Order)]), plan.Total.Profit, 1e-12 * s.Scale);
            Near.AtMost(grid.Max(orders => ByRank(s, orders)), plan.Total.ProfitBound!.Value, 1e-9 * s.Scale);
        });

    /// <summary>Summed from the two ends, the same level can round to two kinks, and a quantile must see past both.</summary>
    [Property]
    public Property A_quantile_at_a_step_is_that_steps_own_value() =>
        Prop.ForAll(Any.Many(2, 9, Any.Whole(1, 4)), Any.Of(10.0, 100, 7), (weights, parts) =>
        {
            var shape = new DiscreteShape(new Categorical([.. weights.Select(weight => weight / parts)]));
            for (var k = 0; k < weights.Length; k++)
                Assert.Equal(k, shape.Quantile((double)weights[..(k + 1)].Sum() / weights.Sum()));
        });

    [Fact]
    public void So_is_one_of_a_sum_whose_terms_step_at_the_same_level()
    {
        // The first term's step is at 0.1 + 0.2, and the second's at 0.3.
        var sum = new DiscreteShape(new Categorical([0.1, 0.2, 0.7])) + new Samples([0, 0, 0, 10, 10, 10, 10, 10, 10, 10]);
        Assert.Equal((1, -12), (sum.Quantile(0.3), (-sum).Quantile(0.7)));
    }

    private static double ByRank(Scenario s, double[] orders) => Days(s).Average(Simulation.Shop(s with { Orders = orders }));

    /// <summary>Every product's lowest sample, then every product's next, and so on.</summary>
    private static IEnumerable<double[]> Days(Scenario s)
    {
        double[][] sorted = [.. s.Products.Select(product => ((Samples)product.Demand).Values.Order().ToArray())];
        return sorted[0].Select((_, day) => Array.ConvertAll(sorted, own => own[day]));
    }
}
