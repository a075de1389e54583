namespace FuzzyNewsboy.Forecasting;

/// <summary>What earlier years say of one series in one period.</summary>
internal sealed record Occasion
{
    public const string Name = "occasions";

    /// <summary>A less likely occasion is passed over.</summary>
    private const double LeastChance = 0.02;

    /// <summary>An effect of more standard deviations than this either happens or does not: half of it never does.</summary>
    private const double Distinct = 3;

    /// <summary>How far a series' effect strays from its pools', as a share of it, and at the least.</summary>
    private const double Straying = 0.3;
    private const double LeastStraying = 0.05;

    public static Occasion None { get; } = new();

    /// <summary>The chance that it is a peak or a trough which returns.</summary>
    public double Chance { get; init; }

    /// <summary>What it adds to the log of demand.</summary>
    public double Effect { get; init; }

    /// <summary>The variance of that.</summary>
    public double Doubt { get; init; }

    /// <summary>The less likely outcome, if a large effect may or may not return.</summary>
    public Alternative Otherwise { get; init; }

    /// <summary>How far the whole business stood out on those days, beyond this series' effect.</summary>
    public double BusinessExcess { get; init; }

    /// <summary>The chance that it is a closure which returns.</summary>
    public double Closed { get; init; }

    public double BusinessClosed { get; init; }

    /// <summary>The periods that it rests on; null for none.</summary>
    public int[]? Earlier { get; init; }

    /// <summary>The layer that is surest of an occasion picks the earlier days, and all four say how large it is.</summary>
    public static Occasion Of(Track track, Baseline baseline)
    {
        var period = baseline.Period;
        if (period.Recurrences.Length == 0 || !track.Design.Uses(Name))
            return None;

        var (own, business) = (track.Almanac.Recall(period), track.AlmanacOf(Layer.Business)?.Recall(period));
        var surest = own;
        for (var layer = Layer.Business; layer < Layer.Series; layer++)
        {
            if (track.AlmanacOf(layer)?.Recall(period) is { } pooled && pooled.Chance > surest.Chance)
                surest = pooled;
        }

        var peak = surest.Chance < LeastChance ? None : Peak(track, baseline, surest);
        return own.Closed == 0 && business is not { Closed: > 0 } ? peak : peak with
        {
            Closed = own.Closed,
            BusinessClosed = business?.Closed ?? 0,
            Earlier = own.Closed > Math.Max(peak.Chance, LeastChance) ? own.EarlierClosed : peak.Earlier,
        };
    }

    private static Occasion Peak(Track track, Baseline baseline, Recollection recollection)
    {
        var (chance, earlier) = (recollection.Chance, recollection.Earlier);
        var (business, own) = (Recalled(track, Layer.Business, earlier), Recalled(track, Layer.Series, earlier));
        var pooled =
            Recalled(track, Layer.Product, earlier).Towards(business.Value, weight: 0.5)
            + Recalled(track, Layer.Shop, earlier).Towards(business.Value, weight: 1)
            - business.Value;

        // A series far from its pools is believed for itself: only the roses sell on Valentine's day.
        var (noise, apart) = (track.Almanac.Variance / Math.Max(own.Weight, 1e-9), own.Value - pooled);
        var straying = Square(LeastStraying) + Square(Straying * pooled) + Real.Plus(apart * apart - 4 * noise);
        var excess = pooled + apart * straying / (straying + noise);
        var doubt = Square(Almanac.Variation * excess) + straying * noise / (straying + noise);

        // The cushion that gave 0 a log comes off again, but cannot take all of a trough.
        var (mean, cushion) = (Math.Exp(baseline.Total), Hindsight.Cushion * track.Units.Grain);
        var factor = Math.Exp(excess);
        var effect = Math.Log(Math.Max((factor * (mean + cushion) - cushion) / mean, factor * factor / (1 + factor)));
        var isDistinct = excess * excess > Distinct * Distinct * track.Almanac.Variance;
        var taken = isDistinct ? Math.Round(chance) : chance;
        return new()
        {
            Chance = chance,
            Effect = taken * effect,
            Doubt = taken * doubt + taken * (1 - taken) * effect * effect,
            Otherwise = isDistinct ? new(Math.Abs(chance - taken), Math.Exp((1 - 2 * taken) * effect)) : default,
            BusinessExcess = taken * (business.Value - excess),
            Earlier = earlier,
        };
    }

    private static Average Recalled(Track track, Layer layer, int[] periods)
    {
        var excess = default(Average);
        foreach (var period in periods)
            excess = track.AlmanacOf(layer)?[period] is { WasOpen: true } record ? excess.With(record.Excess) : excess;
        return excess;
    }

    private static double Square(double value) => value * value;
}
