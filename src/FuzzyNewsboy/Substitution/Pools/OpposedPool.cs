namespace FuzzyNewsboy.Substitution;

/// <summary>
/// U = min(EL, the sum of each link's own opposed U). No dependence gives more, though with several links none may reach it.
/// </summary>
internal sealed class OpposedPool(Pair[] links, double optimism) : Pool(links)
{
    /// <summary>The step of a difference quotient, as a share of the demands' spread.</summary>
    private const double Nudge = 1e-6;

    private readonly Spill[] spills = Array.ConvertAll(links, link => new Spill(link, new(SubstitutionModel.Opposed, optimism)));


    public override double Sketch(Shelf[] sources, Shelf own, int cells, Span<double> slopes, double times)
    {
        var each = Vectors.Of(Taus.Length, i => spills[i].Units(sources[i].Stock, own.Stock));
        var isAllSold = each.Sum() > own.Fit.Leftover;
        if (isAllSold && !slopes.IsEmpty)
            slopes[^1] += times * own.Service;
        for (var i = 0; i < each.Length && !slopes.IsEmpty && !isAllSold; i++)
        {
            var nudge = Math.Max(Nudge * (sources[i].Demand.Spread + own.Demand.Spread), 1e-9 * sources[i].Stock);
            slopes[i] += nudge > 0 ? times * (spills[i].Units(sources[i].Stock + nudge, own.Stock) - each[i]) / nudge : 0;
            slopes[^1] += nudge > 0 ? times * (spills[i].Units(sources[i].Stock, own.Stock + nudge) - each[i]) / nudge : 0;
        }

        return Math.Min(each.Sum(), own.Fit.Leftover);
    }

    public override void Split(Stratified fits, Stratified worths, double times)
    {
        // A link's stratum b meets the substitute's stratum at the other end.
        var ((shortages, leftover), last) = (fits, fits.Leftover.Length - 1);
        var sold = Taus.SelectMany((tau, i) => shortages[i].Select((units, b) => Math.Min(tau * units, leftover[last - b])));
        if (sold.Sum() > leftover.Sum())
        {
            Vectors.AddTo(worths.Leftover, Vectors.Of(last + 1, _ => 1), times);
            return;
        }

        for (var i = 0; i < Taus.Length; i++)
        {
            for (var b = 0; b <= last; b++)
            {
                if (Taus[i] * shortages[i][b] <= leftover[last - b])
                    worths.Shortages[i][b] += times * Taus[i];
                else
                    worths.Leftover[last - b] += times;
            }
        }
    }
}
