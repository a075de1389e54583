namespace FuzzyNewsboy;

/// <summary>How the expected number of substituted units is worked out.</summary>
public enum SubstitutionModel
{
    /// <summary>
    /// Equations (14) to (17): the premium product's shortage is replaced by its mean. Never below
    /// <see cref="Independent"/>.
    /// </summary>
    Paper,

    /// <summary>Exact when the demands vary independently.</summary>
    Independent,

    /// <summary>The demands rise and fall together: the least that any dependence gives.</summary>
    Together,

    /// <summary>One demand is high when the other is low: the most that any dependence gives.</summary>
    Opposed,

    /// <summary>
    /// A mixture of <see cref="Independent"/> and <see cref="Together"/>, with the rank correlation that
    /// <see cref="PlanOptions.Correlation"/> gives: by default, and for a <see cref="Pair"/>, 0.25.
    /// </summary>
    Correlated,
}
