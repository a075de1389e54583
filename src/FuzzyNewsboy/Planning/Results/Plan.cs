namespace FuzzyNewsboy;

/// <summary>
/// A catalogue's orders and what they are expected to bring. Compares by value, and round-trips through System.Text.Json.
/// </summary>
public sealed record Plan
{
    /// <summary>How substitution was valued.</summary>
    public required SubstitutionModel Model { get; init; }

    /// <summary>ρ, if the model is <see cref="SubstitutionModel.Correlated"/>.</summary>
    public double? Correlation { get; init; }

    /// <summary>What the orders maximise; null if they were given.</summary>
    public OrderRule? OrderRule { get; init; }

    /// <summary>λ.</summary>
    public required double Optimism { get; init; }

    /// <summary>One result for each product, in the catalogue's order.</summary>
    public required IReadOnlyList<ProductPlan> Products
    {
        get;
        init => field = ValueList.Of(value);
    }

    /// <summary>One result for each link, in the catalogue's order.</summary>
    public IReadOnlyList<LinkPlan> Links
    {
        get;
        init => field = ValueList.Of(value ?? []);
    } = ValueList.Of<LinkPlan>([]);

    /// <summary>The catalogue as a whole.</summary>
    public required PlanTotal Total { get; init; }

    /// <summary>How many of the products were valued in vector instructions, by <see cref="Batch"/>.</summary>
    public int BatchedProducts { get; init; }
}
