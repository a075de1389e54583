namespace FuzzyNewsboy.Files.Input;

/// <summary>The entries of a history's files, a list for each column. An entry is one figure of one row.</summary>
internal sealed class Ledger
{
    private readonly Dictionary<(int Shop, int Product), int> seriesIds = [];
    private readonly List<(int Shop, int Product)> series = [];
    private int last;

    public NameList Shops { get; } = new();

    public NameList Products { get; } = new();

    public required IReadOnlyList<(string Name, Table Table)> Files { get; init; }

    public required FeatureColumn[] Features { get; init; }

    /// <summary>Like the next two, it is null if no file has such a column. NaN is a value that is not known.</summary>
    public List<double>? SoldOut { get; init; }

    public List<double>? Stock { get; init; }

    public List<double>? LeftOver { get; init; }

    public List<int> SeriesOf { get; } = [];

    /// <summary>Places in <see cref="Stamps"/>.</summary>
    public List<int> StampOf { get; } = [];

    public List<int> RowOf { get; } = [];

    public List<double> Quantities { get; } = [];

    public int Count => Quantities.Count;

    /// <summary>Each series' shop, which is -1 for none, and its product.</summary>
    public IReadOnlyList<(int Shop, int Product)> Series => series;

    /// <summary>Like the next two, it is empty until <see cref="Date"/>.</summary>
    public Stamp[] Stamps { get; private set; } = [];

    /// <summary>The stamps' days, each once, in rising order.</summary>
    public DateOnly[] Days { get; private set; } = [];

    private int[] DayOfStamp { get; set; } = [];

    private IEnumerable<List<double>> Values =>
        new[] { Quantities, SoldOut, Stock, LeftOver }.OfType<List<double>>().Concat(Features.Select(own => own.Values));

    public int SeriesId(int shop, int product)
    {
        // As with names, the next is mostly the last again, or the one after it.
        if (series.Count > 0 && series[last] == (shop, product))
            return last;
        if (last + 1 < series.Count && series[last + 1] == (shop, product))
            return ++last;
        if (seriesIds.TryGetValue((shop, product), out last))
            return last;

        series.Add((shop, product));
        return last = seriesIds[(shop, product)] = series.Count - 1;
    }

    /// <summary>The series in a shop, or in all of them.</summary>
    public IEnumerable<int> SeriesIn(int? shop) =>
        Enumerable.Range(0, series.Count).Where(id => (shop ?? series[id].Shop) == series[id].Shop);

    public string? ShopOf(int id) => series[id].Shop < 0 ? null : Shops.All[series[id].Shop];

    public string NameOf(int id) => SeriesNames.Of(ShopOf(id), Products.All[series[id].Product]);

    /// <summary>Makes room at once, as lists that grow by doubling leave as much again behind them.</summary>
    public void Expect(int entries)
    {
        SeriesOf.Capacity = StampOf.Capacity = RowOf.Capacity = entries;
        foreach (var values in Values)
            values.Capacity = entries;
    }

    /// <summary>Starts an entry. Its features, and the other columns that there are, must follow.</summary>
    public void Add(int id, int stamp, int row, double quantity)
    {
        SeriesOf.Add(id);
        StampOf.Add(stamp);
        RowOf.Add(row);
        Quantities.Add(quantity);
    }

    /// <summary>Gives the entries their dates, which are known only once every file has been read.</summary>
    public void Date(Stamp[] stamps)
    {
        (Stamps, Days) = (stamps, [.. stamps.Select(stamp => stamp.Day).Distinct().Order()]);
        DayOfStamp = Array.ConvertAll(stamps, stamp => Array.BinarySearch(Days, stamp.Day));
    }

    /// <summary>An entry's place in <see cref="Days"/>.</summary>
    public int DayOf(int entry) => DayOfStamp[StampOf[entry]];

    public Stamp When(int entry) => Stamps[StampOf[entry]];

    public bool HasFigure(int entry) => !double.IsNaN(Quantities[entry]);

    /// <summary>For each of <see cref="Days"/>, how many figures it has and their sum.</summary>
    public (int Figures, double Units)[] ByDay()
    {
        var days = new (int Figures, double Units)[Days.Length];
        for (var entry = 0; entry < Count; entry++)
        {
            ref var day = ref days[DayOf(entry)];
            if (HasFigure(entry))
                day = (day.Figures + 1, day.Units + Quantities[entry]);
        }

        return days;
    }

    /// <summary>Warns of an entry, by its file and row.</summary>
    public void Warn(Diagnostics diagnostics, int entry, string text) =>
        diagnostics.In(Files[When(entry).File].Name).Warn(RowOf[entry], text);

    public void Remove(Func<int, bool> isUnwanted)
    {
        bool[] unwanted = [.. Enumerable.Range(0, Count).Select(isUnwanted)];
        foreach (var list in (List<int>[])[SeriesOf, StampOf, RowOf])
            Compact(list);
        foreach (var list in Values)
            Compact(list);

        void Compact<T>(List<T> list)
        {
            var kept = 0;
            for (var entry = 0; entry < unwanted.Length; entry++)
            {
                if (!unwanted[entry])
                    list[kept++] = list[entry];
            }

            list.RemoveRange(kept, list.Count - kept);
        }
    }

    /// <summary>Makes each product one series, of no shop.</summary>
    public void SumShops()
    {
        (int Shop, int Product)[] apart = [.. series];
        series.Clear();
        seriesIds.Clear();
        var sums = Array.ConvertAll(apart, own => SeriesId(-1, own.Product));
        for (var entry = 0; entry < Count; entry++)
            SeriesOf[entry] = sums[SeriesOf[entry]];
    }
}
