namespace FuzzyNewsboy;

/// <summary>How the credibilities a and b of two events give the credibility of both.</summary>
internal enum Coupling
{
    /// <summary>a·b.</summary>
    Product,

    /// <summary>max(0, a + b − 1).</summary>
    Least,

    /// <summary>min(a, b).</summary>
    Greatest,

    /// <summary>(1 − ρ)·a·b + ρ·max(0, a + b − 1).</summary>
    Mixed,
}
