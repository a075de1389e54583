namespace FuzzyNewsboy.Forecasting;

/// <summary>What several series learn together: all of the business, one product in every shop, or one shop's products.</summary>
internal sealed class Pool(Layer layer, Design design, int periods)
{
    /// <summary>The relative variance that a day's series share: even a steady one says only so much of the day.</summary>
    private const double CommonNoise = 0.02;

    private Average surprise;

    /// <summary>The series that have sold something, in the order in which they first did.</summary>
    public List<Track> Members { get; } = [];

    /// <summary>Null until there is something to share.</summary>
    public Filter? Filter { get; private set; }

    public Almanac? Almanac { get; private set; }

    /// <summary>The log of how large the members' errors have lately been, against their usual size.</summary>
    public double Unrest { get; private set; }

    /// <summary>The factor on its filter's drift. Steady members make a steady pool, but slow sellers not a wild one.</summary>
    public double Pace { get; private set; } = 1;

    /// <summary>More figures than this from one period would tell the pool next to nothing new.</summary>
    private int MostFigures =>
        layer switch
        {
            Layer.Business => 600,
            Layer.Shop => 150,
            _ => 40,
        };

    /// <summary>An even sample of the members with a lesson, which moves on each period.</summary>
    public List<Track> Sample(int period)
    {
        var taught = Members.FindAll(track => track.HasLesson);
        var stride = (taught.Count + MostFigures - 1) / MostFigures;
        return stride <= 1 ? taught : [.. taught.Where((_, position) => position % stride == period % stride)];
    }

    public void Join(Track track)
    {
        Members.Add(track);
        if (Members.Count == (layer == Layer.Business ? 1 : 2))
            (Filter, Almanac) = (design.Terms.NewFilter(layer), new(design.Timeline, periods));
    }

    public void Learn(int period, List<Track>? sample = null)
    {
        if (Filter is null)
            return;

        var (surprised, pace) = (default(Average), default(Average));
        foreach (var track in sample ?? Sample(period))
        {
            track.Teach(layer);
            ref readonly var today = ref track.Today;
            surprised = surprised.With(today.Lesson.Surprise * today.Outlook.Widening, today.Lesson.Open);
            pace = pace.With(track.Errors.Pace);
        }

        surprise = surprise.With(surprised.Value, Math.Min(1, surprised.Weight / 5), keep: 0.7);
        (Unrest, Pace) = (Math.Log(surprise.AsFactor(0.3)), Math.Min(1, pace.Towards(Pace, 1)));
    }

    /// <summary>Lets a period pass, and records how its members judged an earlier one.</summary>
    public void Advance(Period? earlier, Period next)
    {
        Filter?.Advance(Pace);
        if (earlier is null || Almanac is null)
            return;

        var (excess, closed) = (default(Average), default(Average));
        foreach (var almanac in Members.Select(track => track.Almanac))
        {
            if (almanac[earlier.Index] is not { IsKnown: true } record)
                continue;

            excess = record.WasOpen ? excess.With(record.Excess, 1 / (almanac.Variance + CommonNoise)) : excess;
            closed = float.IsNaN(record.Closed) ? closed : closed.With(record.Closed);
        }

        Almanac.Write(earlier, new(Mean(excess), Mean(closed)));
        Almanac.Prepare(next);

        static float Mean(Average values) => values.Weight > 0 ? (float)values.Value : float.NaN;
    }
}
