namespace FuzzyNewsboy.Ordering;

/// <summary>
/// A product's place in a <see cref="SubstituteGroup"/>, whose links follow the demands and so are made anew each evening.
/// Compares by value.
/// </summary>
public sealed record GroupMembership
{
    /// <summary>Describes a member.</summary>
    /// <param name="name">The group. Names match exactly, and only within one shop.</param>
    /// <param name="tau">The share of its unmet demand that tries another member, from 0 to 1.</param>
    /// <param name="substitutePrice">What such a sale brings in. By default, the other member's price.</param>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public GroupMembership(string name, double tau, double? substitutePrice = null)
    {
        Checks.That.Given(name).Share(tau).Finite(substitutePrice ?? 0, nameof(substitutePrice)).OrThrow();
        (Name, Tau, SubstitutePrice) = (name, tau, substitutePrice);
    }

    /// <summary>The group.</summary>
    public string Name { get; }

    /// <summary>The share of its unmet demand that tries another member.</summary>
    public double Tau { get; }

    /// <summary>What such a sale brings in, or null for the other member's price.</summary>
    public double? SubstitutePrice { get; }
}
