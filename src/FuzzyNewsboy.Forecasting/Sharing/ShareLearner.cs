namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// Takes the spill out of each period's figures, and learns the shares from them. Each shop's evidence is pooled with the same
/// link's in other shops, then within its group, and then with all.
/// </summary>
internal sealed class ShareLearner
{
    /// <summary>The correlation of two products that weighs the shop's other products, before its own is learnt.</summary>
    private const double UsualCorrelation = 0.25;

    /// <summary>Too high a share costs far more than too low, so a plan takes one so many standard deviations low.</summary>
    private const double Wariness = 0.6;

    /// <summary>How far a typed share that the history may revise is thought to be off.</summary>
    private const double DoubtOfTyped = 0.5;

    /// <summary>Stands in for a share anywhere from 0 to 1.</summary>
    private static readonly Evidence AnyShare = Evidence.Of(0.55, 0.35);

    private readonly Channel[] given;

    /// <summary>The same, in an order that depends on neither the spillovers' nor the history's.</summary>
    private readonly Channel[] channels;

    private readonly Circle[] circles;
    private readonly Pooling[] steps;
    private readonly Crowd[] crowds;
    private readonly Channel[][] rivals;
    private Evidence[] pooled = [];

    public ShareLearner(IReadOnlyList<Spillover> spillovers, Track[] tracks)
    {
        var gauges = spillovers.Select(spillover => spillover.Key).Distinct().ToDictionary(key => key, _ => new Gauge());
        given = [.. spillovers.Select(spillover => new Channel(spillover, gauges[spillover.Key]))];
        channels = [.. given.OrderBy(channel => $"{channel.Spillover.Key} {channel.Spillover.Shop}", StringComparer.Ordinal)];
        circles = channels.Length > 0 ? Circles.Of(channels, tracks) : [];

        var links = Pooling.By(channels.Select(channel => channel.Spillover.Key), expected: 0);
        var firsts = channels.Select(channel => channel.Spillover).DistinctBy(spillover => spillover.Key);
        var groups = Pooling.By(firsts.Select(spillover => spillover.Kin), expected: 0.08);
        steps = [links, groups, Pooling.By(new int[groups.Count], expected: 0.25)];
        crowds = [.. circles.Select(circle => circle.Crowd).Distinct()];
        rivals =
        [
            .. channels
                .GroupBy(channel => (channel.Spillover.Shop, channel.Spillover.Product), (_, own) => own.ToArray())
                .Where(own => own.Length > 1),
        ];
        Pool();
    }

    /// <summary>In the order of the spillovers.</summary>
    public Share[] Shares()
    {
        var (links, days) = (steps[0].Parents, new int[steps[0].Count]);
        for (var at = 0; at < channels.Length; at++)
            days[links[at]] += channels[at].SoldOutDays;

        var places = Enumerable.Range(0, channels.Length).ToDictionary(at => channels[at]);
        return Array.ConvertAll(given, channel =>
        {
            var evidence = pooled[places[channel]];
            var (low, high) = evidence.Interval();

            // The middle of the range steadies a loose estimate, and gives way to a firm one altogether.
            var steadied = evidence + AnyShare.Weight / (AnyShare.Weight + evidence.Weight) * AnyShare;
            return new Share
            {
                Spillover = channel.Spillover,
                Tau = ShareScale.TauAt(Math.Clamp(steadied.Mean, low, high)),
                TauLow = ShareScale.TauAt(low),
                TauHigh = ShareScale.TauAt(high),
                SoldOutDays = channel.SoldOutDays,
                PooledSoldOutDays = days[links[places[channel]]],
                Planned = channel.Planned,
            };
        });
    }

    /// <summary>To be called when the tracks have read a period's figures, and before anything learns from them.</summary>
    public void Live(Period period, Model model, Action<int, Action<int>> forEach)
    {
        if (circles.Length == 0)
            return;

        var shops = circles.Select(ShopOf).Distinct().ToDictionary(shop => shop, shop => Busyness(shop.Members));
        forEach(circles.Length, at =>
        {
            var (all, own) = (shops[ShopOf(circles[at])], Busyness(circles[at].Tracks));
            var (sum, count) = (all.Sum - own.Sum, all.Weight - own.Weight);
            var others = count > 0 ? sum / (count - 1 + 1 / UsualCorrelation) : 0;
            circles[at].Live(period, model, others);
        });
        Array.ForEach(circles, circle => circle.Teach());
        Array.ForEach(crowds, crowd => crowd.Advance());
        Pool();

        static Pool ShopOf(Circle circle) => circle.Tracks[0].Pools[(int)Layer.Shop];
    }

    /// <summary>The errors of the series that were open, in standard deviations.</summary>
    private static Average Busyness(IEnumerable<Track> tracks)
    {
        var errors = default(Average);
        foreach (var track in tracks)
        {
            if (track.WasOpen)
                errors = errors.With(track.Today.Standardised);
        }

        return errors;
    }

    /// <summary>
    /// No number of figures fixes a share better than this. Unmet demand lies in a tail that is never seen, the correlation may
    /// differ on the busiest days, and a spill that is spread thin is easier to mimic.
    /// </summary>
    private static double DoubtOfModel(Channel channel, double mark) =>
        0.02 * Math.Clamp(mark, 0, 1)
        + (0.02 + 0.06 * channel.Correlation) * Math.Sqrt(Math.Min(channel.Spillover.Substitutes.Count, 6));

    private static double Planned(Spillover spillover, Evidence evidence)
    {
        if (spillover.IsObeyed)
            return spillover.Tau!.Value;

        var all = evidence + (spillover.Tau is { } typed ? Evidence.Of(ShareScale.Of(typed), DoubtOfTyped) : AnyShare);

        // A typed share stands as it is until there is evidence.
        var wariness = spillover.Tau is null ? Wariness : Wariness * evidence.Weight / all.Weight;
        return evidence.Weight == 0 && spillover.Tau is { } own ? own : ShareScale.TauAt(all.Mean - wariness * all.Deviation);
    }

    private void Pool()
    {
        pooled = Pooling.Through(steps, Array.ConvertAll(channels, channel => channel.Evidence));
        for (var at = 0; at < channels.Length; at++)
        {
            pooled[at] = pooled[at].Blurred(Math.Pow(DoubtOfModel(channels[at], pooled[at].Mean), 2));
            channels[at].Planned = Planned(channels[at].Spillover, pooled[at]);
        }

        foreach (var own in rivals)
        {
            var room = Real.Plus(1 - 1e-12 - own.Where(one => one.Spillover.IsObeyed).Sum(one => one.Planned));
            var asked = own.Where(one => !one.Spillover.IsObeyed).Sum(one => one.Planned);
            foreach (var channel in own.Where(one => !one.Spillover.IsObeyed && asked > room + 2e-12))
                channel.Planned *= room / asked;
        }
    }
}
