namespace FuzzyNewsboy.Substitution;

/// <summary>Independent demands, whose spills are summed on a <see cref="SpillLattice"/> as fine as is needed.</summary>
internal sealed class IndependentPool(Pair[] links, double optimism) : Pool(links, optimism)
{
    private const int FirstCells = 32;
    private const int MostCells = 1 << 22;

    /// <summary>How many times its spread a long tail may stretch a sketch's lattice, before the step grows instead.</summary>
    private const int MostStretch = 16;

    private readonly Source[] sources = Array.ConvertAll(links, link => new Source(link.Tau, new(link.Premium.Demand, optimism)));
    private readonly Ladder own = new(links[0].Substitute.Demand, optimism);

    private readonly double spread = Math.Max(
        Ladder.SpreadOf(links[0].Substitute.Demand, optimism),
        links.Sum(link => link.Tau * Ladder.SpreadOf(link.Premium.Demand, optimism))
    );

    /// <summary>Halves the step until two halvings in a row change little.</summary>
    public override double Units(double[] premiumStocks, double stock, double tolerance)
    {
        var lattice = LatticeAt(premiumStocks, stock);
        var (step, enough) = (StepFor(lattice, FirstCells), tolerance * spread + 64 * Real.Epsilon * stock);
        var (units, change) = (lattice.At(step, withSlopes: false).Units, lattice.Reach > 0 ? double.PositiveInfinity : 0);
        while (lattice.Reach / step < MostCells)
        {
            var finer = lattice.At(step /= 2, withSlopes: false).Units;
            if (finer - units <= enough && change <= 8 * enough)
            {
                var most = Math.Min(Demand.Meet(stock, Optimism).Leftover, MeanSpill(premiumStocks));
                return Math.Min(most, finer + Real.Plus(finer - units) / 3);
            }

            (units, change) = (finer, finer - units);
        }

        throw new AccuracyException(
            $"The spill into {Links[0].Substitute.Name} could not be valued to its tolerance: "
                + "a demand's tail is too long beside its spread."
        );
    }

    public override Sketch Sketch(double[] premiumStocks, double stock, int cells, bool withSlopes)
    {
        var lattice = LatticeAt(premiumStocks, stock);
        return lattice.At(StepFor(lattice, cells), withSlopes);
    }

    /// <summary>The spill is rounded up or down at random before it is compared with the leftover, which is still a θ.</summary>
    public override Split Split(double[][] shortages, double[] leftover)
    {
        var (count, certain) = (leftover.Length, Links.Select((link, i) => link.Tau * shortages[i][0]).Sum());
        double[][] spills =
        [
            .. Links.Select((link, i) => Vectors.Of(count, b => link.Tau * Real.Plus(shortages[i][b] - shortages[i][0]))),
        ];
        var reach = Math.Min(leftover[0] - certain, spills.Sum(one => one[^1]));
        var (step, points) = (reach > 0 ? reach / count : 1e-300, count + Links.Length + 2);
        var sums = Convolution.Prefixes(Array.ConvertAll(spills, one => Convolution.Bin(one, step, points)), points);

        // How many of the lattice's points fit each stratum's leftover, and the share of the strata that each point fits.
        var fitting = Array.ConvertAll(leftover, left => left < certain ? 0 : (int)Math.Min(points, (left - certain) / step + 1));
        var hasRoom = new double[points];
        foreach (var fit in fitting.Where(fit => fit > 0))
            hasRoom[fit - 1] += 1.0 / count;
        for (var k = points - 2; k >= 0; k--)
            hasRoom[k] += hasRoom[k + 1];

        var (after, atMost) = (Convolution.MeansAfterEach(sums, hasRoom), Vectors.RunningSums(sums.Total));
        double[][] given = [.. after.Select((means, i) => Convolution.Slide(means, sums.Before[i], sums.Terms[i].Length))];
        return new Split(
            [.. spills.Select((one, i) => Array.ConvertAll(one, spill => Convolution.Between(given[i], spill / step)))],
            Array.ConvertAll(fitting, fit => fit == 0 ? 1 : Real.Plus(1 - atMost[Math.Min(fit, atMost.Length) - 1]))
        );
    }

    private SpillLattice LatticeAt(double[] premiumStocks, double stock) =>
        new(sources, (Demand, own, Optimism), premiumStocks, stock);

    /// <summary>
    /// A hundredth times a power of two, so that fine lattices hold every step of whole demands and decimal shares.
    /// </summary>
    private double StepFor(SpillLattice lattice, int cells) =>
        Math.Max(spread, lattice.Reach / MostStretch) is var width and > 0
            ? 0.01 * Math.ScaleB(1, Math.ILogB(100 * width / cells))
            : 1;

    internal readonly record struct Source(double Tau, Ladder Ladder);
}
