namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// The working of one series' forecast for one period. Each step of <see cref="Model.Look"/> fills in its part.
/// </summary>
internal sealed class Outlook(Design design)
{
    public Period Period { get; set; } = null!;

    /// <summary>How many periods after the first unknown one it is.</summary>
    public int Ahead { get; set; }

    /// <summary>The signals as given; NaN if not known.</summary>
    public double[] Signals { get; } = new double[design.Signals.Length];

    public double[] Inputs { get; } = new double[design.Size];

    /// <summary>The sum of the layers' coefficients, as expected in that period.</summary>
    public double[] Coefficients { get; } = new double[design.Size];

    public double[] CorrectionInputs { get; } = new double[Correction.Size];

    public double[] SpreadInputs { get; } = new double[Spread.SizeFor(design)];

    public double[] ClosureInputs { get; } = new double[Closure.SizeFor(design)];

    /// <summary>What each layer now adds to log demand, and the variance of that.</summary>
    public (double Mean, double Doubt)[] Layers { get; } = new (double, double)[4];

    /// <summary>The log of the level, for a usual weekday at this time of year.</summary>
    public double Level { get; set; }

    /// <summary>What the weekday adds to the log.</summary>
    public double Weekday { get; set; }

    /// <summary>The log of the mean before the correction.</summary>
    public double Structure { get; set; }

    /// <summary>What the correction adds to it.</summary>
    public double Corrected { get; set; }

    /// <summary>How unusual this date was in past years, from 0 to 1.</summary>
    public double Occasion { get; set; }

    /// <summary>The variance of demand about its true mean, over the square of that mean.</summary>
    public double Noise { get; set; }

    /// <summary>What signals with no value add to that.</summary>
    public double Unknown { get; set; }

    /// <summary>The factor on the variance that days like this one have needed.</summary>
    public double Widening { get; set; }

    public Belief Belief { get; set; }

    public double Doubt => Layers[0].Doubt + Layers[1].Doubt + Layers[2].Doubt + Layers[3].Doubt;

    /// <summary>How far the period is expected to stand above the level, in logs.</summary>
    public double Height => Structure - Level;

    /// <summary>What a range of terms adds to the log of demand.</summary>
    public double Part(int from, int to) => Vectors.Dot(Coefficients.AsSpan(from..to), Inputs.AsSpan(from..to));
}
