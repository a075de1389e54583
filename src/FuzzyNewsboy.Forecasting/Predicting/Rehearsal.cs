using System.Numerics;

namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// Calibrates forecasts that look further ahead, or cover more periods, by making such forecasts all through the history and
/// marking each when its periods have passed.
/// </summary>
internal sealed class Rehearsal(int ahead, int span, Horizon horizon, Period[] calendar)
{
    private const int MostEachPeriod = 100;

    private readonly List<Attempt> waiting = [];
    private readonly double[] shares = [.. Enumerable.Repeat(1.0, span)];
    private Average surprise;

    public Calibrations Calibrations { get; private set; } = Calibrations.Prior;

    /// <summary>
    /// The factor on the variance that such forecasts have needed. One number is learnt sooner than a whole shape.
    /// </summary>
    private double Widening => surprise.AsFactor(10);

    public Belief Widened(Belief belief) => belief with { Variance = Widening * belief.Variance };

    /// <summary>Nearby horizons share a rehearsal, at the power of two below them.</summary>
    public static int RungOf(int ahead) => ahead <= 0 ? 0 : 1 << BitOperations.Log2((uint)ahead);

    /// <summary>Forecasts a few series, in turn. Forecasts that overlap would only repeat each other.</summary>
    public void Issue(List<Track> tracks, int now)
    {
        if (now + ahead + span > calendar.Length)
            return;

        var stride = Math.Max((ahead + span + 1) / 2, tracks.Count / MostEachPeriod);
        stride += stride % 7 == 0 ? 1 : 0;
        for (var position = now % stride; position < tracks.Count; position += stride)
        {
            if (tracks[position] is { Figures: >= 3 } track && horizon.Parts(track, now, now + ahead, shares) is [_, ..] parts)
                waiting.Add(new(now + ahead, track, new(Widened(horizon.Total(track, parts).Belief), 0, false), Widening));
        }
    }

    /// <summary>Adds the period just lived to the forecasts that cover it, and marks those that end with it.</summary>
    public void Mark(Period period)
    {
        for (var index = 0; index < waiting.Count && waiting[index].First <= period.Index; index++)
            waiting[index] = waiting[index].After(period);

        List<Trial> trials = [];
        var (surprised, worth) = (default(Average), Calibrations.WorthOfPeriod / (ahead + span));
        foreach (var attempt in waiting.TakeWhile(HasEnded).Where(attempt => attempt is { Figures: > 0, Gaps: 0 }))
        {
            trials.Add(attempt.Trial);
            var lesson = Lesson.Of(attempt.Trial, double.PositiveInfinity, span * attempt.Track.SoldOutShare);
            surprised = surprised.With(attempt.Widening * lesson.Surprise, lesson.Open);
        }

        waiting.RemoveRange(0, waiting.TakeWhile(HasEnded).Count());
        Calibrations = Calibrations.With(trials, worth);
        surprise = surprise.With(surprised.Value, Math.Min(worth, surprised.Weight), keep: 0.99);

        bool HasEnded(Attempt attempt) => attempt.First + span - 1 == period.Index;
    }

    /// <summary>A forecast of the periods from the first, with their demand so far.</summary>
    private readonly record struct Attempt(int First, Track Track, Trial Trial, double Widening, int Figures = 0, int Gaps = 0)
    {
        public Attempt After(Period period) =>
            Track.IsShut(period) ? this
            : !Track.HasLesson ? this with { Gaps = Gaps + 1 }
            : this with
            {
                Trial = new(Trial.Belief, Trial.Quantity + Track.Today.Quantity, Trial.SoldOut || Track.Today.SoldOut),
                Figures = Figures + 1,
            };
    }
}
