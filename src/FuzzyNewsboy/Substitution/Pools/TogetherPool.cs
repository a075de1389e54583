namespace FuzzyNewsboy.Substitution;

/// <summary>
/// Every demand is at the same level u of its Φ. The spill rises with u and the leftover falls, so U is the spill up to the
/// level at which they cross, and the leftover from there on.
/// </summary>
internal sealed class TogetherPool(Pair[] links, double optimism) : Pool(links, optimism)
{
    public override Sketch Sketch(double[] premiumStocks, double stock, int cells, bool withSlopes)
    {
        var services = Vectors.Of(Links.Length, i => PremiumService(i, premiumStocks[i]));
        var service = Demand.Phi(stock, Optimism);

        // Nothing spills below the lowest service, and nothing is left above the substitute's.
        var level =
            services.Min() is var lowest && lowest < service
                ? Crossing(premiumStocks, services, stock, new(lowest, service), cells)
                : lowest;
        var served = CompensatedSum.Of(
            Links.Length,
            i => level > services[i] ? Links[i].Tau * ShortageUpTo(level, i, premiumStocks[i]) : 0
        );
        return new Sketch(
            Real.Plus(served + (level < service ? LeftoverFrom(level, stock) : 0)),
            withSlopes ? Vectors.Of(Links.Length, i => -Links[i].Tau * Real.Plus(level - services[i])) : null,
            Real.Plus(service - level)
        );
    }

    public override Split Split(double[][] shortages, double[] leftover)
    {
        var spill = new double[leftover.Length];
        for (var i = 0; i < Links.Length; i++)
            Vectors.AddTo(spill, shortages[i], Links[i].Tau);

        var hasRoom = Vectors.Of(leftover.Length, b => spill[b] <= leftover[b] ? 1 : 0);
        return new Split([.. Links.Select(_ => hasRoom)], Array.ConvertAll(hasRoom, room => 1 - room));
    }

    /// <summary>A miss costs its own size at a gap in a demand, so the level is found to the square of a cell.</summary>
    private double Crossing(double[] premiumStocks, double[] services, double stock, Interval levels, int cells)
    {
        var (low, high) = levels;
        for (var precision = Math.Max(Real.Epsilon, 0.1 / cells / cells); high - low > precision;)
        {
            var level = (low + high) / 2;
            var excess = Demand.QuantileAt(level, Optimism) - stock;
            for (var i = 0; i < Links.Length; i++)
            {
                if (level > services[i])
                    excess += Links[i].Tau * (DemandAt(level, i, premiumStocks[i]) - premiumStocks[i]);
            }

            (low, high) = excess <= 0 ? (level, high) : (low, level);
        }

        return (low + high) / 2;
    }

    /// <summary>max(Dᵢ(u), Qᵢ). Even above Φᵢ(Qᵢ) it is needed, as a level a hair past a step has that step's quantile.</summary>
    private double DemandAt(double level, int link, double stock) =>
        Math.Max(stock, Links[link].Premium.Demand.QuantileAt(level, Optimism));

    /// <summary>∫ (Dᵢ(u) − Qᵢ)⁺ du from 0 to the level.</summary>
    private double ShortageUpTo(double level, int link, double stock)
    {
        var demand = DemandAt(level, link, stock);
        return MeetPremium(link, stock).Shortage - MeetPremium(link, demand).Shortage - (1 - level) * (demand - stock);
    }

    /// <summary>∫ (Q − D(u))⁺ du from the level to 1.</summary>
    private double LeftoverFrom(double level, double stock)
    {
        var demand = Math.Min(stock, Demand.QuantileAt(level, Optimism));
        return Demand.Meet(stock, Optimism).Leftover - Demand.Meet(demand, Optimism).Leftover - level * (stock - demand);
    }
}
