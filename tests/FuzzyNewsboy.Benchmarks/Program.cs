using FuzzyNewsboy.Benchmarks;

if (args is ["backtest", var history])
{
    Console.Write(Backtest.Run(history));
    return 0;
}

Dictionary<string, Func<IEnumerable<Result>>> groups = new()
{
    ["batch"] = BatchRatios.Measure,
    ["pair"] = PairRatios.Measure,
    ["budget"] = BudgetRatios.Measure,
    ["files"] = CommandLineRatios.Files,
    ["start"] = CommandLineRatios.StartUp,
};
if (!args.All(groups.ContainsKey))
{
    Console.Error.WriteLine(
        $"Give nothing, for every benchmark; or any of {string.Join(", ", groups.Keys)}; or backtest HISTORY."
    );
    return 2;
}

List<Result> results =
[
    .. groups.Where(group => args.Length == 0 || args.Contains(group.Key)).SelectMany(group => group.Value()),
];
Console.WriteLine("\n| Work | Beside | Ours | Theirs | Ratio | Target | Met |\n| --- | --- | --- | --- | --- | --- | --- |");
results.ForEach(Console.WriteLine);
return 0;
