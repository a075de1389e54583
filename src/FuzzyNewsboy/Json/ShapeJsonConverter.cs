using System.Text.Json;
using System.Text.Json.Nodes;

namespace FuzzyNewsboy;

/// <summary>
/// Writes a shape as its name, under "$type", the data that it was built from, and its support, core and kinks. A shape that
/// cannot be saved has only those three, and reading it back is refused. System.Text.Json finds the converter unasked;
/// add one to <see cref="JsonSerializerOptions.Converters"/> only to register shapes of your own. It is immutable.
/// </summary>
public sealed class ShapeJsonConverter : JsonConverter<FuzzyNumber>
{
    private const string TypeField = "$type";

    private const string Unsaved =
        "A shape was written with only its support, core and kinks, and cannot be read back. Before writing, register a shape of "
        + "your own with ShapeJsonConverter.WithShape, and replace one that holds code by its NearestPiecewiseLinear.";

    private static readonly double[] ProbeLevels = [0, 0.1, 0.382, 0.618, 0.9, 1];

    private readonly ShapeFormat[] formats;

    /// <summary>A converter for the built-in shapes.</summary>
    public ShapeJsonConverter()
        : this(ShapeFormat.BuiltIn) { }

    private ShapeJsonConverter(ShapeFormat[] formats) => this.formats = formats;

    /// <summary>
    /// A converter that also knows your shape, whose own fields System.Text.Json handles as it would any record's. With
    /// a <see cref="JsonSerializerContext"/>, list the type there too.
    /// </summary>
    /// <exception cref="InvalidInputException">The name is blank, or the type is known already.</exception>
    /// <remarks>Your name outranks a built-in one, so a shape added in a later release cannot take over your files.</remarks>
    public ShapeJsonConverter WithShape<T>(string name)
        where T : FuzzyNumber
    {
        var isTaken = formats.Except(ShapeFormat.BuiltIn).Any(format => format.Name == name);
        Checks
            .That.Holds(!string.IsNullOrWhiteSpace(name) && !isTaken, nameof(name), name ?? "null", "must be a new name")
            .Holds(!CanConvert(typeof(T)) && FormatOf(typeof(T)) is null, nameof(T), typeof(T).Name, "must be a new shape")
            .OrThrow();
        return new([ShapeFormat.Of<T>(name!, WriteOwn, ReadOwn), .. formats]);

        static ShapeFields? WriteOwn(T shape, ShapeFields to)
        {
            var contract = to.Options.GetTypeInfo(typeof(T));
            var own = JsonSerializer.SerializeToNode(shape, contract) as JsonObject;
            if (own is not null && own.Any(field => HoldsUnsaved(field.Value)))
                return null;

            // System.Text.Json drops fields, tuples and private state without a word.
            if (own?.Deserialize(contract) is not T copy || ProbeLevels.Any(alpha => copy.Cut(alpha) != shape.Cut(alpha)))
                throw new NotSupportedException($"{typeof(T).Name} would read back changed. Keep its data in public properties.");
            foreach (var (field, value) in own)
                to.Json[field] = value?.DeepClone();
            return to;
        }

        static T ReadOwn(ShapeFields from) => (T)from.Json.Deserialize(from.Options.GetTypeInfo(typeof(T)))!;
    }

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) =>
        typeof(FuzzyNumber).IsAssignableFrom(typeToConvert) && typeToConvert.Assembly == typeof(FuzzyNumber).Assembly;

    /// <inheritdoc/>
    public override FuzzyNumber Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var json = JsonNode.Parse(ref reader, new() { PropertyNameCaseInsensitive = options.PropertyNameCaseInsensitive });
        return FromJson(json, options) is var shape && typeToConvert.IsInstanceOfType(shape)
            ? shape
            : throw new JsonException($"A {typeToConvert.Name} was wanted, but the JSON holds a {shape.GetType().Name}.");
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, FuzzyNumber value, JsonSerializerOptions options) =>
        (DataOf(value, options) ?? new ShapeFields([], this, options)).Describe(value).Json.WriteTo(writer);

    internal FuzzyNumber FromJson(JsonNode? node, JsonSerializerOptions options)
    {
        if (IsUnsaved(node))
            throw new JsonException(Unsaved);
        if (node is not JsonObject json || json[TypeField] is not JsonValue type || !type.TryGetValue(out string? name))
            throw ShapeFields.Wrong(TypeField, "its name, such as \"triangle\"");

        var format =
            Array.Find(formats, format => format.Name == name)
            ?? throw new JsonException($"No shape is named \"{name}\". Register your own with ShapeJsonConverter.WithShape.");
        json.Remove(TypeField);
        return format.Read(new ShapeFields(json, this, options));
    }

    /// <summary>The shape's name and data; null if it cannot be saved.</summary>
    internal ShapeFields? DataOf(FuzzyNumber shape, JsonSerializerOptions options)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var format = FormatOf(shape.GetType());
        return format is not null && Array.Find(formats, other => other.Name == format.Name) != format
            ? throw new NotSupportedException(
                $"A {format.Type.Name} cannot be written: one of your shapes has taken \"{format.Name}\"."
            )
            : format?.Write(shape, new ShapeFields(new JsonObject { [TypeField] = format.Name }, this, options));
    }

    private static bool IsUnsaved(JsonNode? node) =>
        node is JsonObject { Count: 3 } json && json.All(field => field.Key.ToUpperInvariant() is "SUPPORT" or "CORE" or "KINKS");

    private static bool HoldsUnsaved(JsonNode? node) =>
        IsUnsaved(node) || ((node as JsonObject)?.Select(field => field.Value) ?? node as JsonArray ?? []).Any(HoldsUnsaved);

    private ShapeFormat? FormatOf(Type type) => Array.Find(formats, format => format.Type == type);
}
