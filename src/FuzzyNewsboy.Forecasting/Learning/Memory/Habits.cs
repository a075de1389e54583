namespace FuzzyNewsboy.Forecasting;

/// <summary>What one series remembers of the days on which it was closed, or not on sale.</summary>
internal sealed class Habits(Design design)
{
    /// <summary>A switch that has closed more than this share of days settles the matter. It takes two closures.</summary>
    public const double Decisive = 0.85;

    /// <summary>A silence past this is a withdrawal, and no habit.</summary>
    private const double Withdrawn = 10;

    /// <summary>A smaller chance that a period was closed is passed over.</summary>
    private const double Unlikely = 0.05;

    private Average[] bySlot = new Average[design.Timeline.Cycle];
    private Average[] latelyBySlot = new Average[design.Timeline.Cycle];

    /// <summary>For each switch, when it is off and when it is on.</summary>
    private readonly Average[] bySwitch = new Average[2 * design.Switches.Length];

    private Average overall;

    /// <summary>Its habits when the present run of zeros began.</summary>
    private (Average[] BySlot, Average[] Lately, Average Overall)? beforeSilence;

    public double Overall => overall.Towards(0, 5);

    /// <summary>How hard its present run of zeros is to explain by chance or by the weekday; 0 after a sale.</summary>
    public double Silence { get; private set; }

    /// <summary>How far the weekday decides its closures: near 1 for a day of rest, near 0 for zeros anywhere.</summary>
    public double Regularity { get; private set; } = 0.5;

    public bool IsWithdrawn => Silence > Withdrawn;

    public double Usually(int slot) => bySlot[slot].Towards(overall.Towards(0, 1), (1 - Regularity) / Regularity);

    /// <summary>The weekday's share of closures before the present run of zeros.</summary>
    public double WhenOnSale(int slot) => beforeSilence is { } before ? before.BySlot[slot].Towards(0, 1) : Usually(slot);

    public double LateChange(int slot, double usually) =>
        Math.Sqrt(Regularity) * (latelyBySlot[slot].Towards(usually, 0.1) - usually);

    /// <summary>The greatest share of closures that a switch has brought as it now stands, and not the other way.</summary>
    public double Switched(double[] signals)
    {
        var most = 0.0;
        for (var index = 0; index < design.Switches.Length; index++)
        {
            if (PlaceOf(index, signals) is { } place && bySwitch[place ^ 1] is { Weight: > 0, Value: < 0.5 })
                most = Math.Max(most, bySwitch[place].Towards(0, 0.3));
        }

        return most;
    }

    public void Remember(in Observation today)
    {
        var (baseline, belief, closed) = (today.Outlook.Baseline, today.Outlook.Modelled, today.Lesson.Closed);
        if (today.Quantity > 0 && IsWithdrawn && beforeSilence is { } before)
            (bySlot, latelyBySlot, overall) = before;
        if (today.Quantity > 0)
            beforeSilence = null;
        else if (closed > Unlikely)
            beforeSilence ??= ([.. bySlot], [.. latelyBySlot], overall);

        var (slot, usually) = (baseline.Period.Slot, Usually(baseline.Period.Slot));
        var isSwitchedOff = today.Quantity == 0 && Switched(baseline.Signals) > Decisive;
        for (var index = 0; index < design.Switches.Length && !IsWithdrawn; index++)
        {
            if (PlaceOf(index, baseline.Signals) is { } place)
                bySwitch[place] = bySwitch[place].With(closed, 1 - closed * usually * Regularity, keep: 0.97);
        }

        if (isSwitchedOff)
            return;

        // A closure that was foreseen for another reason is no habit of the weekday.
        var weight = 1 - closed * Real.Plus(belief.Closed - usually);
        bySlot[slot] = bySlot[slot].With(closed, weight, 1 - 0.07 * weight);
        latelyBySlot[slot] = latelyBySlot[slot].With(closed, weight, 1 - 0.5 * weight);
        overall = overall.With(closed, weight, 1 - 0.02 * weight);
        Silence = today.Quantity > 0 ? 0 : Silence + Math.Min(2, -Math.Log(Real.Lerp(belief.ChanceOfNone, 1, usually)));
        if (closed > Unlikely || slot == 0)
            Regularity = MeasureRegularity();
    }

    /// <summary>Lets the signs of closure fade, on a day that could not show whether they still hold.</summary>
    public void Forget(int slot)
    {
        Silence *= 0.5;
        latelyBySlot[slot] = latelyBySlot[slot].With(0, 0.3 * (1 - Regularity) + 0.02);
        bySlot[slot] = bySlot[slot].With(0, 0.5 * (1 - Regularity));
        overall = overall.With(0, 0.5 * (1 - Regularity));
    }

    /// <summary>The zeros of a time when it sold far less say nothing of closures now, unless they kept to a weekday.</summary>
    public void Outgrow()
    {
        if (Regularity < 0.5)
            (bySlot, latelyBySlot, overall) = (new Average[bySlot.Length], new Average[bySlot.Length], default);
    }

    private int? PlaceOf(int index, double[] signals) =>
        signals[design.Switches[index]] is var value && double.IsNaN(value) ? null : 2 * index + (value > 0 ? 1 : 0);

    /// <summary>The intraclass correlation, drawn towards a half while there are few closures to judge by.</summary>
    private double MeasureRegularity()
    {
        var (closed, days, within, spare) = (0.0, 0.0, 0.0, 0.0);
        foreach (var slot in bySlot)
        {
            (closed, days) = (closed + slot.Sum, days + slot.Weight);
            (within, spare) = (within + slot.Sum * (1 - slot.Value), spare + Real.Plus(slot.Weight - 1));
        }

        var expected = closed / days * (1 - closed / days) * spare;
        return Math.Clamp(1 - (within + 0.15) / (expected + 0.3), 0.02, 0.98);
    }
}
