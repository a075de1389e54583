namespace FuzzyNewsboy;

/// <summary>Finds products by name.</summary>
internal sealed record RowIndex(ProductTable Products, Dictionary<string, int> RowOf, Checks Checks)
{
    public const int None = -1;

    private const string Repeated = "must not be used for two products";

    /// <summary>The index, whose checks fail for each name that is repeated.</summary>
    public static RowIndex Of(ProductTable products)
    {
        var (rowOf, checks) = (new Dictionary<string, int>(products.Count, StringComparer.Ordinal), Checks.That);
        for (var row = 0; row < products.Count; row++)
        {
            var name = products.Name(row);
            if (!rowOf.TryAdd(name, row))
                checks = checks.Add(new InputError("name", name, Repeated) { Rows = [rowOf[name], row] });
        }

        return new RowIndex(products, rowOf, checks);
    }

    /// <summary>
    /// The row of each name, or <see cref="None"/>. Names mostly come in the order of the rows, and trying the next row first
    /// spares a large table's cache misses.
    /// </summary>
    public int[] RowsOf(int count, Func<int, string> nameAt)
    {
        var rows = new int[count];
        for (var k = 0; k < count; k++)
        {
            var (name, next) = (nameAt(k), k == 0 ? 0 : rows[k - 1] + 1);
            rows[k] = next < Products.Count && Products.Name(next) == name ? next : RowOf.GetValueOrDefault(name, None);
        }

        return rows;
    }
}
