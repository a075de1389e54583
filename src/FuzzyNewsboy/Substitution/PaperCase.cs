namespace FuzzyNewsboy;

/// <summary>
/// Where the threshold d₂₀ falls in the substitute's demand, and so which of equations (15) to (17) applies. A closed
/// family.
/// </summary>
[JsonDerivedType(typeof(SellsOut), 15)]
[JsonDerivedType(typeof(RisingSide), 16)]
[JsonDerivedType(typeof(FallingSide), 17)]
public abstract record PaperCase
{
    private PaperCase(int equation) => Equation = equation;

    /// <summary>The number of the paper's equation.</summary>
    public int Equation { get; }

    /// <summary>Equation (15): d₂₀ is at or below the least demand, so all of the substitute sells.</summary>
    public sealed record SellsOut() : PaperCase(15);

    /// <summary>Equation (16): d₂₀ is on the rising side.</summary>
    /// <param name="Membership">L₂(d₂₀).</param>
    public sealed record RisingSide(double Membership) : PaperCase(16);

    /// <summary>Equation (17), corrected: d₂₀ is past the rising side.</summary>
    /// <param name="Membership">R₂(d₂₀): 1 on the core, and 0 beyond the greatest demand.</param>
    public sealed record FallingSide(double Membership) : PaperCase(17);
}
