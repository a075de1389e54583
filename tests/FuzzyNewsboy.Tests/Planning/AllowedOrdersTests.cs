namespace FuzzyNewsboy.Tests;

public class AllowedOrdersTests
{
    [Fact]
    public void Allowed_orders_are_a_lattice_between_two_ends_and_perhaps_zero()
    {
        var allowed = AllowedOrders.Of(
            new BuyingRules("a", pack: 3, minOrder: 14, maxOrder: 22),
            whole: true,
            Triangle.Crisp(1),
            0.5
        );
        Assert.Equal([0, 15, 18, 21], allowed.ToArray());
        Assert.Equal([new Interval(0, 0), new Interval(15, 21)], allowed.Stretches);
        Assert.Equal((4, new Interval(0, 21)), (allowed.Count, allowed.Hull));
        Assert.Equal(
            [(0, 0), (0, 0), (0, 15), (15, 15), (15, 18), (21, 21), (21, 21)],
            new double[] { -1, 0, 14, 15, 16, 21, 99 }
                .Select(allowed.Around)
                .Select(near => (near.Below, near.Above))
        );
        Assert.Equal((null, null), (allowed.Floor(-1), allowed.Ceiling(22)));
        Assert.Equal(
            [
                [0, 15],
                [18, 21],
                [0],
                [15, 18, 21],
                [21],
            ],
            new[]
            {
                allowed.Split(15).Lower,
                allowed.Split(15).Upper,
                allowed.Split(0).Lower,
                allowed.Split(0).Upper,
                allowed.From(20),
            }.Select(set => set.ToArray())
        );
        Assert.Equal((true, false, false), (allowed.From(22).IsEmpty, allowed.From(21).IsEmpty, allowed.UpTo(1).IsEmpty));
        Assert.Equal(
            (1, 0, 1, 2),
            (allowed.UpTo(1).Count, allowed.UpTo(1).Highest, allowed.From(21).Count, allowed.UpTo(15).Count)
        );
        Assert.Equal((0, 0, 21), (allowed.Floor(0), allowed.Floor(14), allowed.From(21).Floor(99)));
        Assert.Equal((true, 1), (AllowedOrders.Any.UpTo(-1).Contains(0), AllowedOrders.Any.UpTo(0).Count));
        Assert.Equal([new Interval(0, 5)], AllowedOrders.Any.UpTo(5).Stretches);
        Assert.Equal(double.PositiveInfinity, AllowedOrders.Any.UpTo(5).Count);
    }
}
