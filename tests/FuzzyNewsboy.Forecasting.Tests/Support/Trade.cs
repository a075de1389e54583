namespace FuzzyNewsboy.Forecasting.Tests;

/// <summary>
/// A recipe for an untidy history: several shops, late starts, gaps, zeros, spikes, sold-out days, and features of each kind
/// with blanks. It shrinks to fewer series and periods.
/// </summary>
public sealed record Trade(int Seed, int Count, int Periods, int Step, double Scale)
{
    public DateOnly DateOf(int period) => Step == 30 ? Monday.AddMonths(period) : Day(period * Step);

    public Series[] Series() => [.. Enumerable.Range(0, Count).Select(One)];

    private Series One(int index)
    {
        var random = new Random(Seed + 1000 * index);
        var (mean, start) = (Math.Exp(6 * random.NextDouble() - 2), index == 0 ? 0 : random.Next(2) * random.Next(Periods));

        // The first series starts with three figures in a row, which settle how long a period is.
        int[] periods = [.. Enumerable.Range(start, Periods - start).Where(period => period < start + 3 || random.Next(10) > 0)];
        return new Series($"P{index / 2}", periods.Select(Sell))
        {
            Shop = $"S{index % 2}",
            Features =
            [
                FeatureValues.OfNumbers("promotion", periods.Select(_ => Pick<double?>(0, 0, 0, 1, null))),
                FeatureValues.OfNumbers(
                    "rain",
                    periods.Select(period => period == start ? 0.5 : Pick<double?>(0, 2.5, 40, null))
                ),
                FeatureValues.OfLabels("event", periods.Select(period => Pick("", "", null, $"fair {period / 20}"))),
            ],
        };

        Sale Sell(int period) =>
            new(DateOf(period), Scale * Draw(random, mean * Pick(1, 1, 1, 1, 1, 1, 0, 30))) { SoldOut = random.Next(6) == 0 };

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
    }
}

public static class Trades
{
    public static Arbitrary<Trade> All() =>
        Any.From(
            from seed in Gen.Choose(0, 999)
            from count in Gen.Choose(1, 5)
            from periods in Gen.OneOf(Gen.Choose(4, 60), Gen.Choose(4, 60), Gen.Choose(370, 420))
            from step in periods > 60 ? Gen.Constant(1) : Gen.Elements(1, 1, 7, 30)
            from scale in Gen.Elements(1, 1, 0.37, 1e-9, 1e12)
            select new Trade(seed, count, periods, step, scale),
            trade =>
                Shrink
                    .Whole(trade.Count, 1)
                    .Select(count => trade with { Count = count })
                    .Concat(Shrink.Whole(trade.Periods, 4).Select(periods => trade with { Periods = periods }))
        );
}
