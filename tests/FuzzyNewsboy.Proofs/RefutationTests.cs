using static FuzzyNewsboy.Proofs.Theorems;

namespace FuzzyNewsboy.Proofs;

/// <summary>What must not be provable is not.</summary>
public class RefutationTests
{
    [SolverFact]
    public void Equation_17_as_printed_is_refuted()
    {
        // The paper halves the term p(1 − λR)·τES of the corrected equation.
        var d20 = Paper.Threshold(Q, S);
        var halved = 0.5 * M.Price * (1 - λ * D.Membership(d20)) * S;
        var printed = new Paper.Printed(D, M.Price, M.Cost, Q).Equation17(S) - halved;
        var isThePapers = IsValid(D) & IsValid(Plain) & λ == 0.5 & D.Low < D.CoreLow & D.CoreLow == D.CoreHigh & S >= 0;
        var x = Solver.Example(isThePapers & D.CoreHigh < d20 & Q < D.High & Q <= 100 & printed + 1 < ProfitWithSpill);

        // In doubles: the page's own formula, the library, and the mean of the cuts' ends by the midpoint rule.
        var (low, likely, high, p, c, order, spill) = (
            x["low2"],
            x["coreLow2"],
            x["high2"],
            x["p2"],
            x["c2"],
            x["Q"],
            x["spill"]
        );
        var R = (high - (order - spill)) / (high - likely);
        var onThePage =
            0.5 * p * (low + likely) / 2
            + 0.5 * p * (1 - R) * (order - spill + likely) / 2
            + 0.5 * p * (1 - 0.5 * R) * spill
            + 0.5 * R * p * order
            - c * order;
        var pair = new Pair(
            new("premium", 1, 1, Triangle.Crisp(spill)),
            new("substitute", c, p, new Triangle(low, likely, high)),
            1
        );
        var byCuts = Enumerable
            .Range(0, 10_000)
            .Select(k => (k + 0.5) / 10_000)
            .Average(α => (Earns(low + α * (likely - low)) + Earns(high - α * (high - likely))) / 2);

        Assert.Equal(byCuts, pair.Explain(0, order).SubstituteProfit, 1e-7 * p * high);
        Assert.True(onThePage < byCuts - 0.99, $"The page gives {onThePage}, and the cuts give {byCuts}.");

        double Earns(double demand) => p * Math.Min(demand + spill, order) - c * order;
    }

    [SolverFact]
    public void A_division_by_zero_is_found_where_it_reaches_a_result() =>
        Assert.Equal(
            "sat",
            Solver.Check(IsValid(D) & IsValid(M) & !Claim.AreDefined(Paper.Proposition1(D, M.Under(), M.Over())))
        );

    /// <summary>Each operation of each formula goes wrong in turn, in the compiled kernel.</summary>
    [SolverFact]
    public void A_planted_error_breaks_a_proof_unless_it_leaves_the_formula_right()
    {
        string[] harmless =
        [
            // Either identity gives the sales, and the choice is only for rounding's sake.
            "Fit: If",
            "Fit: op_LessThanOrEqual",
            // Only the difference of two of these is used, in which the same error cancels.
            "RightUpTo: op_Addition",
            "RightUpTo: op_Multiply",
        ];
        var kernel = new MarkedKernel();
        var breaksAProof = kernel.Rebind(Counterexamples.BreaksAProof);
        Assert.False(breaksAProof(-1));
        Assert.InRange(kernel.Sites.Count, 200, int.MaxValue);
        var survivors = kernel.Sites.Where((_, site) => !breaksAProof(site)).Order(StringComparer.Ordinal);
        Assert.Equal(string.Join('\n', harmless), string.Join('\n', survivors));
    }
}
