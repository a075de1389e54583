namespace FuzzyNewsboy.Forecasting;

/// <summary>What a member's figure says of its own demand and its inflow together.</summary>
/// <param name="Chance">Its likelihood.</param>
/// <param name="Inflow">The inflow, given the figure.</param>
/// <param name="Gradients">In the two means.</param>
/// <param name="Noise">The score of the log of its own variance.</param>
internal readonly record struct Testimony(double Chance, Moments Inflow, Gradients Gradients, double Noise)
{
    /// <summary>The share of an inflow's variance that lies between its two sizes.</summary>
    private const double Between = 0.6;

    public static Testimony Of(in Sighting alone, Moments own)
    {
        var gradient = new Gradient(alone.Slope, alone.Curvature);
        return new(alone.Chance, default, new(gradient, gradient, alone.Curvature), alone.Surprise(own) / 2);
    }

    /// <summary>
    /// An inflow is mostly small and sometimes large, which one gamma for the sum would miss. So it has two sizes, by Gauss and
    /// Laguerre's rule, and each has a spread of its own.
    /// </summary>
    public static Testimony Of(in Member member, Moments own, Moments inflow)
    {
        var relative = Math.Max(inflow.Variance / (inflow.Mean * inflow.Mean), 1e-6);
        var (shape, within) = (1 / (Between * relative), (1 - Between) * relative / (1 + Between * relative));
        var root = Math.Sqrt(shape + 1);
        var small = Sized(member, own, inflow.Mean, (shape + 1 - root) / shape, within);
        var large = Sized(member, own, inflow.Mean, (shape + 1 + root) / shape, within);

        var chance = Real.Lerp(small.Chance, large.Chance, (1 - 1 / root) / 2);
        var isLarge = (1 - 1 / root) / 2 * (large.Chance / chance);
        return new(
            chance,
            Moments.Either(small.Inflow, large.Inflow, isLarge),
            default(Gradients.Mixture).With(small.Gradients, 1 - isLarge).With(large.Gradients, isLarge).Gradients,
            Real.Lerp(small.Noise, large.Noise, isLarge)
        );
    }

    private static Testimony Sized(in Member member, Moments own, double mean, double times, double within)
    {
        var inflow = new Moments(times * mean, within * times * times * mean * mean);
        var total = own + inflow;
        var seen = Sighting.Of(member, total);
        var (part, surprise) = (inflow.Variance / total.Variance, seen.Surprise(total));

        // As the inflow's mean rises by 1, the log of the sum's spread widens by so much, and the figure's level shifts.
        var (widening, farthest) = (part / mean, Sighting.Farthest * Math.Sqrt(total.Variance));
        var shift = times + widening * Math.Clamp(member.Sales - total.Mean, -farthest, farthest);
        Gradient ofInflow = new(
            times * seen.Slope + widening * surprise,
            seen.Curvature * shift * shift + (member.SoldOut ? 0 : widening * widening)
        );
        Moments given = new(
            Real.Plus(inflow.Mean + part * (seen.Demand.Mean - total.Mean)),
            part * own.Variance + part * part * seen.Demand.Variance
        );
        Gradients gradients = new(new(seen.Slope, seen.Curvature), ofInflow, seen.Curvature * shift);
        return new(seen.Chance, given, gradients, (1 - part) * surprise / 2);
    }
}
