namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// Where the customers go who find one series sold out: a link, or a member's share in its group. Names are the history's. One
/// that names no series is allowed, and takes its share from the others. Compares by value.
/// </summary>
public sealed record Spillover
{
    /// <summary>Describes where a product spills.</summary>
    /// <param name="product">The product that sells out.</param>
    /// <param name="substitutes">Those among which its share is split, in proportion to their mean demand.</param>
    /// <exception cref="InvalidInputException">A name is blank or given twice.</exception>
    public Spillover(string product, IEnumerable<string> substitutes)
    {
        (Product, Substitutes) = (product, ValueList.Of(Checks.That.Named(product).Given(substitutes).Then(substitutes)));
        HashSet<string> names = [product];
        Substitutes
            .Aggregate(Checks.That, (checks, name) =>
                checks.Named(name, "substitute").Holds(names.Add(name), "substitute", name, "must be another product, given once")
            )
            .OrThrow();
    }

    /// <summary>The product that sells out.</summary>
    public string Product { get; }

    /// <summary>The products that its customers try, in the same shop.</summary>
    public IReadOnlyList<string> Substitutes { get; }

    /// <summary>The shop; null if the history has none.</summary>
    public string? Shop { get; init; }

    /// <summary>The name of its group, whose members' shares are pooled; null for a link.</summary>
    public string? Group { get; init; }

    /// <summary>The share of its unmet demand that tries a substitute, from 0 to 1; null to learn it.</summary>
    /// <exception cref="InvalidInputException">It is out of range.</exception>
    public double? Tau
    {
        get;
        init => field = Checks.That.Share(value ?? 0, "tau").Then(value);
    }

    /// <summary>Whether <see cref="Tau"/> is only where the estimate starts, so that enough evidence overrules it.</summary>
    public bool IsTentative { get; init; }

    internal bool IsObeyed => Tau is not null && !IsTentative;

    /// <summary>The same in every shop.</summary>
    internal (string Product, string? Group, string Substitutes) Key =>
        (Product, Group, Group is null ? string.Join('\n', Substitutes.Order(StringComparer.Ordinal)) : "");

    /// <summary>The same for all members of a group too.</summary>
    internal (string, string?, string) Kin => Group is null ? Key : ("", Group, "");

    /// <summary>A catalogue's links, with their shares, as those of one shop.</summary>
    public static IReadOnlyList<Spillover> Of(Catalogue catalogue, string? shop = null) =>
        ValueList.Of(
            from link in Checks.That.Given(catalogue).Then(catalogue).Links
            select new Spillover(link.Product, [link.Substitute]) { Shop = shop, Tau = link.Tau }
        );

    internal static IReadOnlyList<Spillover> Checked(IReadOnlyList<Spillover> spillovers) =>
        ValueList.Of(Checks.That.Given(spillovers).NoneMissing(spillovers ?? [], nameof(spillovers)).Then(spillovers!));
}
