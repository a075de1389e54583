using static FuzzyNewsboy.SubstitutionModel;

namespace FuzzyNewsboy.Tests;

public class ExactModelTests
{
    [Property(MaxTest = 100)]
    public Property Each_model_is_the_mean_of_the_realised_profit() =>
        Prop.ForAll(Any.Chain(Generate.Polygonal, axis: Axis.Whole), s =>
        {
            var model = s.Model == Paper ? Independent : s.Model;

            // The midpoint rule errs only in the strata that hold a bend, by the square of their width.
            Near.Equal(
                BruteForce.MeanProfit(s, model),
                s.Pair.Evaluate(s.Orders[0], s.Orders[1], model, s.Optimism).Profit,
                (model is Independent or Correlated ? 1e-4 : 1e-5) * s.Scale
            );
        });

    /// <summary>
    /// The references integrate min(spill, leftover) against the densities, in 25-digit arithmetic with mpmath.
    /// </summary>
    [Theory]
    [InlineData(Together, 4.55133142934913)]
    [InlineData(Independent, 16.60907794579722)]
    [InlineData(Opposed, 33.07036581472224)]
    public void Curved_shapes_match_a_high_precision_integral(SubstitutionModel model, double units)
    {
        var pair = new Pair(
            new Product("a", 1, 2, new NormalShape(500, 60)),
            new Product("b", 1, 2, new LogNormalShape(6.5, 0.15)),
            0.8
        );
        Near.Relative(units, pair.Evaluate(470, 700, model).Substituted, 1e-9);
    }

    [Property(Arbitrary = [typeof(PolygonalPairs)], MaxTest = 100)]
    public void Quadrature_from_cuts_alone_agrees_with_the_exact_pieces(Scenario s)
    {
        var cutsAlone = s with { Products = [.. s.Products.Select(p => p with { Demand = p.Demand.Map(x => x) })] };
        Near.Equal(
            s.Substituted(s.Model),
            cutsAlone.Substituted(s.Model),
            1e-9 * s.Products.Max(p => p.Demand.Support.Width) + 1e-14 * s.Quantity
        );
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Thousands_of_steps_far_from_zero_integrate_against_a_curve()
    {
        var (steps, curve) = (
            new Product("a", 1, 2, new PoissonShape(100_000)),
            new Product("b", 1, 2, new NormalShape(50_000, 5000))
        );
        var (first, last) = steps.Demand.Support;
        var stepByStep = BruteForce
            .Steps(first, last, (int)(last - first))
            .Select(k => Math.Round(k))
            .Sum(demand =>
                (steps.Demand.CredibilityAtMost(demand) - steps.Demand.CredibilityAtMost(demand - 1))
                * (
                    curve.Demand.ExpectedLeftover(48_733.3)
                    - curve.Demand.ExpectedLeftover(48_733.3 - 0.3 * Math.Max(0, demand - 99_863.7))
                )
            );
        Near.Relative(stepByStep, new Pair(steps, curve, 0.3).Evaluate(99_863.7, 48_733.3, Independent).Substituted, 1e-9);
    }

    [Property(Arbitrary = [typeof(Pairs)])]
    public void A_prepared_link_gives_the_pairs_own_gain(Scenario s)
    {
        var outcome = s.Pair.Evaluate(s.Orders[0], s.Orders[1], s.Model, s.Optimism);
        Assert.Equal(
            (s.Pair.SubstitutePrice - s.Products[1].Salvage) * outcome.Substituted,
            new Spill(s.Pair, s.Options.Assumptions).Gain(s.Orders[0], s.Orders[1])
        );
    }

    [Fact]
    public void Quadrature_is_split_at_both_demands_steps_and_so_is_exact()
    {
        FuzzyNumber first = new Samples([3, 11, 17, 29]),
            second = new Samples([2, 7, 13, 19]);
        Near.Equal(Units(first, second), Units(first.Map(x => x), second.Map(x => x)), 1e-14);

        static double Units(FuzzyNumber premium, FuzzyNumber substitute) =>
            new Pair(new Product("a", 1, 2, premium), new Product("b", 1, 2, substitute), 0.7)
                .Evaluate(5.3, 20.9, Independent)
                .Substituted;
    }

    [Fact]
    public void Rounding_never_substitutes_more_than_spills()
    {
        var pair = new Pair(new Product("a", 1, 2, Triangle.Crisp(0.3)), new Product("b", 1, 2, Triangle.Crisp(0)), 1);
        Assert.All([1e9, 3e9, 1e10, 1e12], order => Assert.InRange(pair.Evaluate(0, order).Substituted, 0.299, 0.3));
    }

    /// <summary>
    /// Here b(t) = (1 − t)²/2, and a(t) is its tangent at some point, raised a little, so the two enclose a sliver.
    /// </summary>
    [Property]
    public Property Opposed_demands_that_barely_cross_keep_the_sliver_between() =>
        Prop.ForAll(Any.Whole(200, 800), Any.Whole(1, 300), (steepness, halfWidth) =>
        {
            var (slope, h) = (steepness / 1000.0, halfWidth / 10_000.0);
            var end = 1 - slope / 2 + h * h / (2 * slope);
            var premium = new Product("a", 1, 2, new Triangle(end - 0.5 / slope + 5, end - 0.5 / slope + 5, end + 5));
            var substitute = new Product("b", 1, 2, new PowerShape(0, 1, 1, 1, 2, 1));
            var underTangent = slope * end * end / 2;
            Near.Equal(
                underTangent - 2 * h * h * h / 3,
                new Pair(premium, substitute, 1).Evaluate(5, 1, Opposed).Substituted,
                1e-10
            );
        });

    [Property(Arbitrary = [typeof(Pairs)])]
    public void The_models_are_ordered_and_bounded(Scenario s)
    {
        var (tolerance, first, second) = (
            Tolerance(s),
            s.Products[0].Evaluate(s.Orders[0], s.Optimism),
            s.Products[1].Evaluate(s.Orders[1], s.Optimism)
        );
        Near.AtMost(s.Substituted(Together), s.Substituted(Independent), tolerance);
        Near.AtMost(s.Substituted(Independent), s.Substituted(Opposed), tolerance);
        Near.AtMost(s.Substituted(Independent), s.Substituted(Paper), tolerance);
        Near.AtMost(0, s.Substituted(s.Model), 0);
        Near.AtMost(s.Substituted(s.Model), Math.Min(s.Pair.Tau * first.Shortage, second.Leftover), tolerance);
    }

    [Property(Arbitrary = [typeof(Pairs)])]
    public void Substitution_starts_at_zero_and_never_falls_as_tau_rises(Scenario s)
    {
        double[] units =
        [
            .. BruteForce.Steps(0, 1, 4).Select(tau => (s with { Links = [new Link("p0", "p1", tau)] }).Substituted(s.Model)),
        ];
        Assert.Equal(0, units[0]);
        Assert.All(units.Zip(units.Skip(1)), step => Near.AtMost(step.First, step.Second, Tolerance(s)));
    }

    [Property(Arbitrary = [typeof(Pairs)])]
    public void Substitution_moves_no_faster_than_the_orders(Scenario s)
    {
        var step = 1e-6 * s.Products.Max(product => product.Demand.Width());
        Near.Equal(
            s.Substituted(s.Model),
            (s with { Orders = [s.Orders[0] + step, s.Orders[1]] }).Substituted(s.Model),
            step + Tolerance(s)
        );
        Near.Equal(
            s.Substituted(s.Model),
            (s with { Orders = [s.Orders[0], s.Orders[1] + step] }).Substituted(s.Model),
            step + Tolerance(s)
        );
    }

    [Fact]
    public void A_narrow_demand_far_from_zero_loses_no_digits()
    {
        var pair = new Pair(
            new Product("a", 1, 2, new Triangle(1e9 - 1, 1e9, 1e9 + 1)),
            new Product("b", 1, 2, new Triangle(1e9 - 1, 1e9, 1e9 + 1)),
            1
        );
        Assert.Equal(0.25, pair.Premium.Evaluate(1e9).Shortage);
        Near.Equal(1.0 / 12, pair.Evaluate(1e9, 1e9, Independent).Substituted, 1e-16);
        Near.Equal(0.25, pair.Evaluate(1e9, 1e9, Opposed).Substituted, 1e-16);
        Near.Equal(0.25 - 0.75 * 0.75 / 4, pair.Evaluate(1e9, 1e9).Substituted, 1e-16);
    }

    [Fact]
    public void A_pair_lists_every_error()
    {
        var salvaged = new Product("b", 6, 10, new Triangle(1, 2, 3), salvage: 2);
        Errors.Are(
            () => new Pair(null!, salvaged, 1.5, 1),
            Pair.Create(null!, salvaged, 1.5, 1),
            "premium is null: must be given",
            "tau is 1.5: must be between 0 and 1",
            "substitutePrice is 1: must be at least the substitute's salvage, 2"
        );
        Errors.On(() => new Pair(salvaged, null!, 1, double.NaN), "substitute", "substitutePrice");
        Assert.Equal(Example.Pair, Errors.Valid(Pair.Create(Example.Premium, Example.Standard, 1, 10)));
        Errors.On(() => Example.Pair.Evaluate(-1, double.NaN, optimism: 2), "premiumOrder", "substituteOrder", "optimism");
        Errors.Are(
            () => Example.Pair.Evaluate(1, 1, (SubstitutionModel)5),
            "model is 5: must be Paper, Independent, Together, Opposed or Correlated"
        );
        Errors.On(() => Example.Pair.Explain(-1, 1, -1), "premiumOrder", "optimism");
        Errors.On(() => Example.Pair.Explain(1, 1).CaseAt(-1), "demand");
        Errors.On(() => Example.Pair.FuzzyProfit(1, -1), "substituteOrder");
        Errors.On(() => Example.Pair.Plan((SubstitutionModel)(-1), (OrderRule)2, 3), "model", "orderRule", "optimism");
    }

    private static double Tolerance(Scenario s) => 1e-9 * s.Products.Max(product => product.Demand.Width()) + 1e-14 * s.Quantity;
}
