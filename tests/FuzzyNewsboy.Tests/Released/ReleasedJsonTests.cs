using System.Runtime.CompilerServices;
using System.Text.Json;

namespace FuzzyNewsboy.Tests;

/// <summary>The JSON that callers of releases 91b7b9a and f38c010 saved.</summary>
public class ReleasedJsonTests
{
    public static TheoryData<string> Names => [.. ReleasedResults.All.Keys];

    public static TheoryData<string> WrittenNames => [.. WrittenInputs.All.Keys];

    public static TheoryData<string> SecondInputs => [.. SecondRelease.Inputs.Keys];

    public static TheoryData<string> SecondResults => [.. SecondRelease.Results.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_saved_result_opens_whole(string name)
    {
        var opened = Saved(name).Deserialize(ReleasedResults.All[name]().GetType(), ReleasedResults.OptionsFor(name));
        Fields.AreKept(Saved(name), Written(name, opened), _ => 0);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_same_call_gives_the_same_fields_and_values(string name) =>
        Fields.AreKept(Saved(name), Written(name, ReleasedResults.All[name]()), field => Tolerance(name, field));

    [Theory]
    [MemberData(nameof(WrittenNames))]
    public void Every_field_that_the_first_release_wrote_of_an_input_is_still_written(string name) =>
        Fields.AreKept(Saved($"Written/{name}"), Parse(WrittenInputs.All[name]()), _ => 1e-9);

    [Theory]
    [MemberData(nameof(SecondInputs))]
    public void An_input_of_the_second_release_opens_equal_and_keeps_its_fields(string name)
    {
        var (saved, input, options) = (Saved($"f38c010/{name}"), SecondRelease.Inputs[name](), SecondRelease.OptionsFor(name));
        Assert.Equal(input, saved.Deserialize(input.GetType(), options));
        Fields.AreKept(saved, JsonSerializer.SerializeToElement(input, options), _ => 0);
    }

    [Theory]
    [MemberData(nameof(SecondResults))]
    public void A_result_of_the_second_release_opens_whole_and_is_given_again(string name)
    {
        var (saved, result, options) = (Saved($"f38c010/{name}"), SecondRelease.Results[name](), SecondRelease.OptionsFor(name));
        Fields.AreKept(saved, JsonSerializer.SerializeToElement(saved.Deserialize(result.GetType(), options), options), _ => 0);
        Fields.AreKept(saved, JsonSerializer.SerializeToElement(result, options), field => Tolerance(name, field));
    }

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

    /// <summary>Two fields rest on where the peak of a joint profit lies, and a profit is flat there.</summary>
    private static double Tolerance(string name, string field) =>
        name == "plan-joint" && field is "FreeOrder" or "RuleCost" ? 1e-4 : 1e-9;

    private static JsonElement Written(string name, object? result) =>
        JsonSerializer.SerializeToElement(result, ReleasedResults.OptionsFor(name));

    private static JsonElement Saved(string name, [CallerFilePath] string source = "") =>
        Parse(File.ReadAllText(Path.Combine(Path.GetDirectoryName(source)!, "Files", $"{name}.json")));

    private static JsonElement Parse(string json) => JsonSerializer.Deserialize<JsonElement>(json);
}
