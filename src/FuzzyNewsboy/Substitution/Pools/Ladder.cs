namespace FuzzyNewsboy.Substitution;

/// <summary>One demand at one optimism, as a pool reads it: at evenly spaced values, and at evenly spaced levels.</summary>
internal sealed class Ladder(FuzzyNumber demand, double optimism)
{
    /// <summary>A search comes back to the same levels again and again, so this many of them are kept.</summary>
    private const int KeptLevels = 1024;

    private readonly CredibilityCurve? straight = demand.IsCurved ? null : demand.CurveAt(optimism);
    private Rung?[]? rungs;

    /// <summary>The support, less a side to which an optimism of 0 or 1 gives no weight.</summary>
    public Interval Range { get; } =
        optimism == 0 ? Interval.Spanning(demand.Support.Low, demand.Core.Low)
        : optimism == 1 ? Interval.Spanning(demand.Core.High, demand.Support.High)
        : demand.Support;

    /// <summary>Φ's slope after each break, where it is straight. That at a jump is never read.</summary>
    private double[] Slopes =>
        field ??= straight is { Breaks: var x, Heights: { } y }
            ? Vectors.Of(x.Length, i => i + 1 < x.Length ? Math.Min((y[i + 1] - y[i]) / (x[i + 1] - x[i]), double.MaxValue) : 0)
            : [];

    public double Spread { get; } = SpreadOf(demand, optimism);

    /// <summary>Four mean deviations: the width of an even spread, and little moved by a long tail.</summary>
    public static double SpreadOf(FuzzyNumber demand, double optimism)
    {
        var fit = demand.Meet(demand.MeanAt(optimism), optimism);
        return 4 * (fit.Leftover + fit.Shortage);
    }

    public Shelf With(double stock) => new(this, stock, demand.Phi(stock, optimism), Meet(stock));

    public Mismatch Meet(double stock) => demand.Meet(stock, optimism);

    public double Quantile(double level, bool keeps) =>
        keeps && double.IsInteger(level * KeptLevels) ? At(level, keeps).Demand : demand.QuantileAt(level, optimism);

    public Rung At(double level, bool keeps) =>
        keeps && double.IsInteger(level * KeptLevels)
            ? (rungs ??= new Rung?[KeptLevels + 1])[(int)(level * KeptLevels)] ??= At(level, keeps: false)
            : RungAt(demand.QuantileAt(level, optimism));

    /// <summary>Φ at each rung from the start up, and its mean between each rung and the next.</summary>
    public void Climb(double start, double stride, Span<double> atRungs, Span<double> between)
    {
        // A sweep passes every break, so very many are better searched.
        if (straight?.Heights?.Length <= 64 * atRungs.Length)
        {
            Sweep(start, stride, atRungs, between);
            return;
        }

        for (var (k, before) = (0, 0.0); k < atRungs.Length; k++)
        {
            (atRungs[k], var shortage) = (demand.Phi(start + k * stride, optimism), Meet(start + k * stride).Shortage);
            if (k > 0)
                between[k - 1] = Math.Min(atRungs[k], Math.Max(atRungs[k - 1], 1 - (before - shortage) / stride));
            before = shortage;
        }
    }

    private Rung RungAt(double quantile) => new(quantile, Meet(quantile));

    /// <summary>Positions are counted from the start, so that a narrow demand far from 0 loses no digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(double start, double stride, Span<double> atRungs, Span<double> between)
    {
        double[] breaks = straight!.Breaks, heights = straight.Heights!, slopes = Slopes;
        var (next, from, phi, perStride) = (Bisection.CountAtMost(breaks, start), 0.0, 0.0, 1 / stride);
        for (var k = 0; k < atRungs.Length; k++)
        {
            var (to, area, first) = (k * stride, 0.0, next);
            for (; next < breaks.Length && breaks[next] - start <= to; (from, phi) = (breaks[next] - start, heights[next++]))
                area += (breaks[next] - start - from) * (next == 0 ? 0 : phi + heights[next]);

            var last = phi;
            atRungs[k] = phi = next == 0 ? 0 : heights[next - 1] + slopes[next - 1] * (to - (breaks[next - 1] - start));
            if (k > 0)
                between[k - 1] = (next == first ? last + phi : (area + (to - from) * (last + phi)) * perStride) / 2;
            from = to;
        }
    }

    /// <summary>A quantile, and how a stock of that size meets the demand.</summary>
    internal sealed record Rung(double Demand, Mismatch Fit);
}

/// <summary>A stock beside its own demand. It is worked out once, for all the pools that it takes part in.</summary>
internal sealed record Shelf(Ladder Demand, double Stock, double Service, Mismatch Fit);
