namespace FuzzyNewsboy.Fuzzy;

/// <summary>
/// Both sides of a piecewise-linear shape. The falling side is held as the rising side of −x, so one type serves both.
/// </summary>
internal sealed record Outline(Side Rising, Side Mirrored)
{
    /// <summary>The points from which <see cref="Through"/> draws this outline.</summary>
    public ValueList<(double X, double Membership)> Points => new(PointCount, PointAt);

    public int PointCount => Rising.Values.Length + Mirrored.Values.Length - (Rising.Top == -Mirrored.Top ? 1 : 0);

    /// <summary>The outline through points in rising order of x, whose membership rises to 1 and then falls.</summary>
    public static Outline Through(ReadOnlySpan<(double X, double Membership)> points) =>
        new(Climb(points, isMirrored: false), Climb(points, isMirrored: true));

    /// <summary>The step shape whose Φ at optimism ½ gives each of the sorted values its share of the weights.</summary>
    public static Outline OfWeights(double[] values, double[] weights)
    {
        var half = CompensatedSum.Of(weights.Length, i => weights[i]) / 2;
        var rising = Stairs(Enumerable.Range(0, values.Length).Select(i => (values[i], weights[i])), half, values[^1]);

        // Stopping at the rising side's top keeps rounding from crossing the ends of the core.
        var mirrored = Stairs(
            Enumerable.Range(0, values.Length).Reverse().Select(i => (-values[i], weights[i])),
            half,
            -rising.Top
        );
        return new Outline(rising, mirrored);
    }

    /// <summary>The same for the whole numbers from <paramref name="first"/> on.</summary>
    public static Outline OfCounts(double first, double[] weights) =>
        OfWeights([.. Enumerable.Range(0, weights.Length).Select(i => first + i)], weights);

    /// <summary>Every figure of a shape starts from its support and its core, so those two skip the search.</summary>
    public Interval Cut(double alpha) =>
        alpha switch
        {
            0 => new(Rising.Values[0], -Mirrored.Values[0]),
            1 => new(Rising.Top, -Mirrored.Top),
            _ => new(Rising.ValueAt(alpha), -Mirrored.ValueAt(alpha)),
        };

    public Outline Negate() => new(Mirrored, Rising);

    /// <summary>Whether these are its <see cref="Points"/>.</summary>
    public bool HasJust(ReadOnlySpan<(double X, double Membership)> points)
    {
        var isSame = points.Length == PointCount;
        for (var i = 0; isSame && i < points.Length; i++)
            isSame = points[i] == PointAt(i);
        return isSame;
    }

    private (double X, double Membership) PointAt(int i) =>
        i < Rising.Values.Length
            ? (Rising.Values[i] + 0, Rising.Levels[i])
            : (0 - Mirrored.Values[PointCount - 1 - i], Mirrored.Levels[PointCount - 1 - i]);

    private static Side Climb(ReadOnlySpan<(double X, double Membership)> points, bool isMirrored)
    {
        var (size, count) = (points.Length + 1, 0);
        var levels = size <= 32 ? stackalloc double[32] : new double[size];
        var values = size <= 32 ? stackalloc double[32] : new double[size];
        while (levels[count] < 1)
        {
            var (x, membership) = points[isMirrored ? size - 2 - count : count];
            (levels[count + 1], values[count + 1]) = (membership, isMirrored ? -x : x);
            count++;
        }

        values[0] = values[1];
        return new Side(levels[..(count + 1)], values[..(count + 1)]);
    }

    private static Side Stairs(IEnumerable<(double Value, double Weight)> steps, double half, double lastValue)
    {
        List<double> levels = [],
            values = [];
        CompensatedSum climbed = default;
        foreach (var (value, weight) in steps)
        {
            levels.Add(climbed.Value / half);
            climbed += weight;
            levels.Add(value >= lastValue ? 1 : Math.Min(1, climbed.Value / half));
            values.AddRange([value, value]);
            if (levels[^1] == 1)
                break;
        }

        return new Side([.. levels], [.. values]);
    }
}
