namespace FuzzyNewsboy.Substitution;

/// <summary>The paper's model: the whole spill is replaced by its mean, so U = EL(Q) − EL(Q − Σ τᵢ·ESᵢ).</summary>
internal sealed class PaperPool(Pair[] links, double optimism) : Pool(links, optimism)
{
    public override Sketch Sketch(double[] premiumStocks, double stock, int cells, bool withSlopes)
    {
        var spill = MeanSpill(premiumStocks);
        var units = Links[0].SubstitutedOfMean(spill, stock, Demand.Meet(stock, Optimism).Leftover, Optimism);
        if (!withSlopes)
            return new Sketch(units);

        var hasRoom = Demand.Phi(stock - spill, Optimism);
        return new Sketch(
            units,
            Vectors.Of(Links.Length, i => -Links[i].Tau * (1 - PremiumService(i, premiumStocks[i])) * hasRoom),
            Demand.Phi(stock, Optimism) - hasRoom
        );
    }

    public override Split Split(double[][] shortages, double[] leftover)
    {
        var spill = Links.Select((link, i) => link.Tau * shortages[i].Average()).Sum();
        var sellsOut = Array.ConvertAll(leftover, left => spill <= left ? 0.0 : 1);
        var hasRoom = 1 - sellsOut.Average();
        return new Split([.. Links.Select(_ => Vectors.Of(leftover.Length, _ => hasRoom))], sellsOut);
    }
}
