namespace FuzzyNewsboy.Forecasting;

/// <summary>What one series remembers of its errors: which way they have gone, and how large they are.</summary>
internal sealed class Errors(Design design)
{
    /// <summary>
    /// The weight of the prior that a mean error is 0, where an error's weight is 1 over its relative variance.
    /// </summary>
    public const double Scepticism = 6;

    /// <summary>The share of its weight that an error keeps each period, in a short, a middling and a long memory.</summary>
    public static readonly double[] Keeps = [0.3, 0.8, 0.95];

    /// <summary>A smoothed score beyond this is more than three of its own standard deviations from 0.</summary>
    private const double BreakScore = 1.25;

    /// <summary>The noise of a series whose filter drifts just as the priors say.</summary>
    private const double UsualNoise = 0.05;

    private readonly (Average Error, Average Surprise, Average Score)[] slots = new (Average, Average, Average)[
        design.Timeline.Cycle
    ];
    private readonly Average[] recent = new Average[Keeps.Length];
    private double score;

    /// <summary>The size of its latest errors, against that which its noise gives.</summary>
    public Average Surprise { get; private set; }

    /// <summary>Its noise, as a multiple of <see cref="Spread.Plain"/>.</summary>
    public Average Dispersion { get; private set; }

    /// <summary>The log of its level over the last weeks, and over the last months.</summary>
    public (Average Weeks, Average Months) Level { get; private set; }

    /// <summary>The factor on its filter's drift: a noisy series also wanders more.</summary>
    public double Pace { get; private set; } = 1;

    /// <summary>Fresh doubt about its level. Several large errors one way are a break, to be followed quickly.</summary>
    public double Break => 0.3 * Excess(score);

    /// <summary>The same for one weekday.</summary>
    public double BreakOn(int slot) => Excess(slots[slot].Score.Towards(0, 0.7));

    /// <summary>The mean error in one of its memories, as it will have faded so many periods on.</summary>
    public double Recent(int memory, int ahead) =>
        recent[memory].Towards(0, Scepticism) * (ahead == 0 ? 1 : Math.Pow(Keeps[memory], ahead));

    public double ErrorOn(int slot) => slots[slot].Error.Towards(0, Scepticism);

    public double SurpriseOn(int slot) => slots[slot].Surprise.AsFactor(5);

    public void Remember(Outlook outlook, Lesson lesson, double grain)
    {
        var (open, mean, noise, surprise) = (lesson.Open, outlook.Belief.Mean, outlook.Noise, lesson.Surprise * outlook.Widening);
        var (error, weight) = (lesson.Demand * Math.Exp(-outlook.Structure) - 1, open / (noise + outlook.Doubt));
        ref var slot = ref slots[outlook.Period.Slot];
        for (var memory = 0; memory < Keeps.Length; memory++)
            recent[memory] = recent[memory].With(error, weight, Keeps[memory]);
        slot.Error = slot.Error.With(error, weight, keep: 0.7);
        if (open < 0.01)
            return;

        // A slow seller's day says little about its spread, and nor does a day whose mean was in doubt.
        var telling = weight * noise * mean / (mean + grain / 2);
        slot.Surprise = slot.Surprise.With(surprise, telling, keep: 0.95);
        Surprise = Surprise.With(surprise, telling, keep: 0.8);
        Dispersion = Dispersion.With(surprise * noise / Spread.Plain(mean, grain, design), telling, keep: 1 - 0.005 * telling);
        Pace = Real.Lerp(Pace, Math.Sqrt(Math.Min(noise * Math.Min(1, outlook.Widening), 2) / UsualNoise), 0.1);

        Level = (Level.Weeks.With(outlook.Level, open, keep: 0.93), Level.Months.With(outlook.Level, open, keep: 0.99));
        slot.Score = slot.Score.With(lesson.Score, open, keep: 0.6);
        score = Real.Lerp(score, lesson.Score, open / 4);
    }

    private static double Excess(double score) => Real.Plus(Math.Abs(score) - BreakScore) is var excess ? excess * excess : 0;
}
