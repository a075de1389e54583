namespace FuzzyNewsboy.Forecasting;

/// <summary>What a <see cref="Design"/> can do without, so that tests and benchmarks can ask what each earns.</summary>
internal static class OptionalTerms
{
    private static readonly Design Fullest = new(new(default, 1, 0), [new("", SignalKind.Number), new("", SignalKind.Flag)]);

    public static IEnumerable<string> Names =>
        [
            .. Fullest.Terms.Table.Select(term => term.Name).Distinct(),
            .. Correction.Table.Select(input => input.Name),
            .. Closure.Table.Concat(Closure.ForSwitch(0)).Select(input => input.Name),
            .. Spread.Table.Select(input => input.Name),
            .. SafetyNet.Methods.Select(method => method.Name),
            ZeroRule.Name,
            Track.WeekdaysBreak,
            Occasion.Name,
        ];
}
