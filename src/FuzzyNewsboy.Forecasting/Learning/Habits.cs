namespace FuzzyNewsboy.Forecasting;

/// <summary>What one series remembers of the days on which it was closed, or not on sale.</summary>
internal sealed class Habits(Design design)
{
    public Average Overall { get; private set; }

    public Average[] BySlot { get; } = new Average[design.Timeline.Cycle];

    public Average[] LatelyBySlot { get; } = new Average[design.Timeline.Cycle];

    public Average[] ByFlag { get; } = new Average[design.Flags.Length];

    /// <summary>How hard its present run of zeros is to explain by chance or by the weekday; 0 after a sale.</summary>
    public double Silence { get; private set; }

    /// <summary>
    /// How far the weekday decides its closures: near 1 for a day of rest, and near 0 for zeros that fall anywhere.
    /// </summary>
    public double Regularity { get; private set; } = 0.5;

    public double Usually(int slot) => BySlot[slot].Towards(Overall.Towards(0, 1), (1 - Regularity) / Regularity);

    /// <summary>The chance that a day was closed, beyond what its weekday or a long silence explains.</summary>
    public double Beyond(Lesson lesson, Period period) => Silence > 10 ? 0 : lesson.Closed * (1 - Usually(period.Slot));

    public void Remember(Outlook outlook, Lesson lesson, double quantity)
    {
        var (slot, usually) = (outlook.Period.Slot, Usually(outlook.Period.Slot));
        for (var flag = 0; flag < ByFlag.Length; flag++)
        {
            if (outlook.Signals[design.Flags[flag]] > 0)
                ByFlag[flag] = ByFlag[flag].With(lesson.Closed, Silence > 10 ? 0 : 1 - usually, 0.95);
        }

        // A closure that was foreseen for another reason is no habit of the weekday.
        var weight = 1 - lesson.Closed * Real.Plus(outlook.Belief.Closed - usually);
        BySlot[slot] = BySlot[slot].With(lesson.Closed, weight, 1 - 0.07 * weight);
        LatelyBySlot[slot] = LatelyBySlot[slot].With(lesson.Closed, weight, 1 - 0.5 * weight);
        Overall = Overall.With(lesson.Closed, weight, 1 - 0.02 * weight);
        Silence = quantity > 0 ? 0 : Silence + Math.Min(2, -Math.Log(Real.Lerp(outlook.Belief.ChanceOfNone, 1, usually)));
        if (lesson.Closed > 0.05 || slot == 0)
            Regularity = MeasureRegularity();
    }

    /// <summary>Lets the signs of closure fade, on a day that could not show whether they still hold.</summary>
    public void Forget(int slot)
    {
        Silence *= 0.5;
        LatelyBySlot[slot] = LatelyBySlot[slot].With(0, 0.3 * (1 - Regularity) + 0.02);
        BySlot[slot] = BySlot[slot].With(0, 0.5 * (1 - Regularity));
        Overall = Overall.With(0, 0.5 * (1 - Regularity));
    }

    /// <summary>The intraclass correlation, drawn towards a half while there are few closures to judge by.</summary>
    private double MeasureRegularity()
    {
        var (closed, days, within, spare) = (0.0, 0.0, 0.0, 0.0);
        foreach (var slot in BySlot)
        {
            (closed, days, within, spare) = (
                closed + slot.Sum,
                days + slot.Weight,
                within + slot.Sum * (1 - slot.Value),
                spare + Real.Plus(slot.Weight - 1)
            );
        }

        var expected = closed / days * (1 - closed / days) * spare;
        return Math.Clamp(1 - (within + 0.15) / (expected + 0.3), 0.02, 0.98);
    }
}
