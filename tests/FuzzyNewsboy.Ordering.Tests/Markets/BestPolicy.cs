using System.Numerics;
using MathNet.Numerics.Distributions;

namespace FuzzyNewsboy.Ordering.Tests;

/// <summary>
/// Relative value iteration for a market with daily deliveries and no holding cost. It shares no code with the library. A lot is
/// a quantity of each product, as one digit, and a state is the number whose digits are the slots' lots.
/// </summary>
internal sealed class BestPolicy
{
    private const double Tolerance = 1e-4;

    private readonly Market market;
    private readonly int quantities;
    private readonly int lots;

    /// <summary>How many states the lots that are not yet on sale tomorrow have, tonight's order among them.</summary>
    private readonly int pipelines;

    private readonly Dictionary<int, (double Sales, (int Left, double Chance)[] Outcomes)> days = [];
    private readonly Dictionary<(int, int), (int[] Sold, double Chance)[]> sales = [];
    private readonly double[] values;

    public BestPolicy(Market market)
    {
        this.market = market;
        var served = market.Means.Max() * (market.OrderCost > 0 ? market.Life : 1);
        quantities = 1 + Enumerable.Range(0, 999).First(most => most % market.Pack == 0 && Poisson.CDF(served, most) > 0.9999);
        lots = Power(quantities, market.Means.Length);
        pipelines = Power(lots, market.LeadTime - 1);
        values = new double[Power(lots, market.Slots)];

        // The least and the greatest rise of any state's value bound the best policy's daily profit.
        for (var least = double.NegativeInfinity; !(Profit - least < Tolerance * market.Ceiling);)
        {
            var rises = Improved().Zip(values, (next, last) => next - last).ToArray();
            (least, Profit) = (rises.Min(), rises.Max());

            // A step short of the whole, since orders that come in cycles would never settle.
            AddTo(values, rises, 0.85);
        }
    }

    /// <summary>The best policy's profit a day, rounded up by at most 0.01 % of the market's ceiling.</summary>
    public double Profit { get; }

    /// <summary>What an order loses against the best. Its mean over a policy's days is how far that policy falls short.</summary>
    public double Regret(int[][] stock, int[] orders)
    {
        var state = Enumerable.Range(0, market.Slots).Aggregate(0, (number, slot) => number * lots + LotOf(k => stock[k][slot]));
        return Enumerable.Range(0, lots).Max(Worth) - Worth(LotOf(k => orders[k]));

        double Worth(int order)
        {
            var (shelf, pipeline) = Math.DivRem(state * lots + order, pipelines);
            var (sold, outcomes) = DayWith(shelf);
            return sold - Spend(order) + outcomes.Sum(one => one.Chance * values[one.Left * pipelines + pipeline]);
        }
    }

    private static void AddTo(double[] sums, ReadOnlySpan<double> values, double times)
    {
        var i = 0;
        for (; i + Vector<double>.Count <= sums.Length; i += Vector<double>.Count)
            (new Vector<double>(sums, i) + times * new Vector<double>(values[i..])).CopyTo(sums, i);
        for (; i < sums.Length; i++)
            sums[i] += times * values[i];
    }

    private static int Power(int number, int exponent) => checked((int)Math.Pow(number, exponent));

    private static IEnumerable<(int Count, double Chance)> Demands(double mean, int most) =>
        Enumerable.Range(0, most + 1).Select(count => (count, count < most ? Poisson.PMF(mean, count) : AtLeast(mean, most)));

    private static double AtLeast(double mean, int count) => count == 0 ? 1 : 1 - Poisson.CDF(mean, count - 1);

    private int LotOf(Func<int, int> quantityOf) =>
        Enumerable
            .Range(0, market.Means.Length)
            .Sum(k => quantityOf(k) < quantities ? quantityOf(k) * Power(quantities, k) : throw new OverflowException());

    private int QuantityIn(int lot, int product) => (product == 0 ? lot : lot / quantities) % quantities;

    private double Spend(int lot) => SpendOn(QuantityIn(lot, 0)) + SpendOn(QuantityIn(lot, 1));

    private double SpendOn(int units) =>
        units % market.Pack > 0 ? double.PositiveInfinity : market.Cost * units + (units > 0 ? market.OrderCost : 0);

    private double[] Improved()
    {
        var (best, worth) = (new double[values.Length], new double[pipelines]);
        double[] spends = [.. Enumerable.Range(0, lots).Select(Spend)];
        Array.Fill(best, double.NegativeInfinity);
        for (int shelf = 0, state = 0, order = 0; state < best.Length; shelf++)
        {
            var (sold, outcomes) = DayWith(shelf);
            Array.Fill(worth, sold);
            foreach (var (left, chance) in outcomes)
                AddTo(worth, values.AsSpan(left * pipelines, pipelines), chance);
            foreach (var value in worth)
            {
                best[state] = Math.Max(best[state], value - spends[order]);
                (state, order) = order + 1 < lots ? (state, order + 1) : (state + 1, 0);
            }
        }

        return best;
    }

    /// <summary>The mean sales from the lots on sale, and what may be left of all but the oldest.</summary>
    private (double Sales, (int Left, double Chance)[] Outcomes) DayWith(int shelf)
    {
        if (days.TryGetValue(shelf, out var known))
            return known;

        int[] onSale = [.. Enumerable.Range(1, market.Life).Select(age => shelf / Power(lots, market.Life - age) % lots)];
        var ways = SalesFrom(onSale.Sum(lot => QuantityIn(lot, 0)), onSale.Sum(lot => QuantityIn(lot, 1)));
        var outcomes = new Dictionary<int, double>();
        foreach (var (sold, chance) in ways)
            outcomes[Left(sold)] = outcomes.GetValueOrDefault(Left(sold)) + chance;
        return days[shelf] = (ways.Sum(way => way.Chance * way.Sold.Sum()), [.. outcomes.Select(one => (one.Key, one.Value))]);

        int Left(int[] sold)
        {
            var (first, second, left) = (sold[0], sold[1], 0);
            for (var age = 0; age < onSale.Length; age++)
            {
                var (one, other) = (Math.Min(first, QuantityIn(onSale[age], 0)), Math.Min(second, QuantityIn(onSale[age], 1)));
                (first, second) = (first - one, second - other);
                left = age == 0 ? 0 : left * lots + onSale[age] - one - other * quantities;
            }

            return left;
        }
    }

    private (int[] Sold, double Chance)[] SalesFrom(int first, int second)
    {
        if (sales.TryGetValue((first, second), out var known))
            return known;

        (int Count, double Chance)[] others = market.Means is [_, var mean]
            ? [.. Demands(mean, second + 2 * quantities)]
            : [(0, 1)];
        return sales[(first, second)] = [
            .. from own in Demands(market.Means[0], first)
            from other in others
            let unmet = Math.Max(0, other.Count - second)
            from spill in Enumerable.Range(0, unmet + 1)
            let chance = own.Chance * other.Chance * Binomial.PMF(market.Tau, unmet, spill)
            group chance by (First: Math.Min(first, own.Count + spill), Second: other.Count - unmet) into same
            select (new[] { same.Key.First, same.Key.Second }, same.Sum()),
        ];
    }
}
