using FuzzyNewsboy.Mutation;

switch (args)
{
    case ["patch", var mutated, var patched]:
        Switchboard.Patch(mutated, patched);
        return 0;
    case ["work", var folder, var layer]:
        return new Trials(new Ledger(folder, Layer.Named(layer))).Run();
    case ["score", var folder, .. var names]:
        Scores.Print(folder, names is [] ? Layer.All : Array.ConvertAll(names, Layer.Named));
        return 0;
    default:
        Console.Error.WriteLine("Run this through tests/mutate.");
        return 2;
}
