namespace FuzzyNewsboy.Forecasting;

/// <summary>The series of one shop that spillovers join. Each period it takes the spill out of their figures.</summary>
/// <param name="tracks">In order of name.</param>
/// <param name="channels">Each with its ends' places among those.</param>
/// <param name="crowd">That of the circles of its kind, in all shops.</param>
internal sealed class Circle(Track[] tracks, (Channel Channel, int From, int[] To)[] channels, Crowd crowd)
{
    /// <summary>A forecast from fewer figures is too wide to measure the unmet demand by.</summary>
    private const int FewestFigures = 10;

    /// <summary>A stock further than this from the usual, in logs, is a failed delivery and no sign of the day.</summary>
    private const double OddStock = 0.5;

    /// <summary>The log of each member's stock over its forecast.</summary>
    private readonly Average[] usualStocks = new Average[tracks.Length];

    /// <summary>The scores of the crowd's terms in the present period; null if it teaches nothing.</summary>
    private double[]? scores;

    private double ownScores;

    public Track[] Tracks => tracks;

    public Crowd Crowd => crowd;

    /// <summary>Changes nothing outside the circle.</summary>
    /// <param name="period">The one whose figures the tracks have just read.</param>
    /// <param name="model">For the demand of a series that had no stock.</param>
    /// <param name="others">How busy the shop's other products were, in standard deviations of one.</param>
    public void Live(Period period, Model model, double others)
    {
        foreach (var (channel, from, _) in channels)
            channel.Count(tracks[from].Sale);

        (var members, scores, ownScores) = (Array.ConvertAll(tracks, track => Member.Of(track, period, model)), null, 0);
        if (members.Count(member => member.IsPresent) < 2 || !Array.Exists(members, member => member.ShowsDemand))
            return;

        var inputs = Inputs(members, others);
        for (var at = 0; at < members.Length; at++)
            members[at] = members[at] with { Belief = members[at].Belief.Times(Math.Exp(crowd.Shift(Row(inputs, at)))) };

        var flows = Array.ConvertAll(channels, one => FlowOf(one.Channel, one.From, one.To, members));
        var spilling = Array.FindAll(flows, flow => flow is { Wanted: > 0, Tau: > 0 } && members[flow.From].SoldOut);
        var posterior = new Posterior(members, spilling, crowd.Variances);
        scores = tracks.Count(track => track.Figures > FewestFigures - 3) > 1 ? Scores(members, inputs, posterior) : null;
        foreach (var (flow, (channel, _, _)) in flows.Zip(channels))
        {
            if (flow.Wanted > 0 && Array.Exists(flow.To, to => members[to].ShowsDemand))
            {
                var crowds = tracks[flow.From].Figures > FewestFigures ? scores : null;
                ownScores += channel.Observe(posterior.OfShare(flow), crowds, crowd.IsBound);
            }
        }

        for (var at = 0; at < members.Length; at++)
        {
            if (members[at].IsPresent)
                tracks[at].TakeOut(members[at].ShowsDemand ? posterior.Inflow(at) : default, posterior.Unmet(at));
        }
    }

    /// <summary>Teaches what the circles of its kind share.</summary>
    public void Teach()
    {
        if (scores is null)
            return;

        crowd.Learn(scores);
        foreach (var (channel, _, _) in channels)
            channel.Teach(ownScores, scores, crowd.Correlation);
    }

    private static Span<double> Row(double[] inputs, int member) => inputs.AsSpan(member * Crowd.Noise, Crowd.Noise);

    private static Flow FlowOf(Channel channel, int from, int[] to, Member[] members)
    {
        var wanted = 0.0;
        foreach (var at in to)
            wanted += members[at].Open * members[at].Belief.Mean;
        return new(from, to, channel.Planned, members[from].IsPresent ? wanted : 0);
    }

    /// <summary>For each member, what the crowd's terms for its mean multiply.</summary>
    private double[] Inputs(Member[] members, double others)
    {
        var (inputs, stocks) = (new double[members.Length * Crowd.Noise], 0.0);
        for (var at = 0; at < members.Length; at++)
        {
            if (!members[at].IsPresent || tracks[at].Sale?.Stock is not (> 0 and var stock))
                continue;

            var log = Math.Log(stock / members[at].Belief.Mean);
            usualStocks[at] = usualStocks[at].With(log, keep: 0.97);
            stocks += Row(inputs, at)[Crowd.OwnStock] = Math.Clamp(log - usualStocks[at].Value, -OddStock, OddStock);
        }

        for (var at = 0; at < members.Length; at++)
        {
            var row = Row(inputs, at);
            var spread = members[at].IsPresent ? Math.Sqrt(Math.Min(members[at].Belief.RelativeVariance, 1)) : 0;
            (row[Crowd.Bias], row[Crowd.Others]) = (1, spread * others);
            row[Crowd.OthersStock] = (stocks - row[Crowd.OwnStock]) / (members.Length - 1);
        }

        return inputs;
    }

    private double[] Scores(Member[] members, double[] inputs, Posterior posterior)
    {
        var all = new double[Crowd.Size];
        for (var at = 0; at < members.Length; at++)
        {
            var (mean, noise) = members[at].ShowsDemand ? posterior.OfMember(at) : default;
            Vectors.AddTo(all.AsSpan(0, Crowd.Noise), Row(inputs, at), mean);
            all[Crowd.Noise] += noise;
        }

        all[Crowd.Noise] += posterior.OfFactor;
        all[Crowd.Correlated] = (crowd.Variances.Shared + crowd.Variances.Own) * posterior.OfCorrelation();
        return all;
    }
}
