using System.Text.Json;

namespace FuzzyNewsboy.Tests;

/// <summary>Compares a document with one that the release saved. Fields may be added; nothing else may change.</summary>
internal static class Fields
{
    /// <summary>Numbers must agree to the share that the tolerance gives for their field's name.</summary>
    public static void AreKept(JsonElement released, JsonElement today, Func<string, double> tolerance)
    {
        string[] changes = [.. Changes(released, today, tolerance)];
        Assert.True(changes.Length == 0, string.Join("\n", changes));
    }

    public static IEnumerable<string> Changes(JsonElement released, JsonElement today, Func<string, double> tolerance)
    {
        return At("$", "", released, today);

        IEnumerable<string> At(string path, string field, JsonElement was, JsonElement now) =>
            (was.ValueKind, now.ValueKind) switch
            {
                (JsonValueKind.Object, JsonValueKind.Object) => was.EnumerateObject()
                    .SelectMany(old =>
                        now.TryGetProperty(old.Name, out var value)
                            ? At($"{path}.{old.Name}", old.Name, old.Value, value)
                            : [$"{path}.{old.Name} is missing"]
                    ),
                (JsonValueKind.Array, JsonValueKind.Array) when was.GetArrayLength() == now.GetArrayLength() =>
                    was.EnumerateArray().SelectMany((item, i) => At($"{path}[{i}]", field, item, now[i])),
                (JsonValueKind.Number, JsonValueKind.Number) when IsNear(was, now, tolerance(field)) => [],

                // Every joint plan now has a bound, where the release gave one only under a budget.
                (JsonValueKind.Null, JsonValueKind.Number) when field is "ProfitBound" or "profit_bound" => [],
                _ when was.ValueKind == now.ValueKind && was.ToString() == now.ToString() => [],
                _ => [$"{path} was {was.GetRawText()}, and is {now.GetRawText()}"],
            };
    }

    private static bool IsNear(JsonElement was, JsonElement now, double share) =>
        Math.Abs(was.GetDouble() - now.GetDouble()) <= share * Math.Max(1, Math.Abs(was.GetDouble()));
}
