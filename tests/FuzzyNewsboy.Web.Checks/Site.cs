using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;

[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace FuzzyNewsboy.Web.Checks;

/// <summary>The published files, served from a subfolder with no rewriting, and a browser to visit them.</summary>
public sealed class Site : IAsyncLifetime
{
    private const string Subfolder = "/shop/planner";

    private WebApplication server = null!;
    private IPlaywright playwright = null!;

    public static string Folder => Setting("PAGE");

    public IBrowser Browser { get; private set; } = null!;

    public string Address => $"{server.Urls.Single()}{Subfolder}/";

    public static string Setting(string name) =>
        Environment.GetEnvironmentVariable(name) ?? throw new InvalidOperationException($"{name} is not set; run .ci/page.");

    public async Task InitializeAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        server = builder.Build();
        server.Urls.Add("http://127.0.0.1:0");
        server.UseFileServer(new FileServerOptions { FileProvider = new PhysicalFileProvider(Folder), RequestPath = Subfolder });
        await server.StartAsync();

        playwright = await Playwright.CreateAsync();
        var options = new BrowserTypeLaunchOptions { ExecutablePath = Setting("CHROMIUM"), Args = ["--disable-quic"] };
        Browser = await playwright.Chromium.LaunchAsync(options);
    }

    public async Task DisposeAsync()
    {
        await Browser.DisposeAsync();
        playwright.Dispose();
        await server.DisposeAsync();
    }
}
