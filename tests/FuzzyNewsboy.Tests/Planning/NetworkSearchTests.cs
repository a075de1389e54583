namespace FuzzyNewsboy.Tests;

/// <summary>Joint orders on networks, against searches that share nothing with the kernel's.</summary>
public class NetworkSearchTests
{
    private const double Blur = 2e-6;

    private static readonly Gen<Scenario> Plain = Generate.Network(Generate.Polygonal, 2, 3, Axis.Whole);

    [Property(MaxTest = 60)]
    public Property Small_packed_networks_equal_exhaustive_search() => EqualsExhaustiveSearch(Generate.PackedNetwork(3));

    [Property(MaxTest = 60)]
    public Property So_they_do_with_terms_and_a_budget() =>
        EqualsExhaustiveSearch(Generate.PackedNetwork(3).WithTerms(unit: 0.125).WithBudget());

    [Property(MaxTest = 25)]
    [Trait("Speed", "Slow")]
    public Property No_start_of_a_plain_search_does_better() => BeatsMultiStart(Plain);

    [Property(MaxTest = 15)]
    [Trait("Speed", "Slow")]
    public Property Nor_does_it_with_terms() => BeatsMultiStart(Plain.WithTerms(unit: 1));

    [Property(MaxTest = 15)]
    [Trait("Speed", "Slow")]
    public Property Nor_does_it_under_a_budget() => BeatsMultiStart(Plain.WithBudget());

    [Property(MaxTest = 60)]
    public Property Any_shapes_at_any_scale_get_a_plan_between_the_separate_one_and_its_bound() =>
        Prop.ForAll(Any.Scenario(Generate.Network(Generate.AnyShape), shortest: 2), s =>
        {
            var total = s.Plan(OrderRule.Joint).Total;
            Near.AtMost(s.Plan(OrderRule.Separate).Total.Profit, total.Profit, 1e-12 * s.Scale);
            Near.AtMost(s.Catalogue.Evaluate(s.Orders, s.Options).Total.Profit, total.Profit, Blur * s.Scale);
            Assert.True(total.Profit <= total.ProfitBound);
        });

    [Property]
    public Property A_ceiling_is_above_the_profit_everywhere_and_meets_it_where_it_touches() =>
        Prop.ForAll(Any.Scenario(Generate.Network(Generate.Polygonal, axis: Axis.Whole), shortest: 2), s =>
        {
            var problem = new Problem(s.Catalogue, s.Options with { OrderRule = OrderRule.Joint });
            var rows = problem.Networks().Rows[0];
            var network = problem.NetworkOf(rows).Restrict((stock, _) => stock.Allowed.UpTo(300));
            double[] here = [.. rows.Select(row => s.Orders[row])];
            var touching = Ceiling.Touching(network, here);
            Near.Equal(network.Profit(here), touching.At(here), 2e-2 * s.Scale);

            var random = new Random(1);
            foreach (var ceiling in new[] { touching, touching.Lowered(here) })
            {
                for (var trial = 0; trial < 6; trial++)
                {
                    var there = Array.ConvertAll(here, x => random.Next(3) * x * random.NextDouble());
                    Near.AtMost(network.Profit(there), ceiling.At(there), Blur * s.Scale);
                    Assert.All(there, (x, i) => Near.AtMost(ceiling.Term(i, Math.Min(x, 300)), ceiling.Tops[i], 1e-12 * s.Scale));
                }
            }
        });

    [Property(MaxTest = 40)]
    public Property A_chains_bound_is_within_a_ten_thousandth_of_its_plan() =>
        Prop.ForAll(Any.Chain(Generate.Polygonal, 3, 5, Axis.Whole), s =>
        {
            var total = s.Plan(OrderRule.Joint).Total;
            Assert.InRange(total.ProfitBound!.Value - total.Profit, 0, 1e-4 * Math.Max(Math.Abs(total.Profit), s.Scale / 100));
        });

    private static Property EqualsExhaustiveSearch(Gen<Scenario> scenarios) =>
        Prop.ForAll(Any.Scenario(scenarios, shortest: 2), s =>
        {
            var best = Exhaustive.Best(s, Exhaustive.Choices(s), OrderRule.Joint);
            if (best == double.NegativeInfinity)
            {
                Assert.Throws<InvalidInputException>(() => s.Plan(OrderRule.Joint));
                return;
            }

            var total = s.Plan(OrderRule.Joint).Total;
            Near.Equal(best, total.Profit, 1e-9 * s.Scale);
            Assert.True(total.ProvenOptimal);
        });

    private static Property BeatsMultiStart(Gen<Scenario> scenarios) =>
        Prop.ForAll(Any.Scenario(scenarios, shortest: 2), s =>
        {
            var (total, rival) = (s.Plan(OrderRule.Joint).Total, MultiStart.Best(s));
            Near.AtMost(rival, total.Profit, Blur * s.Scale);
            Near.AtMost(rival, total.ProfitBound!.Value, 1e-7 * s.Scale);
            Assert.False(total.Spend > s.Budget);
        });
}
