using System.Runtime.InteropServices;

namespace FuzzyNewsboy.Planning;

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
        List<Product> waiting = [];
        foreach (var product in products)
        {
            if (product is null)
                return (new ProductTable([]), Checks.That.NoneMissing([product], nameof(products)));

            waiting.Add(product);
            if (waiting.Count < ProductBlock.Size)
                continue;

            blocks.Add(new ProductBlock(CollectionsMarshal.AsSpan(waiting)));
            waiting.Clear();
        }

        if (waiting.Count > 0)
            blocks.Add(new ProductBlock(CollectionsMarshal.AsSpan(waiting)));
        return (new ProductTable([.. blocks]), Checks.That);
    }

    public ProductBlock BlockOf(int row) => blocks[row / ProductBlock.Size];

    public string Name(int row) => BlockOf(row).Name(row % ProductBlock.Size);

    /// <summary>The name, without making a string of it.</summary>
    public ReadOnlySpan<char> NameSpan(int row) => BlockOf(row).NameSpan(row % ProductBlock.Size);

    public int CompareNames(int one, int other) => NameSpan(one).SequenceCompareTo(NameSpan(other));

    public double Cost(int row) => BlockOf(row).Cost(row % ProductBlock.Size);

    public double Price(int row) => BlockOf(row).Price(row % ProductBlock.Size);

    public double Salvage(int row) => BlockOf(row).Salvage(row % ProductBlock.Size);
}
