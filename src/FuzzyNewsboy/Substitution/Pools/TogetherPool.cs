namespace FuzzyNewsboy.Substitution;

/// <summary>
/// Every demand is at the same level u of its Φ. The spill rises with u and the leftover falls, so U is the spill up to the
/// level at which they cross, and the leftover from there on. Parting them at any other level gives more.
/// </summary>
internal sealed class TogetherPool(Pair[] links) : Pool(links)
{
    public override double Sketch(Shelf[] sources, Shelf own, int cells, Span<double> slopes, double times)
    {
        // A miss costs its own size at a gap in a demand, so the level is found to the square of a cell.
        var (low, high, keeps) = (0.0, 1.0, cells < int.MaxValue);
        for (var precision = Math.Max(Real.Epsilon, 1.0 / cells / cells); high - low > precision;)
        {
            var middle = (low + high) / 2;
            (low, high) = middle < own.Service && Excess(sources, own, middle, keeps) <= 0 ? (middle, high) : (low, middle);
        }

        var (below, above) = (PartedAt(sources, own, low, keeps), PartedAt(sources, own, high, keeps));
        if (!slopes.IsEmpty && (below <= above ? low : high) is var level)
        {
            for (var i = 0; i < Taus.Length; i++)
                slopes[i] -= times * Taus[i] * Real.Plus(level - sources[i].Service);
            slopes[^1] += times * Real.Plus(own.Service - level);
        }

        return Real.Plus(Math.Min(below, above));
    }

    public override void Split(Stratified fits, Stratified worths, double times)
    {
        var spill = new double[fits.Leftover.Length];
        for (var i = 0; i < Taus.Length; i++)
            Vectors.AddTo(spill, fits.Shortages[i], Taus[i]);
        var hasRoom = Vectors.Of(spill.Length, b => spill[b] <= fits.Leftover[b] ? 1 : 0);
        SplitBy(hasRoom, Array.ConvertAll(hasRoom, room => 1 - room), worths, times);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Excess(Shelf[] sources, Shelf own, double level, bool keeps)
    {
        var excess = own.Demand.Quantile(level, keeps) - own.Stock;
        for (var i = 0; i < Taus.Length; i++)
        {
            if (level > sources[i].Service)
                excess += Taus[i] * Real.Plus(sources[i].Demand.Quantile(level, keeps) - sources[i].Stock);
        }

        return excess;
    }

    /// <summary>
    /// Σ τᵢ ∫ (Dᵢ(u) − Qᵢ)⁺ du up to the level, and ∫ (Q − D(u))⁺ du beyond. A level a hair past a step has that step's
    /// quantile, so each quantile is compared with the stock, and not only each level with the service.
    /// </summary>
    private double PartedAt(Shelf[] sources, Shelf own, double level, bool keeps)
    {
        CompensatedSum units = default;
        for (var i = 0; i < Taus.Length; i++)
        {
            var (demand, stock, service, fit) = sources[i];
            if (level > service && demand.At(level, keeps) is var rung && rung.Demand > stock)
                units += Taus[i] * (fit.Shortage - rung.Fit.Shortage - (1 - level) * (rung.Demand - stock));
        }

        if (level < own.Service && own.Demand.At(level, keeps) is var mine && mine.Demand < own.Stock)
            units += own.Fit.Leftover - mine.Fit.Leftover - level * (own.Stock - mine.Demand);
        return units.Value;
    }
}
