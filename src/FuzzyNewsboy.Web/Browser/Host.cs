using System.Text.Json;
using Microsoft.JSInterop;

namespace FuzzyNewsboy.Web;

/// <summary>The browser, as host.js offers it: the address, storage, files and the worker.</summary>
public sealed class Host(IJSRuntime runtime)
{
    private readonly IJSInProcessRuntime js = (IJSInProcessRuntime)runtime;

    public event Action<string>? Navigated;

    public event Action<Part, HeldFile>? Opened;

    public event Action<int, int, string>? Pasted;

    public event Action<string, double>? Progressed;

    public event Action<string>? Failed;

    /// <summary>Another tab has saved its work.</summary>
    public event Action? Stored;

    /// <summary>What the worker last said that it was doing.</summary>
    public string Stage { get; private set; } = "";

    /// <summary>Starts the events, and gives the address.</summary>
    public string Start() => js.Invoke<string>("host.start", DotNetObjectReference.Create(this));

    public void ShowAddress(string address) => js.InvokeVoid("host.showAddress", address);

    public string? Load() => js.Invoke<string?>("host.load");

    /// <summary>Whether the browser still has a file's bytes.</summary>
    public ValueTask<bool> Recall(HeldFile file) => js.InvokeAsync<bool>("host.recall", file.Id);

    public void Save(Workspace work) => js.InvokeVoid("host.save", work.Save(), work.Sales?.File.Id);

    public void Clear() => js.InvokeVoid("host.clear");

    public void OpenSample(Part part, string name) => js.InvokeVoid("host.openSample", $"{part}", name);

    public void Focus(string id) => js.InvokeVoid("host.focus", id);

    public void Download(string name, byte[] bytes) => js.InvokeVoid("host.download", name, bytes);

    /// <summary>The worker's reply; null if it was cancelled, or failed and has said so.</summary>
    public async Task<Reply?> Ask(Request request)
    {
        // What has been replaced plays no part in any job.
        var work = request.Work with { Shelf = [], FormerSales = [] };
        var json = JsonSerializer.Serialize(request with { Work = work }, Wire.Default.Request);
        var reply = await js.InvokeAsync<string?>("host.ask", json, request.Opening?.File.Id ?? work.Sales?.File.Id);
        return reply is null ? null : JsonSerializer.Deserialize(reply, Wire.Default.Reply);
    }

    public void Cancel() => js.InvokeVoid("host.cancel");

    [JSInvokable]
    public void OnNavigated(string address) => Navigated?.Invoke(address);

    [JSInvokable]
    public void OnOpened(string part, string id, string name) => Opened?.Invoke(Enum.Parse<Part>(part), new(id, name));

    [JSInvokable]
    public void OnPasted(int row, int column, string text) => Pasted?.Invoke(row, column, text);

    [JSInvokable]
    public void OnProgressed(string stage, double share) => Progressed?.Invoke(Stage = stage, share);

    [JSInvokable]
    public void OnFailed(string problem) => Failed?.Invoke(problem);

    [JSInvokable]
    public void OnStored() => Stored?.Invoke();
}
