using System.Diagnostics;
using FuzzyNewsboy.Files;
using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>A chain's whole morning run, on the recommended settings: from 13 weeks of sales to each shop's orders.</summary>
internal static class MorningRatios
{
    private const int Products = 50,
        GroupSize = 5,
        Days = 91;

    /// <summary>The command for so many shops, beside its forecast alone and a tenth of the shops; and its stages.</summary>
    public static IEnumerable<Result> Measure(int shops) =>
        Processes.InScratchFolder<Result[]>(folder =>
        {
            var (tool, few, many) = (Tools.Published(folder), Chain.Of(folder, shops / 10), Chain.Of(folder, shops));
            string[] forecast = [tool, "forecast", many.History, "-o", many.Orders];
            var runs = Processes.InTurns(folder, 1, few.Command(tool), many.Command(tool), forecast);
            var stages = Stages(few).ToList();
            var (fewShops, whole) = ($"{shops / 10:N0} shops", stages.Sum(stage => stage.Seconds));
            return
            [
                Result.Within($"The morning run, {shops:N0} shops", "`forecast` alone", runs[1].Seconds, runs[2].Seconds, 3),
                Result.Within("The same", fewShops, runs[1].Seconds, runs[0].Seconds, 11),
                Result.Within("Its peak memory", fewShops, runs[1].Bytes, runs[0].Bytes, null, Result.Megabytes),
                .. stages.Select(stage => Result.Share($"{stage.Name}, {fewShops}", "all stages", stage.Seconds, whole)),
            ];
        });

    /// <summary>The calls that the command makes, each timed.</summary>
    private static IEnumerable<(string Name, double Seconds)> Stages(Chain chain)
    {
        var clock = Stopwatch.StartNew();
        var sales = Value(SalesHistory.Read(Open(chain.History), new ReadOptions()));
        yield return Lap("Reading the history");

        var forecast = Value(sales.Forecast(new ForecastOptions(), new HistoryOptions(), null, CancellationToken.None));
        yield return Lap("Forecasting");

        var file = Value(CatalogueFile.Read(Open(chain.Catalogue), new ReadOptions(), forecast));
        yield return Lap("Reading the catalogue");

        var options = forecast.WithCorrelation(
            new PlanOptions
            {
                Model = SubstitutionModel.Correlated,
                OrderRule = OrderRule.Joint,
                Whole = true,
            }
        );
        var plan = file.Catalogue.Plan(options);
        yield return Lap("Planning");

        using (var output = File.Create(chain.Orders))
            Report.OfPlan(file, options, plan).Write(output, ReportFormat.Csv);
        yield return Lap("Writing");

        (string, double) Lap(string name)
        {
            var seconds = clock.Elapsed.TotalSeconds;
            clock.Restart();
            return (name, seconds);
        }
    }

    private static T Value<T>(Result<T> result)
        where T : class => result.Value ?? throw new InvalidOperationException(string.Join('\n', result.Messages));

    private static InputFile Open(string path)
    {
        using var stream = File.OpenRead(path);
        return InputFile.From(path, stream);
    }

    private sealed record Chain(string Catalogue, string History, string Orders)
    {
        public string[] Command(string tool) =>
            [tool, "plan", Catalogue, "--history", History, "-o", Orders, "--model=correlated", "--orders=joint", "--whole"];

        /// <summary>Every product is in a group, and half sell 2 to 8 a day. Sales are Poisson; a shop's move together.</summary>
        public static Chain Of(string folder, int shops)
        {
            var (chain, random) = (new Chain(Named("catalogue"), Named("history"), Named("orders")), new Random(1));
            using StreamWriter catalogue = new(chain.Catalogue),
                history = new(chain.History);
            catalogue.WriteLine("shop,product,cost,price,substitute_group,tau");
            history.WriteLine("date,shop,product,quantity");
            for (var shop = 0; shop < shops; shop++)
            {
                double[] trade = [.. Enumerable.Range(0, Days).Select(day => (day % 7 == 5 ? 1.4 : 1) * Wobble())];
                for (var product = 0; product < Products; product++)
                {
                    var (cents, size) = (random.Next(30, 300), random.NextDouble());
                    var mean = random.Next(2) == 0 ? 2 + 6 * size : 8 * Math.Pow(20, size);
                    var (price, tau) = (cents + random.Next(cents / 2, 2 * cents), random.Next(3, 8) / 10.0);
                    catalogue.WriteLine($"S{shop},P{product},{cents / 100.0},{price / 100.0},G{product / GroupSize},{tau}");
                    for (var day = 0; day < Days; day++)
                    {
                        var sold = MathNet.Numerics.Distributions.Poisson.Sample(random, mean * trade[day] * Wobble());
                        history.WriteLine($"{new DateOnly(2026, 1, 5).AddDays(day):O},S{shop},P{product},{sold}");
                    }
                }
            }

            return chain;

            string Named(string name) => Path.Combine(folder, $"{name}-{shops}.csv");

            double Wobble() => 0.8 + 0.4 * random.NextDouble();
        }
    }
}
