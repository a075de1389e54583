namespace FuzzyNewsboy.Forecasting;

/// <summary>A normal likelihood of one number. The default says nothing.</summary>
/// <param name="Weight">1 over its variance.</param>
/// <param name="Sum">Its mean, times that.</param>
internal readonly record struct Evidence(double Weight, double Sum)
{
    public double Mean => Weight > 0 ? Sum / Weight : 0;

    public double Deviation => 1 / Math.Sqrt(Weight);

    public static Evidence Of(double mean, double deviation) => new(1 / (deviation * deviation), mean / (deviation * deviation));

    public static Evidence operator +(Evidence one, Evidence other) => new(one.Weight + other.Weight, one.Sum + other.Sum);

    public static Evidence operator -(Evidence one, Evidence other) =>
        new(Real.Plus(one.Weight - other.Weight), one.Sum - other.Sum);

    public static Evidence operator *(double share, Evidence one) => new(share * one.Weight, share * one.Sum);

    /// <summary>What it says of another number, which differs from this one by so much variance.</summary>
    public Evidence Blurred(double variance) => 1 / (1 + Weight * variance) * this;

    /// <summary>
    /// Feldman and Cousins' 90 % interval for a number from 0 to 1. Unlike a normal one that is cut at the ends, it is never
    /// empty, and keeps its level at 0 and 1.
    /// </summary>
    public (double Low, double High) Interval()
    {
        // Weaker evidence would rule out a part of the range one time in ten, on next to nothing.
        var (mean, deviation, best) = (Mean, Deviation, Math.Clamp(Mean, 0, 1));
        return deviation < 1 ? (End(0), End(1)) : (0, 1);

        double End(double outside)
        {
            if (IsPlausible(outside))
                return outside;

            var inside = best;
            for (var halving = 0; halving < 14; halving++)
            {
                var middle = (inside + outside) / 2;
                (inside, outside) = IsPlausible(middle) ? (middle, outside) : (inside, middle);
            }

            return outside;
        }

        // Estimates on either side that would speak against the value as much as this one does.
        bool IsPlausible(double value)
        {
            var against = Real.Plus((mean - value) * (mean - value) - (mean - best) * (mean - best));
            return against == 0 || Beyond(value, against) + Beyond(1 - value, against) >= 0.1;
        }

        double Beyond(double room, double against)
        {
            var distance = against <= room * room ? Math.Sqrt(against) : (against + room * room) / (2 * room);
            return StandardNormal.Below(-distance / deviation);
        }
    }
}
