namespace FuzzyNewsboy.Files;

/// <summary>A catalogue's own cells, which is all that a report knows of the file that they came from.</summary>
internal interface ICatalogueCells
{
    /// <summary>Whether the file is an earlier plan, whose result columns a new plan replaces.</summary>
    bool HoldsResults { get; }

    /// <summary>Whether a column that is copied as it is has the name of the plan's stock.</summary>
    bool HasOwnStock { get; }

    /// <summary>The shop and product behind each of the kernel's names.</summary>
    ShopNames Shops { get; }

    /// <summary>A grid with a row for each product: its own cells, and then the added ones.</summary>
    /// <param name="name">The grid's name.</param>
    /// <param name="rename">Makes a column's name of its standard one; null leaves it out.</param>
    /// <param name="added">The columns to add.</param>
    /// <param name="writeAdded">Writes their cells, given the product's position, on any thread.</param>
    Grid Beside(string name, Func<string, string?> rename, IEnumerable<Column> added, Action<int, ICellWriter> writeAdded);
}
