namespace FuzzyNewsboy.Files.Input;

/// <summary>Reads the demand column: a shape's name, and its numbers.</summary>
internal static class DemandText
{
    private static readonly Shape[] Shapes =
    [
        new("triangle", "low likely high", 3, x => new Triangle(x[0], x[1], x[2])),
        new("trapezoid", "low core-start core-end high", 4, x => new Trapezoid(x[0], x[1], x[2], x[3])),
        new("interval", "low high", 2, x => Trapezoid.Between(x[0], x[1])),
        new("crisp", "value", 1, x => Triangle.Crisp(x[0])),
        new(
            "power",
            "low core-start core-end high left-exponent right-exponent",
            6,
            x => new PowerShape(x[0], x[1], x[2], x[3], x[4], x[5])
        ),
        new("piecewise", "x:membership x:membership ...", null, PiecewiseOf),
        new("quantiles", "level:value level:value ...", null, QuantilesOf),
        new("samples", "value value ...", null, x => new Samples(x.ToArray())),
        new("normal", "mean sd", 2, x => new NormalShape(x[0], x[1])),
        new("lognormal", "mu sigma", 2, x => new LogNormalShape(x[0], x[1])),
        new("poisson", "mean", 1, x => new PoissonShape(x[0])),
        new("gamma", "mean sd", 2, x => new GammaShape(x[0], x[1])),
        new("negbin", "mean sd", 2, x => new NegativeBinomialShape(x[0], x[1])),
        new("mean_sd", "mean sd", 2, x => new MeanSdShape(x[0], x[1])),
    ];

    /// <summary>The shape in a row's demand cell; null, once its errors are reported, if there is none.</summary>
    public static FuzzyNumber? Read(CatalogueSheet sheet, RowCursor row)
    {
        var text = sheet.Text(row, Field.Demand);
        var words = NumberList.Words(text, room: stackalloc Range[256]);
        if (words.IsEmpty || Named(text[words[0]]) is not { } shape)
            return Reject($"must start with a shape, as in crisp 500: {string.Join(", ", Shapes.Select(known => known.Name))}");

        var parts = words[1..];
        if (parts.IsEmpty || parts.Length != (shape.Count ?? parts.Length) || !NumberList.HaveColons(text, parts, shape.Colons))
            return Reject($"must be written as: {shape.Name} {shape.Usage}");

        var count = parts.Length * (1 + shape.Colons);
        var values = count <= 128 ? stackalloc double[count] : new double[count];
        if (NumberList.Read(sheet, text, parts, values) is { } problem)
            return Reject(problem);
        try
        {
            var demand = shape.Build(values);
            return demand.Support.High <= Limits.Number || demand.Cut(0.01).High <= Limits.Number
                ? demand
                : Reject("must be at most 1e15");
        }
        catch (InvalidInputException invalid)
        {
            return Reject(string.Join("; ", invalid.Errors.Take(3)));
        }

        FuzzyNumber? Reject(string reason)
        {
            sheet.Error(row, Field.Demand, reason);
            return null;
        }
    }

    private static Shape? Named(ReadOnlySpan<char> word)
    {
        foreach (var shape in Shapes)
        {
            if (word.Equals(shape.Name, StringComparison.OrdinalIgnoreCase))
                return shape;
        }

        return null;
    }

    private static PiecewiseLinear PiecewiseOf(ReadOnlySpan<double> values)
    {
        var count = values.Length / 2;
        var points = count <= 64 ? stackalloc (double, double)[count] : new (double, double)[count];
        PairUp(values, points);
        return PiecewiseLinear.Through(points);
    }

    private static Quantiles QuantilesOf(ReadOnlySpan<double> values)
    {
        var points = new (double, double)[values.Length / 2];
        PairUp(values, points);
        return new Quantiles(points);
    }

    private static void PairUp(ReadOnlySpan<double> values, Span<(double, double)> pairs)
    {
        for (var i = 0; i < pairs.Length; i++)
            pairs[i] = (values[2 * i], values[2 * i + 1]);
    }

    private sealed record Shape(string Name, string Usage, int? Count, Func<ReadOnlySpan<double>, FuzzyNumber> Build)
    {
        public int Colons { get; } = Usage.Contains(':', StringComparison.Ordinal) ? 1 : 0;
    }
}
