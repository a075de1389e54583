namespace FuzzyNewsboy.Ordering;

/// <summary>So many units on a day. <see cref="Supply"/> says what the day means, and checks the quantity.</summary>
/// <param name="Date">The day.</param>
/// <param name="Quantity">The units.</param>
public readonly record struct DatedQuantity(DateOnly Date, double Quantity);
