using System.Numerics;

namespace FuzzyNewsboy;

/// <summary>The constants that follow from λ, worked out once before a loop.</summary>
internal readonly struct Weights(double optimism)
{
    public readonly Vector<double> Optimism = new(optimism);
    public readonly Vector<double> Pessimism = new(1 - optimism);
    public readonly Vector<double> HalfOptimism = new(optimism / 2);
    public readonly Vector<double> HalfPessimism = new((1 - optimism) / 2);
    public readonly Vector<double> RisingLimit = new(FuzzyNumber.RisingLimit(optimism));
}
