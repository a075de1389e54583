using static FuzzyNewsboy.Proofs.Theorems;

namespace FuzzyNewsboy.Proofs;

public class ProofTests
{
    public static TheoryData<string> Names => [.. Theorems.Names];

    /// <summary>"Unknown" and "timeout" are failures, like "sat".</summary>
    [SolverTheory]
    [MemberData(nameof(Names))]
    public void Proved(string theorem) =>
        Assert.All(Named(theorem).Questions, question => Assert.Equal("unsat", Solver.Check(question.Doubt, question.Hidden)));

    [SolverTheory]
    [MemberData(nameof(Names))]
    public void The_assumptions_can_be_met_by_sloping_and_by_vertical_sides(string theorem)
    {
        var assumptions = Named(theorem).Assumptions;
        Assert.Equal("sat", Solver.Check(assumptions & D.Low < D.CoreLow & D.CoreLow < D.CoreHigh & D.CoreHigh < D.High));
        Assert.Equal("sat", Solver.Check(assumptions & D.Low == D.High));
    }

    [Fact]
    public void Valid_means_what_the_library_accepts()
    {
        double[] values = [-1, 0, 1, 2];
        Assert.All(from a in values from b in values from c in values from d in values select new[] { a, b, c, d }, x =>
        {
            var demand = Trapezoid.Create(x[0], x[1], x[2], x[3]).Bind(shape => Product.Create("A", 1, 2, shape));
            Assert.Equal(demand.IsSuccess, Holds(IsValid(D), [D.Low, D.CoreLow, D.CoreHigh, D.High], x));
            var money = Product.Create("A", x[0], x[1], Triangle.Crisp(1), x[2], x[3]);
            Assert.Equal(money.IsSuccess, Holds(IsValid(M), [M.Cost, M.Price, M.Salvage, M.Penalty], x));
        });

        static bool Holds(Claim claim, Term[] variables, double[] values) =>
            claim
                .Node.Value(
                    new(variables.Zip(values).Append((λ, 1)).ToDictionary(p => p.Item1.Node, p => (Fractions.Fraction)p.Item2))
                )
                .IsPositive;
    }

    [Fact]
    public void The_manual_lists_each_theorem()
    {
        var manual = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "verification.md"));
        Assert.All(Theorems.Names, name => Assert.Contains($"`{name}`", manual, StringComparison.Ordinal));
    }
}
