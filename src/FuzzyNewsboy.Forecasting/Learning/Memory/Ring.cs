namespace FuzzyNewsboy.Forecasting;

/// <summary>A value for each of the latest so many periods, and the default for any other.</summary>
internal sealed class Ring<T>(int length)
    where T : struct
{
    private readonly T[] entries = length > 0 ? new T[length] : [];
    private int written;

    public T this[int period] =>
        period >= 0 && period < written && period >= written - entries.Length ? entries[period % entries.Length] : default;

    /// <summary>Periods skipped since the last one written are left blank.</summary>
    public void Write(int period, T entry)
    {
        for (written = Math.Max(written, period - entries.Length); written <= period; written++)
            entries[written % entries.Length] = written == period ? entry : default;
    }
}
