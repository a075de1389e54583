namespace FuzzyNewsboy.Planning;

/// <summary>
/// The 10th and 90th percentiles of the period's profit, over a fixed Latin hypercube of periods. Each product's draws are
/// seeded by its name, so the figures are repeatable, and their levels have a standard error of at most 0.0034.
/// </summary>
internal static class ProfitRange
{
    private const int Periods = 8192;
    private const int MostKept = 256;

    public static (double P10, double P90) Of(Problem problem, double[] orders, Work work)
    {
        var (catalogue, networks) = (problem.Catalogue, problem.Catalogue.Networks);
        var stocks = catalogue.StocksAfter(orders);
        var parts = Math.Min(networks.Count, 64);
        var totals = new double[Periods];
        foreach (var part in work.Map(parts, 1, part => Profits(problem, stocks, NetworksIn(part))))
            Vectors.AddTo(totals, part, 1);

        Array.Sort(totals);
        var saving = CompensatedSum.Of(catalogue.Count, row => catalogue.TariffOf(row).Saving(orders[row]));
        return (totals[Periods / 10] + saving, totals[Periods - 1 - Periods / 10] + saving);

        IEnumerable<int> NetworksIn(int part) => Enumerable.Range(0, networks.Count).Where(i => i % parts == part);
    }

    /// <summary>Some networks' profit in each period.</summary>
    private static double[] Profits(Problem problem, double[] stocks, IEnumerable<int> networks)
    {
        var (catalogue, totals) = (problem.Catalogue, new double[Periods]);
        foreach (var rows in networks.Select(i => catalogue.Networks.Rows[i]))
        {
            var (sides, drawn) = (Sides(catalogue, rows), new Dictionary<int, double[]>());
            foreach (var row in rows)
            {
                if (drawn.Count > MostKept)
                    drawn.Clear();
                AddProfits(totals, catalogue, row, stocks, DemandsOf);
            }

            double[] DemandsOf(int row) =>
                drawn.TryGetValue(row, out var known)
                    ? known
                    : drawn[row] = Demands(problem, catalogue[row], catalogue.Table.Name(rows[0]), sides[row]);
        }

        return totals;
    }

    private static void AddProfits(double[] totals, Catalogue catalogue, int row, double[] stocks, Func<int, double[]> demandsOf)
    {
        var (product, own, links) = (catalogue[row], demandsOf(row), catalogue.EarningInto(row));
        var (sources, taus) = (
            Array.ConvertAll(links, catalogue.Wiring.From),
            Array.ConvertAll(links, link => catalogue.Wiring[link].Tau)
        );
        var (margins, theirs, spills) = (
            Array.ConvertAll(links, catalogue.MarginOf),
            Array.ConvertAll(sources, source => demandsOf(source)),
            new double[links.Length]
        );
        for (var period = 0; period < Periods; period++)
        {
            for (var k = 0; k < spills.Length; k++)
                spills[k] = taus[k] * Real.Plus(theirs[k][period] - stocks[sources[k]]);
            totals[period] += InflowProfit.Realised(product, stocks[row], own[period], margins, spills);
        }
    }

    /// <summary>A product's demand in each period. The paper's model says nothing of dependence, so there it has none.</summary>
    private static double[] Demands(Problem problem, Product product, string network, bool isMirrored)
    {
        var (model, optimism, correlation) = problem.Options.Assumptions;
        var ranks = model switch
        {
            SubstitutionModel.Paper or SubstitutionModel.Independent => Ranks(product.Name, together: 0),
            SubstitutionModel.Together => Ranks(product.Name, together: 1),
            SubstitutionModel.Correlated => Ranks(product.Name, correlation),
            SubstitutionModel.Opposed => Array.ConvertAll(
                Ranks(network, together: 0),
                rank => isMirrored ? Periods - 1 - rank : rank
            ),
        };
        return Array.ConvertAll(ranks, rank => product.Demand.QuantileAt((rank + 0.5) / Periods, optimism));
    }

    /// <summary>Period k has rank k in an evenly spaced share of the periods, and the other ranks are shuffled.</summary>
    private static int[] Ranks(string name, double together)
    {
        int[] ranks = [.. Enumerable.Range(0, Periods)];
        var loose = Array.FindAll(ranks, k => Math.Floor((k + 1) * together) == Math.Floor(k * together));

        // FNV-1a seeds a linear congruential generator, whose high bits drive a Fisher–Yates shuffle.
        var state = name.Aggregate(14695981039346656037, (hash, letter) => (hash ^ letter) * 1099511628211);
        for (var i = loose.Length - 1; i > 0; i--)
        {
            state = state * 6364136223846793005 + 1442695040888963407;
            var j = (int)((((state ^ (state >> 29)) * 0xBF58476D1CE4E5B9) >> 32) * (ulong)(i + 1) >> 32);
            (ranks[loose[i]], ranks[loose[j]]) = (ranks[loose[j]], ranks[loose[i]]);
        }

        return ranks;
    }

    /// <summary>Two sides, with each link's ends on different ones as far as the network allows.</summary>
    private static Dictionary<int, bool> Sides(Catalogue catalogue, ArraySegment<int> rows)
    {
        var (wiring, sides, open) = (
            catalogue.Wiring,
            new Dictionary<int, bool> { [rows[0]] = false },
            new Queue<int>([rows[0]])
        );
        while (open.TryDequeue(out var row))
        {
            var neighbours = wiring
                .OutOf(row)
                .Where(catalogue.Earns)
                .Select(wiring.To)
                .Concat(catalogue.EarningInto(row).Select(wiring.From));
            foreach (var other in neighbours.Where(other => sides.TryAdd(other, !sides[row])))
                open.Enqueue(other);
        }

        return sides;
    }
}
