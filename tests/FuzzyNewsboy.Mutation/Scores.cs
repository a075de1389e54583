using System.Collections.Concurrent;
using System.Diagnostics;

namespace FuzzyNewsboy.Mutation;

/// <summary>Has each layer's mutants tried, a layer to a core, and prints the table of docs/verification.md.</summary>
internal static class Scores
{
    public static void Print(string folder, Layer[] layers)
    {
        var ledgers = Array.ConvertAll(layers, layer => new Ledger(folder, layer));
        if (Array.Find(ledgers, ledger => ledger.Mutants is []) is { } empty)
            throw new InvalidOperationException($"Stryker's report has no mutants of {empty.Layer.Name}.");

        Parallel.ForEach(
            Partitioner.Create(ledgers, EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            ledger => TryAll(folder, ledger)
        );

        Console.WriteLine("| Layer | Mutants | Killed | Timed out or crashed | Survived | Score |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- |");
        foreach (var ledger in ledgers)
            Console.WriteLine(Row($"`{ledger.Layer.Name}`", [.. ledger.Fates().Values]));
        Console.WriteLine(Row("**All**", [.. ledgers.SelectMany(ledger => ledger.Fates().Values)]));
    }

    private static void TryAll(string folder, Ledger ledger)
    {
        for (var exit = Trials.Again; exit != 0;)
        {
            var before = ledger.Size;
            using var worker = Process.Start(Environment.ProcessPath!, ["work", folder, ledger.Layer.Name]);
            worker.WaitForExit();
            exit = worker.ExitCode;
            if (exit != 0 && ledger.Size == before)
                throw new InvalidOperationException($"The tests of {ledger.Layer.Name} crashed with no mutant on.");
        }

        var fates = ledger.Fates();
        File.WriteAllLines(
            Path.Combine(folder, $"{ledger.Layer.Name}.survivors"),
            ledger.Mutants.Where(mutant => fates[mutant.Id] == Fate.Survived).Select(mutant => $"{mutant}")
        );
    }

    private static string Row(string name, Fate[] fates)
    {
        var (killed, survived) = (fates.Count(fate => fate == Fate.Killed), fates.Count(fate => fate == Fate.Survived));
        var (others, score) = (fates.Length - killed - survived, 100 - 100.0 * survived / fates.Length);
        return FormattableString.Invariant(
            $"| {name} | {fates.Length:N0} | {killed:N0} | {others:N0} | {survived:N0} | {score:F1} % |"
        );
    }
}
