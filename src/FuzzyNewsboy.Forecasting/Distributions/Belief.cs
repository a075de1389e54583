namespace FuzzyNewsboy.Forecasting;

/// <summary>A less likely outcome, in which demand is a multiple of what is believed. The default is none.</summary>
internal readonly record struct Alternative(double Chance, double Factor);

/// <summary>
/// A distribution of demand before calibration. With one chance the day is closed and nothing sells. Otherwise demand has
/// this mean and variance: as a count if it is small and in whole units, and else as a gamma.
/// </summary>
internal readonly record struct Belief(double Closed, double Mean, double Variance, bool Whole)
{
    /// <summary>From this mean up, single units are small beside the spread.</summary>
    private const double CountsEnd = 8;

    public bool IsCount => Whole && Mean < CountsEnd;

    /// <summary>Half a unit, if the gamma's values are seen rounded.</summary>
    public double Rounding => Whole ? 0.5 : 0;

    public double RelativeVariance => Variance / (Mean * Mean);

    public Gamma Gamma => new(Mean, Variance);

    public Count Count => new(Mean, Variance);

    /// <summary>The chance that an open day sells nothing.</summary>
    public double ChanceOfNone => IsCount ? Count.Below(1) : StandardNormal.Below(Gamma.Score(Rounding));

    /// <summary>The belief with its mean, and its relative variance, multiplied.</summary>
    public Belief Times(double mean, double relativeVariance = 1) =>
        this with
        {
            Mean = mean * Mean,
            Variance = mean * mean * relativeVariance * Variance,
        };

    /// <summary>The levels between which an open day's demand fell.</summary>
    public (double From, double To) Levels(double quantity, bool soldOut) =>
        IsCount
            ? (Count.Below(Math.Round(quantity)), soldOut ? 1 : Count.Below(Math.Round(quantity) + 1))
            : (
                quantity <= Rounding ? 0 : StandardNormal.Below(Gamma.Score(quantity - Rounding)),
                soldOut ? 1 : StandardNormal.Below(Gamma.Score(quantity + Rounding))
            );

    /// <summary>The chance that a day with these sales was closed.</summary>
    public double ClosedGiven(double quantity) =>
        quantity > 0 ? 0 : Closed / (Closed + (1 - Closed) * Math.Max(ChanceOfNone, 1e-5));
}
