namespace FuzzyNewsboy;

/// <summary>Triangular or trapezoidal demands, one a row, as columns of equal length.</summary>
public readonly ref struct DemandColumns
{
    /// <summary>Triangles.</summary>
    public DemandColumns(ReadOnlySpan<double> low, ReadOnlySpan<double> likely, ReadOnlySpan<double> high)
        : this(low, likely, likely, high) { }

    /// <summary>Trapezoids.</summary>
    /// <exception cref="InvalidInputException">The columns differ in length.</exception>
    public DemandColumns(
        ReadOnlySpan<double> low,
        ReadOnlySpan<double> coreLow,
        ReadOnlySpan<double> coreHigh,
        ReadOnlySpan<double> high
    )
    {
        Checks.That.Rows(coreLow, low.Length).Rows(coreHigh, low.Length).Rows(high, low.Length).OrThrow();
        Low = low;
        CoreLow = coreLow;
        CoreHigh = coreHigh;
        High = high;
    }

    /// <summary>The number of rows.</summary>
    public int Length => Low.Length;

    internal ReadOnlySpan<double> Low { get; }

    internal ReadOnlySpan<double> CoreLow { get; }

    internal ReadOnlySpan<double> CoreHigh { get; }

    internal ReadOnlySpan<double> High { get; }

    internal bool Overlaps(ReadOnlySpan<double> other) =>
        Low.Overlaps(other) || CoreLow.Overlaps(other) || CoreHigh.Overlaps(other) || High.Overlaps(other);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal WidePaper.Trapezoid Load<TLanes>(int at, Wide optimism)
        where TLanes : ILanes
    {
        var coreLow = TLanes.Load(CoreLow, at);
        var coreHigh = TLanes.IsPlain ? coreLow : TLanes.Load(CoreHigh, at);
        return new(TLanes.Load(Low, at), coreLow, coreHigh, TLanes.Load(High, at), optimism);
    }

    internal Checks Check(int row) =>
        Domain
            .OfCorners(Low[row], CoreLow[row], CoreHigh[row], High[row])
            .Holds(!(Low[row] < 0), "low", Low[row], "must be at least 0");
}
