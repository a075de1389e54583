using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace FuzzyNewsboy.Json;

/// <summary>One shape's JSON object, whose fields follow the caller's naming policy. Every field is required.</summary>
internal sealed class ShapeFields(JsonObject json, ShapeJsonConverter converter, JsonSerializerOptions options)
{
    public JsonObject Json => json;

    public JsonSerializerOptions Options => options;

    public ShapeFields Put(string name, JsonNode? value)
    {
        json[Key(name)] = value;
        return this;
    }

    public ShapeFields Put(string name, double number) => Put(name, Exact(number));

    public ShapeFields Put(string name, IEnumerable<double> numbers) => Put(name, List(numbers));

    public ShapeFields Put(string name, IEnumerable<(double, double)> points) =>
        Put(name, new JsonArray([.. points.Select(point => List([point.Item1, point.Item2]))]));

    /// <summary>Null if one of the shapes cannot be saved.</summary>
    public ShapeFields? Put(string name, IEnumerable<FuzzyNumber> shapes) =>
        shapes.Select(shape => converter.DataOf(shape, options)?.Json).ToArray() is var items && items.Contains(null)
            ? null
            : Put(name, new JsonArray(items));

    /// <summary>What any shape can say of itself. Programs read these, but no shape is built from them.</summary>
    public ShapeFields Describe(FuzzyNumber shape)
    {
        return Put("Support", Ends(shape.Support)).Put("Core", Ends(shape.Core)).Put("Kinks", shape.Kinks);

        JsonObject Ends(Interval ends) => new() { [Key("Low")] = Exact(ends.Low), [Key("High")] = Exact(ends.High) };
    }

    public string Text(string name) =>
        Field(name) is JsonValue value && value.TryGetValue(out string? text) ? text : throw Wrong(name, "text");

    public double Number(string name) => NumberIn(Field(name), name);

    public double[] Numbers(string name) => [.. Items(name).Select(item => NumberIn(item, name))];

    public (double, double)[] Points(string name) =>
        [
            .. Items(name)
                .Select(item =>
                    item is JsonArray and [var x, var y]
                        ? (NumberIn(x, name), NumberIn(y, name))
                        : throw Wrong(name, "pairs of numbers")
                ),
        ];

    public FuzzyNumber[] Shapes(string name) => [.. Items(name).Select(item => converter.FromJson(item, options))];

    public static JsonException Wrong(string name, string wanted) => new($"A shape's {name} must be given, and hold {wanted}.");

    private static JsonArray List(IEnumerable<double> numbers) => new([.. numbers.Select(Exact)]);

    // JSON has no infinity, which a distribution's parameter may be; and .NET's shortest text for 2⁻²⁵ is a digit short.
    private static JsonNode? Exact(double x) =>
        double.IsPositiveInfinity(x) ? "Infinity"
        : double.IsPow2(Math.Abs(x)) ? JsonNode.Parse(x.ToString("G17", CultureInfo.InvariantCulture))
        : x;

    private static double NumberIn(JsonNode? node, string name) =>
        node is not JsonValue value ? throw Wrong(name, "numbers")
        : value.TryGetValue(out double number) ? number
        : value.TryGetValue(out string? text) && text == "Infinity" ? double.PositiveInfinity
        : throw Wrong(name, "numbers");

    private JsonArray Items(string name) => Field(name) as JsonArray ?? throw Wrong(name, "a list");

    private JsonNode? Field(string name) => json[Key(name)];

    private string Key(string name) => options.PropertyNamingPolicy?.ConvertName(name) ?? name;
}
