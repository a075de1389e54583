namespace FuzzyNewsboy;

/// <summary>
/// A run of a catalogue's products, held as the columns that <see cref="Batch"/> reads: about a third of the memory of
/// the objects. A product of another shape is kept whole, and has zeros for its corners.
/// </summary>
internal sealed class ProductBlock
{
    public const int Size = 1024;

    private readonly string[] names;
    private readonly double[] cost,
        price,
        salvage,
        penalty,
        low,
        coreLow,
        coreHigh,
        high;
    private readonly Product?[] whole;

    public ProductBlock(Product[] products)
    {
        var corners = Array.ConvertAll(products, product => product.Demand is TrapezoidalShape shape ? shape.Corners : default);
        names = Array.ConvertAll(products, product => product.Name);
        (cost, price) = (
            Array.ConvertAll(products, product => product.Cost),
            Array.ConvertAll(products, product => product.Price)
        );
        (salvage, penalty) = (UnlessAllZero(product => product.Salvage), UnlessAllZero(product => product.Penalty));
        (low, coreLow, high) = (
            Array.ConvertAll(corners, x => x.Low),
            Array.ConvertAll(corners, x => x.CoreLow),
            Array.ConvertAll(corners, x => x.High)
        );

        var allTriangles = Array.TrueForAll(products, product => product.Demand is Triangle);
        coreHigh = allTriangles ? coreLow : Array.ConvertAll(corners, x => x.CoreHigh);
        whole = allTriangles ? [] : Array.ConvertAll(products, product => product.Demand is Triangle ? null : product);

        double[] UnlessAllZero(Converter<Product, double> field) =>
            Array.TrueForAll(products, product => field(product) == 0) ? [] : Array.ConvertAll(products, field);
    }

    public int Count => names.Length;

    public int BatchedCount => Count - whole.Count(product => !IsBatched(product));

    public DemandColumns Demand => new(low, coreLow, coreHigh, high);

    public ProductColumns Columns => new(cost, price, Demand, salvage, penalty);

    public Product this[int i] =>
        Whole(i)
        ?? new Product(
            names[i],
            cost[i],
            price[i],
            new Triangle(low[i], coreLow[i], high[i]),
            Salvage(i),
            penalty.Length == 0 ? 0 : penalty[i]
        );

    /// <summary>Whether the columns describe this row, so that what the batch path writes for it holds.</summary>
    public bool IsBatched(int i) => IsBatched(Whole(i));

    public string Name(int i) => names[i];

    public double Cost(int i) => cost[i];

    public double Price(int i) => price[i];

    public double Salvage(int i) => salvage.Length == 0 ? 0 : salvage[i];

    private static bool IsBatched(Product? whole) => whole is null or { Demand: TrapezoidalShape };

    private Product? Whole(int i) => whole.Length == 0 ? null : whole[i];
}
