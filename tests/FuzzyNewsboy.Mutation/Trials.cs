namespace FuzzyNewsboy.Mutation;

/// <summary>Tries a layer's mutants in turn, for as long as this process can be trusted.</summary>
internal sealed class Trials(Ledger ledger)
{
    /// <summary>The exit code that asks for a new process to go on.</summary>
    public const int Again = 3;

    private readonly Switchboard switchboard = new();

    /// <summary>How often each test has killed of late. Neighbouring mutants tend to die of the same one.</summary>
    private readonly Dictionary<int, double> form = [];

    private readonly HashSet<int> warm = [];

    private Suite Suite => field ??= new(ledger.Layer, switchboard);

    public int Run()
    {
        switchboard.Start();
        switchboard.Active = -1;
        try
        {
            if (ledger.Reaches is not { } reaches)
                ledger.Reaches = Reaches();
            else if (!TryUntried(reaches) && !TryUndecided(reaches))
                return 0;
        }
        catch (TimeoutException) when (ledger.Reaches is not null)
        {
            // The ledger has this mutant as crashed, and only a new process is rid of its test.
        }

        return Again;
    }

    /// <summary>Returns whether there were any.</summary>
    private bool TryUntried(Reach[] reaches)
    {
        var fates = ledger.Fates();
        var untried = Array.FindAll(ledger.Mutants, mutant => !fates.ContainsKey(mutant.Id));
        foreach (var mutant in untried)
        {
            var tests = Array.FindAll(reaches, reach => reach.Always.Contains(mutant.Id));

            // Code that runs once, such as a table's, feels a mutant only if that is on from the start.
            if (tests is [] && reaches.Any(reach => reach.Once.Contains(mutant.Id)))
            {
                ledger.Note(mutant, Fate.Undecided);
                continue;
            }

            // Compiling must not pass for a mutant's slowness.
            foreach (var reach in tests.Where(reach => warm.Add(reach.Test)))
                Suite.Run(reach.Test, 120);

            // A test that fails with no mutant on has met something that an earlier one spoilt, and proves nothing.
            if (Try(mutant, tests, spare: 2) is { } killer && Suite.Run(killer.Test, 120) != Fate.Survived)
            {
                ledger.Note(mutant, Fate.Undecided);
                break;
            }
        }

        return untried is not [];
    }

    /// <summary>Tries one, as the first thing that this process does. Returns whether there was one.</summary>
    private bool TryUndecided(Reach[] reaches)
    {
        var fates = ledger.Fates();
        if (Array.Find(ledger.Mutants, mutant => fates[mutant.Id] == Fate.Undecided) is not { } undecided)
            return false;

        // Any test may read a table that the first one built.
        var isOnce = reaches.Any(reach => reach.Once.Contains(undecided.Id));
        Try(undecided, reaches.Where(reach => isOnce || reach.Always.Contains(undecided.Id)), spare: 20);
        return true;
    }

    private Reach[] Reaches()
    {
        // Finding the tests runs their data's code, which may build tables too.
        var (count, early) = (Suite.Tests.Length, Reached());
        return [.. Enumerable.Range(0, count).Select(test => ReachOf(test, test == 0 ? early : [])).OfType<Reach>()];
    }

    private HashSet<int> Reached() => [.. ledger.Mutants.Where(switchboard.HasReached).Select(mutant => mutant.Id)];

    private Reach? ReachOf(int test, HashSet<int> early)
    {
        var passes = Suite.Run(test, 120) == Fate.Survived;
        var (first, start) = (Reached(), Suite.Clock);
        if (passes && Suite.Run(test, 120) == Fate.Survived)
            return new Reach(test, Suite.Clock - start, Reached(), [.. first.Union(early).Except(Reached())]);

        Console.Error.WriteLine($"Left out, as it does not pass here: {Suite.Tests[test].DisplayName}");
        return null;
    }

    /// <summary>Notes a mutant's fate, and gives the test that it died of. A test has five times its time, and more.</summary>
    private Reach? Try(Mutant mutant, IEnumerable<Reach> tests, double spare)
    {
        ledger.Note(mutant, Fate.Crashed);
        switchboard.Active = mutant.Id;
        var (killer, fate) = tests
            .OrderBy(reach => (reach.Seconds + 0.002) / (0.02 + form.GetValueOrDefault(reach.Test)))
            .Select(reach => (Reach: (Reach?)reach, Fate: Suite.Run(reach.Test, spare + 5 * reach.Seconds)))
            .FirstOrDefault(trial => trial.Fate != Fate.Survived, (null, Fate.Survived));
        switchboard.Active = -1;
        ledger.Note(mutant, fate);

        foreach (var test in form.Keys.ToArray())
            form[test] *= 0.9;
        if (killer is not null)
            form[killer.Test] = form.GetValueOrDefault(killer.Test) + 1;
        return killer;
    }
}
