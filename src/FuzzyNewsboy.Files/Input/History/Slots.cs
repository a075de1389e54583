namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Sorts a history's entries, which come in the file's order, into slots: one for each series and date. Each series has a
/// run of slots in rising order of date, so that all series can share one array for each column.
/// </summary>
internal sealed class Slots
{
    private readonly int[] slotOf;
    private readonly int[] starts;

    public Slots(Ledger ledger)
    {
        var (seriesCount, series, days) = (ledger.Series.Count, ledger.SeriesOf, ledger.Days);
        var ends = new int[seriesCount + 1];
        foreach (var own in series)
            ends[own + 1]++;
        for (var own = 0; own < seriesCount; own++)
            ends[own + 1] += ends[own];

        var entries = new int[series.Count];
        for (var entry = 0; entry < entries.Length; entry++)
            entries[ends[series[entry]]++] = entry;

        // Only a series' distinct dates are sorted: a till has many lines a day.
        (slotOf, starts) = (new int[entries.Length], new int[seriesCount + 1]);
        var (dates, count) = (new DateOnly[Math.Min(entries.Length, (long)seriesCount * days.Length)], 0);
        var (seenIn, slotOn, seen) = (new int[days.Length], new int[days.Length], new int[days.Length]);
        for (var own = 0; own < seriesCount; own++)
        {
            var run = entries.AsSpan((own == 0 ? 0 : ends[own - 1])..ends[own]);
            var distinct = 0;
            foreach (var entry in run)
            {
                if (ledger.DayOf(entry) is var day && seenIn[day] != own + 1)
                    (seenIn[day], seen[distinct++]) = (own + 1, day);
            }

            Array.Sort(seen, 0, distinct);
            foreach (var day in seen.AsSpan(0, distinct))
                dates[slotOn[day] = count++] = days[day];
            foreach (var entry in run)
                slotOf[entry] = slotOn[ledger.DayOf(entry)];
            starts[own + 1] = count;
        }

        Dates = count == dates.Length ? dates : dates[..count];
    }

    public DateOnly[] Dates { get; }

    public int this[int entry] => slotOf[entry];

    public Range Of(int series) => starts[series]..starts[series + 1];

    /// <summary>Folds each slot's values, in the file's order and less any NaN, and lets go of the list's memory.</summary>
    public double[] Fold(List<double> values, Func<double, double, double> merge)
    {
        var folded = new double[Dates.Length];
        Array.Fill(folded, double.NaN);
        for (var entry = 0; entry < values.Count; entry++)
        {
            ref var slot = ref folded[slotOf[entry]];
            if (!double.IsNaN(values[entry]))
                slot = double.IsNaN(slot) ? values[entry] : merge(slot, values[entry]);
        }

        values.Clear();
        values.TrimExcess();
        return folded;
    }

    public double[] Mean(List<double> values)
    {
        if (Dates.Length == slotOf.Length)
            return Fold(values, (first, _) => first);

        var counts = Fold(values.ConvertAll(value => double.IsNaN(value) ? value : 1), (a, b) => a + b);
        var sums = Fold(values, (a, b) => a + b);
        for (var slot = 0; slot < sums.Length; slot++)
            sums[slot] /= counts[slot];
        return sums;
    }
}
