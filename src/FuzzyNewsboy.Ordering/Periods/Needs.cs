namespace FuzzyNewsboy.Ordering;

/// <summary>What will be asked of tonight's batch, once older stock has sold or expired and earlier orders have come.</summary>
/// <param name="Now">X: the period's demand that no other stock meets.</param>
/// <param name="Ever">Y: the same over the batch's whole life.</param>
/// <param name="Earlier">The same up to each of the period's nights before X is complete, pooled; null if there are none.</param>
/// <param name="EarlierNights">How many nights those are.</param>
/// <param name="LaterNights">The period's nights from then on through which a leftover is kept.</param>
internal sealed record Needs(Sample Now, Sample Ever, Sample? Earlier, int EarlierNights, int LaterNights)
{
    /// <summary>
    /// Only the holding cost rests on the earlier nights, so one path in so many is enough. They too are a lattice.
    /// </summary>
    private const int EveryNth = 8;

    /// <summary>Whether a leftover can be sold after the period.</summary>
    public bool Carries => !ReferenceEquals(Now, Ever);

    /// <summary>The last day on which any lot competes with the batch for customers.</summary>
    public static int LastDay(Schedule schedule, Lot[] lots) =>
        schedule.Expiry <= schedule.Until ? schedule.Until : Math.Max(schedule.Expiry, lots is [.., var last] ? last.Last : 0);

    public static Needs Of(Schedule schedule, Stretch[] demand, Lot[] lots, Stretch[] unmet)
    {
        var (delivery, expiry) = (schedule.Delivery, schedule.Expiry);
        var lastUse = demand.Last(stretch => stretch.Last <= expiry).Last;
        var complete = demand.Last(stretch => stretch.Last <= Math.Min(schedule.Until, expiry)).Last;
        var now = Paths.Total(unmet, delivery, complete);
        var ever = lastUse > complete ? new Sample(OverLife()) : null;
        double[] earlier = [.. Enumerable.Range(delivery, complete - delivery).SelectMany(UpTo)];

        var sorted = new Sample(now);
        return new(
            sorted,
            ever ?? sorted,
            earlier is [] ? null : new(earlier),
            complete - delivery,
            ever is null ? 0 : schedule.Until - complete + 1
        );

        IEnumerable<double> UpTo(int day) => Paths.Total(unmet, delivery, day).Where((_, path) => path % EveryNth == 0);

        // The batch sells before fresher lots, but gains nothing by that if they then expire in its place.
        double[] OverLife()
        {
            var byAll = Paths.Total(unmet, delivery, int.MaxValue);
            if (lots is [] || lots[^1].Last <= expiry)
                return byAll;

            var older = Selling.Of(demand, Array.FindAll(lots, lot => lot.Last <= expiry), delivery);
            return [.. Paths.Total(older.Unmet, delivery, expiry).Zip(byAll, Math.Min)];
        }
    }
}
