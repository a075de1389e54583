using FuzzyNewsboy.Benchmarks;

if (args is ["backtest", var history])
{
    Console.Write(Backtest.Run(history));
    return 0;
}

if (args is ["forecasts", var data, .. var rest] && rest is [] or ["boosting"])
{
    Console.Write(ForecastScores.Run(data, withBoosting: rest.Length > 0));
    return 0;
}

if (args is ["terms", var folder])
{
    foreach (var line in TermEarnings.Table(folder))
        Console.WriteLine(line);
    return 0;
}

if (args is ["shares"] or ["following"])
{
    foreach (var line in args[0] == "shares" ? ShareFigures.Estimates() : ShareFigures.Profits())
        Console.WriteLine(line);
    return 0;
}

if (args is ["stock", var sales])
{
    Console.Write(StockBacktests.Run(sales));
    return 0;
}

if (args is ["slow", var cases])
{
    SlowCaseRatios.Measure(cases).ToList().ForEach(Console.WriteLine);
    return 0;
}

// Peers that are timed as whole processes.
if (args is ["run-duckdb", var catalogue, var plan, .. var dialect])
{
    DuckDbPlan.Run(catalogue, plan, isEuropean: dialect is ["european"]);
    return 0;
}

if (args is ["run-floor", var input, var output, var bytes])
{
    Floor.Run(input, output, (long)Processes.Number(bytes));
    return 0;
}

var shops = 200;
if (args is [.. var names, var last] && names is [.., "morning"] && int.TryParse(last, out var given) && given >= 10)
    (shops, args) = (given, names);

Dictionary<string, Func<IEnumerable<Result>>> groups = new()
{
    ["batch"] = BatchRatios.Measure,
    ["pair"] = PairRatios.Measure,
    ["shapes"] = ShapedPairRatios.Measure,
    ["networks"] = NetworkRatios.Measure,
    ["budget"] = BudgetRatios.Measure,
    ["duckdb"] = CommandLineRatios.BesideDuckDb,
    ["files"] = CommandLineRatios.Files,
    ["forecast"] = ForecastRatios.Measure,
    ["spill"] = ShareFigures.Speed,
    ["order"] = ForecastRatios.Ordering,
    ["morning"] = () => MorningRatios.Measure(shops),
    ["start"] = CommandLineRatios.StartUp,
};
if (!args.All(groups.ContainsKey))
{
    Console.Error.WriteLine(
        $"Give nothing, for every benchmark; or any of {string.Join(", ", groups.Keys)};\n"
            + "or morning SHOPS; or backtest HISTORY; or forecasts FOLDER [boosting]; or terms FOLDER; or stock FOLDER;\n"
            + "or slow FOLDER; or shares; or following."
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
