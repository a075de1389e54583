namespace FuzzyNewsboy.Tests;

/// <summary>Where a generated demand lies: its corners are the origin plus whole numbers of the unit.</summary>
internal sealed record Axis(double Origin, double Unit)
{
    public static Axis Whole { get; } = new(0, 1);
}
