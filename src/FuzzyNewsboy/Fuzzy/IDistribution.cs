namespace FuzzyNewsboy.Fuzzy;

/// <summary>
/// What a <see cref="DistributionShape"/> needs from a distribution. Both tails have their own functions, as 1 − F loses
/// the digits that matter.
/// </summary>
internal interface IDistribution
{
    /// <summary>The probability cut from each tail.</summary>
    double Tail { get; }

    double Below(double x);

    double Above(double x);

    /// <summary>The interval that leaves the given probability, at most ½, in each tail.</summary>
    Interval Central(double tail);

    /// <summary>∫ Below up to x, from any fixed start.</summary>
    double Leftover(double x);

    /// <summary>∫ Above from x, up to any fixed end.</summary>
    double Shortage(double x);
}
