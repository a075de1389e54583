using System.Text.Json;

namespace FuzzyNewsboy.Mutation;

internal enum Fate
{
    /// <summary>Its trial began, and the process did not outlive it.</summary>
    Crashed,

    /// <summary>It must be tried again, as the first in a new process.</summary>
    Undecided,
    Killed,
    TimedOut,
    Survived,
}

/// <summary>A test that passes with no mutant on: its time, what it reaches, and what it reached only on its first run.</summary>
internal sealed record Reach(int Test, double Seconds, HashSet<int> Always, HashSet<int> Once);

/// <summary>What is known of a layer's mutants. It is kept in files, since a mutant may end the process that tries it.</summary>
internal sealed class Ledger(string folder, Layer layer)
{
    private readonly string fates = Path.Combine(folder, $"{layer.Name}.fates");
    private readonly string reaches = Path.Combine(folder, $"{layer.Name}.reaches.json");

    public Layer Layer => layer;

    public Mutant[] Mutants { get; } = Mutant.In(Path.Combine(folder, "reports", "mutation-report.json"), layer);

    /// <summary>It grows with whatever is found out.</summary>
    public long Size => new[] { fates, reaches }.Where(File.Exists).Sum(path => new FileInfo(path).Length);

    public Reach[]? Reaches
    {
        get => File.Exists(reaches) ? JsonSerializer.Deserialize<Reach[]>(File.ReadAllText(reaches)) : null;
        set => File.WriteAllText(reaches, JsonSerializer.Serialize(value));
    }

    /// <summary>The latest word on each mutant that has been tried.</summary>
    public Dictionary<int, Fate> Fates() =>
        (File.Exists(fates) ? File.ReadAllLines(fates) : [])
            .Select(line => line.Split(' '))
            .GroupBy(words => int.Parse(words[0], null), words => Enum.Parse<Fate>(words[1]))
            .ToDictionary(said => said.Key, said => said.Last());

    public void Note(Mutant mutant, Fate fate) => File.AppendAllLines(fates, [$"{mutant.Id} {fate}"]);
}
