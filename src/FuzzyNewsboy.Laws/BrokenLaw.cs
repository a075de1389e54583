namespace FuzzyNewsboy.Laws;

/// <summary>A law that a shape breaks. Compares by value.</summary>
/// <param name="Law">The law.</param>
/// <param name="Counterexample">The first case found, with its numbers.</param>
public sealed record BrokenLaw(Law Law, string Counterexample)
{
    /// <summary>The law's name and its counterexample.</summary>
    public override string ToString() => $"{Law}: {Counterexample}";
}
