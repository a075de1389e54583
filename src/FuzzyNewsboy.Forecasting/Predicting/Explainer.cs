namespace FuzzyNewsboy.Forecasting;

/// <summary>Splits one forecast into its causes. A cause's factor is the mean over what the mean would be without it.</summary>
internal sealed class Explainer(Model model)
{
    private const double Noticeable = 0.01;

    private readonly Dictionary<(Cause Cause, string? Feature), double> changes = [];
    private double mean;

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

    public void Add(Track track, Outlook outlook, double share)
    {
        var part = share * (1 - outlook.Belief.Closed) * outlook.Belief.Mean;
        mean += part;
        foreach (var cause in Logs(track, outlook).GroupBy(log => (log.Cause, log.Feature), log => log.Log))
            changes[cause.Key] = changes.GetValueOrDefault(cause.Key) + part * (Math.Exp(-cause.Sum()) - 1);
    }

    public Explanation Explain(Track track)
    {
        Effect[] effects =
        [
            .. changes
                .Select(change => new Effect(change.Key.Cause, mean / (mean + change.Value), change.Key.Feature))
                .Where(effect => Math.Abs(effect.Factor - 1) >= Noticeable)
                .OrderByDescending(effect => Math.Abs(Math.Log(effect.Factor))),
        ];
        return new Explanation
        {
            Level = effects.Aggregate(mean, (level, effect) => level / effect.Factor),
            Effects = effects,
            Figures = track.Figures,
            SoldOutFigures = track.SoldOutFigures,
        };
    }

    private IEnumerable<(Cause Cause, string? Feature, double Log)> Logs(Track track, Outlook outlook)
    {
        var (design, pastYears) = (model.Design, model.Correction.FromPastYears(outlook));
        var present = Enum.GetValues<Layer>().Sum(layer => track.FilterOf(layer)?.Coefficient(Design.Level, 0) ?? 0);
        yield return (design.Timeline.IsDaily ? Cause.Weekday : Cause.Season, null, outlook.Weekday);
        yield return (Cause.Season, null, outlook.Part(design.Waves, design.Features));
        yield return (Cause.Trend, null, outlook.Coefficients[Design.Level] - present);
        yield return (Cause.RecentSales, null, outlook.Part(Design.Swing, Design.Slots) + outlook.Corrected - pastYears);
        yield return (Cause.PastYears, null, pastYears);
        yield return (Cause.Closure, null, Math.Log(1 - outlook.Belief.Closed));
        foreach (var (signal, index) in design.Signals.Select((signal, index) => (signal, index)))
        {
            var bend = design.Bends + Design.BendsPerFlag * Array.IndexOf(design.Flags, index);
            var log =
                outlook.Part(design.Features + index, design.Features + index + 1)
                + (bend >= design.Bends && bend < design.Size ? outlook.Part(bend, bend + Design.BendsPerFlag) : 0);
            yield return signal.Holiday is null ? (Cause.Feature, signal.Name, log) : (Cause.Holiday, null, log);
        }
    }
}
