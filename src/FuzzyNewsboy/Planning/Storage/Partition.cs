using System.Runtime.InteropServices;

namespace FuzzyNewsboy.Planning;

/// <summary>
/// A catalogue's rows, sorted into the networks that its links make. A chain's rows run from its start, and any other
/// network's go by name. A link that can earn nothing joins nothing.
/// </summary>
/// <param name="Rows">The rows of each network.</param>
/// <param name="Position">Each row's place in its network.</param>
/// <param name="IsChain">Whether each network is a chain.</param>
internal sealed record Partition(Buckets Rows, int[] Position, bool[] IsChain)
{
    public int Count => Rows.Count;

    public static Partition Singles(int count) =>
        new(
            new([.. Enumerable.Range(0, count + 1)], [.. Enumerable.Range(0, count)]),
            new int[count],
            [.. Enumerable.Repeat(true, count)]
        );

    public static Partition Of(Catalogue catalogue)
    {
        var (rows, position) = (new List<int>(catalogue.Count), Enumerable.Repeat(-1, catalogue.Count).ToArray());
        var (starts, isChain) = (new List<int> { 0 }, new List<bool>());

        // Starting from rows that take no spill walks each chain in its order. Loops are left for the second pass.
        for (var k = 0; k < 2 * catalogue.Count; k++)
        {
            var row = k % catalogue.Count;
            if (position[row] >= 0 || (k == row && Earning(catalogue, catalogue.Wiring.Into(row)) > 0))
                continue;

            isChain.Add(Gather(catalogue, row, rows, position) && k == row);
            var found = CollectionsMarshal.AsSpan(rows)[starts[^1]..];
            if (!isChain[^1])
                found.Sort(catalogue.Table.CompareNames);
            for (var i = 0; i < found.Length; i++)
                position[found[i]] = i;
            starts.Add(rows.Count);
        }

        return new Partition(new([.. starts], [.. rows]), position, [.. isChain]);
    }

    /// <summary>Adds every row that is joined to the first, and tells whether none has two links in or two out.</summary>
    private static bool Gather(Catalogue catalogue, int first, List<int> rows, int[] position)
    {
        var (wiring, isPlain, next) = (catalogue.Wiring, true, rows.Count);
        for (Reach(first); next < rows.Count; next++)
        {
            var (into, outOf) = (wiring.Into(rows[next]), wiring.OutOf(rows[next]));
            isPlain &= Earning(catalogue, into) <= 1 && Earning(catalogue, outOf) <= 1;
            foreach (var link in outOf)
                Reach(catalogue.Earns(link) ? wiring.To(link) : first);
            foreach (var link in into)
                Reach(catalogue.Earns(link) ? wiring.From(link) : first);
        }

        return isPlain;

        void Reach(int row)
        {
            if (position[row] >= 0)
                return;
            position[row] = 0;
            rows.Add(row);
        }
    }

    private static int Earning(Catalogue catalogue, ArraySegment<int> links)
    {
        var count = 0;
        foreach (var link in links)
            count += catalogue.Earns(link) ? 1 : 0;
        return count;
    }
}
