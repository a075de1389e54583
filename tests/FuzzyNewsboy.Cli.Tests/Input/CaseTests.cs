using System.Text.Json;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>Small files in the layouts of tills, web shops and spreadsheets, each with its right result.</summary>
public class CaseTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Cases");

    public static TheoryData<string> Cases => [.. File.ReadLines(Path.Combine(Folder, "cases.jsonl"))];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_case_holds(string line)
    {
        var given = JsonSerializer.Deserialize<JsonElement>(line);
        string[] args = [.. given.GetProperty("args").EnumerateArray().Select(arg => $"{arg}")];

        // On standard input, so that no word of a message comes from the file's name.
        var bytes = File.ReadAllBytes(Path.Combine(Folder, $"{given.GetProperty("file")}"));
        var run = Run.Of([args[0], "-", .. args[1..], "--format", "json"], bytes);
        if (run.ExitCode != 0 && given.TryGetProperty("or_refused_naming", out var cause))
        {
            run.Fails(1, $"{cause}");
            return;
        }

        run.Warns(given.TryGetProperty("says", out var word) ? $"{word}" : "");
        if (given.GetProperty("right") is not { ValueKind: JsonValueKind.Object } right)
            return;

        string[] fields = args[0] == "plan" ? ["order"] : ["low", "likely", "high"];
        Assert.Equal(right.EnumerateObject().Select(product => product.Name), run.Texts("product"));
        for (var i = 0; i < fields.Length; i++)
        {
            foreach (var (product, figure) in right.EnumerateObject().Zip(run.Numbers(fields[i])))
                Assert.Equal(product.Value[i].GetDouble(), figure, 1e-6);
        }
    }
}
