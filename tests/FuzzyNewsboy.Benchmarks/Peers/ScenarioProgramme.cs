using Google.OrTools.LinearSolver;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>
/// Joint orders for a network as users would otherwise find them: a programme over sampled demands, for products with no
/// salvage, penalty or link price. As a linear programme it may turn a customer away to gain the spill; one binary for each
/// product and scenario forbids that.
/// </summary>
internal static class ScenarioProgramme
{
    /// <summary>The orders, or null if the solver had none by the limit.</summary>
    public static double[]? Solve(Catalogue shop, int scenarios, bool withBinaries, TimeSpan limit)
    {
        using var solver = Solver.CreateSolver(withBinaries ? "SCIP" : "GLOP");
        solver.SetTimeLimit((long)limit.TotalMilliseconds);
        var (products, random, objective) = (shop.Products.ToArray(), new Random(1), solver.Objective());
        var into = Array.ConvertAll(
            products,
            product => shop.Links.Where(link => link.Substitute == product.Name).Select(Source).ToArray()
        );
        var most = Array.ConvertAll(products, product => product.Demand.Support.High);
        most = [.. most.Select((own, j) => own + into[j].Sum(link => link.Tau * most[link.From]))];
        Variable[] orders = [.. products.Select((product, j) => Variable(most[j], -product.Cost))];

        // A Latin hypercube, which needs far fewer scenarios than plain sampling.
        var demands = Array.ConvertAll(
            products,
            product =>
                Enumerable
                    .Range(0, scenarios)
                    .OrderBy(_ => random.Next())
                    .Select(k => product.Demand.Quantile((k + 0.5) / scenarios))
                    .ToArray()
        );
        for (var s = 0; s < scenarios; s++)
            AddScenario(Array.ConvertAll(demands, own => own[s]));

        objective.SetMaximization();
        return solver.Solve() is Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE
            ? Array.ConvertAll(orders, order => Math.Max(0, order.SolutionValue()))
            : null;

        (int From, double Tau) Source(Link link) =>
            (Array.FindIndex(products, product => product.Name == link.Product), link.Tau);

        void AddScenario(double[] demand)
        {
            Variable[] own = [.. products.Select((product, j) => Variable(demand[j], product.Price / scenarios))];
            for (var j = 0; j < own.Length; j++)
            {
                var spilled = Variable(most[j], products[j].Price / scenarios);
                AtMost(0, [(own[j], 1), (spilled, 1), (orders[j], -1)]);
                AtMost(
                    into[j].Sum(link => link.Tau * demand[link.From]),
                    [(spilled, 1), .. into[j].Select(link => (own[link.From], link.Tau))]
                );
                if (!withBinaries)
                    continue;

                var soldOut = solver.MakeBoolVar("");
                AtMost(-demand[j], [(own[j], -1), (soldOut, -demand[j])]);
                AtMost(most[j], [(orders[j], 1), (own[j], -1), (soldOut, most[j])]);
            }
        }

        Variable Variable(double top, double worth)
        {
            var variable = solver.MakeNumVar(0, top, "");
            objective.SetCoefficient(variable, worth);
            return variable;
        }

        void AtMost(double bound, (Variable Variable, double Factor)[] terms)
        {
            var constraint = solver.MakeConstraint(double.NegativeInfinity, bound);
            foreach (var (variable, factor) in terms)
                constraint.SetCoefficient(variable, factor);
        }
    }
}
