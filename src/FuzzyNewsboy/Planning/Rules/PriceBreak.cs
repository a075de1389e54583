namespace FuzzyNewsboy;

/// <summary>A lower unit cost for the whole of any order that is large enough. <see cref="Terms"/> checks it.</summary>
/// <param name="From">The least order that earns it.</param>
/// <param name="UnitCost">What every unit of such an order costs.</param>
public readonly record struct PriceBreak(double From, double UnitCost);
