using System.Numerics;

namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// Calibrates forecasts that look further ahead, or cover more periods, by making such forecasts all through the history and
/// marking each when its periods have passed.
/// </summary>
internal sealed class Rehearsal(int ahead, int span, Horizon horizon, Period[] calendar)
{
    private const int MostEachPeriod = 100;

    private readonly Queue<(int First, Track Track, Belief Belief, double Widening)> waiting = [];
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
            if (tracks[position] is { Figures: >= 3 } track && horizon.Total(track, now, now + ahead, shares) is { } belief)
                waiting.Enqueue((now + ahead, track, Widened(belief), Widening));
        }
    }

    /// <summary>Marks the forecasts that end with the period just lived.</summary>
    public void Mark(int period)
    {
        List<Trial> trials = [];
        var (surprised, worth) = (default(Average), Calibrations.WorthOfPeriod / (ahead + span));
        while (waiting.TryPeek(out var next) && next.First + span - 1 == period)
        {
            var (first, track, belief, widening) = waiting.Dequeue();
            Sale?[] sales =
            [
                .. calendar[first..(first + span)].Where(day => !track.IsShut(day)).Select(day => track.Series.On(day.Date)),
            ];
            if (sales.Length == 0 || !Array.TrueForAll(sales, sale => sale is { ShowsDemand: true }))
                continue;

            trials.Add(new Trial(belief, sales.Sum(sale => sale!.Value.Quantity!.Value), sales.Any(sale => sale!.Value.SoldOut)));
            var lesson = Lesson.Of(trials[^1], double.PositiveInfinity, span * track.SoldOutShare);
            surprised = surprised.With(widening * lesson.Surprise, lesson.Open);
        }

        Calibrations = Calibrations.With(trials, worth);
        surprise = surprise.With(surprised.Value, Math.Min(worth, surprised.Weight), keep: 0.99);
    }
}
