using System.Runtime.InteropServices;

namespace FuzzyNewsboy;

/// <summary>
/// Demand given by percentiles: Φ at optimism ½ runs straight between the points. The outer segments carry on to levels
/// 0 and 1, and mass below 0 moves to 0. Two are equal when their points are.
/// </summary>
[JsonConverter(typeof(ShapeJsonConverter))]
public sealed record Quantiles : PolygonalShape
{
    private readonly (double Level, double Value)[] points;

    /// <summary>
    /// Takes two points or more, in any order, with distinct levels from 0 to 1. The value must not fall as the level
    /// rises; a repeated value has all the mass between its levels.
    /// </summary>
    /// <exception cref="InvalidInputException">The points break those rules.</exception>
    public Quantiles(IEnumerable<(double Level, double Value)> points) => Check(points, out this.points).OrThrow();

    /// <summary>The points that were given, in rising order of level.</summary>
    public IReadOnlyList<(double Level, double Value)> Points
    {
        get => ValueList.Wrap(points);
        init => Check(value, out points).OrThrow();
    }

    private protected override Interval Extent =>
        new(Real.Plus(ValueAt(points, 0)), Real.Plus(ValueAt(points.AsSpan(^2), 1)));

    /// <summary>The shape, or every error in its points.</summary>
    public static LanguageExt.Validation<InputError, Quantiles> Create(IEnumerable<(double Level, double Value)> points) =>
        Check(points, out var sorted).Build(() => new Quantiles(sorted));

    /// <summary>Whether both have the same points.</summary>
    public bool Equals(Quantiles? other) => other is not null && points.AsSpan().SequenceEqual(other.points);

    /// <inheritdoc/>
    public override int GetHashCode() => Points.GetHashCode();

    private protected override Outline Draw()
    {
        List<(double Level, double Value)> curve = [(0, ValueAt(points, 0)), .. points, (1, ValueAt(points, 1))];
        if (curve.FindIndex(point => point.Value > 0) is var first and > 0 && curve[first - 1] is { Value: < 0 } below)
            curve.Insert(first, (Real.OnLine(below.Value, below.Level, curve[first].Value, curve[first].Level, 0), 0));

        var median = Real.Plus(ValueAt(CollectionsMarshal.AsSpan(curve), 0.5));
        var (rising, falling) = (curve.FindAll(point => point.Level < 0.5), curve.FindAll(point => point.Level > 0.5));
        falling.Reverse();

        return new Outline(
            new Side(
                [.. rising.ConvertAll(point => 2 * point.Level), 1],
                [.. rising.ConvertAll(point => Math.Min(Real.Plus(point.Value), median)), median]
            ),
            new Side(
                [.. falling.ConvertAll(point => FallingKink(point.Level)), 1],
                [.. falling.ConvertAll(point => -Math.Max(point.Value, median)), -median]
            )
        );
    }

    /// <summary>2(1 − level), rounded so that 0.9 has the very kink of 0.1, and not a second one alongside.</summary>
    private static double FallingKink(double level) => level > 1 - 1e-6 ? 2 * (1 - level) : Math.Round(2 * (1 - level), 15);

    /// <summary>The value at a level on the segment that holds it, or on the outer one carried on.</summary>
    private static double ValueAt(ReadOnlySpan<(double Level, double Value)> points, double level)
    {
        var end = 1;
        while (end < points.Length - 1 && points[end].Level < level)
            end++;

        var (from, to) = (points[end - 1], points[end]);
        var start = level < to.Level ? from : to;
        return start.Value + (to.Value - from.Value) * (level - start.Level) / (to.Level - from.Level);
    }

    private static Checks Check(IEnumerable<(double Level, double Value)>? points, out (double Level, double Value)[] sorted)
    {
        sorted = [.. points ?? []];
        if (points is null)
            return Checks.That.Given(points);

        Array.Sort(sorted, (one, other) => one.Level.CompareTo(other.Level));
        var checks = Checks.That.Holds(sorted.Length >= 2, nameof(points), sorted.Length, "must be two or more in number");
        for (var i = 0; i < sorted.Length; i++)
        {
            var (level, value) = sorted[i];
            checks = checks.Share(level).Finite(value);
            if (i > 0)
            {
                checks =
                    level == sorted[i - 1].Level
                        ? checks.Holds(false, nameof(level), level, "must be given only once")
                        : checks.AtLeast(value, sorted[i - 1].Value, "the value at the level below");
            }
        }

        return checks.Passed
            ? checks.Finite(ValueAt(sorted, 0), "the value at level 0").Finite(ValueAt(sorted, 1), "the value at level 1")
            : checks;
    }
}
