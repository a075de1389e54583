namespace FuzzyNewsboy.Forecasting;

/// <summary>Draws a calibrated belief as the points of a quantiles shape, rounded so that its text is short and exact.</summary>
internal static class Knots
{
    /// <summary>
    /// The rise from one count to the next takes this much of the levels, since Φ cannot run flat between points.
    /// </summary>
    private const double Riser = 0.0001;

    private const double Tail = 0.001;

    /// <summary>A rarer alternative is left to the tails.</summary>
    private const double Rare = 0.01;

    /// <summary>The levels within one part of a mixture that get a point.</summary>
    private static readonly double[] Parts = [0.01, 0.1, 0.5, 0.9];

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

    public static (double Level, double Value)[] Of(Belief belief, Calibration calibration, Alternative otherwise = default)
    {
        var chance = otherwise.Chance < Rare ? 0 : otherwise.Chance;
        var other = chance > 0 ? belief.Times(otherwise.Factor) : belief;
        return belief.Closed > 0.995 ? Nothing
            : belief.IsCount && other.IsCount ? Steps(belief, other, chance, calibration)
            : chance == 0 ? Curve(belief.Closed, [], level => ValueAt(belief, level, calibration))
            : Curve(belief.Closed, Divide(otherwise.Factor > 1 ? 1 - chance : chance), MixedValueAt);

        double MixedValueAt(double level)
        {
            var (one, two) = (ValueAt(belief, level, calibration), ValueAt(other, level, calibration));
            var (low, high) = (Math.Min(one, two), Math.Max(one, two));
            for (var halving = 0; halving < 20; halving++)
            {
                var middle = (low + high) / 2;
                var below = Real.Lerp(Below(belief, middle), Below(other, middle), chance);
                (low, high) = below < level ? (middle, high) : (low, middle);
            }

            return high;
        }

        double Below(Belief part, double value) => calibration.Actual(StandardNormal.Below(part.Gamma.Score(value)));
    }

    private static double ValueAt(Belief belief, double level, Calibration calibration) =>
        belief.Gamma.ValueAt(-StandardNormal.Exceeded(Math.Clamp(calibration.Nominal(level), 1e-10, 1 - 1e-10)));

    /// <summary>Levels on both sides of the one at which a lower outcome gives way to a higher.</summary>
    private static double[] Divide(double level) =>
        [.. Parts.Select(part => (1 - part) * level), .. Parts.Select(part => Real.Lerp(level, 1, part))];

    /// <param name="closed">The chance of closure.</param>
    /// <param name="bends">Levels of an open day that need a point.</param>
    /// <param name="valueAt">An open day's demand at a level.</param>
    private static (double, double)[] Curve(double closed, double[] bends, Func<double, double> valueAt)
    {
        // Closed days are an atom at 0. The levels of open days then need points of their own, just above it.
        closed = Math.Round(closed, 3);
        var above = Levels.Where(level => level > closed);
        var levels =
            closed >= 0.01 ? above.Union([closed / 2, closed, .. Parts.Concat(bends).Select(Open)])
            : bends.Length > 0 ? Levels.Union(bends.Select(Open))
            : Levels;
        return
        [
            .. from level in levels
            where level is > 0 and < 1
            orderby level
            select (level, level <= closed ? 0 : Rounded(valueAt((level - closed) / (1 - closed)))),
        ];

        double Open(double level) => Math.Round(Real.Lerp(closed, 1, level), 4);
    }

    /// <summary>A staircase, so that the best order of a slow seller is a whole number, and is often 0.</summary>
    private static (double, double)[] Steps(Belief belief, Belief other, double chanceOfOther, Calibration calibration)
    {
        List<(double Level, double Value)> knots = [];
        using var others = Cumulative(other.Count, calibration).GetEnumerator();
        var (reached, count) = (0.0, -1);
        foreach (var below in Cumulative(belief.Count, calibration).TakeWhile(_ => reached < 1 - Tail))
        {
            count++;
            var open = chanceOfOther > 0 && others.MoveNext() ? Real.Lerp(below, others.Current, chanceOfOther) : below;
            var level = Math.Round(Math.Min(Real.Lerp(belief.Closed, 1, open), 1 - Riser), 4);

            // A count too rare for a tread of its own is passed on the way to the next.
            if (level - reached < Tail / 2)
                continue;

            if (knots.Count == 0 || level - reached > 0.004)
                knots.Add((Math.Round(reached + Riser, 4), count));
            knots.Add((reached = level, count));
        }

        return [.. knots];
    }

    /// <summary>The true chance of at most 0, 1, 2 and so on without end.</summary>
    private static IEnumerable<double> Cumulative(Count distribution, Calibration calibration)
    {
        for (var (count, chance, nominal) = (0, distribution.None, 0.0); ; chance = distribution.Next(chance, ++count))
        {
            nominal += chance;
            yield return chance == 0 || nominal > 1 - 1e-7 ? 1 : calibration.Actual(nominal);
        }
    }

    /// <summary>To four digits, or to whole units where those are finer.</summary>
    private static double Rounded(double value) =>
        value <= 0 ? 0
        : 3 - (int)Math.Floor(Math.Log10(value)) is var digits and <= 15 ? Math.Round(value, Math.Max(0, digits))
        : value;
}
