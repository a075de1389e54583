namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// The simple rule for closure: zeros fall anywhere, as often as they have since they began. The default is a series without
/// such zeros.
/// </summary>
/// <param name="Share">How often it has been closed since then.</param>
/// <param name="Lead">The log likelihood by which the rule has lately beaten the model.</param>
internal readonly record struct ZeroRule(Average Share, double Lead)
{
    public const string Name = "share of zeros";

    /// <summary>The log odds against it, while it has done no better than the model.</summary>
    private const double Handicap = 2;

    /// <summary>Zeros that have become rarer than this are over.</summary>
    private const double Rare = 0.15;

    /// <summary>One zero is more often a holiday than the start of a habit.</summary>
    private const double FirstLead = -2;

    private const double ShareKeep = 0.97;
    private const double LeadKeep = 0.99;
    private const double MostLead = 8;

    private double Chance => Share.Towards(0.3, 2);

    /// <summary>Whether a period is the rule's business: it is not if there is a good reason to think it closed.</summary>
    public static bool Covers(Habits habits, Baseline baseline, Occasion occasion) =>
        !habits.IsWithdrawn
        && habits.Usually(baseline.Period.Slot) * habits.Regularity < 0.5
        && occasion.Closed < 0.5
        && habits.Switched(baseline.Signals) <= Habits.Decisive;

    public double Blend(double modelled) =>
        Share.Weight == 0 ? modelled : Real.Lerp(modelled, Chance, 1 / (1 + Math.Exp(Handicap - Lead)));

    public ZeroRule After(in Observation today)
    {
        var (modelled, isZero) = (today.Outlook.Modelled, today.Quantity == 0);
        if (Share.Weight == 0)
            return today.Lesson.Closed > 0.5 ? new(new(1, 1), FirstLead) : default;

        var (none, closed) = (modelled.ChanceOfNone, modelled.Closed);
        var share = Share.With((modelled with { Closed = Chance }).ClosedGiven(today.Quantity), keep: ShareKeep);
        var odds = isZero ? Real.Lerp(none, 1, Chance) / Real.Lerp(none, 1, closed) : (1 - Chance) / (1 - closed);
        return share.Value < Rare ? default : new(share, Math.Clamp(LeadKeep * Lead + Math.Log(odds), -MostLead, MostLead));
    }
}
