using Google.OrTools.LinearSolver;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>Joint orders as users would otherwise find them: a linear program over sampled demands, solved by GLOP.</summary>
internal static class LinearProgram
{
    private const int Scenarios = 1000;

    public static (double Premium, double Substitute) Solve(Pair pair)
    {
        using var solver = Solver.CreateSolver("GLOP");
        var (random, objective) = (new Random(1), solver.Objective());
        var (premium, substitute) = (
            Variable(double.PositiveInfinity, -pair.Premium.Cost),
            Variable(double.PositiveInfinity, -pair.Substitute.Cost)
        );
        for (var scenario = 0; scenario < Scenarios; scenario++)
        {
            var (first, second) = (
                pair.Premium.Demand.Quantile(random.NextDouble()),
                pair.Substitute.Demand.Quantile(random.NextDouble())
            );
            var (sold, ownSold) = (
                Variable(first, pair.Premium.Price / Scenarios),
                Variable(second, pair.Substitute.Price / Scenarios)
            );
            var spilled = Variable(double.PositiveInfinity, pair.SubstitutePrice / Scenarios);
            AtMost(0, (sold, 1), (premium, -1));
            AtMost(0, (ownSold, 1), (spilled, 1), (substitute, -1));
            AtMost(pair.Tau * first, (spilled, 1), (sold, pair.Tau));
        }

        objective.SetMaximization();
        return solver.Solve() == Solver.ResultStatus.OPTIMAL
            ? (premium.SolutionValue(), substitute.SolutionValue())
            : throw new InvalidOperationException("GLOP found no optimum.");

        Variable Variable(double most, double worth)
        {
            var variable = solver.MakeNumVar(0, most, "");
            objective.SetCoefficient(variable, worth);
            return variable;
        }

        void AtMost(double bound, params (Variable Variable, double Factor)[] terms)
        {
            var constraint = solver.MakeConstraint(double.NegativeInfinity, bound);
            foreach (var (variable, factor) in terms)
                constraint.SetCoefficient(variable, factor);
        }
    }
}
