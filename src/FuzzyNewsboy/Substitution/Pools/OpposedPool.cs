namespace FuzzyNewsboy.Substitution;

/// <summary>
/// U = min(EL, the sum of each link's own opposed U). No dependence gives more, though with several links none may reach it.
/// </summary>
internal sealed class OpposedPool(Pair[] links, double optimism) : Pool(links, optimism)
{
    /// <summary>The step of a difference quotient, as a share of the demands' spread.</summary>
    private const double Nudge = 1e-6;

    private readonly Spill[] spills = Array.ConvertAll(links, link => new Spill(link, new(SubstitutionModel.Opposed, optimism)));

    private readonly double nudge = links.Max(link =>
        Math.Max(
            Nudge * (Ladder.SpreadOf(link.Premium.Demand, optimism) + Ladder.SpreadOf(link.Substitute.Demand, optimism)),
            1e-9 * link.Premium.Demand.Core.High
        )
    );

    public override Sketch Sketch(double[] premiumStocks, double stock, int cells, bool withSlopes)
    {
        var each = Vectors.Of(Links.Length, i => spills[i].Units(premiumStocks[i], stock));
        var (sum, leftover) = (each.Sum(), Demand.Meet(stock, Optimism).Leftover);
        if (!withSlopes || nudge == 0)
            return new Sketch(Math.Min(sum, leftover), new double[Links.Length]);

        return sum > leftover
            ? new Sketch(leftover, new double[Links.Length], Demand.Phi(stock, Optimism))
            : new Sketch(
                sum,
                Vectors.Of(Links.Length, i => (spills[i].Units(premiumStocks[i] + nudge, stock) - each[i]) / nudge),
                spills.Select((spill, i) => spill.Units(premiumStocks[i], stock + nudge) - each[i]).Sum() / nudge
            );
    }

    public override Split Split(double[][] shortages, double[] leftover)
    {
        // A link's stratum b meets the substitute's stratum at the other end.
        var (count, last) = (leftover.Length, leftover.Length - 1);
        double[][] hasRoom =
        [
            .. Links.Select((link, i) => Vectors.Of(count, b => link.Tau * shortages[i][b] <= leftover[last - b] ? 1 : 0)),
        ];
        var sum = Links
            .Select((link, i) => Vectors.Of(count, b => Math.Min(link.Tau * shortages[i][b], leftover[last - b])).Sum())
            .Sum();
        return sum <= leftover.Sum()
            ? new Split(hasRoom, Vectors.Of(count, b => hasRoom.Sum(own => 1 - own[last - b])))
            : new Split([.. Links.Select(_ => new double[count])], Vectors.Of(count, _ => 1));
    }
}
