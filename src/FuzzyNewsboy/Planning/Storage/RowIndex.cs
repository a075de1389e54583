using System.Numerics;

namespace FuzzyNewsboy.Planning;

/// <summary>Finds products by name. It is a hash table of row numbers, as a dictionary would need a string for each.</summary>
internal sealed class RowIndex
{
    public const int None = -1;

    private const string Repeated = "must not be used for two products";

    private readonly int[] hashes;

    /// <summary>Each holds 1 more than a row, or 0. At least half are 0, which keeps searches short.</summary>
    private readonly int[] slots;

    public RowIndex(ProductTable products)
    {
        (Products, hashes) = (products, new int[products.Count]);
        slots = new int[BitOperations.RoundUpToPowerOf2(2 * (uint)products.Count + 1)];

        // Hashing first lets the second loop's cache misses overlap.
        for (var row = 0; row < hashes.Length; row++)
            hashes[row] = string.GetHashCode(products.NameSpan(row));
        for (var row = 0; row < hashes.Length; row++)
        {
            ref var slot = ref SlotOf(products.NameSpan(row), hashes[row]);
            if (slot == 0)
                slot = row + 1;
            else
                Checks = Checks.Add(new InputError("name", products.Name(row), Repeated) { Rows = [slot - 1, row] });
        }
    }

    public ProductTable Products { get; }

    /// <summary>They fail for each name that is repeated.</summary>
    public Checks Checks { get; }

    /// <summary>
    /// The row of a name, or <see cref="None"/>. Names mostly come in the order of the rows, and trying the row after the one
    /// found last spares a large table's cache misses.
    /// </summary>
    public int RowOf(string name, int last) =>
        last + 1 < hashes.Length && Products.NameSpan(last + 1).SequenceEqual(name)
            ? last + 1
            : SlotOf(name, string.GetHashCode(name.AsSpan())) - 1;

    /// <summary>The slot that holds the name, or else the empty one where it belongs.</summary>
    private ref int SlotOf(ReadOnlySpan<char> name, int hash)
    {
        for (var place = hash; ; place++)
        {
            ref var slot = ref slots[place & (slots.Length - 1)];
            if (slot == 0 || (hashes[slot - 1] == hash && Products.NameSpan(slot - 1).SequenceEqual(name)))
                return ref slot;
        }
    }
}
