using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Forecasting.Tests;

/// <summary>One product in one shop on one day, and the chance that rules it.</summary>
internal readonly record struct Cell(int Day, int Shop, int Product)
{
    private const int MostDays = 1500;

    private static readonly ConcurrentDictionary<(int Source, double Keep), double[]> Paths = [];

    public int Weekday => Day % 7;

    public bool IsWeekend => Weekday >= 5;

    public DateOnly Date => Simulated.Day(Day);

    // Sources of chance: each is shared by the cells that it names.
    public static int Business => 1;

    public int OfShop => 100 + Shop;

    public int OfProduct => 200 + Product;

    public int Own => 1000 + 50 * Shop + Product;

    /// <summary>A standard normal that keeps so much of itself from day to day.</summary>
    public double Path(int source, double keep = 0) => Paths.GetOrAdd((source, keep), Draw)[Day];

    /// <summary>The same in every year.</summary>
    public double Yearly(int source) => (this with { Day = Day % 364 }).Path(source, 0.9);

    /// <summary>One that moves from week to week, on each weekday alone.</summary>
    public double Weekly(int source, double keep) => (this with { Day = Day / 7 }).Path(7 * source + Weekday + 10_000, keep);

    /// <summary>True on about so many of the days.</summary>
    public bool Chance(int source, double share) => Normal.CDF(0, 1, Path(source + 5000)) < share;

    private static double[] Draw((int Source, double Keep) path)
    {
        var (steps, value) = (new Normal(new Random(path.Source * 7919 + (int)(1000 * path.Keep))), 0.0);
        var step = Math.Sqrt(1 - path.Keep * path.Keep);
        return [.. Enumerable.Range(0, MostDays).Select(Next)];

        double Next(int day) => value = path.Keep * value + steps.Sample() * (day > 0 ? step : 1);
    }
}

/// <summary>Shops whose log demand is a hundred's and a pattern. A pattern of minus infinity is a closure.</summary>
internal sealed record Town(Func<Cell, double> Pattern)
{
    public int Shops { get; init; } = 1;

    public int Products { get; init; } = 6;

    public int Days { get; init; } = 240;

    /// <summary>The first day that is scored.</summary>
    public int From { get; init; } = 120;

    /// <summary>How many days lie between the last figure and the day forecast.</summary>
    public int Ahead { get; init; }

    public Func<Cell, bool> IsScored { get; init; } = _ => true;

    public Func<Cell, double> Spread { get; init; } = _ => 0.05;

    public Func<Cell, double>? Feature { get; init; }

    /// <summary>What the forecast's orders cost in waste and lost sales, when it must do without a term.</summary>
    public double Cost(string? omitted)
    {
        var history = new History(
            from shop in Enumerable.Range(0, Shops)
            from product in Enumerable.Range(0, Products)
            select SeriesOf(shop, product)
        );
        var question = Question.Of(history, new() { From = Day(From), To = Day(Days - 1) }) with { Omitted = omitted };
        var replay = new Replay(history, question);
        return (
            from day in question.Periods
            from one in Predict(day).Select((item, index) => (Item: item, Index: index))
            where IsScored(new(day, one.Index / Products, one.Index % Products))
            let demand = one.Item.Demand()!
            from ratio in new[] { 0.1, 0.5, 0.9 }
            select Pinball(history.Series[one.Index][day].Quantity!.Value - demand.Quantile(ratio), ratio)
        ).Sum();

        IEnumerable<Prediction> Predict(int day) =>
            replay.PredictDays(day - Ahead, Ahead + 1).Select(series => series.Days[Ahead]);
    }

    private Series SeriesOf(int shop, int product)
    {
        Cell[] cells = [.. Enumerable.Range(0, Days).Select(day => new Cell(day, shop, product))];
        var random = new Random(cells[0].Own);
        var sales = cells.Select(cell => Draw(random, 100 * Math.Exp(Pattern(cell)), Spread(cell)));
        return Daily(sales, $"P{product}", $"S{shop}") with
        {
            Features = Feature is null ? [] : [FeatureValues.OfNumbers("feature", cells.Select(cell => (double?)Feature(cell)))],
        };
    }
}
