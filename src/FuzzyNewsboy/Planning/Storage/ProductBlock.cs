namespace FuzzyNewsboy.Planning;

/// <summary>
/// A run of a catalogue's products, held as the columns that <see cref="Batch"/> reads: about a third of the memory of
/// the objects. A product of another shape is kept whole, and has zeros for its corners.
/// </summary>
internal sealed class ProductBlock
{
    public const int Size = 1024;

    // One string for the block, so that the garbage collector does not trace and move a million.
    private readonly string names;
    private readonly int[] nameStarts;
    private readonly double[] cost,
        price,
        salvage,
        penalty,
        low,
        coreLow,
        coreHigh,
        high;
    private readonly Product?[] whole;

    public ProductBlock(ReadOnlySpan<Product> products)
    {
        var (count, allTriangles, hasSalvage, hasPenalty) = (products.Length, true, false, false);
        nameStarts = new int[count + 1];
        for (var i = 0; i < count; i++)
        {
            nameStarts[i + 1] = checked(nameStarts[i] + products[i].Name.Length);
            allTriangles &= products[i].Demand is Triangle;
            (hasSalvage, hasPenalty) = (hasSalvage || products[i].Salvage != 0, hasPenalty || products[i].Penalty != 0);
        }

        (cost, price, low, coreLow, high) = (Column(), Column(), Column(), Column(), Column());
        (salvage, penalty) = (hasSalvage ? Column() : [], hasPenalty ? Column() : []);
        (coreHigh, whole) = allTriangles ? (coreLow, []) : (Column(), new Product?[count]);
        var ownNames = new string[count];
        for (var i = 0; i < count; i++)
        {
            var product = products[i];
            (ownNames[i], cost[i], price[i]) = (product.Name, product.Cost, product.Price);
            if (product.Demand is TrapezoidalShape shape)
                (low[i], coreLow[i], coreHigh[i], high[i]) = shape.Corners;
            if (hasSalvage)
                salvage[i] = product.Salvage;
            if (hasPenalty)
                penalty[i] = product.Penalty;
            if (product.Demand is not Triangle)
                whole[i] = product;
        }

        names = string.Concat(ownNames);

        double[] Column() => new double[count];
    }

    public int Count => cost.Length;

    public int BatchedCount => Count - whole.Count(product => !IsBatched(product));

    public DemandColumns Demand => new(low, coreLow, coreHigh, high);

    public ProductColumns Columns => new(cost, price, Demand, salvage, penalty);

    public Product this[int i] =>
        Whole(i)
        ?? new Product(
            Name(i),
            cost[i],
            price[i],
            new Triangle(low[i], coreLow[i], high[i]),
            Salvage(i),
            penalty.Length == 0 ? 0 : penalty[i]
        );

    /// <summary>Whether the columns describe this row, so that what the batch path writes for it holds.</summary>
    public bool IsBatched(int i) => IsBatched(Whole(i));

    public string Name(int i) => names[nameStarts[i]..nameStarts[i + 1]];

    public ReadOnlySpan<char> NameSpan(int i) => names.AsSpan(nameStarts[i], nameStarts[i + 1] - nameStarts[i]);

    public double Cost(int i) => cost[i];

    public double Price(int i) => price[i];

    public double Salvage(int i) => salvage.Length == 0 ? 0 : salvage[i];

    private static bool IsBatched(Product? whole) => whole is null or { Demand: TrapezoidalShape };

    private Product? Whole(int i) => whole.Length == 0 ? null : whole[i];
}
