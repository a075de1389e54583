namespace FuzzyNewsboy.Files.Input;

/// <summary>Numbers texts from 0 as they first come, and makes a string of each only once.</summary>
internal sealed class Interner
{
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> ids = new Dictionary<string, int>()
        .GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly List<string> all = [];
    private int last;

    public IReadOnlyList<string> All => all;

    public int Id(ReadOnlySpan<char> text)
    {
        // Files are mostly sorted, so a cell is often the same as the one above, or the one that followed that before.
        if (all.Count > 0 && text.SequenceEqual(all[last]))
            return last;
        if (last + 1 < all.Count && text.SequenceEqual(all[last + 1]))
            return ++last;
        if (ids.TryGetValue(text, out last))
            return last;

        all.Add(text.ToString());
        return last = ids.Dictionary[all[^1]] = all.Count - 1;
    }
}

/// <summary>Numbers names in the same way, whatever their case and spacing, and keeps each one's first spelling.</summary>
internal sealed class NameList
{
    private readonly Interner spellings = new();
    private readonly Interner folded = new();
    private readonly List<int> idOfSpelling = [];
    private readonly List<string> all = [];

    public IReadOnlyList<string> All => all;

    public int Id(ReadOnlySpan<char> name)
    {
        var spelling = spellings.Id(name);
        if (spelling == idOfSpelling.Count)
        {
            idOfSpelling.Add(folded.Id(Names.Fold(spellings.All[spelling])));
            if (idOfSpelling[^1] == all.Count)
                all.Add(spellings.All[spelling]);
        }

        return idOfSpelling[spelling];
    }
}
