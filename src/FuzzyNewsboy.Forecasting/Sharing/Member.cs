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
}

/// <summary>A member's demand, given a normal factor that all members share.</summary>
/// <param name="Mean">Its mean, over all values of the factor.</param>
/// <param name="Loading">What the factor multiplies in its log.</param>
/// <param name="Counting">The variance for each unit of the mean: a count's own noise grows only as its mean does.</param>
/// <param name="Relative">The rest of the variance, over the square of the mean.</param>
internal readonly record struct Prior(double Mean, double Loading, double Counting, double Relative)
{
    public static Prior Of(in Belief belief, (double Shared, double Own) variances)
    {
        var shared = variances.Shared * belief.RelativeVariance;
        var own = variances.Own * belief.RelativeVariance / (1 + shared);
        var counting = belief.Whole ? Math.Min(own, 1 / belief.Mean) : 0;
        return new(belief.Mean, Math.Sqrt(Math.Log(1 + shared)), counting * belief.Mean, own - counting);
    }

    public Moments Given(double factor) =>
        Mean * Math.Exp(Loading * (factor - Loading / 2)) is var mean ? new(mean, mean * (Counting + Relative * mean)) : default;
}
