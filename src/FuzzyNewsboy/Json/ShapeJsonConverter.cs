using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace FuzzyNewsboy;

/// <summary>
/// Writes a shape as its name, under "$type", and the data that it was built from. System.Text.Json finds it unasked;
/// add one to <see cref="JsonSerializerOptions.Converters"/> only to register shapes of your own. It is immutable.
/// </summary>
public sealed class ShapeJsonConverter : JsonConverter<FuzzyNumber>
{
    private const string TypeField = "$type";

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

        static void WriteOwn(T shape, ShapeFields to)
        {
            var contract = to.Options.GetTypeInfo(typeof(T));
            var own = JsonSerializer.SerializeToNode(shape, contract) as JsonObject;

            // System.Text.Json drops fields, tuples and private state without a word.
            if (own?.Deserialize(contract) is not T copy || ProbeLevels.Any(alpha => copy.Cut(alpha) != shape.Cut(alpha)))
                throw new NotSupportedException($"{typeof(T).Name} would read back changed. Keep its data in public properties.");
            foreach (var (field, value) in own)
                to.Json[field] = value?.DeepClone();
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
        ToJson(value, options).WriteTo(writer);

    internal FuzzyNumber FromJson(JsonNode? node, JsonSerializerOptions options)
    {
        if (node is not JsonObject json || json[TypeField] is not JsonValue type || !type.TryGetValue(out string? name))
            throw ShapeFields.Wrong(TypeField, "its name, such as \"triangle\"");

        var format =
            Array.Find(formats, format => format.Name == name)
            ?? throw new JsonException($"No shape is named \"{name}\". Register your own with ShapeJsonConverter.WithShape.");
        json.Remove(TypeField);
        return format.Read(new ShapeFields(json, this, options));
    }

    internal JsonObject ToJson(FuzzyNumber shape, JsonSerializerOptions options)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var (type, name) = (shape.GetType(), shape.GetType().Name);
        var format =
            FormatOf(type)
            ?? throw (
                CanConvert(type)
                    ? ShapeFormat.Unwritable($"A {name}")
                    : new NotSupportedException($"Register {name} with ShapeJsonConverter.WithShape to write it as JSON.")
            );
        if (Array.Find(formats, other => other.Name == format.Name) != format)
            throw new NotSupportedException($"A {name} cannot be written: one of your shapes has taken \"{format.Name}\".");

        var fields = new ShapeFields(new JsonObject { [TypeField] = format.Name }, this, options);
        format.Write(shape, fields);
        return fields.Json;
    }

    private ShapeFormat? FormatOf(Type type) => Array.Find(formats, format => format.Type == type);
}
