using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Json;

/// <summary>How one type of shape is named, written and read. Saved files hold these names, so none may change.</summary>
/// <remarks>Writing gives null for a shape that holds code, and so cannot be saved.</remarks>
internal sealed record ShapeFormat(
    string Name,
    Type Type,
    Func<FuzzyNumber, ShapeFields, ShapeFields?> Write,
    Func<ShapeFields, FuzzyNumber> Read
)
{
    private static readonly string[] Corners = ["Low", "CoreLow", "CoreHigh", "High"];
    private static readonly string[] Moments = ["Mean", "StandardDeviation"];

    public static readonly ShapeFormat[] BuiltIn =
    [
        Of<Triangle>("triangle", ["Low", "Likely", "High"], s => [s.Low, s.Likely, s.High], x => new(x[0], x[1], x[2])),
        Of<Trapezoid>("trapezoid", Corners, s => [s.Low, s.CoreLow, s.CoreHigh, s.High], x => new(x[0], x[1], x[2], x[3])),
        Of<PowerShape>(
            "power",
            [.. Corners, "LeftExponent", "RightExponent"],
            s => [s.Low, s.CoreLow, s.CoreHigh, s.High, s.LeftExponent, s.RightExponent],
            x => new(x[0], x[1], x[2], x[3], x[4], x[5])
        ),
        Of<NormalShape>("normal", Moments, s => [s.Mean, s.StandardDeviation], x => new(x[0], x[1])),
        Of<GammaShape>("gamma", Moments, s => [s.Mean, s.StandardDeviation], x => new(x[0], x[1])),
        Of<NegativeBinomialShape>("negbin", Moments, s => [s.Mean, s.StandardDeviation], x => new(x[0], x[1])),
        Of<MeanSdShape>("mean_sd", Moments, s => [s.Mean, s.StandardDeviation], x => new(x[0], x[1])),
        Of<LogNormalShape>("lognormal", ["Mu", "Sigma"], s => [s.Mu, s.Sigma], x => new(x[0], x[1])),
        Of<PoissonShape>("poisson", ["Mean"], s => [s.Mean], x => new(x[0])),
        Of<PiecewiseLinear>("piecewise", (s, to) => to.Put("Points", s.Points), from => new(from.Points("Points"))),
        Of<Quantiles>("quantiles", (s, to) => to.Put("Points", s.Points), from => new(from.Points("Points"))),
        Of<Samples>("samples", (s, to) => to.Put("Values", s.Values), from => new(from.Numbers("Values"))),
        Of<DiscreteShape>("discrete", (s, to) => to.Put("First", s.First).Put("Probabilities", s.Probabilities), ReadDiscrete),
        Of<ContinuousShape>("continuous", WriteContinuous, ReadContinuous),
        new("sum", typeof(SumShape), (s, to) => to.Put("Terms", ((SumShape)s).Terms), ReadSum),
        new("expression", typeof(DerivedShape), (s, to) => WriteExpression(((DerivedShape)s).Origin, to), ReadExpression),
    ];

    public static ShapeFormat Of<T>(string name, Func<T, ShapeFields, ShapeFields?> write, Func<ShapeFields, T> read)
        where T : FuzzyNumber => new(name, typeof(T), (shape, to) => write((T)shape, to), read);

    private static ShapeFormat Of<T>(string name, string[] fields, Func<T, double[]> numbers, Func<double[], T> build)
        where T : FuzzyNumber =>
        Of<T>(
            name,
            (shape, to) => fields.Zip(numbers(shape)).Aggregate(to, (some, field) => some.Put(field.First, field.Second)),
            from => build(Array.ConvertAll(fields, from.Number))
        );

    private static DiscreteShape ReadDiscrete(ShapeFields from)
    {
        var table = new DiscreteTable(from.Number("First"), from.Numbers("Probabilities"));
        return new(table.Check().Then(table), distribution: null);
    }

    private static ShapeFields? WriteContinuous(ContinuousShape shape, ShapeFields to) =>
        ContinuousFamily.Of(shape.Distribution) is { } family
            ? to.Put("Distribution", family.Type.Name).Put("Parameters", family.Parameters(shape.Distribution))
            : null;

    private static ContinuousShape ReadContinuous(ShapeFields from)
    {
        var parameters = from.Numbers("Parameters");
        var family = ContinuousFamily.Named(from.Text("Distribution")) ?? throw ShapeFields.Wrong("Distribution", "a known name");
        return new(Built() ?? throw ShapeFields.Wrong("Parameters", $"valid arguments for Math.NET's {family.Type.Name}"));

        IContinuousDistribution? Built()
        {
            try
            {
                return family.Build(parameters) is var built && family.Parameters(built).SequenceEqual(parameters) ? built : null;
            }
            catch (Exception failure) when (failure is ArgumentException or IndexOutOfRangeException)
            {
                return null;
            }
        }
    }

    private static FuzzyNumber ReadSum(ShapeFields from) =>
        from.Shapes("Terms") is [_, _, ..] terms
            ? terms.Aggregate(SumShape.Of)
            : throw ShapeFields.Wrong("Terms", "two shapes or more");

    private static ShapeFields? WriteExpression(Expression origin, ShapeFields to) =>
        origin is (var operation, var left, var right, Function: null)
            ? to.Put("Operation", operation.ToString()).Put("Operands", right is null ? [left] : new[] { left, right })
            : null;

    private static FuzzyNumber ReadExpression(ShapeFields from) =>
        (from.Text("Operation"), from.Shapes("Operands")) switch
        {
            (nameof(Operation.Negation), [var operand]) => -operand,
            (nameof(Operation.Product), [var left, var right]) => left * right,
            (nameof(Operation.Quotient), [var left, var right]) => left / right,
            (nameof(Operation.Max), [var left, var right]) => FuzzyNumber.Max(left, right),
            _ => throw ShapeFields.Wrong("Operation", "Negation with one operand, or Product, Quotient or Max with two"),
        };
}
