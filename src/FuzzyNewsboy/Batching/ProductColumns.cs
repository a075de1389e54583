namespace FuzzyNewsboy;

/// <summary>Products, one a row, as columns of equal length. Each row must obey the rules of <see cref="Product"/>.</summary>
public readonly ref struct ProductColumns
{
    /// <summary>Gathers the columns. An empty salvage or penalty column means 0 in every row.</summary>
    /// <exception cref="InvalidInputException">The columns differ in length.</exception>
    public ProductColumns(
        ReadOnlySpan<double> cost,
        ReadOnlySpan<double> price,
        DemandColumns demand,
        ReadOnlySpan<double> salvage = default,
        ReadOnlySpan<double> penalty = default
    )
    {
        Checks
            .That.Rows(cost, demand.Length)
            .Rows(price, demand.Length)
            .RowsIfAny(salvage, demand.Length)
            .RowsIfAny(penalty, demand.Length)
            .OrThrow();
        Cost = cost;
        Price = price;
        Demand = demand;
        Salvage = salvage;
        Penalty = penalty;
    }

    /// <summary>The number of rows.</summary>
    public int Length => Cost.Length;

    internal ReadOnlySpan<double> Cost { get; }

    internal ReadOnlySpan<double> Price { get; }

    internal DemandColumns Demand { get; }

    internal ReadOnlySpan<double> Salvage { get; }

    internal ReadOnlySpan<double> Penalty { get; }

    internal bool IsPlain => Salvage.IsEmpty && Penalty.IsEmpty && Demand.CoreLow == Demand.CoreHigh;

    internal bool Overlaps(ReadOnlySpan<double> other) =>
        Cost.Overlaps(other)
        || Price.Overlaps(other)
        || Demand.Overlaps(other)
        || Salvage.Overlaps(other)
        || Penalty.Overlaps(other);

    internal double SalvageAt(int row) => Salvage.IsEmpty ? 0 : Salvage[row];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal WidePaper.Money Load<TLanes>(int at)
        where TLanes : ILanes =>
        new(
            TLanes.Load(Cost, at),
            TLanes.Load(Price, at),
            TLanes.IsPlain || Salvage.IsEmpty ? default : TLanes.Load(Salvage, at),
            TLanes.IsPlain || Penalty.IsEmpty ? default : TLanes.Load(Penalty, at)
        );

    internal Checks Check(int row) =>
        Domain.OfMoney(Cost[row], Price[row], SalvageAt(row), Penalty.IsEmpty ? 0 : Penalty[row]).Add(Demand.Check(row));
}
