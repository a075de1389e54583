using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using System.Text.Json;

namespace FuzzyNewsboy.Web;

/// <summary>The entry point of the second runtime, which worker.js starts so that long work leaves the page free.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Worker
{
    private static readonly Desk Desk = new(Open, name => new Stage(name));

    [JSExport]
    public static string Answer(string request) =>
        JsonSerializer.Serialize(Desk.Answer(JsonSerializer.Deserialize(request, Wire.Default.Request)!), Wire.Default.Reply);

    private static InputFile Open(HeldFile file)
    {
        using var bytes = new MemoryStream(BytesAtHand());
        return InputFile.From(file.Name, bytes);
    }

    /// <summary>A request concerns one file at most, and comes with it.</summary>
    [JSImport("bytesAtHand", "worker")]
    private static partial byte[] BytesAtHand();

    [JSImport("progress", "worker")]
    private static partial void ShowProgress(string stage, double share);

    private sealed class Stage : IProgress<double>
    {
        private readonly string name;

        public Stage(string name) => ShowProgress(this.name = name, 0);

        public void Report(double value) => ShowProgress(name, value);
    }
}
