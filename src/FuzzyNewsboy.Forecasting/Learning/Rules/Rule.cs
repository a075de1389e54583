namespace FuzzyNewsboy.Forecasting;

/// <summary>What the model thinks that a period multiplies a level by.</summary>
/// <param name="Whole">With its weekday, features and occasion.</param>
/// <param name="Flat">The same but for the weekday.</param>
/// <param name="Ahead">How many periods after the first unknown one it is.</param>
internal readonly record struct Shape(double Whole, double Flat, int Ahead)
{
    public static Shape Of(Baseline baseline, Occasion occasion) =>
        new(Math.Exp(baseline.Height + occasion.Effect), Math.Exp(baseline.Features + occasion.Effect), baseline.Ahead);
}

/// <summary>A simple way to forecast: exponential smoothing.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="Handicap">The log odds against it, while it has done no better than the model.</param>
/// <param name="Gain">The least share of an error that goes into its level.</param>
/// <param name="GrowthGain">The share that goes into its growth.</param>
/// <param name="FollowsWeek">Whether it takes the model's word for the weekdays.</param>
internal sealed record Method(string Name, double Handicap, double Gain, double GrowthGain = 0, bool FollowsWeek = true)
{
    /// <summary>At first these are the gains of a mean, or of a least-squares line.</summary>
    public (double Level, double Growth) GainsAt(double count) =>
        GrowthGain > 0
            ? (Math.Max(Gain, (4 * count - 2) / (count * count + count)), Math.Max(GrowthGain, 6 / (count * count + count)))
            : (Math.Max(Gain, 1 / count), 0);
}

/// <summary>A method as one series has taught it. The default is no rule.</summary>
/// <param name="Method">How it learns.</param>
/// <param name="Level">The demand of a period of shape 1.</param>
/// <param name="Expected">Its dispersion before it had any errors, as a multiple of the plain noise.</param>
internal readonly record struct Rule(Method Method, double Level, double Expected)
{
    private const double GrowthKeep = 0.95;
    private const double MissesKeep = 0.96;
    private const double LeadKeep = 0.97;

    /// <summary>An error of more standard deviations than this teaches no more.</summary>
    private const double SpikeScore = 3;

    /// <summary>The most that one figure can add to a lead, so that one odd day decides nothing.</summary>
    private const double MostEvidence = 3.5;

    /// <summary>A lead stops this far past its handicap, so that the model can soon win its place back.</summary>
    private const double MostMargin = 4;

    /// <summary>How many errors the expected dispersion counts for.</summary>
    private const double PriorMisses = 2;

    public bool Exists => Method is not null;

    /// <summary>How many figures it has seen.</summary>
    public double Figures { get; init; } = 1;

    /// <summary>The log likelihood by which it has lately beaten the model; at least 0.</summary>
    public double Lead { get; init; }

    /// <summary>Its variance, as a multiple of the plain noise.</summary>
    public double Dispersion { get; private init; } = Expected;

    /// <summary>The log of its growth each period.</summary>
    public double Growth { get; init; }

    private Average Misses { get; init; }

    /// <summary>The mean of an open period, and its relative variance.</summary>
    public Guess For(in Shape shape, Design design, in Units units)
    {
        var periods = shape.Ahead == 0 ? 1 : (1 - Math.Pow(GrowthKeep, shape.Ahead + 1)) / (1 - GrowthKeep);
        var mean = Level * (Method.FollowsWeek ? shape.Whole : shape.Flat) * (Growth == 0 ? 1 : Math.Exp(Growth * periods));

        // A slow seller's errors are too lumpy to show that it is steadier than chance.
        return new(mean, Math.Max(Dispersion * units.PlainNoise(mean, design), units.Whole ? 1 / mean - 0.25 : 0) + 1e-4);
    }

    /// <summary>The rule once its guess has been marked, against the model's, on a figure.</summary>
    public Rule After(Guess guess, in Figure figure, double plainNoise)
    {
        var (weight, most) = (figure.Weight, SpikeScore * Math.Sqrt(guess.Variance));
        var error = Math.Clamp(figure.Demand / guess.Mean - 1, -Math.Min(most, 0.9), most + most * most / 3);
        var square = error * error + figure.Blur / (guess.Mean * guess.Mean);
        var misses = Misses.With(square / plainNoise, weight, keep: 1 - weight * (1 - MissesKeep));
        var gained = Math.Clamp(figure.ModelsLoss - guess.Loss(figure.Demand, figure.Blur), -2 * MostEvidence, MostEvidence);
        var (count, trust) = (Figures + weight, misses.Weight / (misses.Weight + PriorMisses));
        var (gain, growthGain) = Method.GainsAt(count);
        return this with
        {
            Level = Level * (Growth == 0 ? 1 : Math.Exp(Growth)) * (1 + weight * gain * error),
            Growth = GrowthKeep * Growth + weight * growthGain * Math.Min(error, 1) / (1 + guess.Variance),
            Figures = count,
            Misses = misses,
            Dispersion = Expected * Math.Pow(misses.Towards(Expected, 0.5) / Expected, trust),
            Lead = Math.Clamp(LeadKeep * Lead + weight * gained, 0, Method.Handicap + MostMargin),
        };
    }
}
