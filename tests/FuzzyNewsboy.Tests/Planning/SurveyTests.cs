using static FuzzyNewsboy.Tests.Networks;

namespace FuzzyNewsboy.Tests;

/// <summary>The jumps between a network's peaks, and the survey that climbs from them.</summary>
public class SurveyTests
{
    [Fact]
    public void Jumps_go_to_nothing_to_the_best_alone_and_across_a_flat_core_and_substitutes_follow()
    {
        Product[] products =
        [
            Even[0] with
            {
                Demand = new Trapezoid(0, 20, 80, 100),
            },
            Even[1] with
            {
                Demand = new Triangle(0, 200, 400),
            },
        ];
        var network = NetworkOf(products, [new("a", "b", 0.5), new("b", "a", 0.1)]);
        var land = new Landscape(network, 1, 32);
        double[][] starts =
        [
            .. Starts(land, new([50, 400], -1e9, [])).Select(start => Array.ConvertAll(start, x => Math.Round(x, 9))),
        ];

        // a's mean shortage is 20 at 50, 50 at 0, 35 at 20 and 5 at 80; b's is 0 at 400, and 200 at 0.
        Assert.Contains([0, 400 + 15], starts);
        Assert.Contains([20, 400 + 7.5], starts);
        Assert.Contains([80, 400 - 7.5], starts);
        Assert.Contains([50 + 20, 0], starts);
        Assert.Contains(starts, start => Math.Abs(start[1] - (800 / 3.0 + 10)) < 1e-9);
        Assert.Contains([0, 0], starts);
        Assert.True(Array.FindIndex(starts, start => start is [0, 0]) > Array.FindIndex(starts, start => start is [70, 0]));
        Assert.DoesNotContain([50, 400], starts);
    }

    [Fact]
    public void A_ceiling_rules_out_jumps_that_cannot_pay()
    {
        var network = NetworkOf(Even, Loop);
        var land = new Landscape(network, network.Scale(), 32);
        var peak = Survey.From(land, network.SeparateOrders(), default).Peaks[0];
        Assert.DoesNotContain(Starts(land, peak), start => start[1] == 0);
        Assert.Contains(Starts(land, peak with { Value = -1e9 }), start => start[1] == 0);
    }

    [Fact]
    public void A_jump_to_another_piece_is_never_too_short()
    {
        var land = new Landscape(NetworkOf(Even, Loop, [new("a") { Terms = new(0, 0, 1, [new(41, 0.9)]) }]), 1, 32);
        double[] landings = [.. Starts(land, new([40, 300], -1e9, [])).Select(start => start[0])];
        Assert.Contains(41, landings);
        Assert.DoesNotContain(Tariff.LeastPurchase, landings);
    }

    [Fact]
    public void A_higher_peak_across_a_flat_core_is_found()
    {
        var network = NetworkOf(FlatCores, Group, model: SubstitutionModel.Correlated);
        var peaks = Survey.From(new(network, network.Scale(), 32), [0, 511, 327], default).Peaks;
        Assert.Equal([true, false], peaks[..2].Select(peak => peak.At[2] > 437));
        Assert.True(network.Profit(peaks[0].At) > network.Profit(peaks[1].At) + 10);
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(3.5, true)]
    public void A_product_jumps_to_its_core_only_if_a_spill_pays_more_than_its_own_customers(double price, bool jumps)
    {
        // b holds 30 already, and a's mean shortage at 50 is 12.5.
        var network = NetworkOf(Even, [new("a", "b", 0.5, price), Loop[1]], [new("b") { Terms = new(onHand: 30) }]);
        double[][] starts = [.. Starts(new(network, 1, 32), new([50, 100], -1e9, []))];
        Assert.Equal(jumps, starts.Any(start => start[1] == 200 + 0.5 * 12.5 - 30));
    }

    [Fact]
    public void Another_products_dear_spill_and_a_narrow_core_give_no_jump()
    {
        Product[] narrow = [Even[0], Even[1] with { Demand = new Trapezoid(100, 195, 205, 300) }];
        var network = NetworkOf(narrow, [Loop[0], new("b", "a", 0.25, 9)]);
        Assert.DoesNotContain(Starts(new(network, 1, 32), new([50, 100], -1e9, [])), start => start[1] == 195 + 0.5 * 12.5);
    }

    [Fact]
    public void A_short_move_is_left_to_the_climb()
    {
        var land = new Landscape(NetworkOf(Even, Loop), 1, 32);
        Assert.DoesNotContain(Starts(land, new([7.5, 300], -1e9, [])), start => start[0] == 0);
        Assert.Contains(Starts(land, new([9, 300], -1e9, [])), start => start[0] == 0);
    }

    [Fact]
    public void A_dropped_product_stays_dropped_and_one_that_only_takes_spills_follows_all_of_them()
    {
        Product[] three = [Even[0], Even[0] with { Name = "b" }, new("c", 1, 2, Triangle.Crisp(0))];
        var land = new Landscape(NetworkOf(three, [new("a", "c", 0.5), new("b", "c", 0.25), new("a", "b", 0.5)]), 1, 32);

        // The mean shortage is 12.5 at 50, and 50 at 0.
        double[][] fromNone = [.. Starts(land, new([50, 50, 0], -1e9, []))];
        Assert.Contains([0, 50 + 18.75, 18.75], fromNone);
        Assert.Contains([0, 0, 18.75 + 9.375], fromNone);
        Assert.Contains([0, 0, 18.75], Starts(land, new([50, 0, 0], -1e9, [])));
        Assert.Contains([0, 50 + 18.75, 0], Starts(land, new([50, 50, 20], -1e9, [])));
    }

    [Fact]
    public void Jumps_that_could_each_pay_are_not_made_together_if_they_cannot_both()
    {
        var network = NetworkOf([Even[0], Even[0] with { Name = "b" }], [new("a", "b", 0.01), new("b", "a", 0.01)]);

        // Dropping either product loses about 25 of the 50.
        double[][] starts = [.. Starts(new(network, 1, 32), new([50, 50], 15, []))];
        Assert.Equal([1, 1], starts.Select(start => start.Count(order => order == 0)));
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1)]
    [InlineData(1e9)]
    public void Each_peak_found_is_listed_once_and_the_highest_first(double unit)
    {
        double[] costs = [1.002, 1.001, 1];
        Product[] three = [.. costs.Select((cost, i) => new Product($"{i}", unit * cost, unit * 2, Even[0].Demand))];
        var network = NetworkOf(three, [new("0", "1", 1), new("1", "2", 1), new("2", "0", 1)]);
        var peaks = Survey.From(new(network, network.Scale(), 32), [50, 0, 100], default).Peaks;

        // One peak drops the first product, one the second, and one none.
        Assert.Equal([-1, 0, 1], peaks.Select(peak => Array.IndexOf(peak.At, 0)).Order());
        Assert.Equal(peaks.OrderByDescending(peak => peak.Value), peaks);
    }

    [Fact]
    public void A_jump_that_could_gain_no_more_than_the_tolerance_is_not_made()
    {
        var network = NetworkOf([Even[0], Even[0] with { Name = "b" }], [new("a", "b", 0.01), new("b", "a", 0.01)]);
        Assert.Empty(Starts(new(network, Scale: 15 * 1e4, Cells: 1), new([50, 50], 15, [])));
    }

    [Fact]
    public void A_large_network_gets_its_jumps_too()
    {
        Product[] more = [.. Enumerable.Range(0, 13).Select(i => new Product($"z{i:00}", 1, 2, Triangle.Crisp(0)))];
        Link[] links = [.. Group, .. more.Select((product, i) => new Link(product.Name, i == 0 ? "a" : more[i - 1].Name, 0.1))];
        var network = NetworkOf([.. FlatCores, .. more], links, model: SubstitutionModel.Correlated);
        var survey = Survey.From(new(network, network.Scale(), 32), [0, 511, 327, .. new double[13]], default);
        Assert.True(survey.Peaks[0].At[2] > 437);
    }

    [Fact]
    public void No_jump_is_made_from_a_point_as_high_as_the_ceiling()
    {
        var network = NetworkOf([Even[0] with { Cost = 9 }, Even[1]], Loop);
        var ceiling = Ceiling.Touching(network, [50, 200]);
        Assert.Empty(Jumps.From(new(network, Scale: 0, 32), ceiling, ceiling, new([50, 200], ceiling.Total, [])));
    }

    private static IEnumerable<double[]> Starts(Landscape land, Ascent.Point here) =>
        Ceiling.Touching(land.Network, here.At) is var touching
            ? Jumps.From(land, touching, touching.Lowered(here.At), here)
            : [];
}
