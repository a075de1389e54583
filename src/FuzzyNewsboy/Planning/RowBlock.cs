namespace FuzzyNewsboy;

/// <summary>A few of a catalogue's triangular and trapezoidal rows, copied into columns for <see cref="Batch"/>.</summary>
internal ref struct RowBlock(Span<int> rows, Span<double> cells)
{
    public const int Size = 256;
    public const int Cells = Size * (InputColumns + SpareColumns);

    private const int InputColumns = 8;
    private const int SpareColumns = 6;

    private readonly Span<int> rows = rows;
    private readonly Span<double> cells = cells;
    private int count;

    public readonly ReadOnlySpan<int> Rows => rows[..count];

    public readonly DemandColumns Demand => new(Column(0), Column(1), Column(2), Column(3));

    public readonly ProductColumns Products => new(Column(4), Column(5), Demand, Column(6), Column(7));

    /// <summary>Adds the row, unless its demand has another shape.</summary>
    public bool TryAdd(int row, Product product)
    {
        if (product.Demand is not TrapezoidalShape { Corners: var corners }) return false;

        ReadOnlySpan<double> values = [corners.Low, corners.CoreLow, corners.CoreHigh, corners.High, product.Cost, product.Price, product.Salvage, product.Penalty];
        for (var column = 0; column < InputColumns; column++) cells[column * Size + count] = values[column];
        rows[count++] = row;
        return true;
    }

    /// <summary>A column for the caller's own use.</summary>
    public readonly Span<double> Spare(int index) => Column(InputColumns + index);

    public readonly Span<double> Gather(double[] source, int spare)
    {
        var column = Spare(spare);
        for (var i = 0; i < count; i++) column[i] = source[rows[i]];
        return column;
    }

    public readonly void Scatter(ReadOnlySpan<double> column, double[] target)
    {
        for (var i = 0; i < count; i++) target[rows[i]] = column[i];
    }

    private readonly Span<double> Column(int index) => cells.Slice(index * Size, count);
}
