namespace FuzzyNewsboy.Tests;

/// <summary>Several links into one product: the sketches and splits that searches rest on.</summary>
public class PoolTests
{
    private static readonly Product[] Premiums =
    [
        new("a", 1, 2, new Trapezoid(40, 90, 110, 200)),
        new("b", 1, 2, new NormalShape(80, 25)),
        new("c", 1, 2, new Triangle(10, 30, 90)),
    ];

    private static readonly Product Substitute = new("s", 1, 2, new Triangle(50, 100, 170));

    private static readonly Pair[] Links =
    [
        .. Premiums.Zip([0.5, 0.8, 0.3], (premium, tau) => new Pair(premium, Substitute, tau)),
    ];

    public static IEnumerable<object[]> Stocks =>
        from model in Enum.GetValues<SubstitutionModel>()
        from stocks in new double[][]
        {
            [120, 85, 41, 140],
            [21, 101, 4, 187],
            [151, 73, 61, 77],
            [205, 129, 95, 133],
            [33, 20, 5, 150],
        }
        select new object[] { model, stocks };

    [Theory]
    [MemberData(nameof(Stocks))]
    public void A_sketch_is_close_to_the_units_and_its_slopes_to_their_differences(SubstitutionModel model, double[] stocks)
    {
        var pool = new Stocked(Links, new(model, 0.4));
        var sketch = pool.Sketch(stocks, stocks[3], cells: 256, withSlopes: true);
        Near.Equal(Units(stocks), sketch.Units, 2e-3);
        Near.Equal(Vectors.Of(4, Difference), [.. sketch.Slopes], 1e-3);

        double Units(double[] at) => pool.Units(at, at[3], 1e-6);
        double Difference(int i) => (Units(stocks.With(i, stocks[i] + 0.25)) - Units(stocks.With(i, stocks[i] - 0.25))) / 0.5;
    }

    [Theory]
    [MemberData(nameof(Stocks))]
    public void A_split_bounds_the_units_everywhere_and_closely_where_it_was_made(SubstitutionModel model, double[] stocks)
    {
        var pool = new Stocked(Links, new(model, 0.4));
        var split = pool.Split([.. Fits(stocks)[..3].Select(fit => fit.Shortage)], Fits(stocks)[3].Leftover);
        Assert.InRange(Bound(stocks) - pool.Units(stocks, stocks[3], 1e-6), -1e-3, 0.04);
        foreach (var elsewhere in new double[][] { [0, 0, 0, 60], [0, 0, 0, 400], [90, 60, 20, 120], [300, 300, 300, 300] })
            Near.AtMost(pool.Units(elsewhere, elsewhere[3], 1e-6), Bound(elsewhere), 1e-3);

        double Bound(double[] at) =>
            Fits(at) is var fits
                ? (
                    Links.Select((link, i) => link.Tau * Vectors.Dot(split.OnSpill[i], fits[i].Shortage)).Sum()
                    + Vectors.Dot(split.OnLeftover, fits[3].Leftover)
                ) / Strata.Count
                : 0;

        static Strata.Fit[] Fits(double[] at) =>
            [.. Premiums.Append(Substitute).Zip(at, (p, stock) => FitOf(p.Demand, stock, 0.4))];
    }

    [Property(MaxTest = 150, Arbitrary = [typeof(PolygonalPairs)])]
    public void A_pool_of_one_link_is_that_pair(Scenario s) =>
        Near.Equal(
            s.Substituted(s.Model),
            new Stocked([s.Pair with { Tau = Math.Max(s.Pair.Tau, 1e-300) }], s.Options.Assumptions).Units(
                s.Orders,
                s.Orders[1],
                Inflow.Tolerance
            ),
            1e-6 * s.Products.Sum(product => product.Demand.Support.Width) + 1e-13 * s.Quantity
        );

    [Property(MaxTest = 150)]
    public Property Strata_share_out_the_shortage_and_the_leftover() =>
        Prop.ForAll(Any.Chain(Generate.AnyShape, 1, 1, Axis.Whole), s =>
        {
            var (demand, stock) = (s.Products[0].Demand, s.Orders[0]);
            var (shortage, leftover) = FitOf(demand, stock, s.Optimism);
            Near.Equal(demand.ExpectedShortage(stock, s.Optimism), shortage.Average(), 1e-8 * s.Quantity);
            Near.Equal(demand.ExpectedLeftover(stock, s.Optimism), leftover.Average(), 1e-8 * s.Quantity);
            Assert.True(shortage.Zip(leftover, Math.Min).Count(both => both > 1e-8 * s.Quantity) <= 1);
        });

    [Property(MaxTest = 150)]
    public Property A_ladder_reads_phi_and_its_means() =>
        Prop.ForAll(Any.Chain(Generate.AnyShape, 1, 1, Axis.Whole), Any.Of(0.5, 1, 4, 32), (s, stride) =>
        {
            var (demand, start) = (s.Products[0].Demand, Math.Floor(s.Orders[0]) - 8);
            var (atRungs, between) = (new double[13], new double[12]);
            new Ladder(demand, s.Optimism).Climb(start, stride, atRungs, between);
            var left = Vectors.Of(13, k => demand.ExpectedLeftover(start + k * stride, s.Optimism));
            Near.Equal(Vectors.Of(13, k => demand.CredibilityAtMost(start + k * stride, s.Optimism)), atRungs, 1e-12);
            Near.Equal(Vectors.Of(12, k => (left[k + 1] - left[k]) / stride), between, 1e-8);
        });

    [Theory]
    [InlineData(0, 1, 2)]
    [InlineData(0.5, 1, 9)]
    [InlineData(1, 5, 9)]
    public void A_ladders_range_is_what_the_optimism_gives_weight_to(double optimism, double low, double high) =>
        Assert.Equal(new(low, high), new Ladder(new Trapezoid(1, 2, 5, 9), optimism).Range);

    [Fact]
    public void The_spread_of_an_even_demand_is_its_width() =>
        Assert.Equal(200, Ladder.SpreadOf(new Triangle(400, 500, 600), 0.5));

    [Fact]
    public void Steps_that_meet_off_every_lattice_are_still_valued_to_the_tolerance()
    {
        // A quarter of the time the spill is exactly what is left, and no lattice holds a third.
        Product twoWays = new("a", 1, 2, new Samples([0, 10])),
            sure = new("s", 1, 2, Triangle.Crisp(0));
        var pool = new Stocked(
            [new(twoWays, sure, 1 / 3.0), new(twoWays, sure, 1 / 7.0)],
            new(SubstitutionModel.Independent, 0.5)
        );
        Near.Equal((10 / 7.0 + 10 / 3.0 + 10 / 3.0) / 4, pool.Units([0, 0], 10 / 3.0, Inflow.Tolerance), 5e-6);
    }

    [Fact]
    public void A_vast_stock_beside_a_long_tail_serves_the_whole_spill()
    {
        Product longTail = new("a", 1, 2, new MeanSdShape(10, 1)),
            sure = new("s", 1, 2, Triangle.Crisp(0));
        var pool = new Stocked([new(longTail, sure, 1), new(longTail, sure, 1)], new(SubstitutionModel.Independent, 0.5));
        Near.Equal(2 * longTail.Demand.ExpectedShortage(10), pool.Units([10, 10], 1e9, Inflow.Tolerance), 1e-13 * 1e9);
    }

    [Theory]
    [InlineData(SubstitutionModel.Independent)]
    [InlineData(SubstitutionModel.Together)]
    [InlineData(SubstitutionModel.Correlated)]
    public void A_certain_spill_has_slopes_too(SubstitutionModel model)
    {
        // 0.5 × 30 + 0.25 × 20 customers come, and all are served if the substitute's own demand is at most 80 − 20.
        Product sure = new("a", 1, 2, Triangle.Crisp(50)),
            even = new("s", 1, 2, new Triangle(0, 50, 100));
        var pool = new Stocked([new(sure, even, 0.5), new(sure, even, 0.25)], new(model, 0.5));
        var sketch = pool.Sketch([20, 30], 80, cells: 1024, withSlopes: true);
        Near.Equal([14, -0.3, -0.15, 0.2], [sketch.Units, .. sketch.Slopes], 1e-6);
        Near.Equal(14, pool.Sketch([20, 30], 80, cells: 1024, withSlopes: false).Units, 1e-6);
    }

    [Theory]
    [InlineData(1e-9, 0)]
    [InlineData(1e9, 0)]
    [InlineData(1, 1e9)]
    public void Opposed_slopes_hold_at_any_scale(double unit, double origin)
    {
        // One time in five the first two products are short, by 10 on average, and there is always room for their spill.
        Product even = new("a", 1, 2, new Triangle(origin, origin + 50 * unit, origin + 100 * unit)),
            none = new("b", 1, 2, Triangle.Crisp(0));
        Pair[] links = [new(even, even, 0.5), new(even, even, 0.25), new(none, even, 1)];
        var pool = new Stocked(links, new(SubstitutionModel.Opposed, 0.5));
        var sketch = pool.Sketch([origin + 80 * unit, origin + 80 * unit, 0], origin + 60 * unit, 32, withSlopes: true);
        double[] found = [sketch.Units / unit, .. sketch.Slopes];
        Near.Equal([1.5, -0.1, -0.05, 0, 0], found, origin > 0 ? 5e-3 : 1e-5);
    }

    [Fact]
    public void Opposed_links_add_their_slopes_and_have_none_without_any_demand()
    {
        Product rare = new("a", 1, 2, new Samples([0, 0, 0, 0, 0, 0, 0, 100])),
            none = new("s", 1, 2, Triangle.Crisp(0));
        var opposed = new Assumptions(SubstitutionModel.Opposed, 0.5);
        Near.Equal(
            0.25,
            new Stocked([new(rare, none, 1), new(rare, none, 1)], opposed).Sketch([0, 0], 10, 32, true).Slopes[^1],
            1e-6
        );
        Assert.Equal([0, 0], new Stocked([new(none, none, 1)], opposed).Sketch([0], 0, 32, true).Slopes);
    }

    [Theory]
    [InlineData(SubstitutionModel.Paper, 0.5, 0.5)]
    [InlineData(SubstitutionModel.Independent, 0.5, 0.5)]
    [InlineData(SubstitutionModel.Together, 1, 0)]
    public void A_spill_that_just_fits_counts_as_served(SubstitutionModel model, double low, double high)
    {
        var split = new Stocked(Links[..2], new(model, 0.5)).Split(
            [
                [4, 4],
                [5, 5],
            ],
            leftover: [6, 5]
        );
        Assert.All(split.OnSpill, weights => Assert.Equal([low, high], weights));
        Assert.Equal([0, 1], split.OnLeftover);
    }

    [Fact]
    public void An_opposed_split_meets_each_shortage_with_the_leftover_at_the_other_end()
    {
        var split = new Stocked([Links[0], Links[0]], new(SubstitutionModel.Opposed, 0.5)).Split(
            [
                [0, 0, 8],
                [0, 4, 8],
            ],
            [9, 2, 1]
        );
        Assert.Equal(
            [
                [1, 1, 1],
                [1, 1, 1],
            ],
            split.OnSpill
        );
        Assert.Equal([0, 0, 0], split.OnLeftover);

        var tight = new Stocked([Links[0], Links[0]], new(SubstitutionModel.Opposed, 0.5)).Split(
            [
                [0, 6, 6],
                [0, 6, 6],
            ],
            [14, 2, 0]
        );
        Assert.Equal(
            [
                [1, 0, 1],
                [1, 0, 1],
            ],
            tight.OnSpill
        );
        Assert.Equal([0, 2, 0], tight.OnLeftover);
    }

    [Fact]
    public void A_tolerance_that_no_lattice_reaches_is_an_error_that_names_the_product()
    {
        Product twoWays = new("a", 1, 2, new Samples([0, 10])),
            sure = new("s", 1, 2, Triangle.Crisp(0));
        var pool = new Stocked(
            [new(twoWays, sure, 1 / 3.0), new(twoWays, sure, 1 / 7.0)],
            new(SubstitutionModel.Independent, 0.5)
        );
        Assert.Equal(
            "The spill into s could not be valued to its tolerance: a demand's tail is too long beside its spread.",
            Assert.Throws<AccuracyException>(() => pool.Units([0, 0], 10 / 3.0, tolerance: 0)).Message
        );
    }

    private static Strata.Fit FitOf(FuzzyNumber demand, double stock, double optimism)
    {
        var fit = new Strata.Fit(new double[Strata.Count], new double[Strata.Count]);
        Strata.Of(demand, optimism).Meet(stock, demand.Meet(stock, optimism), fit.Shortage, fit.Leftover);
        return fit;
    }

    /// <summary>A pool that is asked in plain stocks. What it adds is asked for twice over, and halved.</summary>
    private sealed class Stocked(Pair[] links, Assumptions assumptions)
    {
        private readonly Pool pool = Pool.Of(links, assumptions);

        public double Units(double[] stocks, double stock, double tolerance) =>
            pool.Units(Sources(stocks), Own(stock), tolerance);

        public (double Units, double[] Slopes) Sketch(double[] stocks, double stock, int cells, bool withSlopes)
        {
            var slopes = new double[withSlopes ? links.Length + 1 : 0];
            return (pool.Sketch(Sources(stocks), Own(stock), cells, slopes, 2), Over(slopes, 2));
        }

        public (double[][] OnSpill, double[] OnLeftover) Split(double[][] shortages, double[] leftover)
        {
            var worths = new Stratified([.. links.Select(_ => new double[leftover.Length])], new double[leftover.Length]);
            pool.Split(new(shortages, leftover), worths, 2);
            return ([.. links.Zip(worths.Shortages, (link, own) => Over(own, 2 * link.Tau))], Over(worths.Leftover, 2));
        }

        private static double[] Over(double[] values, double divisor) => Array.ConvertAll(values, value => value / divisor);

        private Shelf Own(double stock) => new Ladder(links[0].Substitute.Demand, assumptions.Optimism).With(stock);

        private Shelf[] Sources(double[] stocks) =>
            [.. links.Zip(stocks, (link, stock) => new Ladder(link.Premium.Demand, assumptions.Optimism).With(stock))];
    }
}
