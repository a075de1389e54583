using System.Text.Json;
using System.Text.Json.Serialization;
using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Tests;

public partial class CatalogueJsonTests
{
    private static readonly NormalShape Normal = new(50, 8);
    private static readonly JsonSerializerOptions Web = new(JsonSerializerDefaults.Web);

    private static readonly JsonSerializerOptions WithOwn = new(JsonSerializerDefaults.Web)
    {
        Converters = { new ShapeJsonConverter().WithShape<Shifted>("shifted").WithShape<Secretive>("normal") },
    };

    /// <summary>Files already saved hold this text, so it may be added to but never changed.</summary>
    public static TheoryData<string, FuzzyNumber> Saved =>
        new()
        {
            { """{"$type":"triangle","Low":1,"Likely":2,"High":4}""", new Triangle(1, 2, 4) },
            { """{"$type":"trapezoid","Low":1,"CoreLow":2,"CoreHigh":3,"High":4}""", new Trapezoid(1, 2, 3, 4) },
            {
                """{"$type":"power","Low":1,"CoreLow":2,"CoreHigh":3,"High":4,"LeftExponent":5,"RightExponent":6}""",
                new PowerShape(1, 2, 3, 4, 5, 6)
            },
            { """{"$type":"normal","Mean":50,"StandardDeviation":8}""", Normal },
            { """{"$type":"gamma","Mean":9,"StandardDeviation":5}""", new GammaShape(9, 5) },
            { """{"$type":"negbin","Mean":9,"StandardDeviation":5}""", new NegativeBinomialShape(9, 5) },
            { """{"$type":"mean_sd","Mean":9,"StandardDeviation":5}""", new MeanSdShape(9, 5) },
            { """{"$type":"lognormal","Mu":3,"Sigma":0.5}""", new LogNormalShape(3, 0.5) },
            { """{"$type":"poisson","Mean":5}""", new PoissonShape(5) },
            { """{"$type":"piecewise","Points":[[1,0.5],[2,1]]}""", new PiecewiseLinear([(1, 0.5), (2, 1)]) },
            { """{"$type":"quantiles","Points":[[0.1,5],[0.9,7]]}""", new Quantiles([(0.1, 5), (0.9, 7)]) },
            { """{"$type":"samples","Values":[3,1,3]}""", new Samples([3, 1, 3]) },
            { """{"$type":"discrete","First":3,"Probabilities":[0.5,0.5]}""", new DiscreteShape(new DiscreteUniform(3, 4)) },
            {
                """{"$type":"continuous","Distribution":"Weibull","Parameters":[2,30]}""",
                new ContinuousShape(new Weibull(2, 30))
            },
            {
                """{"$type":"sum","Terms":[{"$type":"poisson","Mean":5},{"$type":"normal","Mean":50,"StandardDeviation":8}]}""",
                new PoissonShape(5) + Normal
            },
            {
                """{"$type":"expression","Operation":"Negation","Operands":[{"$type":"lognormal","Mu":3,"Sigma":1}]}""",
                -new LogNormalShape(3, 1)
            },
        };

    [Property]
    public void A_catalogue_round_trips(Catalogue catalogue)
    {
        Assert.Equal(catalogue, Again(catalogue));
        Assert.Equal(catalogue, Again(catalogue, Web));
        Assert.Equal(catalogue, Again(catalogue, Generated.Default.Options));
    }

    [Property(MaxTest = 60)]
    public void A_result_of_arithmetic_round_trips(FuzzyNumber x, FuzzyNumber y) =>
        Assert.All([x + y, x - y, x * y, x / (y + 1), 3 * x, x / -7, FuzzyNumber.Min(x, y), x + (y + x) * 2], result =>
        {
            Assert.Equal(result, Again(result));
            Assert.Equal(result.Cut(0.3), Again(result).Cut(0.3));
        });

    [Fact]
    public void Results_of_different_arithmetic_differ() =>
        Assert.Distinct([2 * Normal, Normal / 2, 3 * Normal, -Normal, Normal + 1, Normal + 2, Normal * Normal]);

    [Theory]
    [MemberData(nameof(Saved))]
    public void A_shape_is_its_name_and_its_data(string json, FuzzyNumber shape)
    {
        Assert.StartsWith(json[..^1] + ",\"Support\":", JsonSerializer.Serialize(shape));
        Assert.Equal(shape, JsonSerializer.Deserialize<FuzzyNumber>(json));
        if (shape.GetType() is { IsPublic: true } type)
            Assert.Equal(shape, JsonSerializer.Deserialize(JsonSerializer.Serialize(shape, type), type));
    }

    [Fact]
    public void Every_public_shape_without_code_in_it_is_among_those_saved() =>
        Assert.Equal(
            [typeof(LeftRightShape)],
            typeof(FuzzyNumber)
                .Assembly.GetExportedTypes()
                .Where(type => type.IsSubclassOf(typeof(FuzzyNumber)) && !type.IsAbstract)
                .Except(Saved.Select((object[] row) => row[1].GetType()))
        );

    [Fact]
    public void A_file_typed_by_hand_needs_only_what_the_constructors_do()
    {
        const string Json = """
            {
              "products": [
                { "name": "a", "cost": 1, "price": 2, "demand": { "MEAN": 5, "$type": "poisson" } },
                { "name": "b", "cost": 1, "price": 2, "demand": { "$type": "poisson", "mean": 6 } }
              ],
              "rules": [{ "product": "a", "pack": 6 }]
            }
            """;
        Assert.Equal(
            new([new("a", 1, 2, new PoissonShape(5)), new("b", 1, 2, new PoissonShape(6))], rules: [new("a", pack: 6)]),
            JsonSerializer.Deserialize<Catalogue>(Json, WithOwn)
        );
    }

    [Theory]
    [InlineData("\"Cost\":10,", "", "Cost")]
    [InlineData("\"Tau\":1,", "", "Tau")]
    [InlineData("Salvage", "Salvge", "Salvge")]
    [InlineData("\"Likely\":500,", "", "Likely")]
    [InlineData("500", "null", "Likely")]
    [InlineData("triangle", "dome", "dome")]
    [InlineData("$type", "type", "$type")]
    [InlineData("\"Cost\":10", "\"Cost\":-10", "cost is -10")]
    [InlineData("500", "900", "high is 600")]
    [InlineData("\"Substitute\":\"P-II\"", "\"Substitute\":\"P-III\"", "P-III")]
    public void A_fault_in_the_JSON_is_named(string sound, string faulty, string named)
    {
        Product[] products = [new("P-I", 10, 15, new Triangle(400, 500, 600)), new("P-II", 6, 10, Normal)];
        var json = JsonSerializer.Serialize(new Catalogue(products, [new("P-I", "P-II", 1)])).Replace(sound, faulty);
        Assert.All([JsonSerializerOptions.Default, Generated.Default.Options], options =>
        {
            var thrown = Assert.ThrowsAny<Exception>(() => JsonSerializer.Deserialize<Catalogue>(json, options));
            Assert.True(thrown is JsonException or InvalidInputException, thrown.ToString());
            Assert.Contains(named, thrown.Message);
        });
    }

    [Theory]
    [InlineData("""{"$type":"samples","Values":3}""", "Values must be given, and hold a list")]
    [InlineData("""{"$type":"samples","Values":["many"]}""", "Values must be given, and hold numbers")]
    [InlineData("""{"$type":"poisson"}""", "Mean must be given, and hold numbers")]
    [InlineData("""{"$type":"piecewise","Points":[[1,1,1]]}""", "Points must be given, and hold pairs of numbers")]
    [InlineData("""{"$type":"discrete","First":0,"Probabilities":[0.5]}""", "sum of the probabilities")]
    [InlineData("""{"$type":"continuous","Distribution":1,"Parameters":[]}""", "Distribution must be given, and hold text")]
    [InlineData("""{"$type":"continuous","Distribution":"Wibble","Parameters":[]}""", "hold a known name")]
    [InlineData("""{"$type":"continuous","Distribution":"Weibull","Parameters":[2]}""", "arguments for Math.NET's Weibull")]
    [InlineData("""{"$type":"continuous","Distribution":"Weibull","Parameters":[2,-1]}""", "Parameters")]
    [InlineData("""{"$type":"continuous","Distribution":"Erlang","Parameters":[2.5,1]}""", "Parameters")]
    [InlineData("""{"$type":"sum","Terms":[]}""", "Terms must be given, and hold two shapes or more")]
    [InlineData("""{"$type":"expression","Operation":"Map","Operands":[]}""", "Operation must be given, and hold Negation")]
    [InlineData("[1,2,3]", "$type must be given, and hold its name")]
    public void A_fault_in_a_shape_is_named(string json, string named) =>
        Assert.Contains(named, Assert.ThrowsAny<Exception>(() => JsonSerializer.Deserialize<FuzzyNumber>(json)).Message);

    [Fact]
    public void A_shape_of_the_wrong_type_is_refused() =>
        Assert.Equal(
            "A Samples was wanted, but the JSON holds a PoissonShape.",
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Samples>("""{"$type":"poisson","Mean":5}""")).Message
        );

    [Fact]
    public void Infinite_parameters_and_small_powers_of_two_read_back()
    {
        var normal = new ContinuousShape(new MathNet.Numerics.Distributions.StudentT(500, 20, double.PositiveInfinity));
        Assert.Equal(normal, Again<FuzzyNumber>(normal));
        Assert.Equal(Triangle.Crisp(Math.ScaleB(1, -25)), Again<FuzzyNumber>(Triangle.Crisp(Math.ScaleB(1, -25))));
    }

    [Fact]
    public void A_naming_policy_applies_to_a_shapes_fields() =>
        Assert.Equal(
            """{"$type":"samples","values":[3,9],"support":{"low":3,"high":9},"core":{"low":3,"high":9},"kinks":[]}""",
            JsonSerializer.Serialize<FuzzyNumber>(new Samples([3, 9]), Web)
        );

    [Fact]
    public void An_outsiders_shape_is_known_only_to_the_options_that_register_it()
    {
        var shape = 2 * new Shifted(new Shifted(new PoissonShape(5), 1), 2);
        Assert.Equal(shape, Again(shape, WithOwn));
        IsOnlyDescribed(shape, JsonSerializerOptions.Default);
        Errors.On(() => new ShapeJsonConverter().WithShape<Triangle>(" "), "name", "T");
        Errors.Are(
            () => new ShapeJsonConverter().WithShape<Triangle>(null!),
            "name is null: must be a new name",
            "T is Triangle: must be a new shape"
        );
        Errors.On(() => new ShapeJsonConverter().WithShape<Shifted>("a").WithShape<Shifted>("a"), "name", "T");
    }

    [Fact]
    public void A_shape_that_cannot_be_saved_is_described_and_only_reading_it_is_refused()
    {
        var curved = new LeftRightShape(1, 2, 3, 4, u => 1 - u / 2, u => 1 - u);
        FuzzyNumber[] shapes =
        [
            curved,
            new LogNormalShape(3, 1).Map(Math.Sqrt),
            curved + new PoissonShape(5),
            curved * curved,
            new Shifted(curved, 1),
            new ContinuousShape(new OwnWeibull()),
            new Product("a", 1, 2, Normal).FuzzyProfit(50),
        ];
        Assert.All(shapes, shape => IsOnlyDescribed(shape, WithOwn));
        Assert.All(shapes, shape => IsOnlyDescribed(shape, Generated.Default.Options));
    }

    [Fact]
    public void A_registration_that_would_lose_data_is_refused_on_writing()
    {
        Assert.Contains("Secretive would read back changed", Refusal(new Secretive((1, 2)), WithOwn));
        Assert.Contains("has taken \"normal\"", Refusal(Normal, WithOwn));
    }

    private static T Again<T>(T value, JsonSerializerOptions? options = null) =>
        JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, options), options)!;

    private static void IsOnlyDescribed(FuzzyNumber shape, JsonSerializerOptions options)
    {
        var json = JsonSerializer.SerializeToElement(shape, options);
        JsonElement[] fields = [.. json.EnumerateObject().Select(field => field.Value)];
        Assert.Equal(3, fields.Length);
        Assert.Equal([shape.Support, shape.Core], fields[..2].Select(ends => ends.Deserialize<Interval>(Web)));
        Assert.Equal(shape.Kinks, fields[2].Deserialize<double[]>());
        Assert.Contains("cannot be read", Assert.Throws<JsonException>(() => json.Deserialize<FuzzyNumber>(options)).Message);
    }

    private static string Refusal(FuzzyNumber shape, JsonSerializerOptions? options = null) =>
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize(shape, options)).Message;

    private sealed record Shifted(FuzzyNumber Inner, double By) : FuzzyNumber
    {
        protected override Interval CutAt(double alpha) => new(Inner.Cut(alpha).Low + By, Inner.Cut(alpha).High + By);
    }

    private sealed record Secretive((double Low, double High) Ends) : FuzzyNumber
    {
        protected override Interval CutAt(double alpha) => new(Ends.Low, Ends.High);
    }

    private sealed class OwnWeibull() : Weibull(2, 30);

    [JsonSerializable(typeof(Catalogue))]
    private sealed partial class Generated : JsonSerializerContext;
}
