using System.Runtime.CompilerServices;
using System.Text.Json;

namespace FuzzyNewsboy.Web.Tests;

/// <summary>The work that the page of release f38c010 left in a browser's local storage.</summary>
public class ReleasedWorkspaceTests
{
    [Fact]
    public void It_opens_whole() => Fields.AreKept(Parse(Saved()), Parse(Workspace.Load(Saved())!.Save()), _ => 0);

    [Fact]
    public void It_plans_as_the_buyer_left_it()
    {
        var (buyer, work) = (new Buyer(), Workspace.Load(Saved())!);
        var rows =
            from day in Enumerable.Range(1, 28)
            from row in (string[])["Roll;100,5;no;Mall", "Bun;20;no;Mall", "Bun;900;no;Station"]
            select $"{day:00}/01/26;{row}\n";
        var till = buyer.Hold("Tag;Artikel;Menge;promotion;shop\n" + string.Concat(rows));

        var plan = Parse(buyer.Download(work with { Sales = work.Sales! with { File = till } }));

        var orders = plan.GetProperty("products").EnumerateArray().Select(row => row.GetProperty("order").GetDouble()).ToArray();
        Assert.Equal(("correlated", "2026-02-07"), ($"{plan.GetProperty("model")}", $"{plan.GetProperty("date")}"));
        Assert.Equal(12, orders[1]);
        Assert.InRange(orders[0], 180, 280);
    }

    [Fact]
    public void It_keeps_the_settings_that_were_the_defaults()
    {
        var saved = Saved()
            .Replace("\"Correlated\"", "\"Paper\"", StringComparison.Ordinal)
            .Replace("\"whole\":true", "\"whole\":false", StringComparison.Ordinal);

        var settings = Workspace.Load(saved)!.Settings;
        Assert.Equal((SubstitutionModel.Paper, false), (settings.Model, settings.Whole));
    }

    private static JsonElement Parse(string json) => JsonSerializer.Deserialize<JsonElement>(json);

    private static string Saved([CallerFilePath] string source = "") =>
        File.ReadAllText(Path.Combine(Path.GetDirectoryName(source)!, "workspace.json"));
}
