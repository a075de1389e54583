namespace FuzzyNewsboy.Forecasting;

/// <summary>What one series remembers of its errors: which way they have gone, and how large they are.</summary>
internal sealed class Errors(Design design)
{
    /// <summary>The weight of the prior that a mean error is 0. An error's weight is 1 over its relative variance.</summary>
    public const double Scepticism = 6;

    /// <summary>A smoothed score beyond this is more than three of its own standard deviations from 0.</summary>
    private const double BreakScore = 1.25;

    /// <summary>The noise of a series whose filter drifts just as the priors say.</summary>
    private const double UsualNoise = 0.05;

    /// <summary>How many of its own figures the others' dispersion counts for.</summary>
    private const double PriorFigures = 6;

    private const double LeastDispersion = 1e-3;

    /// <summary>The share of its weight that an error keeps each period, in a short and a long memory.</summary>
    private static readonly double[] Keeps = [0.3, 0.95];

    /// <summary>After a change of level by a factor of e, its old dispersion counts for at most so many figures.</summary>
    private const double MostKept = 5;

    private readonly Slot[] slots = new Slot[design.Timeline.Cycle];
    private readonly Average[] recent = new Average[Keeps.Length];
    private Average surprise;

    /// <summary>Its noise, as a multiple of <see cref="Design.PlainNoise"/>.</summary>
    private Average dispersion;

    private double logDispersion;

    /// <summary>The size of its latest errors, against that which its noise gives.</summary>
    public double Surprise => surprise.AsFactor(2);

    public double TrustInDispersion => dispersion.Weight / (dispersion.Weight + PriorFigures);

    /// <summary>The log of its level over the last months.</summary>
    public Average Level { get; private set; }

    /// <summary>The factor on its filter's drift: a noisy series also wanders more.</summary>
    public double Pace { get; private set; } = 1;

    /// <summary>Fresh doubt about a weekday. Several large errors one way are a break, to be followed quickly.</summary>
    public double BreakOn(int slot) => Excess(slots[slot].Score.Towards(0, 0.7));

    /// <summary>Drawn towards the others' in logs, so that a very steady series is soon believed.</summary>
    public double LogDispersion(double typical) => Real.Lerp(typical, logDispersion, TrustInDispersion);

    /// <summary>The mean error in one of its memories, as it will have faded so many periods on.</summary>
    public double Recent(int memory, int ahead) =>
        recent[memory].Towards(0, Scepticism) * (ahead == 0 ? 1 : Math.Pow(Keeps[memory], ahead));

    public double ErrorOn(int slot) => slots[slot].Error.Towards(0, Scepticism);

    public double SurpriseOn(int slot) => slots[slot].Surprise.AsFactor(5);

    public void Remember(in Observation today, double grain)
    {
        var (outlook, lesson) = (today.Outlook, today.Lesson);
        var (open, mean, noise) = (lesson.Open, outlook.Modelled.Mean, outlook.Noise);
        var (error, surprised) = (lesson.Demand * Math.Exp(-outlook.Expected) - 1, lesson.Surprise * outlook.Widening);
        var weight = open / (noise + outlook.Baseline.Doubt + outlook.Occasion.Doubt);
        ref var slot = ref slots[outlook.Baseline.Period.Slot];
        for (var memory = 0; memory < Keeps.Length; memory++)
            recent[memory] = recent[memory].With(error, weight, Keeps[memory]);
        slot.Error = slot.Error.With(error, weight, keep: 0.7);
        if (open < 0.01)
            return;

        // A slow seller's day says little about its spread, and nor does a day whose mean was in doubt.
        var telling = weight * noise * mean / (mean + grain / 2);
        slot.Surprise = slot.Surprise.With(surprised, telling, keep: 0.95);
        surprise = surprise.With(surprised, telling, keep: 0.8);
        dispersion = dispersion.With(surprised * noise / design.PlainNoise(mean, grain), telling, keep: 1 - 0.005 * telling);

        // One figure's worth of its present noise keeps a few lucky days from passing for certainty.
        logDispersion = Math.Log(Math.Max(dispersion.Towards(noise / design.PlainNoise(mean, grain), 1), LeastDispersion));
        Pace = Real.Lerp(Pace, Math.Sqrt(Math.Min(noise * Math.Min(1, outlook.Widening), 2) / UsualNoise), 0.1);

        Level = Level.With(outlook.Baseline.Level, open, keep: 0.99);
        slot.Score = slot.Score.With(lesson.Score, open, keep: 0.6);
    }

    /// <summary>After a change of level, only the size of the errors is kept, and less surely the larger the change.</summary>
    public Errors Restarted(double logChange, double newDispersion)
    {
        var kept = Math.Min(dispersion.Weight, MostKept / (logChange * logChange));
        var all = new Average(kept * dispersion.Value, kept).With(newDispersion, weight: 2);
        return new(design) { dispersion = all, logDispersion = Math.Log(Math.Max(all.Value, LeastDispersion)), Pace = Pace };
    }

    private static double Excess(double score) => Real.Plus(Math.Abs(score) - BreakScore) is var excess ? excess * excess : 0;

    private record struct Slot(Average Error, Average Surprise, Average Score);
}
