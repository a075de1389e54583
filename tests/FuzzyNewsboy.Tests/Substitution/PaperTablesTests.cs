using static System.FormattableString;

namespace FuzzyNewsboy.Tests;

public class PaperTablesTests
{
    private static IReadOnlyList<SweepRow> TableThree =>
        Example.Catalogue.Sweep(Enumerable.Range(0, 11).Select(step => step / 10.0));

    [Fact]
    public Task Table_II_is_pinned()
    {
        var plan = Example.Catalogue.Plan();
        return Verify(
            string.Join(
                "\n",
                plan.Products.Select(p => Invariant($"{p.Product,-5} {p.Order:F6} {p.ProfitAlone:F6}"))
                    .Append(Invariant($"total {plan.Total.BaselineProfit:F6}"))
            )
        );
    }

    [Fact]
    public Task Table_III_is_pinned() =>
        Verify(
            string.Join(
                "\n",
                TableThree.Select(row =>
                    Invariant($"{row.Tau:F1} {row.Threshold:F6} {row.SubstituteProfit:F6} {row.Profit:F6} {row.Piep:F6}")
                )
            )
        );

    [Fact]
    public void Table_II_is_within_two_hundredths_of_the_print()
    {
        var plan = Example.Catalogue.Plan();
        double[] cells =
        [
            plan.Total.BaselineProfit,
            .. plan.Products.SelectMany(product => new[] { product.Order, product.ProfitAlone }),
        ];
        Assert.All(cells.Zip([4726.67, 466.66, 2166.67, 680.00, 2560.00]), cell => Near.Equal(cell.Second, cell.First, 0.02));
    }

    [Theory]
    [InlineData(0, 680.00, 2560.00, 4726.67, 0.00)]
    [InlineData(1, 675.55, 2577.29, 4743.96, 0.36)]
    [InlineData(2, 671.11, 2593.58, 4760.25, 0.71)]
    [InlineData(3, 666.66, 2608.89, 4775.56, 1.03)]
    [InlineData(4, 662.22, 2623.21, 4789.88, 1.33)]
    [InlineData(5, 657.77, 2636.55, 4803.22, 1.61)]
    [InlineData(6, 653.33, 2648.89, 4815.56, 1.88)]
    [InlineData(7, 648.88, 2660.25, 4826.92, 2.12)]
    [InlineData(8, 644.44, 2670.62, 4837.29, 2.34)]
    [InlineData(9, 639.99, 2680.01, 4846.68, 2.53)]
    [InlineData(10, 635.55, 2688.40, 4855.07, 2.71)]
    public void Table_III_is_within_two_hundredths_of_the_print(
        int tenths,
        double threshold,
        double substituteProfit,
        double profit,
        double piep
    )
    {
        var row = TableThree[tenths];
        Assert.Equal((tenths / 10.0, true), (row.Tau, row.ProvenOptimal));
        Near.Equal(threshold, row.Threshold, 0.02);
        Near.Equal(substituteProfit, row.SubstituteProfit, 0.02);
        Near.Equal(profit, row.Profit, 0.02);
        Near.Equal(piep, row.Piep, 0.02);
    }
}
