using System.Numerics;

namespace FuzzyNewsboy.Tests;

public class BatchTests
{
    private static readonly Scenario[] Pool = TrapezoidalPairs.Scenarios().Sample(500);

    /// <summary>
    /// CI runs this class a second time with the intrinsics switched off; this shows that the switch took effect.
    /// </summary>
    [Fact]
    public void Intrinsics_follow_the_environment() =>
        Assert.Equal(Environment.GetEnvironmentVariable("DOTNET_EnableHWIntrinsic") != "0", Vector.IsHardwareAccelerated);

    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(0.5)]
    [InlineData(1)]
    public void Every_length_to_70_equals_the_scalar_path(double optimism)
    {
        for (var length = 0; length <= 70; length++)
            AssertEqualsScalar(Pool[(6 * length)..(7 * length)], optimism);
    }

    [Property]
    public Property Any_rows_equal_the_scalar_path() =>
        Prop.ForAll(Any.Many(1, 5, TrapezoidalPairs.Scenarios()), rows => AssertEqualsScalar(rows, rows[0].Optimism));

    [Fact]
    public void Optional_columns_take_their_defaults()
    {
        ProductColumns premium = new(Nine(10), Nine(15), new DemandColumns(Nine(400), Nine(500), Nine(600))),
            standard = new(Nine(6), Nine(10), new DemandColumns(Nine(600), Nine(700), Nine(800)));
        var profit = new double[9];

        Batch.PlanPairs(new PairColumns(premium, standard, Nine(1)), new double[9], new double[9], profit);

        Assert.All(profit, each => Near.Relative(Example.Pair.Plan().Profit, each, 1e-15));
    }

    /// <summary>CI also runs this alone on .NET 8, where code can allocate until other tests have warmed it.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Nothing_is_allocated(bool withOptionalColumns)
    {
        var (cost, price, tau) = (Nine(10), Nine(15), Nine(1));
        var (low, likely, high) = (Nine(400), Nine(500), Nine(600));
        var (coreHigh, money) = withOptionalColumns ? (Nine(550), Nine(2)) : (likely, []);
        var (order, second, profit) = (new double[9], new double[9], new double[9]);

        // The first call loads types, and a collection that another thread starts can add to this thread's count.
        Assert.Contains(0, Enumerable.Range(0, 4).Select(_ => Allocated()));

        long Allocated()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            DemandColumns demand = new(low, likely, coreHigh, high);
            ProductColumns products = new(cost, price, demand, money, money);
            Batch.Plan(products, order, profit);
            Batch.Evaluate(products, order, new OutcomeColumns { Profit = profit, Shortage = second });
            Batch.Substitute(demand, order, second, profit);
            Batch.PlanPairs(new PairColumns(products, products, tau, money), order, second, profit);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Theory]
    [InlineData(0, -1, "cost")]
    [InlineData(0, 2e100, "cost")]
    [InlineData(1, double.NaN, "price")]
    [InlineData(2, 11, "salvage")]
    [InlineData(2, -2e100, "salvage")]
    [InlineData(3, -1, "penalty")]
    [InlineData(4, -1, "low")]
    [InlineData(5, 399, "coreLow")]
    [InlineData(6, 499, "coreHigh")]
    [InlineData(2, double.NaN, "salvage")]
    [InlineData(3, double.NaN, "penalty")]
    [InlineData(4, double.NaN, "low")]
    [InlineData(5, double.NaN, "coreLow")]
    [InlineData(6, double.NaN, "coreHigh")]
    [InlineData(1, 2e100, "price")]
    [InlineData(3, 2e100, "penalty")]
    [InlineData(7, 2e100, "high")]
    [InlineData(7, 499, "high")]
    [InlineData(7, double.PositiveInfinity, "high")]
    public void A_bad_row_is_named_wherever_it_is(int column, double value, string field)
    {
        foreach (var row in new[] { 0, 5, 8 })
        {
            double[][] good = Good(),
                bad = Good();
            bad[column][row] = value;
            AssertNamed(row, field, () => Batch.Plan(Columns(bad), Nine(0), Nine(0)));
            AssertNamed(row, field, () => Batch.Evaluate(Columns(bad), Nine(1), default));
            AssertNamed(row, field, () =>
                Batch.PlanPairs(new PairColumns(Columns(bad), Columns(good), Nine(1)), Nine(0), Nine(0), Nine(0))
            );
            AssertNamed(row, field, () =>
                Batch.PlanPairs(new PairColumns(Columns(good), Columns(bad), Nine(1), Nine(20)), Nine(0), Nine(0), Nine(0))
            );
            if (column is not (2 or 3 or 6))
            {
                AssertNamed(row, field, () => Batch.Plan(PlainColumns(bad), Nine(0), Nine(0)));
                AssertNamed(row, field, () =>
                    Batch.PlanPairs(new PairColumns(PlainColumns(good), PlainColumns(bad), Nine(1)), Nine(0), Nine(0), Nine(0))
                );
            }

            if (column >= 4)
            {
                AssertNamed(row, field, () =>
                    Batch.Substitute(new DemandColumns(bad[4], bad[5], bad[6], bad[7]), Nine(1), Nine(1), Nine(0))
                );
            }
        }
    }

    [Theory]
    [InlineData(2, -1)]
    [InlineData(8, -1)]
    [InlineData(2, 2e100)]
    [InlineData(2, double.NaN)]
    public void A_bad_order_or_link_is_named(int row, double value)
    {
        var bad = Nine(1);
        bad[row] = value;
        AssertNamed(row, "order", () => Batch.Evaluate(Columns(Good()), bad, default));
        AssertNamed(row, "order", () => Batch.Substitute(Columns(Good()).Demand, bad, Nine(1), Nine(0)));
        AssertNamed(row, "spill", () => Batch.Substitute(Columns(Good()).Demand, Nine(1), bad, Nine(0)));
        AssertNamed(row, "tau", () =>
            Batch.PlanPairs(new PairColumns(Columns(Good()), Columns(Good()), bad), Nine(0), Nine(0), Nine(0))
        );
        AssertNamed(row, "substitutePrice", () =>
            Batch.PlanPairs(new PairColumns(Columns(Good()), Columns(Good()), Nine(1), bad), Nine(0), Nine(0), Nine(0))
        );
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(2e100)]
    public void Bad_rows_do_not_hide_each_other(double value)
    {
        // Sixteen rows give each lane of any vector an even number of them, and no tail.
        double[][] good = [.. Good().Select(column => Sixteen(column[0]))],
            bad = [Sixteen(value), .. good[1..]];
        AssertNamed(0, "cost", () => Batch.Plan(Columns(bad), Sixteen(0), Sixteen(0)));
        AssertNamed(0, "order", () => Batch.Evaluate(Columns(good), Sixteen(value), default));
        AssertNamed(0, "spill", () => Batch.Substitute(Columns(good).Demand, Sixteen(1), Sixteen(value), Sixteen(0)));
        AssertNamed(0, "tau", () => PlanPairs(good, Sixteen(value), []));
        AssertNamed(0, "cost", () => PlanPairs(bad, Sixteen(1), []));
        AssertNamed(0, "substitutePrice", () => PlanPairs([.. good[..2], Sixteen(5), .. good[3..]], Sixteen(1), Sixteen(4)));

        void PlanPairs(double[][] second, double[] tau, double[] price) =>
            Batch.PlanPairs(new PairColumns(Columns(good), Columns(second), tau, price), Sixteen(0), Sixteen(0), Sixteen(0));

        static double[] Sixteen(double value) => [.. Enumerable.Repeat(value, 16)];
    }

    [Fact]
    public void A_bad_row_in_the_tail_does_not_hide_one_in_the_body()
    {
        // Rows 0 and 8 share a lane, so no other lane can give them away.
        double[] twice = [-1, 1, 1, 1, 1, 1, 1, 1, -1];
        var good = Good();
        AssertNamed(0, "cost", () => Batch.Plan(Columns([twice, .. good[1..]]), Nine(0), Nine(0)));
        AssertNamed(0, "order", () => Batch.Evaluate(Columns(good), twice, default));
        AssertNamed(0, "spill", () => Batch.Substitute(Columns(good).Demand, Nine(1), twice, Nine(0)));
        AssertNamed(0, "tau", () =>
            Batch.PlanPairs(new PairColumns(Columns(good), Columns(good), twice), Nine(0), Nine(0), Nine(0))
        );
    }

    [Fact]
    public void Corners_that_are_all_too_large_or_all_negative_are_refused()
    {
        AssertNamed(0, "low", () => Substitute(2e100));
        Errors.Are(Call(() => Substitute(-1)), "[0] low is -1: must be at least 0");

        static void Substitute(double corner) => Batch.Substitute(new([corner], [corner], [corner]), [1], [1], new double[1]);
    }

    [Theory]
    [InlineData(4, 0, 500)]
    [InlineData(0, 4, 500)]
    [InlineData(0, 0, 550)]
    public void Any_one_optional_column_is_heeded_in_either_product(double salvage, double penalty, double coreHigh)
    {
        var (cells, premium, substitute, profit) = (Good(), Nine(0), Nine(0), Nine(0));
        (cells[0], cells[2], cells[3]) = (Nine(5), salvage > 0 ? Nine(salvage) : [], penalty > 0 ? Nine(penalty) : []);
        cells[6] = coreHigh > 500 ? Nine(coreHigh) : cells[5];
        var best = new Product("a", 5, 15, new Trapezoid(400, 500, coreHigh, 600), salvage, penalty).BestOrder();

        Batch.Plan(Columns(cells), premium, profit);
        Assert.Equal(Nine(best), premium);
        Batch.PlanPairs(new PairColumns(PlainColumns(Good()), Columns(cells), Nine(1)), premium, substitute, profit);
        Assert.Equal(Nine(best), substitute);
    }

    [Fact]
    public void A_row_that_the_quick_screen_doubts_may_still_be_valid()
    {
        var (cells, order) = (Good(), Nine(0));
        (cells[3][1], cells[4][1]) = (-0.0, -0.0);
        Batch.Plan(Columns(cells), order, Nine(0));
        Near.Relative(1000.0 / 3, order[1]);

        Batch.PlanPairs(new PairColumns(Columns(Good()), Columns(cells), Nine(1)), Nine(0), order, Nine(0));
        Near.Relative(1000.0 / 3, order[1]);
        Batch.Evaluate(Columns(cells), Nine(100), new OutcomeColumns { Leftover = order });
        Near.Relative(5, order[1]);
        Batch.Substitute(Columns(cells).Demand, Nine(100), Nine(100), order);
        Near.Relative(5, order[1]);
    }

    [Fact]
    public void Columns_must_have_one_length()
    {
        double[] one = [1];
        Errors.Are(
            () => new DemandColumns(Nine(1), Nine(1), Nine(1), one).Length,
            "high is 1 long: must be 9 long, like the other columns"
        );
        Errors.On(() => new DemandColumns(Nine(1), one, Nine(1)).Length, "coreLow", "coreHigh");
        Errors.On(
            () => new ProductColumns(one, one, Columns(Good()).Demand, one, one).Length,
            "cost",
            "price",
            "salvage",
            "penalty"
        );
        Errors.On(() => new PairColumns(Columns(Good()), default, one, one).Length, "substitute", "tau", "substitutePrice");
        Errors.On(Call(() => Batch.Plan(Columns(Good()), one, [], 2)), "optimism", "order", "profit");
        Errors.On(
            Call(() => Batch.Evaluate(Columns(Good()), [], new OutcomeColumns { Service = one }, 2)),
            "optimism",
            "order",
            "outcome"
        );
        Errors.On(
            Call(() => Batch.Substitute(Columns(Good()).Demand, [], [], one, 2)),
            "optimism",
            "order",
            "spill",
            "substituted"
        );
        Errors.On(
            Call(() => Batch.PlanPairs(new PairColumns(Columns(Good()), Columns(Good()), Nine(1)), one, [], [], 2)),
            "optimism",
            "premiumOrder",
            "substituteOrder",
            "profit"
        );
    }

    [Fact]
    public void An_output_may_not_share_memory()
    {
        var (first, second, tau, price, shared) = (Good(), Good(), Nine(1), Nine(20), Nine(0));
        Errors.Are(
            Call(() => Batch.Plan(Columns(first), shared, shared)),
            "profit is shared with another column: must have memory of its own"
        );
        Assert.All(first, input => Errors.On(Call(() => Batch.Plan(Columns(first), input, shared)), "order"));
        Errors.On(Call(() => Batch.Plan(Columns(first), shared, first[0])), "profit");
        Assert.All([first[0], tau, shared], input =>
            Errors.On(
                Call(() => Batch.Evaluate(Columns(first), tau, new OutcomeColumns { Profit = shared, Sales = input })),
                "outcome"
            )
        );
        Errors.On(
            Call(() => Batch.Evaluate(Columns(first), tau, new OutcomeColumns { Profit = tau, Sales = tau })),
            "outcome",
            "outcome"
        );
        Assert.All([first[4], tau, price], input =>
            Errors.On(Call(() => Batch.Substitute(Columns(first).Demand, tau, price, input)), "substituted")
        );
        Assert.All([first[0], second[0], tau, price], input => Errors.On(Pairs(input, Nine(0), Nine(0)), "premiumOrder"));
        Assert.All([tau, shared], input => Errors.On(Pairs(shared, input, Nine(0)), "substituteOrder"));
        Assert.All([tau, shared], input => Errors.On(Pairs(shared, Nine(0), input), "profit"));
        Errors.On(Pairs(Nine(0), shared, shared), "profit");

        Func<object?> Pairs(double[] one, double[] two, double[] three) =>
            Call(() => Batch.PlanPairs(new PairColumns(Columns(first), Columns(second), tau, price), one, two, three));
    }

    private static void AssertEqualsScalar(Scenario[] rows, double optimism)
    {
        double[][] first = Cells(rows, 0),
            second = Cells(rows, 1),
            results = [.. Enumerable.Range(0, 5).Select(_ => new double[rows.Length])];
        double[] Each(Func<Scenario, double> figure) => Array.ConvertAll(rows, row => figure(row));
        Outcome Given(Scenario s) => s.Products[0].Evaluate(s.Orders[0], optimism);

        AssertPlansEqualScalar(rows, Columns(first), Columns(second), Each(s => s.Pair.SubstitutePrice), optimism);

        // Triangles with the optional columns left out take a shorter loop.
        var plain = Array.ConvertAll(rows, s =>
            s with
            {
                Products = Array.ConvertAll(s.Products, Plain),
                Links = [new Link("p0", "p1", s.Pair.Tau)],
            }
        );
        AssertPlansEqualScalar(plain, PlainColumns(first), PlainColumns(second), [], optimism);

        Batch.Substitute(
            Columns(second).Demand,
            Each(s => s.Orders[1]),
            Each(s => s.Pair.Tau * Given(s).Shortage),
            results[0],
            optimism
        );
        Assert.Equal(Each(s => s.Pair.Evaluate(s.Orders[0], s.Orders[1], optimism: optimism).Substituted), results[0]);

        var outcome = new OutcomeColumns
        {
            Profit = results[0],
            Sales = results[1],
            Shortage = results[2],
            Leftover = results[3],
            Service = results[4],
        };
        Batch.Evaluate(Columns(first), Each(s => s.Orders[0]), outcome, optimism);
        Assert.Equal(
            [
                Each(s => Given(s).Profit),
                Each(s => Given(s).Sales),
                Each(s => Given(s).Shortage),
                Each(s => Given(s).Leftover),
                Each(s => Given(s).Service),
            ],
            results
        );
    }

    private static void AssertPlansEqualScalar(
        Scenario[] rows,
        ProductColumns first,
        ProductColumns second,
        double[] prices,
        double optimism
    )
    {
        double[] alone = new double[rows.Length],
            aloneProfit = new double[rows.Length],
            premium = new double[rows.Length],
            substitute = new double[rows.Length],
            profit = new double[rows.Length];
        Batch.Plan(first, alone, aloneProfit, optimism);
        Batch.PlanPairs(
            new PairColumns(first, second, Array.ConvertAll(rows, s => s.Pair.Tau), prices),
            premium,
            substitute,
            profit,
            optimism
        );
        Assert.All(rows, (s, row) =>
        {
            var scalar = s.Pair.Plan(optimism: optimism);
            Assert.Equal(
                (scalar.PremiumOrder, scalar.PremiumOrder, scalar.SubstituteOrder),
                (alone[row], premium[row], substitute[row])
            );
            Near.Equal(s.Products[0].Evaluate(alone[row], optimism).Profit, aloneProfit[row], 2e-15 * s.Scale);
            Near.Equal(scalar.Profit, profit[row], 2e-15 * s.Scale);
        });
    }

    private static Product Plain(Product p) =>
        new(p.Name, p.Cost, p.Price, new Triangle(p.Demand.Support.Low, p.Demand.Core.Low, p.Demand.Support.High));

    private static ProductColumns PlainColumns(double[][] cells) =>
        new(cells[0], cells[1], new DemandColumns(cells[4], cells[5], cells[7]));

    private static void AssertNamed(int row, string field, Action call)
    {
        var error = Assert.Throws<InvalidInputException>(call).Errors[0];
        Assert.Equal((field, row), (error.Field, Assert.Single(error.Rows)));
    }

    private static Func<object?> Call(Action action) =>
        () =>
        {
            action();
            return null;
        };

    private static double[] Nine(double value) => [.. Enumerable.Repeat(value, 9)];

    private static double[][] Good() => [Nine(10), Nine(15), Nine(0), Nine(0), Nine(400), Nine(500), Nine(500), Nine(600)];

    private static double[][] Cells(Scenario[] rows, int position) =>
        [
            .. new Func<Product, double>[]
            {
                p => p.Cost,
                p => p.Price,
                p => p.Salvage,
                p => p.Penalty,
                p => p.Demand.Support.Low,
                p => p.Demand.Core.Low,
                p => p.Demand.Core.High,
                p => p.Demand.Support.High,
            }.Select(field => Array.ConvertAll(rows, row => field(row.Products[position]))),
        ];

    private static ProductColumns Columns(double[][] cells) =>
        new(cells[0], cells[1], new DemandColumns(cells[4], cells[5], cells[6], cells[7]), cells[2], cells[3]);
}
