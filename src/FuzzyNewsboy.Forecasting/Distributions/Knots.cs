namespace FuzzyNewsboy.Forecasting;

/// <summary>Draws a calibrated belief as the points of a quantiles shape, rounded so that its text is short and exact.</summary>
internal static class Knots
{
    /// <summary>
    /// The rise from one count to the next takes this much of the levels, since Φ cannot run flat between points.
    /// </summary>
    private const double Riser = 0.0001;

    private const double Tail = 0.001;

    private static readonly double[] Levels =
    [
        Tail,
        0.01,
        0.025,
        0.05,
        0.1,
        0.17,
        0.25,
        0.37,
        0.5,
        0.63,
        0.75,
        0.83,
        0.9,
        0.95,
        0.975,
        0.99,
        0.996,
        1 - Tail,
    ];

    public static (double Level, double Value)[] Nothing => [(0.1, 0), (0.9, 0)];

    public static (double Level, double Value)[] Of(Belief belief, Calibration calibration) =>
        belief.Closed > 0.995 ? Nothing
        : belief.IsCount ? Steps(belief, calibration)
        : Curve(belief, calibration);

    private static (double, double)[] Curve(Belief belief, Calibration calibration)
    {
        var (gamma, closed) = (belief.Gamma, Math.Round(belief.Closed, 3));

        // Closed days are an atom at 0. The levels of open days then need points of their own, just above it.
        IEnumerable<double> levels =
            closed < 0.01
                ? Levels
                : Levels
                    .Where(level => level > closed)
                    .Union([closed / 2, closed, Open(0.01), Open(0.1), Open(0.5), Open(0.9)])
                    .Order();
        return [.. levels.Select(level => (level, level <= closed ? 0 : Rounded(gamma.ValueAt(Score(level)))))];

        double Open(double level) => Math.Round(Real.Lerp(closed, 1, level), 4);

        double Score(double level) =>
            -StandardNormal.Exceeded(Math.Clamp(calibration.Nominal((level - closed) / (1 - closed)), 1e-10, 1 - 1e-10));
    }

    /// <summary>A staircase, so that the best order of a slow seller is a whole number, and is often 0.</summary>
    private static (double, double)[] Steps(Belief belief, Calibration calibration)
    {
        List<(double Level, double Value)> knots = [];
        var (distribution, reached, nominal) = (belief.Count, 0.0, 0.0);
        var chance = distribution.None;
        for (var count = 0; reached < 1 - Tail; chance = distribution.Next(chance, ++count))
        {
            nominal += chance;
            var isLast = chance == 0 || nominal > 1 - 1e-7;
            var level = Math.Round(Math.Min(isLast ? 1 : Real.Lerp(belief.Closed, 1, calibration.Actual(nominal)), 1 - Riser), 4);

            // A count too rare for a tread of its own is passed on the way to the next.
            if (level - reached < Tail / 2)
                continue;

            if (knots.Count == 0 || level - reached > 0.004)
                knots.Add((Math.Round(reached + Riser, 4), count));
            knots.Add((reached = level, count));
        }

        return [.. knots];
    }

    /// <summary>To four digits, or to whole units where those are finer.</summary>
    private static double Rounded(double value) =>
        value <= 0 ? 0
        : 3 - (int)Math.Floor(Math.Log10(value)) is var digits and <= 15 ? Math.Round(value, Math.Max(0, digits))
        : value;
}
