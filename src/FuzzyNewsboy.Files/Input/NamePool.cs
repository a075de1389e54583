using System.Runtime.InteropServices;

namespace FuzzyNewsboy.Files.Input;

/// <summary>Names end to end in one buffer, so that the garbage collector need not trace and move a million strings.</summary>
internal sealed class NamePool
{
    private const int PerChunk = 1024;

    private readonly List<List<char>> chunks = [];
    private readonly List<int> ends = [];

    public int Count => ends.Count;

    public IEnumerable<string> All => Enumerable.Range(0, Count).Select(index => this[index].ToString());

    public ReadOnlySpan<char> this[int index] =>
        CollectionsMarshal.AsSpan(chunks[index / PerChunk])[(index % PerChunk == 0 ? 0 : ends[index - 1])..ends[index]];

    public void Add(ReadOnlySpan<char> name)
    {
        if (Count % PerChunk == 0)
            chunks.Add(new(chunks is [.., var last] ? last.Count : 0));
        chunks[^1].AddRange(name);
        ends.Add(chunks[^1].Count);
    }
}
