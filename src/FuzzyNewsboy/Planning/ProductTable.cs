namespace FuzzyNewsboy;

/// <summary>A catalogue's products by row. Single fields can be read without building the product.</summary>
internal sealed class ProductTable
{
    private readonly ProductBlock[] blocks;

    public ProductTable(IEnumerable<Product> products)
    {
        blocks =
        [
            .. products
                .Chunk(ProductBlock.Size)
                .Select(chunk => new ProductBlock(Checks.That.NoneMissing(chunk, nameof(products)).Then(chunk))),
        ];
        Count = blocks.Length == 0 ? 0 : (blocks.Length - 1) * ProductBlock.Size + blocks[^1].Count;
    }

    public int Count { get; }

    public Product this[int row] => BlockOf(row)[row % ProductBlock.Size];

    public ProductBlock BlockOf(int row) => blocks[row / ProductBlock.Size];

    public string Name(int row) => BlockOf(row).Name(row % ProductBlock.Size);

    public double Cost(int row) => BlockOf(row).Cost(row % ProductBlock.Size);

    public double Price(int row) => BlockOf(row).Price(row % ProductBlock.Size);

    public double Salvage(int row) => BlockOf(row).Salvage(row % ProductBlock.Size);
}
