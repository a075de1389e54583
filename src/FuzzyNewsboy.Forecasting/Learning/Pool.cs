namespace FuzzyNewsboy.Forecasting;

/// <summary>What several series learn together: all of the business, one product in every shop, or one shop's products.</summary>
internal sealed class Pool(Layer layer, Design design, int periods)
{
    private Average surprise;

    /// <summary>The series that have sold something, in the order in which they first did.</summary>
    public List<Track> Members { get; } = [];

    /// <summary>Null until there is something to share.</summary>
    public Filter? Filter { get; private set; }

    public Diary? Diary { get; private set; }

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
        var taught = Members.FindAll(track => track.Lesson is not null);
        var stride = (taught.Count + MostFigures - 1) / MostFigures;
        return stride <= 1 ? taught : [.. taught.Where((_, position) => position % stride == period % stride)];
    }

    public void Join(Track track)
    {
        Members.Add(track);
        if (Members.Count == (layer == Layer.Business ? 1 : 2))
            (Filter, Diary) = (design.NewFilter(layer), new Diary(periods));
    }

    public void Learn(int period, List<Track>? sample = null)
    {
        if (Filter is null)
            return;

        Average error = default,
            height = default,
            closed = default,
            surprised = default,
            pace = default;
        foreach (var track in sample ?? Sample(period))
        {
            track.Teach(layer);
            var (lesson, outlook) = (track.Lesson!.Value, track.Today);
            var weight = lesson.Open / (outlook.Noise + Spread.CommonNoise);
            error = error.With(track.Error, weight);
            height = height.With(track.Error + outlook.Height, weight);
            closed = closed.With(track.Habits.Beyond(lesson, outlook.Period));
            surprised = surprised.With(lesson.Surprise * outlook.Widening, lesson.Open);
            pace = pace.With(track.Errors.Pace);
        }

        Diary!.Write(
            period,
            Entry.Of(error.Weight / (error.Weight + Errors.Scepticism), error.Value, height.Value, closed.Value)
        );
        surprise = surprise.With(surprised.Value, Math.Min(1, surprised.Weight / 5), keep: 0.7);
        (Unrest, Pace) = (Math.Log(surprise.AsFactor(0.3)), Math.Min(1, pace.Towards(Pace, 1)));
    }
}
