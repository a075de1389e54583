namespace FuzzyNewsboy.Forecasting;

/// <summary>Splits one forecast into its causes. A cause's factor is the mean over what the mean would be without it.</summary>
internal static class Explainer
{
    private const double Noticeable = 0.01;

    public static Explanation Explain(Track track, Part[] parts)
    {
        var mean = parts.Sum(part => part.Mean * Hedging(part));
        Effect[] effects =
        [
            .. from part in parts
            from cause in Logs(track, part).GroupBy(log => (log.Cause, log.Feature), log => log.Log)
            group part.Mean * Hedging(part) * (Math.Exp(-cause.Sum()) - 1) by cause.Key into changes
            let factor = mean / (mean + changes.Sum())
            where Math.Abs(factor - 1) >= Noticeable
            orderby Math.Abs(Math.Log(factor)) descending
            select new Effect(changes.Key.Cause, factor, changes.Key.Feature),
        ];
        var earlier = parts.Where(IsSwayed).SelectMany(part => part.Outlook.Occasion.Earlier ?? []);
        return new Explanation
        {
            Level = effects.Aggregate(mean, (level, effect) => level / effect.Factor),
            Effects = effects,
            EarlierDays = [.. earlier.Distinct().Order().Select(track.Design.Timeline.DateOf)],
            Figures = track.Figures,
            SoldOutFigures = track.SoldOutFigures,
            Spill = track.Spillage.Units,
            SpillFigures = track.Spillage.Figures,
        };
    }

    /// <summary>Sets the level to what the effects turn into the shape's own mean.</summary>
    public static Explanation Matched(Explanation explanation, double mean) =>
        mean > 0
            ? explanation with
            {
                Level = explanation.Effects.Aggregate(mean, (level, effect) => level / effect.Factor),
            }
            : explanation with
            {
                Effects = [new Effect(Cause.Closure, 0)],
            };

    /// <summary>What the chance of the alternative multiplies the mean by.</summary>
    private static double Hedging(Part part) => 1 + part.Outlook.Occasion.Otherwise.Chance * part.Change;

    private static double PastYears(Part part) => part.Outlook.Occasion.Effect + Math.Log(Hedging(part));

    private static bool IsSwayed(Part part) => Math.Max(Math.Abs(PastYears(part)), part.Outlook.Occasion.Closed) >= Noticeable;

    private static IEnumerable<(Cause Cause, string? Feature, double Log)> Logs(Track track, Part part)
    {
        var (design, outlook, baseline) = (track.Design, part.Outlook, part.Outlook.Baseline);
        var (present, expected) = (Coefficients(0), Coefficients(baseline.Ahead));
        return
        [
            (design.Timeline.IsDaily ? Cause.Weekday : Cause.Season, null, baseline.Weekday),
            (Cause.Season, null, baseline.Season),
            (Cause.Trend, null, expected[LayerTerms.Level] - present[LayerTerms.Level]),
            (Cause.RecentSales, null, baseline.Swing + outlook.Correction),
            (Cause.RecentSales, null, Math.Log(outlook.Belief.Mean / outlook.Modelled.Mean)),
            (Cause.PastYears, null, PastYears(part)),
            (Cause.Closure, null, Math.Log(1 - outlook.Belief.Closed)),
            .. from term in Enumerable.Range(design.Terms.Features, expected.Length - design.Terms.Features)
            let signal = design.Signals[design.Terms.Table[term].Signal!.Value]
            let log = expected[term] * baseline.Inputs[term]
            select signal.Holiday is null ? (Cause.Feature, signal.Name, log) : (Cause.Holiday, (string?)null, log),
        ];

        double[] Coefficients(int ahead) => Baseline.Coefficients(track, ahead, new double[baseline.Inputs.Length]).ToArray();
    }
}
