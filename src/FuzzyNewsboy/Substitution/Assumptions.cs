namespace FuzzyNewsboy.Substitution;

/// <summary>What a valuation takes as given: the model, λ, and the ρ that only the correlated model uses.</summary>
internal readonly record struct Assumptions(
    SubstitutionModel Model,
    double Optimism,
    double Correlation = Assumptions.UsualCorrelation
)
{
    /// <summary>The median rank correlation between the forecast errors of one bakery shop's products.</summary>
    public const double UsualCorrelation = 0.25;
}
