namespace FuzzyNewsboy;

/// <summary>A catalogue's products by row. Single fields can be read without building the product.</summary>
internal sealed class ProductTable(ProductBlock[] blocks)
{
    public int Count { get; } = blocks.Sum(block => block.Count);

    /// <summary>How many rows the batch path can value.</summary>
    public int BatchedCount { get; } = blocks.Sum(block => block.BatchedCount);

    public Product this[int row] => BlockOf(row)[row % ProductBlock.Size];

    /// <summary>Packs the products as they arrive, so that a million of them need not all exist at once.</summary>
    public static (ProductTable Table, Checks Checks) Of(IEnumerable<Product> products)
    {
        List<ProductBlock> blocks = [];
        foreach (var chunk in products.Chunk(ProductBlock.Size))
        {
            if (Checks.That.NoneMissing(chunk, nameof(products)) is { Passed: false } missing)
                return (new ProductTable([]), missing);
            blocks.Add(new ProductBlock(chunk));
        }

        return (new ProductTable([.. blocks]), Checks.That);
    }

    public ProductBlock BlockOf(int row) => blocks[row / ProductBlock.Size];

    public string Name(int row) => BlockOf(row).Name(row % ProductBlock.Size);

    public double Cost(int row) => BlockOf(row).Cost(row % ProductBlock.Size);

    public double Price(int row) => BlockOf(row).Price(row % ProductBlock.Size);

    public double Salvage(int row) => BlockOf(row).Salvage(row % ProductBlock.Size);
}
