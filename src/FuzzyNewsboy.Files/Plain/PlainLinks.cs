using System.Numerics;
using System.Runtime.CompilerServices;
using FuzzyNewsboy.Files.Input;

namespace FuzzyNewsboy.Files.Plain;

/// <summary>
/// All that is kept of a plain file between reading and writing: how much spills into each row. Names must be distinct and
/// spelt exactly, and no two products may share a substitute.
/// </summary>
internal sealed class PlainLinks(PlainText text, Layout layout)
{
    private readonly int product = layout[Field.Product],
        substitute = layout[Field.Substitute],
        tau = layout[Field.Tau];
    private readonly Range[] names = new Range[text.RowCount];
    private readonly int[] hashes = new int[text.RowCount];
    private readonly double[] spills = new double[text.RowCount];
    private readonly bool[] isFed = new bool[text.RowCount];

    /// <summary>A hash table of the names. Each slot holds 1 more than a row, or 0; at least a third are 0.</summary>
    private readonly int[] slots = new int[BitOperations.RoundUpToPowerOf2((uint)(text.RowCount * 1.5) + 1)];

    /// <summary>For each part, its links to any row but the next, which must wait until every name is known.</summary>
    private readonly List<FarLink>[] farLinks = new List<FarLink>[text.PartCount];

    public ReadOnlySpan<double> SpillsInto(PlainCells cells) => spills.AsSpan(cells.FirstRow, cells.Count);

    /// <summary>Notes a part's names and links. Other threads may be noting other parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Note(int part, PlainCells cells, ReadOnlySpan<double> taus, ReadOnlySpan<double> shortages)
    {
        var far = farLinks[part] = [];
        for (int i = 0, row = cells.FirstRow; i < cells.Count; i++, row++)
        {
            (names[row], hashes[row]) = (cells.Place(i, product), string.GetHashCode(cells[i, product]));
            var other = cells[i, substitute];
            PlainText.Require(other.IsEmpty == cells[i, tau].IsEmpty && taus[i] <= 1);
            if (other.IsEmpty)
                continue;

            if (i + 1 < cells.Count && other.SequenceEqual(cells[i + 1, product]))
                (spills[row + 1], isFed[row + 1]) = (taus[i] * shortages[i], true);
            else
                far.Add(new FarLink(row, cells.Place(i, substitute), string.GetHashCode(other), taus[i] * shortages[i]));
        }
    }

    /// <summary>Adds a noted part's names to the table, on one thread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Index(PlainCells cells)
    {
        for (var row = cells.FirstRow; row < cells.FirstRow + cells.Count; row++)
        {
            ref var slot = ref SlotOf(names[row], hashes[row]);
            PlainText.Require(slot == 0);
            slot = row + 1;
        }
    }

    /// <summary>Follows the remaining links, once every part is in the table.</summary>
    public void Join()
    {
        foreach (var part in farLinks)
        {
            foreach (var link in part)
            {
                var to = SlotOf(link.Name, link.Hash) - 1;
                PlainText.Require(to >= 0 && to != link.From && !isFed[to]);
                (spills[to], isFed[to]) = (link.Spill, true);
            }
        }
    }

    /// <summary>The slot that holds a name, or else the empty one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int SlotOf(Range name, int hash)
    {
        for (var place = hash; ; place++)
        {
            ref var slot = ref slots[place & (slots.Length - 1)];
            if (slot == 0 || (hashes[slot - 1] == hash && At(names[slot - 1]).SequenceEqual(At(name))))
                return ref slot;
        }
    }

    private ReadOnlySpan<byte> At(Range place) => text.Bytes.AsSpan(place);

    private readonly record struct FarLink(int From, Range Name, int Hash, double Spill);
}
