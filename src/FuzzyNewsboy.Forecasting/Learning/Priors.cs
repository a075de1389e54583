namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// How large each term of one layer is expected to be: standard deviations of log demand, for a day. They were chosen on the
/// first three quarters of the public data and on simulated sales. The correction makes up for a business that differs.
/// </summary>
internal sealed record Priors
{
    private static readonly Priors Business = new()
    {
        LevelStep = 0.006,
        Slope = 0.001,
        Swing = 0.04,
        SwingKeep = 0.7,
        Shock = 0.05,
        Slot = 0.2,
        Wave = 0.04,
        Number = 0.06,
        Flag = 0.15,
        Bend = 0.1,
    };

    private static readonly Priors Product = new()
    {
        LevelStep = 0.006,
        Slope = 0.0003,
        Swing = 0.04,
        SwingKeep = 0.8,
        Shock = 0.03,
        Slot = 0.05,
        Wave = 0.05,
        Number = 0.04,
        Flag = 0.1,
        Bend = 0.1,
    };

    private static readonly Priors Shop = new()
    {
        LevelStep = 0.004,
        Slope = 0.0003,
        Swing = 0.03,
        SwingKeep = 0.8,
        Shock = 0.08,
        Slot = 0.12,
        Wave = 0.02,
        Number = 0.01,
        Flag = 0.03,
        Bend = 0.06,
    };

    // A series' level starts from its first sale, and its own shock is its noise.
    private static readonly Priors Series = new()
    {
        Level = 2,
        LevelStep = 0.007,
        Slope = 0.0003,
        Swing = 0.05,
        SwingKeep = 0.95,
        Slot = 0.08,
        Wave = 0.02,
        Number = 0.015,
        Flag = 0.04,
    };

    /// <summary>The step of a weekday's effect each day.</summary>
    public static double SlotStep => 0.0015;

    /// <summary>The step of a feature's effect each period, as a share of its expected size.</summary>
    public static double FeatureStep => 0.01;

    /// <summary>The share of a slope that lasts a day, so that no trend runs for ever.</summary>
    public static double SlopeKeep => 0.98;

    public double Level { get; private init; }

    public double LevelStep { get; private init; }

    public double Slope { get; private init; }

    public double Swing { get; private init; }

    public double SwingKeep { get; private init; }

    public double Shock { get; private init; }

    public double Slot { get; private init; }

    public double Wave { get; private init; }

    /// <summary>The effect of a numeric feature at its usual distance from its usual value.</summary>
    public double Number { get; private init; }

    public double Flag { get; private init; }

    public double Bend { get; private init; }

    public static Priors Of(Layer layer) =>
        layer switch
        {
            Layer.Business => Business,
            Layer.Product => Product,
            Layer.Shop => Shop,
            _ => Series,
        };
}
