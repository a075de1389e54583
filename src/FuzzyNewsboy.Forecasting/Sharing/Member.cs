namespace FuzzyNewsboy.Forecasting;

/// <summary>One series of a circle in one period: its forecast, and its figure.</summary>
/// <param name="Belief">Its own demand. The default has no row or no forecast.</param>
/// <param name="Sales">What it sold.</param>
/// <param name="SoldOut">Whether that was all that it had.</param>
internal readonly record struct Member(Belief Belief, double Sales, bool SoldOut)
{
    public bool IsPresent => Belief.Mean > 0;

    /// <summary>Whether its figure says anything of the customers who came to it.</summary>
    public bool ShowsDemand => IsPresent && (Sales > 0 || !SoldOut);

    /// <summary>A series that had nothing to sell may not have been missed.</summary>
    public double Open => ShowsDemand ? 1 : 1 - Belief.Closed;

    public static Member Of(Track track, Period period, Model model) =>
        track.WasOpen ? new(track.Today.Outlook.Belief, track.Today.Quantity, track.Today.SoldOut)
        : track is { Sale: { Quantity: 0, SoldOut: true }, Filter: not null } && !track.IsOutOfSeason(period)
            ? new(model.Look(track, period, 0).Belief, 0, SoldOut: true)
        : default;

    /// <summary>Its demand if a normal factor, which all members share, has some value.</summary>
    public Moments Given(double factor, (double Shared, double Own) variances)
    {
        var relative = Belief.RelativeVariance;
        var loading = Math.Sqrt(Math.Log(1 + variances.Shared * relative));
        var mean = Belief.Mean * Math.Exp(loading * (factor - loading / 2));

        // A count's own noise grows only as its mean does.
        var rest = variances.Own * relative / (1 + variances.Shared * relative);
        var counting = Belief.Whole ? Math.Min(rest, 1 / Belief.Mean) : 0;
        return new(mean, mean * (counting * Belief.Mean + (rest - counting) * mean));
    }
}
