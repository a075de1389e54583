namespace FuzzyNewsboy.Forecasting;

/// <summary>One day, week or month of one series. Compares by value.</summary>
/// <param name="Date">The day, or the day that names the week or month.</param>
/// <param name="Quantity">What was sold, at least 0; null if that is not known, as for a day to come.</param>
public readonly record struct Sale(DateOnly Date, double? Quantity)
{
    /// <summary>Whether stock ran out, so that demand was at least the quantity.</summary>
    public bool SoldOut { get; init; }

    /// <summary>What there was to sell, if known. A day that sold all of it is sold out.</summary>
    public double? Stock { get; init; }

    /// <summary>A day with nothing to sell says no more of demand than one with no figure.</summary>
    internal bool ShowsDemand => Quantity > 0 || (Quantity == 0 && !SoldOut);
}
