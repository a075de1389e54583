namespace FuzzyNewsboy.Tests;

/// <summary>The laws of pairs that carry over to any network, and its value against periods played out.</summary>
public class NetworkLawTests
{
    /// <summary>The convolution's tolerance, as a share of the problem's scale.</summary>
    private const double Blur = 1e-6;

    private static readonly Arbitrary<Scenario> Networks = Any.Scenario(Generate.Network(Generate.AnyShape), shortest: 2);
    private static readonly Arbitrary<Scenario> Tied = Any.Scenario(Generate.TiedNetwork(), shortest: 2);
    private static readonly Arbitrary<Scenario> Plain = Any.Scenario(
        Generate.Network(Generate.Polygonal, axis: Axis.Whole),
        shortest: 2
    );

    [Property]
    public Property Units_are_conserved_and_no_link_sells_more_than_spills_or_is_left() => Prop.ForAll(Networks, ConservesUnits);

    [Property(MaxTest = 1000)]
    public Property Units_are_conserved_where_steps_tie() =>
        Prop.ForAll(Tied, s => Assert.All(Enum.GetValues<SubstitutionModel>(), each => ConservesUnits(s with { Model = each })));

    [Property]
    public Property The_models_keep_their_order() => Prop.ForAll(Networks, OrdersTheModels);

    [Property(MaxTest = 1000)]
    public Property The_models_keep_their_order_where_steps_tie() => Prop.ForAll(Tied, OrdersTheModels);

    [Property]
    public Property Profit_never_falls_as_tau_rises_and_at_zero_is_that_of_the_single_products() =>
        Prop.ForAll(
            Networks,
            s =>
            {
                PlanTotal[] totals =
                [
                    .. new[] { 0, 0.3, 1 }.Select(tau => s.Catalogue.WithTau(tau).Evaluate(s.Orders, s.Options).Total),
                ];
                Assert.Equal(totals[0].BaselineProfit, totals[0].Profit);
                Near.AtMost(totals[1].Profit, totals[2].Profit, Blur * s.Scale);
            }
        );

    [Property]
    public Property Scaling_all_money_or_all_quantities_scales_the_profit() =>
        Prop.ForAll(
            Plain,
            s =>
            {
                var dearer = s with
                {
                    Products =
                    [
                        .. s.Products.Select(p => new Product(
                            p.Name,
                            7 * p.Cost,
                            7 * p.Price,
                            p.Demand,
                            7 * p.Salvage,
                            7 * p.Penalty
                        )),
                    ],
                    Links =
                    [
                        .. s.Links.Select(link =>
                            link with
                            {
                                SubstitutePrice = link.SubstitutePrice is { } r ? Math.Max(7 * r, 7 * Salvage(link)) : null,
                            }
                        ),
                    ],
                };
                var larger = s with
                {
                    Products = [.. s.Products.Select(product => product with { Demand = product.Demand * 7 })],
                    Orders = [.. s.Orders.Select(order => 7 * order)],
                };
                Near.Equal(7 * Profit(s, s.Model), Profit(dearer, s.Model), 1e-12 * s.Scale);
                Near.Equal(7 * Profit(s, s.Model), Profit(larger, s.Model), 7 * Blur * s.Scale);

                double Salvage(Link link) => s.Products.Single(product => product.Name == link.Substitute).Salvage;
            });

    [Property(MaxTest = 40)]
    public Property The_order_of_rows_and_links_changes_nothing() =>
        Prop.ForAll(
            Plain,
            s =>
            {
                var options = s.Options with { OrderRule = OrderRule.Joint, IncludeRange = true };
                Plan forward = s.Catalogue.Plan(options),
                    backward = new Catalogue(Enumerable.Reverse(s.Products), Enumerable.Reverse(s.Links)).Plan(
                        options with
                        {
                            MaxThreads = 2,
                        }
                    );
                Assert.Equal(forward.Products, backward.Products.Reverse());
                Near.Equal(forward.Total.ProfitP10!.Value, backward.Total.ProfitP10, 1e-12 * s.Scale);
            }
        );

    [Property(MaxTest = 40)]
    public Property Valuation_agrees_with_simulation_for_curved_and_step_shapes_too() =>
        Prop.ForAll(Networks, Any.Of(0, 0.4, 1), (s, correlation) =>
        {
            var profits = Simulation.Profits(s, correlation, periods: 20_000);
            var mean = profits.Average();
            var error = Math.Sqrt(profits.Average(profit => (profit - mean) * (profit - mean)) / profits.Length);
            var options = s.Options with { Model = SubstitutionModel.Correlated, Correlation = correlation, IncludeRange = true };
            var total = s.Catalogue.Evaluate(s.Orders, options).Total;
            Near.Equal(mean, total.Profit, 6 * error + 1e-9 * s.Scale);

            // The two samples' levels have a standard error of 0.004 between them.
            foreach (var (level, figure) in new[] { (0.1, total.ProfitP10), (0.9, total.ProfitP90) })
            {
                Near.AtMost(profits.Count(profit => profit < figure - 1e-12 * s.Scale) / 20_000.0, level, 0.018);
                Near.AtMost(level, profits.Count(profit => profit <= figure + 1e-12 * s.Scale) / 20_000.0, 0.018);
            }
        });

    [Property]
    public Property Independent_samples_are_valued_as_every_combination_of_them() =>
        Prop.ForAll(Plain, Any.Many(4, 4, Any.Many(1, 5, Any.Whole(0, 120))), (network, drawn) =>
        {
            double[][] samples = [.. drawn.Take(network.Products.Length).Select(own => Array.ConvertAll(own, x => (double)x))];
            var s = network with
            {
                Products = [.. network.Products.Zip(samples, (product, own) => product with { Demand = new Samples(own) })],
                Optimism = 0.5,
            };
            Near.Equal(Simulation.MeanOverAll(s, samples), Profit(s, SubstitutionModel.Independent), Blur * s.Scale);
        });

    [Property]
    public Property The_fuzzy_profit_holds_every_outcome_and_where_it_is_exact_no_more() =>
        Prop.ForAll(
            Plain,
            Any.Of(0, 0.5, 1),
            Any.Of(false, true),
            (drawn, alpha, rising) =>
            {
                var s = rising
                    ? drawn with
                    {
                        Products = [.. drawn.Products.Select(product => product with { Penalty = 0 })],
                        Links = [.. drawn.Links.Select(link => link with { SubstitutePrice = null })],
                    }
                    : drawn;
                var (low, high) = s.Catalogue.FuzzyProfit(s.Orders).Cut(alpha);
                double[][] demands =
                [
                    .. s.Products.Select(p => BruteForce.Steps(p.Demand.Cut(alpha).Low, p.Demand.Cut(alpha).High, 4).ToArray()),
                ];
                double[] profits = [.. Exhaustive.Combinations(demands).Select(Simulation.Shop(s))];
                Near.AtMost(low, profits.Min(), 1e-12 * s.Scale);
                Near.AtMost(profits.Max(), high, 1e-12 * s.Scale);
                if (!rising)
                    return;

                Assert.True(s.Catalogue.HasExactFuzzyProfit());
                Near.Equal([profits.Min(), profits.Max()], [low, high], 1e-12 * s.Scale);
            }
        );

    private static void ConservesUnits(Scenario s)
    {
        var (plan, hair) = (s.Catalogue.Evaluate(s.Orders, s.Options), 1e-9 * s.Quantity);
        Assert.All(plan.Links, link => Assert.InRange(link.Substituted, 0, link.Spill + hair + Blur * link.Spill));
        Assert.All(plan.Products, product =>
        {
            var incoming = plan.Links.Where(link => link.Substitute == product.Product).ToArray();
            Near.Equal(product.Stock, product.Sales + product.Substituted + product.Leftover, hair + Blur * product.Substituted);
            Near.Equal(product.Substituted, incoming.Sum(link => link.Substituted), hair);
            Near.Equal(product.Profit, product.ProfitAlone + incoming.Sum(link => link.Gain), 1e-12 * s.Scale);
        });
        Near.AtMost(plan.Total.BaselineProfit, plan.Total.Profit, 1e-15 * s.Scale);
    }

    private static void OrdersTheModels(Scenario s)
    {
        var (together, independent) = (Profit(s, SubstitutionModel.Together), Profit(s, SubstitutionModel.Independent));
        Near.AtMost(together, independent, Blur * s.Scale);
        Near.AtMost(independent, Profit(s, SubstitutionModel.Opposed), Blur * s.Scale);
        Near.AtMost(independent, Profit(s, SubstitutionModel.Paper), Blur * s.Scale);
        Near.Equal(0.75 * independent + 0.25 * together, Profit(s, SubstitutionModel.Correlated), 1e-9 * s.Scale);
    }

    private static double Profit(Scenario s, SubstitutionModel model) =>
        s.Catalogue.Evaluate(s.Orders, s.Options with { Model = model }).Total.Profit;
}
