namespace FuzzyNewsboy.Web;

/// <summary>A line, or a closed area. Its style is a CSS class, and it is in the legend if it has a name.</summary>
public sealed record Trace(string Name, string Style, IReadOnlyList<(double X, double Y)> Points);

/// <summary>A labelled vertical line.</summary>
public sealed record Marker(string Label, string Style, double X);

/// <summary>A chart that is light enough to follow a slider.</summary>
public sealed record Plot(string Title, string XLabel, string YLabel, IReadOnlyList<Trace> Traces, IReadOnlyList<Marker> Markers);

/// <summary>Places values along one axis of a drawing.</summary>
public sealed class Scale
{
    private readonly double low, high, step, start, end;

    /// <summary>Covers the values with round ticks, from one coordinate to another.</summary>
    public Scale(IReadOnlyCollection<double> values, double start, double end)
    {
        var (least, most) = (values.Min(), values.Max());
        if (most - least <= 1e-9 * Math.Max(1, Math.Abs(most)))
            (least, most) = (Math.Floor(least) - (least >= 1 ? 1 : 0), most + Math.Max(1, Math.Abs(most) / 100));

        var rough = (most - least) / 6;
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
        (low, high) = (Math.Floor(least / step + 1e-6), Math.Ceiling(most / step - 1e-6));
        (this.start, this.end) = (start, end);
    }

    public IEnumerable<double> Ticks => Enumerable.Range(0, (int)(high - low) + 1).Select(tick => (low + tick) * step + 0);

    public double this[double value] => Math.Round(start + (end - start) * (value / step - low) / (high - low), 1);
}
