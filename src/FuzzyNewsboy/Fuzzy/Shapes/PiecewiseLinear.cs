namespace FuzzyNewsboy;

/// <summary>A membership function drawn through points. Two are equal when their outlines are.</summary>
[JsonConverter(typeof(ShapeJsonConverter))]
public sealed record PiecewiseLinear : PolygonalShape
{
    private readonly Outline drawn;

    // Null where the outline has the very points that were given, as it mostly does.
    private readonly ValueList<(double X, double Membership)>? given;

    /// <summary>
    /// Joins points given in rising order of x, whose membership rises to 1 and then falls. A repeated x is a vertical
    /// step, and so is a first or last point whose membership is above 0.
    /// </summary>
    /// <exception cref="InvalidInputException">The points do not draw such a peak.</exception>
    public PiecewiseLinear(IEnumerable<(double X, double Membership)> points) => (drawn, given) = Drawn(points);

    internal PiecewiseLinear(Outline outline) => drawn = outline;

    private PiecewiseLinear(ReadOnlySpan<(double X, double Membership)> points) => (drawn, given) = Drawn(points);

    /// <summary>The points, as they were given.</summary>
    public IReadOnlyList<(double X, double Membership)> Points
    {
        get => given ?? drawn.Points;
        init => (drawn, given) = Drawn(value);
    }

    /// <summary>The shape that the constructor makes, from points that need not be on the heap.</summary>
    /// <exception cref="InvalidInputException">The points do not draw a peak.</exception>
    public static PiecewiseLinear Through(ReadOnlySpan<(double X, double Membership)> points) => new(points);

    /// <summary>The shape, or every error in its points.</summary>
    public static LanguageExt.Validation<InputError, PiecewiseLinear> Create(IEnumerable<(double X, double Membership)> points)
    {
        (double X, double Membership)[] read = [.. points ?? []];
        return (points is null ? Checks.That.Given(points) : Check(read)).Build(() => Through(read));
    }

    /// <summary>Whether both have the same outline.</summary>
    public bool Equals(PiecewiseLinear? other) => base.Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    private protected override Outline Draw() => drawn;

    private static (Outline, ValueList<(double X, double Membership)>?) Drawn(IEnumerable<(double X, double Membership)> points)
    {
        Checks.That.Given(points).OrThrow();
        return Drawn(points.ToArray().AsSpan());
    }

    private static (Outline, ValueList<(double X, double Membership)>?) Drawn(ReadOnlySpan<(double X, double Membership)> points)
    {
        Check(points).OrThrow();
        var outline = Outline.Through(points);
        return (outline, outline.HasJust(points) ? null : ValueList.Wrap(points.ToArray()));
    }

    private static Checks Check(ReadOnlySpan<(double X, double Membership)> points)
    {
        var peak = 0;
        while (peak < points.Length && points[peak].Membership != 1)
            peak++;

        var hasPeak = peak < points.Length;
        var checks = Checks.That.Holds(hasPeak, "membership", "never 1", "must be 1 at one point or more");
        for (var i = 0; i < points.Length; i++)
        {
            var (x, membership) = points[i];
            checks = checks.Finite(x).Share(membership);
            if (i == 0)
                continue;

            var previous = points[i - 1];
            var turnsBack = hasPeak && (i <= peak ? membership < previous.Membership : membership > previous.Membership);
            checks = checks
                .AtLeast(x, previous.X, "the x before it")
                .Holds(!turnsBack, "membership", membership, "must rise to 1 and then fall, with one peak");
        }

        return checks;
    }
}
