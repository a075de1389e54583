namespace FuzzyNewsboy.Forecasting;

/// <summary>A kind of thing that moves a forecast.</summary>
public enum Cause
{
    /// <summary>The day of the week.</summary>
    Weekday,

    /// <summary>The time of year.</summary>
    Season,

    /// <summary>Growth or decline, carried on to the day.</summary>
    Trend,

    /// <summary>The last few days' sales, its own and those of its shop and product.</summary>
    RecentSales,

    /// <summary>What happened around this date in past years.</summary>
    PastYears,

    /// <summary>A public holiday, or a day beside one.</summary>
    Holiday,

    /// <summary>A feature: a number against its usual value, or a flag or label against its absence.</summary>
    Feature,

    /// <summary>The chance that it is closed, not on sale, or otherwise sells nothing.</summary>
    Closure,
}

/// <summary>One thing that moved a forecast. Compares by value.</summary>
/// <param name="Cause">Its kind.</param>
/// <param name="Factor">What it multiplied the mean by.</param>
/// <param name="Feature">The feature's name, if it is one.</param>
public sealed record Effect(Cause Cause, double Factor, string? Feature = null);

/// <summary>A forecast's mean as a level times some factors. Compares by value.</summary>
public sealed record Explanation
{
    /// <summary>The mean with none of the effects.</summary>
    public required double Level { get; init; }

    /// <summary>The effects of 1 % or more, the strongest first.</summary>
    public required IReadOnlyList<Effect> Effects
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>The days of earlier years that it is thought to repeat, or may, in rising order.</summary>
    public IReadOnlyList<DateOnly> EarlierDays
    {
        get;
        init => field = ValueList.Of(value);
    } = ValueList.Of<DateOnly>([]);

    /// <summary>How many of its own figures came before the day.</summary>
    public int Figures { get; init; }

    /// <summary>How many of those sold out, and so counted as at least their sales.</summary>
    public int SoldOutFigures { get; init; }

    /// <summary>The units in those figures that were put down to the customers of other products that had sold out.</summary>
    public double Spill { get; init; }

    /// <summary>How many figures held some of them.</summary>
    public int SpillFigures { get; init; }
}
