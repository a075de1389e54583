namespace FuzzyNewsboy.Files.Input;

/// <summary>
/// Sorts a history's entries, which come in the file's order, into slots: one for each series and date. Each series has a
/// run of slots in rising order of date, so that all series can share one array for each column.
/// </summary>
internal sealed class Slots
{
    private readonly int[] slotOf;
    private readonly int[] starts;

    /// <param name="seriesCount">How many series there are.</param>
    /// <param name="series">Each entry's series.</param>
    /// <param name="dayOf">An entry's date.</param>
    public Slots(int seriesCount, List<int> series, Func<int, DateOnly> dayOf)
    {
        var ends = new int[seriesCount + 1];
        foreach (var own in series)
            ends[own + 1]++;
        for (var own = 0; own < seriesCount; own++)
            ends[own + 1] += ends[own];

        // Each key is a date above an entry's place.
        var keys = new long[series.Count];
        for (var entry = 0; entry < keys.Length; entry++)
            keys[ends[series[entry]]++] = ((long)dayOf(entry).DayNumber << 32) | (uint)entry;

        (slotOf, starts) = (new int[keys.Length], new int[seriesCount + 1]);
        var (dates, count) = (new DateOnly[keys.Length], 0);
        for (var own = 0; own < seriesCount; own++)
        {
            var run = keys.AsSpan()[(own == 0 ? 0 : ends[own - 1])..ends[own]];
            run.Sort();
            foreach (var key in run)
            {
                var day = DateOnly.FromDayNumber((int)(key >> 32));
                if (count == starts[own] || dates[count - 1] != day)
                    dates[count++] = day;
                slotOf[(int)key] = count - 1;
            }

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
