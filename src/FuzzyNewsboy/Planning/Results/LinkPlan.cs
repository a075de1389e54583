namespace FuzzyNewsboy;

/// <summary>
/// One link's part in a plan: who spills to whom, and how much. Quantities are expected values. Compares by value.
/// </summary>
public sealed record LinkPlan
{
    /// <summary>The name of the product whose unmet demand spills.</summary>
    public required string Product { get; init; }

    /// <summary>The name of the product that takes the spill.</summary>
    public required string Substitute { get; init; }

    /// <summary>τ: the share of the unmet demand that tries the substitute.</summary>
    public double Tau { get; init; }

    /// <summary>The units that those customers ask for: τ times the product's shortage.</summary>
    public double Spill { get; init; }

    /// <summary>
    /// The units that they get. Links into one product at one price share its sales in proportion to their spills.
    /// </summary>
    public double Substituted { get; init; }

    /// <summary>What those sales add to the substitute's profit.</summary>
    public double Gain { get; init; }
}
