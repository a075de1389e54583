namespace FuzzyNewsboy.Substitution;

/// <summary>
/// Several links into one product, under one model: U = E min(S, L), where S = Σ τᵢ(Dᵢ − Qᵢ)⁺ is the spill and
/// L = (Q − D)⁺ is the leftover. Lists of sources have one entry for each link, and may run on past them.
/// </summary>
internal abstract class Pool(Pair[] links)
{
    protected Pair[] Links => links;

    protected double[] Taus { get; } = Array.ConvertAll(links, link => link.Tau);

    public static Pool Of(Pair[] links, Assumptions assumptions) =>
        assumptions.Model switch
        {
            SubstitutionModel.Paper => new PaperPool(links, assumptions.Optimism),
            SubstitutionModel.Independent => new IndependentPool(links),
            SubstitutionModel.Together => new TogetherPool(links),
            SubstitutionModel.Opposed => new OpposedPool(links, assumptions.Optimism),
            SubstitutionModel.Correlated => new CorrelatedPool(links, assumptions.Correlation),
        };

    /// <summary>U. Where it is not exact, it is within the given share of the demands' spread.</summary>
    public virtual double Units(Shelf[] sources, Shelf own, double tolerance) => Sketch(sources, own, int.MaxValue, [], 0);

    /// <summary>
    /// U for a search: quickly, and as finely as so many cells across the demand allow. Unless the list of slopes is empty, a
    /// multiple of U's slope in each source's stock is added to it, and in the last place that in the substitute's.
    /// </summary>
    public abstract double Sketch(Shelf[] sources, Shelf own, int cells, Span<double> slopes, double times);

    /// <summary>
    /// A bound on U that is a sum of one term for each product. For any θ from 0 to 1, min(S, L) ≤ θS + (1 − θ)L. Here θ is 1
    /// where S ≤ L, judged by the mean shortages and leftovers in equally likely strata of each demand. A multiple of the mean
    /// of τθ in each stratum is added to the worth of each source's shortage, and of 1 − θ to that of the leftover.
    /// </summary>
    public abstract void Split(Stratified fits, Stratified worths, double times);

    protected double MeanSpill(Shelf[] sources)
    {
        CompensatedSum spill = default;
        for (var i = 0; i < Taus.Length; i++)
            spill += Taus[i] * sources[i].Fit.Shortage;
        return spill.Value;
    }

    /// <summary>The split for a θ that is the same for every source, given its mean in the strata of each.</summary>
    protected void SplitBy(double[] onSpill, double[] onLeftover, Stratified worths, double times)
    {
        for (var i = 0; i < Taus.Length; i++)
            Vectors.AddTo(worths.Shortages[i], onSpill, times * Taus[i]);
        Vectors.AddTo(worths.Leftover, onLeftover, times);
    }
}

/// <summary>A figure for each stratum of each source's shortage, and of the substitute's leftover.</summary>
internal readonly record struct Stratified(double[][] Shortages, double[] Leftover);
