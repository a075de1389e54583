namespace FuzzyNewsboy.Forecasting;

/// <summary>The mean and variance of some units.</summary>
internal readonly record struct Moments(double Mean, double Variance)
{
    public static Moments operator +(Moments one, Moments other) => new(one.Mean + other.Mean, one.Variance + other.Variance);

    /// <summary>The first, or with a chance the second.</summary>
    public static Moments Either(Moments one, Moments other, double chance) =>
        other.Mean - one.Mean is var gap
            ? new(one.Mean + chance * gap, Real.Lerp(one.Variance, other.Variance, chance) + chance * (1 - chance) * gap * gap)
            : default;

    /// <summary>These units with a chance, and otherwise none.</summary>
    public Moments With(double chance) => Either(default, this, chance);

    /// <summary>A share of them. Whole customers each decide for themselves.</summary>
    public Moments Part(double share, bool whole) =>
        new(share * Mean, share * share * Variance + (whole ? share * (1 - share) * Mean : 0));
}

/// <summary>What one figure says of a demand.</summary>
/// <param name="Chance">Its likelihood.</param>
/// <param name="Demand">The demand, given the figure: exact, unless it sold out.</param>
/// <param name="Slope">The slope of the log of the quasi-likelihood in the mean.</param>
/// <param name="Curvature">Its information about the mean.</param>
internal readonly record struct Sighting(double Chance, Moments Demand, double Slope, double Curvature)
{
    /// <summary>A figure further out than so many standard deviations counts as just so far.</summary>
    public const double Farthest = 3.5;

    private const double LeastChance = 1e-6;

    /// <summary>A count's chances are summed from 0, which is slow past this mean, and at last underflows.</summary>
    private const double LargestCount = 60;

    /// <summary>A member's figure, if all who come to it have these moments.</summary>
    public static Sighting Of(in Member member, Moments prior)
    {
        var (family, quantity, soldOut) = member;
        var (chance, demand, nearest) = family.IsCount && prior.Mean < LargestCount
            ? OfCount(new(prior.Mean, prior.Variance), prior.Mean, Math.Round(quantity), soldOut)
            : OfAmount(prior, soldOut ? Real.Plus(quantity - family.Rounding) : quantity, soldOut);
        var information = Real.Plus(1 - demand.Variance / prior.Variance);
        return new(chance, demand, (nearest - prior.Mean) / prior.Variance, information / prior.Variance);
    }

    /// <summary>By how much its squared error exceeds the variance, as a share of that.</summary>
    public double Surprise(Moments prior) => Demand.Variance / prior.Variance + Slope * Slope * prior.Variance - 1;

    private static (double, Moments, double) OfCount(Count count, double mean, double quantity, bool soldOut)
    {
        var most = Math.Max(3, mean + (Farthest + 1) * Math.Sqrt(count.Variance));
        if (!soldOut)
            return (Math.Max(count.At(quantity), LeastChance), new(quantity, 0), Math.Min(quantity, most));

        var (chance, above, square) = count.From(quantity);
        return (Math.Max(chance, LeastChance), new(above, Real.Plus(square - above * above)), Math.Min(above, most));
    }

    /// <summary>A lognormal, as the causes of demand multiply. A gamma's lighter tail would pass for correlation.</summary>
    private static (double, Moments, double) OfAmount(Moments prior, double quantity, bool soldOut)
    {
        var (mean, square) = (prior.Mean, prior.Mean * prior.Mean + prior.Variance);
        var spread = Math.Sqrt(Math.Log(square / (mean * mean)));
        var score = Math.Log(quantity / mean) / spread + spread / 2;
        var near = Math.Clamp(score, soldOut ? -8 : -Farthest, Farthest);
        var nearest = near == score ? quantity : mean * Math.Exp(spread * (near - spread / 2));
        if (!soldOut)
            return (Math.Exp(-near * near / 2) / spread, new(quantity, 0), nearest);

        var chance = StandardNormal.Below(-near);
        var above = mean * StandardNormal.Below(spread - near) / chance;
        var variance = Real.Plus(square * StandardNormal.Below(2 * spread - near) / chance - above * above);
        return (chance, new(above + Real.Plus(quantity - nearest), variance), above);
    }
}
