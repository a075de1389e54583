using System.Text;

namespace FuzzyNewsboy.Web.Tests;

/// <summary>A desk, with files held in memory.</summary>
internal sealed class Buyer
{
    public const string Example =
        "product,cost,price,low,likely,high,substitute,tau\nP-I,10,15,400,500,600,P-II,1\nP-II,6,10,600,700,800,,\n";

    private readonly List<byte[]> files = [];
    private readonly Desk desk;

    public Buyer() =>
        desk = new(
            held => FileOf(files[int.Parse(held.Id, provider: null)]),
            stage =>
            {
                Stages.Add(stage);
                return new Progress<double>();
            }
        );

    public List<string> Stages { get; } = [];

    /// <summary>One of the test files, if that is its name; or else the text itself.</summary>
    public static byte[] Bytes(string source) =>
        source.Contains('\n', StringComparison.Ordinal)
            ? Encoding.UTF8.GetBytes(source)
            : File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Files", source));

    public static InputFile FileOf(byte[] bytes) => InputFile.From("file", new MemoryStream(bytes));

    public HeldFile Hold(string source)
    {
        files.Add(Bytes(source));
        return new($"{files.Count - 1}", "file");
    }

    public Reply TryOpen(string source) => desk.Answer(new(Job.OpenCatalogue, Workspace.Empty, new(Hold(source))));

    /// <summary>A catalogue under the paper's settings.</summary>
    public Workspace Open(string source) => Workspace.Empty.Opening(TryOpen(source).Sheet!) with { Settings = new() };

    public Reply Ask(Job job, Workspace work, ReportFormat format = ReportFormat.Json) =>
        desk.Answer(new(job, work, Format: format, Today: new(2026, 12, 24)));

    public string Download(Workspace work, ReportFormat format = ReportFormat.Json) =>
        Encoding.UTF8.GetString(Ask(Job.Download, work, format).Bytes!);
}
