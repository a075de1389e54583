namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// Simple rules that run beside the model, for one series. They are blended with it, by how much better they have lately
/// forecast, and two that watch for a change of level start the series again when they lead clearly.
/// </summary>
internal sealed class SafetyNet(Design design, Habits habits)
{
    public static readonly Method Flat = new("mean of all weekdays", Handicap: 4, Gain: 0.04, FollowsWeek: false);
    public static readonly Method Growing = new("level and growth", Handicap: 4, Gain: 0.35, GrowthGain: 0.08);
    public static readonly Method SinceChange = new("mean since a change", Handicap: 6.5, Gain: 0.1);
    public static readonly Method BeforeChange = new("mean before a change", Handicap: 3, Gain: 0);

    public static readonly Method[] Methods = [Flat, Growing, SinceChange, BeforeChange];

    /// <summary>A young series' weekdays cannot yet be told from its trend.</summary>
    private static readonly Method Line = Growing with { FollowsWeek = false };

    /// <summary>For how many periods a series is young, and a change may yet prove to have been a passing one.</summary>
    private const int Probation = 14;

    /// <summary>A rule with lower log odds is left out of the blend.</summary>
    private const double Negligible = -3.9;

    /// <summary>A figure so many standard deviations from a suspected level is no part of it.</summary>
    private const double Unrelated = 4;

    /// <summary>One that is so many beyond it shows that the change is larger, or began later.</summary>
    private const double Further = 2;

    /// <summary>A new level is known no better than this share of the log of the move to it.</summary>
    private const double DoubtOfMove = 0.05;

    private Rule flat;
    private Rule growing;
    private Rule since;
    private Rule before;
    private ZeroRule zeros;
    private double figures;

    /// <summary>What the model held before the first figure of <see cref="since"/>.</summary>
    private (double Level, double Dispersion) left;

    /// <summary>For how many periods the other series had been teaching the weekdays when this one started.</summary>
    private int headStart;

    private int probation;

    private Method Grower => headStart + figures > Probation ? Growing : Line;

    public void Start(double level, Period period)
    {
        headStart = period.Index;
        Begin(new(Flat, level, 1));
    }

    /// <summary>After a period with nothing to sell, which could not show whether the zeros go on.</summary>
    public void ForgetZeros() => zeros = default;

    /// <summary>The weighted geometric mean of the model's belief and the rules'.</summary>
    public Belief Blend(in Belief modelled, Baseline baseline, Occasion occasion, in Units units)
    {
        var (logMean, logVariance, total) = (0.0, 0.0, 1.0);
        foreach (var rule in (ReadOnlySpan<Rule>)[flat, growing, since.Figures > 3 ? since : default])
        {
            // A suspicion stands for every period since it began, in any of which the change may have come.
            var chances = ReferenceEquals(rule.Method, SinceChange) ? Math.Log(rule.Figures) : 0;
            if (LogOdds(rule) + chances is > Negligible and var logOdds)
            {
                var (guess, weight) = (rule.For(Shape.Of(baseline, occasion), design, units), Math.Exp(logOdds));
                logMean += weight * Math.Log(guess.Mean / modelled.Mean);
                logVariance += weight * Math.Log(guess.Variance / modelled.RelativeVariance);
                total += weight;
            }
        }

        var blended = total == 1 ? modelled : modelled.Times(Math.Exp(logMean / total), Math.Exp(logVariance / total));
        return zeros != default && ZeroRule.Covers(habits, baseline, occasion)
            ? blended with { Closed = zeros.Blend(modelled.Closed) }
            : blended;
    }

    /// <summary>Marks the rule for closure, before the habits have learnt of the period.</summary>
    public void MarkZeros(in Observation today) =>
        zeros =
            (zeros == default && today.Quantity > 0) || !design.Uses(ZeroRule.Name) ? default
            : ZeroRule.Covers(habits, today.Outlook.Baseline, today.Outlook.Occasion) ? zeros.After(today)
            : zeros;

    /// <summary>Marks each rule against the model and teaches it. Returns the rule to start again from, if one has won.</summary>
    public Rule? Learn(in Observation today, Units units)
    {
        if (today.Lesson.Open < 0.01)
            return null;

        var (figure, shape) = (Figure.Of(today), Shape.Of(today.Outlook.Baseline, today.Outlook.Occasion));
        var suspected = since.Exists ? since.For(shape, design, units) : default;
        var distance = since.Exists ? suspected.Distance(figure.Demand) : double.PositiveInfinity;
        since = distance > Unrelated ? default : Taught(since);
        if (since.Lead > 0 && distance > Further && figure.Demand > suspected.Mean == suspected.Mean > left.Level * shape.Whole)
            since = Suspecting(figure.Demand, shape, today.Outlook, units) with { Lead = since.Lead };
        before = --probation > 0 ? Taught(before) : default;
        (flat, growing, figures) = (Taught(flat), Taught(growing), figures + figure.Weight);
        if (growing.Exists && !growing.Method.FollowsWeek)
            growing = growing with { Method = Grower };
        if (since.Lead == 0 && design.Uses(SinceChange.Name))
        {
            var (mean, noise) = (today.Outlook.Modelled.Mean, today.Outlook.Noise);
            since = Suspecting(figure.Demand, shape, today.Outlook, units);
            left = (mean / shape.Whole, 1.5 * noise / units.PlainNoise(mean, design));
        }

        var isBack =
            LogOdds(before) > 0 && IsNear(before.For(shape, design, units), figure.Demand, today.Outlook.Modelled.Mean, units);
        var winner = isBack ? before : LogOdds(since) > 0 ? since : default;
        if (!winner.Exists)
            return null;

        // A second change in a row is still measured from the level that lasted.
        before =
            winner.Method == BeforeChange ? default
            : before.Exists ? before with { Lead = 0 }
            : Former();
        (since, probation) = (default, Probation);
        Begin(winner);
        return winner;

        Rule Taught(in Rule rule) =>
            rule.Exists && rule.For(shape, design, units) is var guess
                ? rule.After(guess, figure, units.PlainNoise(guess.Mean, design))
                : rule;
    }

    /// <summary>
    /// One figure brings back an old level only if it fits that, and is most of the way there from the new one.
    /// </summary>
    private static bool IsNear(Guess old, double demand, double present, in Units units)
    {
        var cushion = Math.Min(units.Grain, Math.Min(old.Mean, present));
        return old.Distance(demand) < 1.5 && Math.Abs(LogOver(demand)) < 0.3 * Math.Abs(LogOver(present));

        double LogOver(double value) => Math.Log((value + cushion) / (old.Mean + cushion));
    }

    /// <summary>A young series has little to defend, so that no first figure can anchor it.</summary>
    private double LogOdds(in Rule rule) =>
        rule.Exists
            ? rule.Lead - Math.Min(rule.Method.Handicap, 0.5 + 0.3 * (figures + (rule.Method.FollowsWeek ? 0 : headStart)))
            : double.NegativeInfinity;

    private void Begin(Rule rule) =>
        (flat, growing) = (
            design.Uses(Flat.Name) ? rule with { Method = Flat, Lead = 0 } : default,
            design.Uses(Growing.Name) ? rule with { Method = Grower, Lead = 0, Growth = growing.Growth } : default
        );

    /// <summary>
    /// The rule that this figure is the first of a new level. The noise of counting purchases follows the level, the rest stays,
    /// and the further the move, the less is known. Half as much again is for a level that rests on one figure.
    /// </summary>
    private Rule Suspecting(double demand, in Shape shape, in Outlook outlook, in Units units)
    {
        var (old, level) = (outlook.Modelled.Mean, Math.Max(demand, 0.3 * Math.Min(units.Grain, outlook.Modelled.Mean)));
        var (counting, move) = (units.Whole ? Math.Min(outlook.Noise * old, 1) : 0, DoubtOfMove * Math.Log(level / old));
        var noise = counting / level + Math.Min(outlook.Noise - counting / old, design.LeastNoise) + move * move;
        return new(SinceChange, level / shape.Whole, 1.5 * (noise + 1e-4) / units.PlainNoise(level, design));
    }

    /// <summary>The level that a series leaves, unless it had too few figures to be one.</summary>
    private Rule Former() =>
        design.Uses(BeforeChange.Name) && flat.Figures >= Probation
            ? new(BeforeChange, Math.Sqrt(flat.Level * left.Level), left.Dispersion) { Figures = 100 }
            : default;
}
