namespace FuzzyNewsboy.Tests;

/// <summary>The percentiles of a period's profit.</summary>
public class ProfitRangeTests
{
    /// <summary>The Latin hypercube has this many periods, each at the middle of its share of the levels.</summary>
    private const double Periods = 8192;

    [Fact]
    public void One_products_range_is_its_profit_at_two_levels_with_what_its_terms_save()
    {
        // Every customer is served at 2, and 80 units are bought at 0.5.
        var shop = new Catalogue([Even("a")], rules: [new("a") { Terms = new(onHand: 20, priceBreaks: [new(80, 0.5)]) }]);
        Near.Equal([200 * 819.5 / Periods - 40, 200 * 7372.5 / Periods - 40], Range(shop, [80], default), 1e-9);
    }

    [Theory]
    [InlineData(SubstitutionModel.Independent, 0)]
    [InlineData(SubstitutionModel.Correlated, 0.3)]
    [InlineData(SubstitutionModel.Together, 1)]
    public void A_networks_range_holds_eight_simulated_periods_in_ten(SubstitutionModel model, double together)
    {
        Link[] links = [new("a", "b", 0.9, 5), new("c", "b", 0.5)];
        var s = new Scenario([Even("a"), Even("b"), Even("c")], links, [10, 120, 30], 0.5, model);
        var profits = Simulation.Profits(s, together, periods: 20_000);
        var range = Range(new(s.Products, links), s.Orders, model, together);
        Near.Equal([0.1, 0.9], range.Select(bound => profits.Count(profit => profit < bound) / 20_000.0), 0.015);
    }

    [Fact]
    public void Opposed_demands_alternate_along_a_chain()
    {
        // Two of the four are as far above 50 as the others are below it, and all are met.
        var chain = new Catalogue("abcd".Select(name => Even($"{name}")), [new("a", "b", 1), new("b", "c", 1), new("c", "d", 1)]);
        Near.Equal([0, 0], Range(chain, [100, 100, 100, 100], SubstitutionModel.Opposed), 1e-9);
    }

    [Theory]
    [InlineData(70, false)]
    [InlineData(270, true)]
    public void Many_demands_that_move_together_add_their_ranges(int count, bool isOneChain)
    {
        var shop = new Catalogue(
            Enumerable.Range(0, count).Select(i => Even($"{i}")),
            Enumerable.Range(1, isOneChain ? count - 1 : 0).Select(i => new Link($"{i - 1}", $"{i}", 1))
        );
        var edge = count * (100 - 200 * 819.5 / Periods);
        Near.Equal([-edge, edge], Range(shop, Vectors.Of(count, _ => 100), SubstitutionModel.Together), 1e-7);
    }

    [Fact]
    public void The_draws_depend_on_the_names_alone()
    {
        // An independent sum has its 10th percentile at 100·√0.2, which gives −110.56; the rest is the draws' error.
        var range = Range(new([Even("a"), Even("b")]), [100, 100], default);
        Near.Equal([-110.56, 110.56], range, 4.5);
        Near.Equal([-110.302734375, 110.7421875], range, 1e-9);
    }

    private static Product Even(string name) => new(name, 1, 2, new Triangle(0, 50, 100));

    private static double[] Range(Catalogue shop, double[] orders, SubstitutionModel model, double? correlation = null) =>
        shop.Evaluate(orders, new() { Model = model, Correlation = correlation, IncludeRange = true }).Total is var total
            ? [total.ProfitP10!.Value, total.ProfitP90!.Value]
            : [];
}
