using System.Runtime.CompilerServices;
using System.Text.Json;

namespace FuzzyNewsboy.Tests;

/// <summary>The JSON that callers of release 91b7b9a saved.</summary>
public class ReleasedJsonTests
{
    public static TheoryData<string> Names => [.. ReleasedResults.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_saved_result_opens_whole(string name)
    {
        var opened = Saved(name).Deserialize(ReleasedResults.All[name]().GetType(), ReleasedResults.OptionsFor(name));
        Fields.AreKept(Saved(name), Written(name, opened), _ => 0);
    }

    /// <summary>Two fields rest on where the peak of a joint profit lies, and a profit is flat there.</summary>
    [Theory]
    [MemberData(nameof(Names))]
    public void The_same_call_gives_the_same_fields_and_values(string name) =>
        Fields.AreKept(
            Saved(name),
            Written(name, ReleasedResults.All[name]()),
            field => name == "plan-joint" && field is "FreeOrder" or "RuleCost" ? 1e-4 : 1e-9
        );

    [Theory]
    [InlineData("""{ "a": [{ "b": 1, "new": 2 }], "c": "x", "d": null }""", null)]
    [InlineData("""{ "a": [{ "b": 1.001 }], "c": "x", "d": null }""", "$.a[0].b was 1, and is 1.001")]
    [InlineData("""{ "a": [{ "b": "1" }], "c": "x", "d": null }""", "$.a[0].b was 1, and is \"1\"")]
    [InlineData("""{ "a": [{ "B": 1 }], "c": "x", "d": null }""", "$.a[0].b is missing")]
    [InlineData("""{ "a": [], "c": "x", "d": null }""", """$.a was [{ "b": 1 }], and is []""")]
    [InlineData("""{ "a": [{ "b": 1 }], "c": "y", "d": null }""", "$.c was \"x\", and is \"y\"")]
    [InlineData("""{ "a": [{ "b": 1 }], "c": "x", "d": 0 }""", "$.d was null, and is 0")]
    public void The_comparison_allows_a_new_field_and_nothing_else(string today, string? change) =>
        Assert.Equal(
            change,
            Fields.Changes(Parse("""{ "a": [{ "b": 1 }], "c": "x", "d": null }"""), Parse(today), _ => 1e-9).SingleOrDefault()
        );

    private static JsonElement Written(string name, object? result) =>
        JsonSerializer.SerializeToElement(result, ReleasedResults.OptionsFor(name));

    private static JsonElement Saved(string name, [CallerFilePath] string source = "") =>
        Parse(File.ReadAllText(Path.Combine(Path.GetDirectoryName(source)!, "Files", $"{name}.json")));

    private static JsonElement Parse(string json) => JsonSerializer.Deserialize<JsonElement>(json);
}
