using System.Collections.Concurrent;
using Deque.AxeCore.Playwright;

namespace FuzzyNewsboy.Web.Checks;

/// <summary>A check in a fresh profile. It fails too if the page logs an error, or a request leaves its folder.</summary>
public abstract class Visit(Site site) : IClassFixture<Site>, IAsyncLifetime
{
    /// <summary>Only a limit on waiting, in milliseconds, for a machine that is busy.</summary>
    private const int Patience = 300_000;

    private readonly ConcurrentQueue<string> faults = [];

    protected ConcurrentQueue<string> Requests { get; } = [];

    protected IPage Page { get; private set; } = null!;

    protected Scratch Files { get; } = new();

    public async Task InitializeAsync()
    {
        var profile = await site.Browser.NewContextAsync(new() { Locale = "de-DE" });
        profile.SetDefaultTimeout(Patience);
        SetDefaultExpectTimeout(Patience / 10);
        profile.Request += (_, request) => Requests.Enqueue(request.Url);
        profile.WebError += (_, error) => faults.Enqueue(error.Error);
        profile.Console += (_, message) =>
        {
            if (message.Type == "error")
                faults.Enqueue(message.Text);
        };
        Page = await profile.NewPageAsync();
    }

    public async Task DisposeAsync()
    {
        await Page.Context.DisposeAsync();
        Files.Delete();
        Assert.Empty(faults);
        Assert.NotEmpty(Requests);
        Assert.All(Requests.Where(url => !url.StartsWith("blob:", StringComparison.Ordinal)), url =>
            Assert.StartsWith(site.Address, url, StringComparison.Ordinal)
        );
    }

    protected async Task Go(string address)
    {
        await Page.GotoAsync(site.Address + address);
        await Page.Locator(".bar").WaitForAsync();
    }

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Field(string label) => Page.GetByLabel(label, new() { Exact = true });

    protected ILocator Figure(string label) => Page.Locator($".buying dt:text-is('{label}') + dd");

    protected async Task Type(string label, string text)
    {
        await Field(label).FillAsync(text);
        await Field(label).BlurAsync();
    }

    protected Task Choose(string label, string option) =>
        Field(label).SelectOptionAsync(new SelectOptionValue { Label = option });

    protected async Task ChooseThePapersSettings()
    {
        await Choose("Model", "Paper");
        await Field("Whole units").UncheckAsync();
    }

    protected Task Open(string part, string path) => Page.Locator($"[data-open={part}]").SetInputFilesAsync(path);

    protected Task Until(string selector) =>
        Page.Locator(selector).First.WaitForAsync(new() { State = WaitForSelectorState.Attached });

    protected Task UntilIdle() => Until("[data-busy=false]");

    protected async Task<string> Download(string button) =>
        await (await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync())).PathAsync();

    protected async Task AssertUsableAt(int width)
    {
        await Page.SetViewportSizeAsync(width, 800);
        Assert.Equal(width, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.Empty((await Page.RunAxe()).Violations.Select(fault => $"{fault.Id}: {fault.Nodes[0].Html}"));
    }
}
