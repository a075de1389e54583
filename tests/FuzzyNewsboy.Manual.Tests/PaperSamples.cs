using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace FuzzyNewsboy.Manual;

public class PaperSamples
{
    /// <summary>
    /// The table in docs/paper.md. Each value comes from the function in its row, and each source and test named must exist.
    /// </summary>
    [Fact]
    public Task Equations()
    {
        Product first = new("P-I", 10, 15, new Triangle(400, 500, 600)),
            second = new("P-II", 6, 10, new Triangle(600, 700, 800)),
            cheap = new("P-II", 2, 10, second.Demand);
        var (pair, order) = (new Pair(first, second, 1), first.BestOrder());
        var (plan, working, falling) = (pair.Plan(), pair.Explain(order, 680), new Pair(first, cheap, 1).Explain(order, 760));
        (string Equation, (string File, string Method) Source, string Function, FormattableString Value, string Test)[] rows =
        [
            (
                "(1)",
                ("Formulas/Paper.Trapezoid.cs", "Membership"),
                "FuzzyNumber.Membership",
                $"μ₁(450) = {first.Demand.Membership(450)}",
                "A_triangle_is_uniform_in_credibility"
            ),
            (
                "(2)",
                ("Substitution/Pair.cs", "Value"),
                "PairOutcome.BaselineProfit",
                $"{plan.BaselineProfit:F2}",
                "Table_II_is_within_two_hundredths_of_the_print"
            ),
            (
                "(3)",
                ("Formulas/Paper.cs", "WithSubstituted"),
                "Pair.Evaluate",
                $"{pair.Evaluate(order, 680, SubstitutionModel.Independent).Profit:F2} if independent",
                "Each_model_is_the_mean_of_the_realised_profit"
            ),
            (
                "(4)",
                ("Newsvendor/ProductProfit.cs", "CutAt"),
                "Product.FuzzyProfit",
                $"{first.FuzzyProfit(order).Support.Low:F2} to {first.FuzzyProfit(order).Support.High:F2}",
                "One_product_follows_equation_4"
            ),
            (
                "(5)",
                ("Formulas/Paper.Trapezoid.cs", "Mean"),
                "FuzzyNumber.ExpectedValue",
                $"{first.FuzzyProfit(order).ExpectedValue():F2}",
                "One_product_follows_equation_4"
            ),
            (
                "(6)",
                ("Formulas/Paper.Printed.cs", "Equation6"),
                "Product.Evaluate",
                $"Π₂(680) = {second.Evaluate(680).Profit:F2}",
                "The_kernel_agrees_with_exact_fractions"
            ),
            (
                "(7)",
                ("Formulas/Paper.Printed.cs", "Equation7"),
                "Product.Evaluate",
                $"Π₂(750) = {second.Evaluate(750).Profit:F2}",
                "The_kernel_agrees_with_exact_fractions"
            ),
            (
                "Proposition 1",
                ("Formulas/Paper.cs", "Proposition1"),
                "Product.BestOrder",
                $"{order:F2} and {second.BestOrder():F2}",
                "Proposition_1_gives_the_order_and_its_case"
            ),
            (
                "(8) to (13), Proposition 2",
                ("Substitution/PaperWorking.cs", "UnitsSoldAt"),
                "PaperWorking.UnitsSoldAt",
                $"{working.UnitsSoldAt(620):F2} at d₂ = 620",
                "Proposition_2_has_three_cases"
            ),
            (
                "ES",
                ("Formulas/Paper.Trapezoid.cs", "Meet"),
                "PaperWorking.ExpectedShortage",
                $"{working.ExpectedShortage:F2}",
                "The_kernel_agrees_with_exact_fractions"
            ),
            (
                "(14)",
                ("Formulas/Paper.cs", "Threshold"),
                "PaperWorking.Threshold",
                $"{working.Threshold:F2}",
                "Table_III_is_within_two_hundredths_of_the_print"
            ),
            (
                "(15)",
                ("Formulas/Paper.Printed.cs", "Equation15"),
                "PaperCase.SellsOut",
                $"{pair.Explain(order, 640).SubstituteProfit:F2} at Q₂ = 640",
                "The_result_names_the_equation_that_applied"
            ),
            (
                "(16)",
                ("Formulas/Paper.Printed.cs", "Equation16"),
                "PaperCase.RisingSide",
                $"{working.SubstituteProfit:F2}",
                "Table_III_is_within_two_hundredths_of_the_print"
            ),
            (
                "(17)",
                ("Formulas/Paper.Printed.cs", "Equation17"),
                "PaperCase.FallingSide",
                $"{falling.SubstituteProfit:F2} with c₂ = 2",
                "Equation_17_as_printed_fails_the_exact_reference"
            ),
            (
                "Proposition 3, PIEP",
                ("Formulas/Paper.cs", "Piep"),
                "PairOutcome.Piep",
                $"{plan.Piep:F2} %",
                "Substitution_never_lowers_the_profit"
            ),
        ];

        var tests = string.Concat(
            Directory.EnumerateFiles(KernelTests(), "*Tests.cs", SearchOption.AllDirectories).Select(File.ReadAllText)
        );
        Assert.All(rows, row => Assert.Contains($" {row.Test}(", tests, StringComparison.Ordinal));
        Assert.All(rows.Select(row => row.Function.Split('.')), name =>
            Assert.NotEmpty(typeof(Pair).Assembly.GetType($"FuzzyNewsboy.{name[0]}")!.GetMember(name[1]))
        );
        return Verify(
            "| In the paper | Source | Function | On the example | Test |\n| --- | --- | --- | --- | --- |\n"
                + string.Join(
                    "\n",
                    rows.Select(row =>
                        $"| {row.Equation} | {Link(row.Source)} | `{row.Function}` | {Invariant(row.Value)} | `{row.Test}` |"
                    )
                ),
            "md"
        );
    }

    private static string Link((string File, string Method) source)
    {
        var path = $"../src/FuzzyNewsboy/{source.File}";
        Assert.Matches(
            $@"(T|double|Interval|PairOutcome|Mismatch<T>) {source.Method}\(",
            File.ReadAllText($"{KernelTests()}/../{path}")
        );
        return $"[`{source.Method}`]({path})";
    }

    private static string KernelTests([CallerFilePath] string here = "") =>
        Path.Combine(Path.GetDirectoryName(here)!, "..", "FuzzyNewsboy.Tests");
}
