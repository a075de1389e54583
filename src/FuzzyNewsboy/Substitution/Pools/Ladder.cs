namespace FuzzyNewsboy.Substitution;

/// <summary>One demand's Φ, read off at evenly spaced rungs. For a straight-sided shape that takes one sweep.</summary>
internal sealed class Ladder(FuzzyNumber demand, double optimism)
{
    private readonly CredibilityCurve? straight = demand.IsCurved ? null : demand.CurveAt(optimism);

    /// <summary>The support, less a side to which an optimism of 0 or 1 gives no weight.</summary>
    public Interval Range { get; } =
        optimism switch
        {
            0 => Interval.Spanning(demand.Support.Low, demand.Core.Low),
            1 => Interval.Spanning(demand.Core.High, demand.Support.High),
            _ => demand.Support,
        };

    /// <summary>Four mean deviations: the width of an even spread, and little moved by a long tail.</summary>
    public static double SpreadOf(FuzzyNumber demand, double optimism)
    {
        var fit = demand.Meet(demand.MeanAt(optimism), optimism);
        return 4 * (fit.Leftover + fit.Shortage);
    }

    /// <summary>Φ at each rung from the start up, and its mean between each rung and the next.</summary>
    public (double[] AtRungs, double[] Between) Climb(double start, double stride, int cells) =>
        straight is { Breaks: var breaks, Heights: { } heights }
            ? Sweep(breaks, heights, start, stride, cells)
            : RungByRung(start, stride, cells);

    private (double[], double[]) RungByRung(double start, double stride, int cells)
    {
        var atRungs = Vectors.Of(cells + 1, k => demand.Phi(start + k * stride, optimism));
        var shortages = Vectors.Of(cells + 1, k => demand.Meet(start + k * stride, optimism).Shortage);
        return (
            atRungs,
            Vectors.Of(cells, k => Math.Min(atRungs[k + 1], Math.Max(atRungs[k], 1 - (shortages[k] - shortages[k + 1]) / stride)))
        );
    }

    /// <summary>Positions are counted in strides from the start, so that a narrow demand far from 0 loses no digits.</summary>
    private static (double[], double[]) Sweep(double[] breaks, double[] heights, double start, double stride, int cells)
    {
        var (atRungs, between) = (new double[cells + 1], new double[cells]);
        var (rung, area, at) = (0, 0.0, 0.0);
        for (var next = Bisection.CountAtMost(breaks, start); rung <= cells; next++)
        {
            // One straight piece, up to the next break.
            var isInside = next > 0 && next < breaks.Length;
            var (from, to) = (
                isInside ? (breaks[next - 1] - start) / stride : 0,
                next < breaks.Length ? (breaks[next] - start) / stride : cells + 1
            );
            if (to <= at)
                continue;

            var first = next == 0 ? 0 : heights[next - 1];
            var slope = isInside ? (heights[next] - first) / (to - from) : 0;
            for (; rung < to && rung <= cells; (area, at) = (0, rung++))
            {
                atRungs[rung] = first + slope * (rung - from);
                if (rung > 0)
                    between[rung - 1] = area + (rung - at) * (first + slope * ((rung + at) / 2 - from));
            }

            (area, at) = (area + (to - at) * (first + slope * ((to + at) / 2 - from)), to);
        }

        return (atRungs, between);
    }
}
