using System.Text.Json;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>What a better forecast leaves of an output: its fields, their types, its rows, and the values it was given.</summary>
internal static class Outline
{
    private static readonly string[] ReleasedMethods = ["forecast", "last_week", "estimate", "sample_quantile", "shop"];

    private static readonly string[] Given =
    [
        .. "cost price salvage penalty tau pack min_order max_order service_level on_hand on_order order_cost".Split(' '),
        .. "low likely high optimism ratio level figures sold_out_figures".Split(' '),
    ];

    public static JsonElement Of(JsonElement output) => JsonSerializer.SerializeToElement(Of("", output));

    private static object Of(string field, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Object => value.EnumerateObject().ToDictionary(own => own.Name, own => Of(own.Name, own.Value)),
            JsonValueKind.Array => value.EnumerateArray().Where(IsReleasedRow).Select(row => Of(field, row)).ToArray(),
            JsonValueKind.Number when !Given.Contains(field) => "a number",
            JsonValueKind.String when field is "demand" => $"{value}".Split(' ')[0],
            JsonValueKind.String when field is "decided_by" => "a reason",
            _ => value,
        };

    private static bool IsReleasedRow(JsonElement row) =>
        !row.TryGetProperty("method", out var method) || ReleasedMethods.Contains($"{method}");
}
