namespace FuzzyNewsboy;

/// <summary>One model's plan, and what its orders are worth if another model is the true one. Compares by value.</summary>
public sealed record ModelComparison
{
    /// <summary>The plan, which names its model and order rule.</summary>
    public required Plan Plan { get; init; }

    /// <summary>Its profit under <see cref="SubstitutionModel.Paper"/>.</summary>
    public double ProfitIfPaper { get; init; }

    /// <summary>Its profit under <see cref="SubstitutionModel.Independent"/>.</summary>
    public double ProfitIfIndependent { get; init; }

    /// <summary>Its profit under <see cref="SubstitutionModel.Together"/>.</summary>
    public double ProfitIfTogether { get; init; }

    /// <summary>Its profit under <see cref="SubstitutionModel.Opposed"/>.</summary>
    public double ProfitIfOpposed { get; init; }

    /// <summary>Their profit under <see cref="SubstitutionModel.Correlated"/>; null unless a correlation was given.</summary>
    public double? ProfitIfCorrelated { get; init; }
}
