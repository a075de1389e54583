using Xunit.Abstractions;

namespace FuzzyNewsboy.Web.Checks;

/// <summary>Prints the figures of docs/browser.md. It checks that the work was done, and never how long it took.</summary>
public class Measurements(Site site, ITestOutputHelper output) : Visit(site)
{
    [Fact]
    public async Task Download_and_sliders()
    {
        await Time("Opening the page", () => Go(""));
        string[] paths = [.. Requests.Select(url => url.Split("/planner/")[1]).Where(path => path.Length > 0).Distinct()];
        foreach (var ending in new[] { "", ".gz", ".br" })
        {
            var bytes = paths.Sum(path => new FileInfo(Path.Combine(Site.Folder, path + ending)).Length);
            output.WriteLine($"Download of {paths.Length} files{ending}: {bytes / 1e6:F1} MB");
        }

        var tools = await Page.Context.NewCDPSessionAsync(Page);
        await tools.SendAsync("Performance.enable", new() { ["timeDomain"] = "threadTicks" });
        List<double> times = [];
        await Page.Locator("#likely1-slider").FocusAsync();
        for (var move = 0; move < 100; move++)
        {
            var before = await MainThreadSeconds(tools);
            await Page.Keyboard.PressAsync(move % 40 < 20 ? "ArrowLeft" : "ArrowRight");
            await Page.EvaluateAsync("new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
            times.Add(1000 * (await MainThreadSeconds(tools) - before));
        }

        await Expect(Page.Locator("#likely1")).ToHaveValueAsync("400");
        times.Sort();
        output.WriteLine($"A slider's step, up to its frame: median {times[50]:F0} ms, 9 in 10 within {times[90]:F0} ms");
    }

    [Theory]
    [InlineData(20, 0)]
    [InlineData(200, 0)]
    [InlineData(2000, 0)]
    [InlineData(20, 365)]
    [InlineData(100, 365)]
    [InlineData(300, 365)]
    public async Task Work(int products, int days)
    {
        var catalogue = Files.Text("shop.csv", MadeUp.Catalogue(products));
        var sales = Files.Text("till.csv", MadeUp.Sales(products, days));
        await Go("#plan");
        await TimePlan("Opening the catalogue", () => Open("Catalogue", catalogue));
        if (days > 0)
            await TimePlan("Opening the sales", () => Open("Sales", sales));
        await TimePlan("Changing a price", () => Type("price, row 2", "5"));
        if (days > 0 && products <= 20)
            await Time("The backtest", () => Task.WhenAll(Button("Run the backtest").ClickAsync(), Until("#backtest .figures")));
    }

    [Theory]
    [InlineData(200, false)]
    [InlineData(50, true)]
    public async Task Joint_orders(int products, bool inGroups)
    {
        await Go("#plan");
        var catalogue = Files.Text("shop.csv", inGroups ? MadeUp.Groups(products) : MadeUp.Catalogue(products));
        await TimePlan("Opening the catalogue", () => Open("Catalogue", catalogue));
        await TimePlan("Joint orders", () => Choose("Orders", "Joint"));
    }

    private static async Task<double> MainThreadSeconds(ICDPSession tools) =>
        (await tools.SendAsync("Performance.getMetrics"))!
            .Value.GetProperty("metrics")
            .EnumerateArray()
            .Single(metric => metric.GetProperty("name").ValueEquals("TaskDuration"))
            .GetProperty("value")
            .GetDouble();

    private async Task TimePlan(string what, Func<Task> act)
    {
        const string Profit = "document.querySelector('#plan dd')?.textContent";
        var before = await Page.EvaluateAsync<string>($"{Profit} ?? ''");
        await Time(what, async () =>
        {
            await act();
            await Page.WaitForFunctionAsync($"before => ({Profit} ?? '') !== before", before, new() { PollingInterval = 50 });
        });
        await Time("  and its charts", UntilIdle);
    }

    /// <summary>The processor time of the page and its worker, which other load on the machine changes little.</summary>
    private async Task Time(string what, Func<Task> act)
    {
        await using var tools = await Page.Context.Browser!.NewBrowserCDPSessionAsync();
        var before = await Seconds();
        await act();
        output.WriteLine($"{what}: {(await Seconds()).Sum(own => own.Value - before.GetValueOrDefault(own.Key)):F1} s");

        async Task<Dictionary<int, double>> Seconds() =>
            (await tools.SendAsync("SystemInfo.getProcessInfo"))!
                .Value.GetProperty("processInfo")
                .EnumerateArray()
                .Where(process => process.GetProperty("type").ValueEquals("renderer"))
                .ToDictionary(own => own.GetProperty("id").GetInt32(), own => own.GetProperty("cpuTime").GetDouble());
    }
}
