namespace FuzzyNewsboy.Tests;

public class WhatIfTests
{
    private static readonly Triangle Demand = new(400, 500, 600);
    private static readonly Product Rye = new("rye", 10, 15, Demand, salvage: 2, penalty: 1);
    private static readonly Product White = new("white", 6, 10, Demand, salvage: 3);

    [Fact]
    public void A_product_changes_in_one_expression()
    {
        var crisp = Triangle.Crisp(3);
        Assert.Equal(new("oat", 20, 30, Demand, 2, 1), Rye with { Name = "oat", Cost = 20, Price = 30 });
        Assert.Equal(new("rye", 10, 15, crisp, 2, 4), Rye with { Demand = crisp, Penalty = 4 });
        Assert.Equal(new("rye", 10, 15, Demand, -1, 1), Rye.WithSalvage(-1));
        Errors.On(() => Rye with { Name = " " }, "name");
        Errors.On(() => Rye with { Cost = 1 }, "salvage");
        Errors.On(() => Rye with { Price = double.NaN }, "price");
        Errors.On(() => Rye with { Penalty = -1 }, "penalty");
        Errors.On(() => Rye with { Demand = -Demand }, "demand");
        Errors.On(() => Rye.WithSalvage(11), "salvage");
    }

    [Fact]
    public void A_link_changes_in_one_expression()
    {
        var link = new Link("a", "b", 1);
        Assert.Equal(new("c", "d", 0.5, 7), link with { Product = "c", Substitute = "d", Tau = 0.5, SubstitutePrice = 7 });
        Errors.On(() => link with { Product = "" }, "product");
        Errors.On(() => link with { Substitute = "" }, "substitute");
        Errors.On(() => link with { Tau = 2 }, "tau");
        Errors.On(() => link with { SubstitutePrice = double.NaN }, "substitutePrice");
    }

    [Fact]
    public void Buying_rules_change_in_one_expression()
    {
        var rules = new BuyingRules("a");
        Assert.Equal(new("b", 1, 2), rules with { Product = "b", Pack = 1, MinOrder = 2 });
        Assert.Equal(new("a", null, null, 3, 0.5), rules with { MaxOrder = 3, ServiceLevel = 0.5 });
        Errors.On(() => rules with { Product = "" }, "product");
        Errors.On(() => rules with { Pack = 0 }, "pack");
        Errors.On(() => rules with { MinOrder = -1 }, "minOrder");
        Errors.On(() => rules with { MaxOrder = -1 }, "maxOrder");
        Errors.On(() => rules with { ServiceLevel = 95 }, "serviceLevel");
    }

    [Fact]
    public void A_pairs_price_follows_the_substitute_unless_it_was_given()
    {
        var (pair, dearer) = (new Pair(Rye, White, 1), White with { Price = 12 });
        Assert.Equal(new(White, dearer, 0.5, 12), pair with { Premium = White, Substitute = dearer, Tau = 0.5 });
        Assert.Equal(10, (pair.WithSubstitutePrice(10) with { Substitute = dearer }).SubstitutePrice);
        Errors.On(() => pair with { Premium = null! }, "premium");
        Errors.On(() => pair with { Tau = -1 }, "tau");
        Errors.On(() => pair.WithSubstitutePrice(2), "substitutePrice");
        Errors.On(() => pair.WithSubstitutePrice(4) with { Substitute = White.WithSalvage(5) }, "substitutePrice");
    }

    [Fact]
    public void A_catalogue_changes_one_part_and_keeps_the_rest()
    {
        var (link, rules) = (new Link("rye", "white", 1), new BuyingRules("rye", pack: 6));
        var catalogue = new Catalogue([Rye, White], [link], [rules]);
        Assert.Equal(
            new([Rye with { Price = 16 }, White], [link], [rules]),
            catalogue.WithProduct("rye", rye => rye with { Price = 16 })
        );
        Assert.Equal(new([White, Rye], [link], [rules]), catalogue.WithProducts([White, Rye]));
        Assert.Equal(new([Rye, White], [], [rules]), catalogue.WithLinks([]));
        Assert.Equal(new([Rye, White], [link]), catalogue.WithRules([]));
        Errors.On(() => catalogue.WithProduct("oat", oat => oat), "name");
        Errors.On(() => catalogue.WithProducts([Rye]), "substitute");
    }

    [Fact]
    public void Corners_move_together()
    {
        Func<double, double> side = u => 1 - u;
        Assert.Equal(new(400, 700, 800), Demand.With(likely: 700, high: 800));
        Assert.Equal(new(0, 2, 4, 4), new Trapezoid(1, 2, 3, 4).With(low: 0, coreHigh: 4));
        Assert.Equal(new(1, 3, 3, 9, 2, 5), new PowerShape(1, 2, 3, 4, 2, 5).With(coreLow: 3, high: 9));
        Assert.Equal(new(0, 2, 3, 4, side, side), new LeftRightShape(1, 2, 3, 4, side, side).With(low: 0));
        Assert.Equal(new(1, 5, 6, 7, side, side), new LeftRightShape(1, 2, 3, 4, side, side).With(null, 5, 6, 7));
        Assert.Equal(new(0, 2, 4, 4, 2, 5), new PowerShape(1, 2, 3, 4, 2, 5).With(low: 0, coreHigh: 4));
        Assert.Equal(new(1, 3, 3, 9), new Trapezoid(1, 2, 3, 4).With(coreLow: 3, high: 9));
        Errors.On(() => Demand.With(low: 501), "likely");
    }

    [Fact]
    public void A_changed_shape_has_the_figures_of_a_new_one()
    {
        Func<double, double> straight = u => 1 - u,
            steep = u => Math.Max(0, 1 - 2 * u),
            blunt = u => 1 - u / 2;
        Same(new NormalShape(5, 9), new NormalShape(100, 1), shape => shape with { Mean = 5, StandardDeviation = 9 });
        Same(new LogNormalShape(2, 1), new LogNormalShape(1, 2), shape => shape with { Mu = 2, Sigma = 1 });
        Same(new PoissonShape(9), new PoissonShape(3), shape => shape with { Mean = 9 });
        Same(new Samples([3, 1, 9]), new Samples([3, 1]), shape => shape with { Values = [.. shape.Values, 9] });
        Same(new Quantiles([(0, 1), (1, 9)]), new([(0.2, 1), (1, 2)]), shape => shape with { Points = [(0, 1), (1, 9)] });
        Same(new PiecewiseLinear([(7, 1)]), (PiecewiseLinear)(Demand + new Samples([1, 2, 3])), shape =>
            shape with { Points = [(7, 1)] }
        );
        Same(new PowerShape(1, 2, 3, 4, 5, 6), new(1, 2, 3, 4, 1, 1), shape =>
            shape with { LeftExponent = 5, RightExponent = 6 }
        );
        Same(new LeftRightShape(1, 2, 3, 4, steep, blunt), new(1, 2, 3, 4, straight, straight), shape =>
            shape with { Left = steep, Right = blunt }
        );

        static void Same<T>(T expected, T original, Func<T, T> change)
            where T : FuzzyNumber
        {
            var before = Figures(original);
            Assert.Equal(expected, change(original));
            Assert.Equal(Figures(expected), Figures(change(original)));
            Assert.Equal(before, Figures(original));
        }

        static (Interval, Interval, double) Figures(FuzzyNumber shape) =>
            (shape.Support, shape.ExpectedInterval(), shape.Kinks.Sum());
    }

    [Fact]
    public void No_change_to_a_shape_gets_round_its_rules()
    {
        Errors.On(() => new NormalShape(1, 1) with { StandardDeviation = -1 }, "standardDeviation");
        Errors.On(() => new LogNormalShape(1, 1) with { Mu = 500 }, "mu");
        Errors.On(() => new PoissonShape(1) with { Mean = 1e18 }, "mean");
        Errors.On(() => new Samples([1]) with { Values = [] }, "values");
        Errors.On(() => new Quantiles([(0, 1), (1, 2)]) with { Points = [] }, "points");
        Errors.On(() => new PiecewiseLinear([(1, 1)]) with { Points = [] }, "membership");
        Errors.On(() => new PowerShape(1, 2, 3, 4, 1, 1) with { RightExponent = 0 }, "rightExponent");
        Errors.On(() => new LeftRightShape(1, 2, 3, 4, _ => 1, _ => 1) with { Left = u => u }, "left");
    }

    [Fact]
    public void A_shape_shows_its_data_and_keeps_its_own_copy()
    {
        double[] values = [3, -1, 3];
        var samples = new Samples(values);
        values[0] = 9;
        Assert.Equal([3, -1, 3], samples.Values);
        Assert.Equal([(0, 0), (1, 0), (2, 1)], new PiecewiseLinear([(0, 0), (1, 0), (2, 1)]).Points);
        Assert.Equal(
            [(450, 0), (450, 0.5), (500, 1), (600, 0)],
            Assert.IsType<PiecewiseLinear>(FuzzyNumber.Max(Demand, Triangle.Crisp(450))).Points
        );
        Assert.True(new PowerShape(1, 2, 3, 4, 5, 6) is { Low: 1, CoreLow: 2, CoreHigh: 3, High: 4 });
    }

    [Fact]
    public void A_large_Poisson_demand_can_be_counted_before_its_table_is_built()
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        var demand = new Product("p", 1, 2, new PoissonShape(1e9)).Demand;
        var estimate = demand.EstimatedKinkCount;
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000);
        Assert.InRange(estimate - demand.Kinks.Count, 0, estimate / 100);
    }
}
