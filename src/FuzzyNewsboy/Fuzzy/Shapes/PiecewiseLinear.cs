using System.Text.Json.Serialization;

namespace FuzzyNewsboy;

/// <summary>A membership function drawn through points. Two are equal when their outlines are.</summary>
[JsonConverter(typeof(ShapeJsonConverter))]
public sealed record PiecewiseLinear : PolygonalShape
{
    private readonly IReadOnlyList<(double X, double Membership)> points;
    private readonly Outline? computed;

    /// <summary>
    /// Joins points given in rising order of x, whose membership rises to 1 and then falls. A repeated x is a vertical
    /// step, and so is a first or last point whose membership is above 0.
    /// </summary>
    /// <exception cref="InvalidInputException">The points do not draw such a peak.</exception>
    public PiecewiseLinear(IEnumerable<(double X, double Membership)> points) => this.points = Checked(points);

    internal PiecewiseLinear(Outline outline) => (points, computed) = (outline.Points, outline);

    /// <summary>The points, as they were given.</summary>
    public IReadOnlyList<(double X, double Membership)> Points
    {
        get => points;
        init => (points, computed) = (Checked(value), null);
    }

    /// <summary>The shape, or every error in its points.</summary>
    public static LanguageExt.Validation<InputError, PiecewiseLinear> Create(IEnumerable<(double X, double Membership)> points) =>
        Check(points, out var read).Build(() => new PiecewiseLinear(read));

    /// <summary>Whether both have the same outline.</summary>
    public bool Equals(PiecewiseLinear? other) => base.Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    private protected override Outline Draw() => computed ?? Outline.Through(points);

    private static ValueList<(double X, double Membership)> Checked(IEnumerable<(double X, double Membership)> points) =>
        Check(points, out var read).Then(ValueList.Wrap(read));

    private static Checks Check(IEnumerable<(double X, double Membership)>? points, out (double X, double Membership)[] read)
    {
        read = [.. points ?? []];
        if (points is null)
            return Checks.That.Given(points);

        var peak = Array.FindIndex(read, point => point.Membership == 1);
        var checks = Checks.That.Holds(peak >= 0, "membership", "never 1", "must be 1 at one point or more");
        for (var i = 0; i < read.Length; i++)
        {
            var (x, membership) = read[i];
            checks = checks.Finite(x).Share(membership);
            if (i == 0)
                continue;

            var previous = read[i - 1];
            var turnsBack = peak >= 0 && (i <= peak ? membership < previous.Membership : membership > previous.Membership);
            checks = checks
                .AtLeast(x, previous.X, "the x before it")
                .Holds(!turnsBack, "membership", membership, "must rise to 1 and then fall, with one peak");
        }

        return checks;
    }
}
