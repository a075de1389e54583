namespace FuzzyNewsboy.Laws;

/// <summary>The laws of what a shape derives from its cuts, or overrides. Each yields its counterexamples.</summary>
internal sealed class DerivedLaws
{
    private const double Tolerance = 1e-8;

    private static readonly double[] Optimisms = [0, 0.3, 0.5, 1];
    private static readonly double[] Ratios = [0.02, 0.25, 0.5, 0.6, 0.85, 0.99];

    private readonly FuzzyNumber shape;
    private readonly CutsOnly general;
    private readonly double[] probes;

    public DerivedLaws(FuzzyNumber shape)
    {
        (this.shape, general) = (shape, new CutsOnly(shape));
        double[] ends =
        [
            .. CutLaws
                .Levels(shape, steps: 8)
                .Select(shape.Cut)
                .SelectMany(cut => new[] { cut.Low, cut.High })
                .Distinct()
                .Order(),
        ];
        var beyond = shape.Support.Width / 8;
        probes =
        [
            ends[0] - beyond,
            .. ends,
            .. ends.Zip(ends.Skip(1), (left, right) => left + 0.382 * (right - left)),
            ends[^1] + beyond,
        ];
    }

    public IEnumerable<FormattableString> Membership() =>
        from x in probes
        let actual = shape.Membership(x)
        let nearby = new[] { x - Blur(x), x, x + Blur(x) }.Select(general.Membership).ToArray()
        where !Within(actual, nearby.Min(), nearby.Max(), Tolerance)
        select (FormattableString)$"the membership of {x} is {actual}, but the cuts give {nearby[1]}";

    public IEnumerable<FormattableString> Credibility() =>
        (
            from optimism in Optimisms
            from x in probes
            let actual = shape.CredibilityAtMost(x, optimism)
            where !Within(actual, Phi(x - Blur(x), optimism), Phi(x + Blur(x), optimism), Tolerance)
            select (FormattableString)$"at optimism {optimism}, Φ({x}) is {actual}, but the cuts give {Phi(x, optimism)}"
        ).Concat(
            from optimism in Optimisms
            from ratio in Ratios
            let x = shape.Quantile(ratio, optimism)
            where !Within(ratio, Phi(x - Blur(x), optimism), Phi(x + Blur(x), optimism), Tolerance)
            select (FormattableString)
                $"at optimism {optimism}, the {ratio} quantile is {x}, where the cuts give Φ = {Phi(x, optimism)}"
        );

    // Expectations are linear in the optimism, so its two ends cover the rest.
    public IEnumerable<FormattableString> Expectations()
    {
        var width = general.Width();
        return from optimism in new double[] { 0, 1 }
               from x in probes
               from figure in new (string Name, Func<double, double, double> Own, Func<double, double, double> General)[]
               {
                ("leftover", shape.ExpectedLeftover, general.ExpectedLeftover),
                ("shortage", shape.ExpectedShortage, general.ExpectedShortage),
               }
               let actual = figure.Own(x, optimism)
               let expected = figure.General(x, optimism)
               where !Within(actual, expected, expected, Tolerance * (width + expected) + 8 * Blur(x))
               select (FormattableString)
                   $"at optimism {optimism}, the expected {figure.Name} at {x} is {actual}, but the cuts give {expected}";
    }

    public IEnumerable<FormattableString> BestOrder()
    {
        var width = shape.Width();
        return from optimism in Optimisms
               let rivals = probes.Select(x => (Order: x, Fit: Fit(x, optimism))).ToArray()
               from ratio in Ratios
               let best = shape.Quantile(ratio, optimism)
               let loss = Loss(Fit(best, optimism), ratio)
               let rival = rivals.MinBy(other => Loss(other.Fit, ratio))
               where !(Loss(rival.Fit, ratio) >= loss - Tolerance * Math.Abs(width) - 8 * Blur(best))
               select (FormattableString)
                   $"at optimism {optimism} and critical ratio {ratio}, ordering {rival.Order} beats the best order, {best}";

        // Profit is a constant less this cost of mismatch, for any prices with that critical ratio.
        static double Loss((double Leftover, double Shortage) fit, double ratio) =>
            (1 - ratio) * fit.Leftover + ratio * fit.Shortage;
    }

    private static bool Within(double value, double least, double most, double tolerance) =>
        value >= least - tolerance && value <= most + tolerance;

    private (double Leftover, double Shortage) Fit(double order, double optimism) =>
        (shape.ExpectedLeftover(order, optimism), shape.ExpectedShortage(order, optimism));

    private double Phi(double x, double optimism) => general.CredibilityAtMost(x, optimism);

    /// <summary>How far rounding may have moved a cut's end near x.</summary>
    private double Blur(double x) => CutLaws.Rounding * (Math.Abs(x) + CutLaws.Size(shape.Cut(0.5))) + double.Epsilon;
}
