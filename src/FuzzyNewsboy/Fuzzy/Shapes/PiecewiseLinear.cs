namespace FuzzyNewsboy;

/// <summary>A membership function drawn through points.</summary>
public sealed record PiecewiseLinear : PolygonalShape
{
    /// <summary>
    /// Joins points given in rising order of x, whose membership rises to 1 and then falls. A repeated x is a vertical
    /// step, and so is a first or last point whose membership is above 0.
    /// </summary>
    /// <exception cref="InvalidInputException">The points do not draw such a peak.</exception>
    public PiecewiseLinear(IEnumerable<(double X, double Membership)> points)
        : base(Draw([.. Checks.That.Given(points).Then(points)])) { }

    internal PiecewiseLinear(Outline outline)
        : base(outline) { }

    /// <summary>The shape, or every error in its points.</summary>
    public static LanguageExt.Validation<InputError, PiecewiseLinear> Create(IEnumerable<(double X, double Membership)> points) =>
        Validated.Attempt(() => new PiecewiseLinear(points));

    private static Outline Draw((double X, double Membership)[] points)
    {
        var peak = Array.FindIndex(points, point => point.Membership == 1);
        var checks = Checks.That.Holds(peak >= 0, "membership", "never 1", "must be 1 at one point or more");
        for (var i = 0; i < points.Length; i++)
        {
            var (x, membership) = points[i];
            checks = checks.Finite(x).Share(membership);
            if (i == 0)
                continue;

            var previous = points[i - 1];
            var turnsBack = peak >= 0 && (i <= peak ? membership < previous.Membership : membership > previous.Membership);
            checks = checks
                .AtLeast(x, previous.X, "the x before it")
                .Holds(!turnsBack, "membership", membership, "must rise to 1 and then fall, with one peak");
        }

        checks.OrThrow();
        return Outline.Through(points);
    }
}
