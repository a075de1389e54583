namespace FuzzyNewsboy.Ordering;

/// <summary>
/// A catalogue and how its products are supplied: everything that <see cref="Buyer"/> orders. Compares by value.
/// </summary>
public sealed record Assortment
{
    /// <summary>Gathers an assortment. Names match exactly, and nothing depends on the order of any list.</summary>
    /// <param name="catalogue">A product's demand is that of each single open day, and is used if it has no forecast.</param>
    /// <param name="supplies">At most one for each product. A product with none has the defaults.</param>
    /// <exception cref="InvalidInputException">
    /// A name is unknown or repeated, or batches add up to more than their count.
    /// </exception>
    public Assortment(Catalogue catalogue, IEnumerable<Supply>? supplies = null)
    {
        Catalogue = Checks.That.Given(catalogue).Then(catalogue);
        var given = ValueList.Of(supplies ?? []);
        Checks.That.NoneMissing(given, nameof(supplies)).OrThrow();

        var (found, checks) = (new Supply?[catalogue.Count], Checks.That);
        var rows = Enumerable.Range(0, catalogue.Count).ToDictionary(row => catalogue[row].Name);
        foreach (var supply in given)
        {
            if (!rows.TryGetValue(supply.Product, out var row))
            {
                checks = checks.Add(new InputError("product", supply.Product, "must be a product in the catalogue"));
                continue;
            }

            var once = Checks.That.Holds(found[row] is null, "product", supply.Product, "must have at most one supply");
            checks = checks.Add(once.Add(Batches(supply, catalogue.Wiring.RulesOf(row)?.Terms)).At(row));
            found[row] = supply;
        }

        checks.OrThrow();
        Supplies = ValueList.Of(found.Select((supply, row) => supply ?? new(catalogue[row].Name)));
    }

    /// <summary>The products, with their links and buying rules.</summary>
    public Catalogue Catalogue { get; }

    /// <summary>One for each product, in the catalogue's order.</summary>
    public IReadOnlyList<Supply> Supplies { get; }

    /// <summary>The assortment, or every error in it.</summary>
    public static LanguageExt.Validation<InputError, Assortment> Create(
        Catalogue catalogue,
        IEnumerable<Supply>? supplies = null
    ) => Validated.Attempt(() => new Assortment(catalogue, supplies));

    private static Checks Batches(Supply supply, Terms? terms) =>
        Within(supply.Expiring, "expiring", Holdings.Counted(supply, terms), "the count on hand")
            .Add(Within(supply.Arriving, "arriving", terms?.OnOrder > 0 ? terms.OnOrder : null, "what is on order"));

    private static Checks Within(IReadOnlyList<DatedQuantity> batches, string name, double? count, string countName) =>
        count is { } most && batches.Sum(batch => batch.Quantity) is var total && total > most * (1 + Holdings.Rounding)
            ? Checks.That.Add(
                new InputError(name, $"{Checks.Show(total)} in all", $"must not exceed {countName}, {Checks.Show(most)}")
            )
            : Checks.That;
}
