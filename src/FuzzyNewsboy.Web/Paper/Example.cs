using System.Collections.Immutable;

namespace FuzzyNewsboy.Web;

/// <summary>The paper's example as the reader has changed it. It is always valid, and an address can hold it.</summary>
public sealed class Example
{
    private static readonly ProductDials[] Products = [Dial.Premium, Dial.Substitute];

    private readonly ImmutableDictionary<string, double> changes;

    private Example(ImmutableDictionary<string, double> changes) => this.changes = changes;

    public static Example TableI { get; } = new(ImmutableDictionary<string, double>.Empty);

    public Pair Pair => new(ProductOf("P-I", Dial.Premium), ProductOf("P-II", Dial.Substitute), this[Dial.Tau]);

    /// <summary>What follows the # in an address: the numbers that differ from Table I.</summary>
    public string Address =>
        string.Join(
            '&',
            from dial in Dial.All
            where this[dial] != dial.Usual
            select $"{dial.Key}={Uri.EscapeDataString(Numerals.Exact(this[dial]))}"
        );

    public double this[Dial dial] => changes.GetValueOrDefault(dial.Key, dial.Usual);

    /// <summary>The example in an address; or else Table I, and what is wrong with the address.</summary>
    public static (Example Example, string? Problem) From(string address)
    {
        var changes = TableI.changes;
        foreach (var setting in address.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = setting.Split('=', 2);
            if (Dial.All.FirstOrDefault(known => known.Key == parts[0]) is not { } dial)
                return (TableI, $"there is no setting called “{parts[0][..Math.Min(40, parts[0].Length)]}”");
            if (changes.ContainsKey(dial.Key))
                return (TableI, $"{dial.Key} is given twice");
            if (parts is not [_, var text] || Numerals.Between(Uri.UnescapeDataString(text), 0, dial.Most) is not { } value)
                return (TableI, $"{dial.Key} must be {dial.Allowed}");
            changes = changes.Add(dial.Key, value);
        }

        var example = new Example(changes);
        return Array.Find(Products, own => example[own.Low] > example[own.Likely] || example[own.Likely] > example[own.High])
            is { } unordered
            ? (TableI, $"{unordered.Low.Key}, {unordered.Likely.Key} and {unordered.High.Key} must be in rising order")
            : (example, null);
    }

    /// <summary>A triangle's corner pushes the others along, so that they stay in order.</summary>
    public Example With(Dial dial, double value)
    {
        List<Dial> corners = [.. Array.Find(Products, own => own.Corners.Contains(dial))?.Corners ?? [dial]];
        var moved = corners.IndexOf(dial);
        return new(
            changes.SetItems(
                corners.Select((corner, place) =>
                    KeyValuePair.Create(
                        corner.Key,
                        place < moved ? Math.Min(this[corner], value)
                        : place > moved ? Math.Max(this[corner], value)
                        : value
                    )
                )
            )
        );
    }

    private Product ProductOf(string name, ProductDials own) =>
        new(name, this[own.Cost], this[own.Price], new Triangle(this[own.Low], this[own.Likely], this[own.High]));
}
