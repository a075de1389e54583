namespace FuzzyNewsboy;

// The credibility distribution Φ, and what follows from it, for any shape. Arguments are already checked.
public abstract partial record FuzzyNumber
{
    /// <summary>The share of the support over which <see cref="DensityAt"/> looks to each side.</summary>
    internal const double DensityStep = 1e-7;

    internal virtual CredibilityCurve CurveAt(double optimism) => new(this, optimism);

    internal virtual double MeanAt(double optimism)
    {
        var (low, high) = ExpectedInterval();
        return Real.Lerp(low, high, optimism);
    }

    internal virtual double Phi(double x, double optimism)
    {
        var (support, core) = (Support, Core);
        return x < support.Low ? 0
            : x >= support.High ? 1
            : x < core.Low ? (1 - optimism) * MembershipAt(x)
            : x < core.High ? 1 - optimism
            : 1 - optimism * MembershipBeyond(x);
    }

    /// <summary>Replaces each point by Φ there, for an integral: 13 digits are enough.</summary>
    internal virtual void SamplePhi(Span<double> points, double optimism)
    {
        foreach (ref var x in points)
            x = Phi(x, optimism);
    }

    /// <summary>Φ's slope to a few digits, enough to steer a search. Beside a flat stretch or a jump, the lesser one.</summary>
    internal virtual double DensityAt(double x, double optimism)
    {
        var (step, here) = (DensityStep * Support.Width, Phi(x, optimism));
        return step > 0 ? Math.Min(here - Phi(x - step, optimism), Phi(x + step, optimism) - here) / step : 0;
    }

    internal virtual double QuantileAt(double level, double optimism)
    {
        if (level == 0)
            return Support.Low;
        if (Paper.IsRising(level, 1, optimism))
        {
            var rising = Math.Min(1, level / (1 - optimism));
            return CutAt(KinkNear(rising, lowest: true) ?? rising).Low;
        }

        // Where the cut's upper end jumps, the smallest x is the one just above that level.
        var falling = Math.Min(1, (1 - level) / optimism);
        return CutAt(KinkNear(falling, lowest: false) is { } kink ? Math.BitIncrement(kink) : falling).High;
    }

    /// <summary>
    /// What happens when a stock meets this demand. Each end of the cut is a plain random variable; optimism mixes the two.
    /// </summary>
    internal virtual Mismatch Meet(double stock, double optimism)
    {
        var (coreLow, coreHigh) = Core;
        double rising = RisingArea(coreLow),
            falling = FallingArea(coreHigh);
        return Mix(
            stock,
            optimism,
            (coreLow, rising, stock < coreLow ? RisingArea(stock) : rising),
            (coreHigh, falling, stock > coreHigh ? FallingArea(stock) : falling)
        );
    }

    /// <summary>Takes, for each side, where it meets the core, its whole area, and the part that lies beyond the stock.</summary>
    private protected static Mismatch Mix(
        double stock,
        double optimism,
        (double Top, double Area, double Beyond) left,
        (double Top, double Area, double Beyond) right
    )
    {
        var ((coreLow, rising, below), (coreHigh, falling, above)) = (left, right);
        var leftover =
            (1 - optimism) * (below + Real.Plus(stock - coreLow)) + optimism * Real.Plus(stock - coreHigh - (falling - above));
        var shortage =
            optimism * (above + Real.Plus(coreHigh - stock)) + (1 - optimism) * Real.Plus(coreLow - stock - (rising - below));
        return Paper.Fit(stock, Real.Lerp(coreLow - rising, coreHigh + falling, optimism), leftover, shortage);
    }

    /// <inheritdoc cref="IDemand{T}.BestOrder"/>
    internal virtual double BestOrder(double under, double over, double optimism) =>
        under <= 0 ? 0 : QuantileAt(under / (under + over), optimism);

    /// <summary>The lowest or highest kink within rounding of a level. Each side may round the same step its own way.</summary>
    private protected virtual double? KinkNear(double alpha, bool lowest)
    {
        var (kinks, edge) = (Kinks, alpha + (lowest ? -Real.LevelRounding : Real.LevelRounding));
        var at = Bisection.CountWhile(kinks, edge, (kink, x) => kink < x) - (lowest ? 0 : 1);
        return alpha > Real.LevelRounding && at >= 0 && at < kinks.Count && Math.Abs(kinks[at] - alpha) <= Real.LevelRounding
            ? kinks[at]
            : null;
    }
}
