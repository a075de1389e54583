namespace FuzzyNewsboy.Substitution;

/// <summary>The paper's model: the whole spill is replaced by its mean, so U = EL(Q) − EL(Q − Σ τᵢ·ESᵢ).</summary>
internal sealed class PaperPool(Pair[] links, double optimism) : Pool(links)
{
    public override double Sketch(Shelf[] sources, Shelf own, int cells, Span<double> slopes, double times)
    {
        var spill = MeanSpill(sources);
        if (!slopes.IsEmpty && own.Demand.With(own.Stock - spill).Service is var hasRoom)
        {
            for (var i = 0; i < Taus.Length; i++)
                slopes[i] -= times * Taus[i] * (1 - sources[i].Service) * hasRoom;
            slopes[^1] += times * (own.Service - hasRoom);
        }

        return Links[0].SubstitutedOfMean(spill, own.Stock, own.Fit.Leftover, optimism);
    }

    public override void Split(Stratified fits, Stratified worths, double times)
    {
        var spill = Taus.Select((tau, i) => tau * fits.Shortages[i].Average()).Sum();
        var sellsOut = Array.ConvertAll(fits.Leftover, left => spill <= left ? 0.0 : 1);
        var hasRoom = 1 - sellsOut.Average();
        SplitBy(Vectors.Of(sellsOut.Length, _ => hasRoom), sellsOut, worths, times);
    }
}
