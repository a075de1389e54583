using static FuzzyNewsboy.Tests.Chains;

namespace FuzzyNewsboy.Tests;

/// <summary>The cells, boxes and grids on which the joint searches work.</summary>
public class JointGeometryTests
{
    private static readonly AllowedOrders WholeUnits = AllowedOrders.Of(null, whole: true, Triangle.Crisp(0), 0.5);

    [Fact]
    public void Cells_become_single_orders_at_two_to_a_piece()
    {
        Interval[] cells = [new(0, 3), new(4, 5), new(8, 9)];
        Assert.Equal([0, 1, 2, 3, 4, 5, 8, 9], Cells.Cut(WholeUnits, cells, pieces: 4).Select(cell => cell.High));
        Assert.Equal([new(0, 1), new(2, 3), new(4, 5), new(8, 9)], Cells.Cut(WholeUnits, cells, pieces: 3));
    }

    [Fact]
    public void Cells_that_touch_are_joined_before_they_are_cut() =>
        Assert.Equal(
            [new(0, 4), new(5, 9), new(20, 20)],
            Cells.Cut(WholeUnits, [new(0, 0), new(1, 9), new(20, 20)], pieces: 2)
        );

    [Theory]
    [InlineData(1, 8, 120, 90, 780 + 90)]
    [InlineData(8, 1, 90, 120, 90 + 780)]
    [InlineData(1, 1, 120, 120, 780 + 780)]
    [InlineData(8, 8, 90, 90, 90 + 90)]
    [InlineData(3, 3, 90, 90, 540 + 540)]
    public void A_box_is_rounded_to_its_best_corner(double firstCost, double secondCost, double first, double second, double best)
    {
        var box = Unlinked(Sure(firstCost, 9), Sure(secondCost, 9));
        var orders = Box.BestRounding(box, [100, 100], new Tally(box).Profit);
        Assert.Equal([first, second, best], [.. orders, box.Profit(orders)]);
    }

    [Fact]
    public void A_box_is_split_where_rounding_costs_most()
    {
        // Rounding down loses 10 and up 160 for the thin margin; 50 and 80 for the other.
        Product thin = Sure(8, 9),
            middling = Sure(4, 9);
        Assert.Equal((1, 100), Split(Unlinked(thin, middling), [100, 100], [0, 0], gap: 60));
        Assert.Equal((0, 100), Split(Unlinked(middling, thin), [100, 100], [0, 0], gap: 60));
        Assert.Equal((1, 100), Split(Unlinked(middling, thin), [90, 100], [0, 0], gap: 60));
        Assert.Equal((0, 100), Split(Unlinked(thin, thin), [100, 100], [0, 0], gap: 60));
        Assert.Null(Split(Unlinked(middling, thin), [90, 120], [15, 15], gap: 60));
    }

    [Fact]
    public void A_box_with_a_loose_chord_is_split_there_but_not_near_an_end()
    {
        var box = Unlinked(Sure(1, 2), Sure(1, 2));
        Assert.Equal((0, 100), Split(box, [100, 200], [16, 16], gap: 60));
        Assert.Equal((0, 30), Split(box, [1, 299], [17, 16], gap: 60));
        Assert.Equal((1, 270), Split(box, [1, 299], [16, 17], gap: 60));
    }

    [Fact]
    public void Each_step_is_tau_times_the_one_before_up_to_a_power_of_two()
    {
        var chain = Linked(SubstitutionModel.Opposed, 0.3125, 0.75, 0.875, 1);
        Assert.Equal([64, 5, 1.875, 0, 1.640625 * 1024], RidgeGrid.Steps(chain, [100, 4, 1, 0, 2000]));
        Assert.Equal([1, 1.25, 1], RidgeGrid.Steps(Linked(SubstitutionModel.Opposed, 0.625, 0.8), [1, 1, 1]));
    }

    [Fact]
    public void A_grid_rises_reaches_as_far_each_way_and_keeps_to_allowed_orders()
    {
        var grid = RidgeGrid.Around(Linked(SubstitutionModel.Opposed, 0.5), [500, 2], [1, 1]);
        Assert.Equal([0, 1, 2, 3, 4, 5, 6, 10, 18, 34, 66, 258], grid[1]);
        Assert.Equal(grid[0], Enumerable.Reverse(grid[0]).Select(order => 1000 - order));
        Assert.Equal(19, grid[0].Length);
    }

    [Fact]
    public void Under_the_papers_model_a_grid_also_keeps_the_threshold_where_it_is()
    {
        var chain = Linked(SubstitutionModel.Paper, 0.5);
        var grid = RidgeGrid.Around(chain, [500, 700], [1, 0]);
        Near.Equal(
            [.. grid[0].Select(order => 700 + 0.5 * (Example.Premium.Evaluate(order).Shortage - 25)).Distinct().Order()],
            grid[1],
            1e-12
        );
    }

    /// <summary>Two products in packs of 30, up to 300.</summary>
    private static Network Unlinked(Product first, Product second) =>
        ChainOf(
            new Scenario([first, second], [new Link("a", "b", 0)], [0], 0.5, default)
            {
                Rules = [new("a", pack: 30, maxOrder: 300), new("b", pack: 30, maxOrder: 300)],
            }
        );

    private static Network Linked(SubstitutionModel model, params double[] taus) =>
        ChainOf(
            new Scenario(
                [.. Enumerable.Repeat(Example.Premium, taus.Length + 1)],
                [.. taus.Select(tau => new Link("a", "b", tau))],
                [0],
                0.5,
                model
            )
        );

    private static (int, double)? Split(Network box, double[] peak, double[] excess, double gap) =>
        Box.Split(box, peak, excess, gap, new Tally(box).Profit);
}
