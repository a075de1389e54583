namespace FuzzyNewsboy.Proofs;

// A plain `dotnet test` prints a skipped test's name and not its reason, so the name is the reason.
[AttributeUsage(AttributeTargets.Method)]
public sealed class SolverFactAttribute : FactAttribute
{
    public SolverFactAttribute() => DisplayName = Skip = Solver.Missing;
}

[AttributeUsage(AttributeTargets.Method)]
public sealed class SolverTheoryAttribute : TheoryAttribute
{
    public SolverTheoryAttribute() => DisplayName = Skip = Solver.Missing;
}
