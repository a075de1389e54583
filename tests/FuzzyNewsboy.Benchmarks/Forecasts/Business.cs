using System.Globalization;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>A series and a day.</summary>
internal readonly record struct Day(string Date, string Shop, string Product)
{
    public (string, string) Series => (Shop, Product);

    public static Day Of(Dictionary<string, string> row) => new(row["date"], row["shop"], row["product"]);
}

/// <summary>An order, and what its plan promised.</summary>
internal readonly record struct Promise(double Order, double Profit = double.NaN, double Service = double.NaN);

/// <summary>
/// A public data set and its test days. It reads plain CSV and scores orders by itself, sharing no code with what it judges.
/// </summary>
internal sealed record Business(string Path, string RuleFrom, string From, string To, string[] Features)
{
    /// <summary>The critical ratios of the score.</summary>
    public static readonly double[] Ratios = [0.1, 0.25, 0.5, 0.75, 0.9];

    public Dictionary<Day, double> Sales { get; } =
        Rows(File.ReadAllText(Path)).ToDictionary(Day.Of, row => Processes.Number(row["quantity"]));

    public string[] Options => ["--from", From, "--to", To, .. Features.SelectMany(feature => new[] { "--feature", feature })];

    public IEnumerable<Day> TestDays =>
        Sales.Keys.Where(day => string.CompareOrdinal(day.Date, From) >= 0 && string.CompareOrdinal(day.Date, To) <= 0);

    public static Business Bakery(string data) =>
        new(
            System.IO.Path.Combine(data, "bakery-chain.csv"),
            "2016-01-29",
            "2018-07-08",
            "2019-04-30",
            ["school_holiday", "holiday", "holiday_soon", "promotion", "promotion_last_week", "rain", "temperature"]
        );

    public static Business Fresh(string data) =>
        new(
            System.IO.Path.Combine(data, "fresh-retail.csv"),
            "2024-03-28",
            "2024-06-03",
            "2024-06-25",
            ["discount", "promotion", "holiday", "rain", "temperature"]
        );

    public static IEnumerable<Dictionary<string, string>> Rows(string text)
    {
        var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var headers = lines[0].Split(',');
        return lines.Skip(1).Select(line => headers.Zip(line.Split(',')).ToDictionary());
    }

    public static DateOnly Date(string text) => DateOnly.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>
    /// The mean, over series and ratios, of 1 less the orders' cost over that of the earlier days' sample quantile.
    /// </summary>
    public double Score(Func<Day, double, double> orderAt)
    {
        var earlier = Sales
            .Where(sale => string.CompareOrdinal(sale.Key.Date, RuleFrom) >= 0 && string.CompareOrdinal(sale.Key.Date, From) < 0)
            .GroupBy(sale => sale.Key.Series, sale => sale.Value)
            .ToDictionary(series => series.Key, series => series.Order().ToArray());
        return (
            from series in TestDays.GroupBy(day => day.Series)
            from ratio in Ratios
            let rule = earlier[series.Key][(int)Math.Ceiling(ratio * earlier[series.Key].Length) - 1]
            let theirs = series.Sum(day => Cost(day, ratio, rule))
            where theirs > 0
            select 1 - series.Sum(day => Cost(day, ratio, orderAt(day, ratio))) / theirs
        ).Average();
    }

    /// <summary>At a price of 1, and a cost of 1 less the ratio.</summary>
    public double Profit(double ratio, Func<Day, double> order) =>
        TestDays.Sum(day => Math.Min(order(day), Sales[day]) - (1 - ratio) * order(day));

    private double Cost(Day day, double ratio, double order) =>
        Math.Max(ratio * (Sales[day] - order), (1 - ratio) * (order - Sales[day]));
}
