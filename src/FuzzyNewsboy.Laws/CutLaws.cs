namespace FuzzyNewsboy.Laws;

/// <summary>The laws of the cuts themselves. Each yields its counterexamples.</summary>
internal static class CutLaws
{
    /// <summary>A few units in the last place.</summary>
    public const double Rounding = 2e-15;

    public static IEnumerable<FormattableString> Finite(FuzzyNumber shape) =>
        from alpha in Levels(shape, steps: 1024)
        let fault = Fault(shape, alpha)
        where fault is not null
        select (FormattableString)$"the cut at {alpha} {fault}";

    public static IEnumerable<FormattableString> OrderedKinks(FuzzyNumber shape) =>
        from pair in shape.Kinks.Prepend(0).Zip(shape.Kinks.Append(1))
        where !(pair.First < pair.Second)
        select (FormattableString)$"in the list of 0, the kinks and 1, {pair.Second} follows {pair.First}";

    public static IEnumerable<FormattableString> Nested(FuzzyNumber shape)
    {
        var levels = Levels(shape, steps: 1024);
        return from pair in levels.Zip(levels.Skip(1))
               let outer = shape.Cut(pair.First)
               let inner = shape.Cut(pair.Second)
               let slack = 1e-12 * outer.Width + Rounding * Size(outer)
               where inner.Low < outer.Low - slack || inner.High > outer.High + slack
               select (FormattableString)$"the cut at {pair.Second}, {inner}, is not inside the cut at {pair.First}, {outer}";
    }

    /// <summary>An even grid, levels close to both ends, and some of the kinks, in rising order.</summary>
    public static double[] Levels(FuzzyNumber shape, int steps)
    {
        var stride = shape.Kinks.Count / steps + 1;
        return
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(i => (double)i / steps)
                .Concat([1e-6, 1e-3, 1 - 1e-3])
                .Concat(shape.Kinks.Where((kink, i) => i % stride == 0 && kink is > 0 and < 1))
                .Distinct()
                .Order(),
        ];
    }

    public static double Size(Interval cut) => Math.Max(Math.Abs(cut.Low), Math.Abs(cut.High));

    private static string? Fault(FuzzyNumber shape, double alpha)
    {
        try
        {
            return shape.Cut(alpha) is var cut && double.IsFinite(cut.Width) ? null : $"is {cut}";
        }
        catch (InvalidInputException invalid)
        {
            return $"is not an interval: {invalid.Errors[0]}";
        }
    }
}
