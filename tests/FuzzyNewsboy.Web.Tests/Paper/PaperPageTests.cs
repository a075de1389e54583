using System.Data;
using System.Globalization;
using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Web.Tests;

public partial class PaperPageTests
{
    [Theory]
    [InlineData("", "4855.06", "466.67", "680.00", "635.56", "2.72 %", "4728.89", "4812.00", "4886.67")]
    [InlineData("tau=0.5", "4803.21", "657.78", "2636.54", "1.62 %")]
    [InlineData("c2=2", "(17) applies now", "5746.17", "5617.78")]
    public void The_page_shows_the_figures_of_the_manual(string address, params string[] figures)
    {
        var page = Markup.Of<PaperPage>("Example", Examples.At(address));

        Assert.All(figures, figure => Assert.Contains(figure, page, StringComparison.Ordinal));
    }

    [Property]
    public Property Any_example_is_drawn_with_finite_numbers() =>
        Prop.ForAll(Examples.Any(1e-9, 1, 1, 1e9), example =>
            Assert.DoesNotMatch("NaN|Infinity|&#x221E;", Markup.Of<PaperPage>("Example", example))
        );

    [Theory]
    [InlineData("", 16)]
    [InlineData("optimism=0.3&tau=0.6", 16)]
    [InlineData("c2=9.5", 15)]
    [InlineData("c2=2", 17)]
    [InlineData("c1=3&c2=2&optimism=0.7&tau=0.8", 17)]
    public void The_numbers_put_into_an_equation_give_its_result(string address, int equation)
    {
        var worked = new Worked(Examples.At(address));
        Equation[] sums =
        [
            .. Equations
                .OfOrder(worked.Pair.Premium, worked.Premium, worked.Optimism)
                .Concat(Equations.OfSubstitution(worked))
                .Where(shown => shown.Source is not ("Prop. 1" or "(1)" or "(4)" or "(8)–(13)" or "Prop. 3")),
        ];

        Assert.Equal((equation, 8), (worked.Working.Case.Equation, sums.Length));

        // The numbers shown are rounded to 0.005, and a price of 15 multiplies two of them.
        Assert.All(sums, shown => Near.Equal(Number(shown.Result), Compute(shown.Numbers), 0.15, shown.Numbers));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static double Compute(string numbers)
    {
        // A straight side's integral is its length times its value at the middle.
        var sum = Integral()
            .Replace(numbers.Replace('−', '-').Replace('×', '*'), "(($2 - $1) * ($3 * ($1 + $2) / 2.0))");
        using var table = new DataTable { Locale = CultureInfo.InvariantCulture };
        return Convert.ToDouble(table.Compute(sum, null), CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"∫\[([\d.]+), ([\d.]+)\] \(([^α]+)α\) dα")]
    private static partial Regex Integral();
}
