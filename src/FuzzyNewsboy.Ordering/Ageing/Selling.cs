using System.Numerics;

namespace FuzzyNewsboy.Ordering;

/// <summary>
/// What becomes of the stock that is already bought, if nothing is added: on every path, the oldest sells first.
/// </summary>
/// <param name="Unmet">The demand that it does not meet.</param>
/// <param name="AtDelivery">The mean stock on sale on the morning of the delivery.</param>
/// <param name="Left">What each lot has left on each path, when it expires or the stretches end.</param>
internal sealed record Selling(Stretch[] Unmet, double AtDelivery, double[][] Left)
{
    public static Selling Of(Stretch[] stretches, Lot[] lots, int delivery)
    {
        var left = Array.ConvertAll(lots, lot => Enumerable.Repeat(lot.Quantity, stretches[0].Demand.Length).ToArray());
        var (unmet, atDelivery) = (new Stretch[stretches.Length], 0.0);
        for (var i = 0; i < stretches.Length; i++)
        {
            var (first, _, demand) = stretches[i];
            unmet[i] = stretches[i] with { Demand = [.. demand] };
            for (var k = 0; k < lots.Length; k++)
            {
                if (!lots[k].IsOnSale(first))
                    continue;

                atDelivery += first == delivery ? Sample.MeanOf(left[k]) : 0;
                Sell(left[k], unmet[i].Demand);
            }
        }

        return new(unmet, atDelivery, left);
    }

    /// <summary>The same for one path, with a demand for each day from tomorrow to the delivery.</summary>
    public static Selling OfCertain(Func<int, double> demandOn, Lot[] lots, int delivery) =>
        Of([.. Enumerable.Range(1, delivery).Select(day => new Stretch(day, day, [demandOn(day)]))], lots, delivery);

    /// <summary>The stock that is still on the shelf once the last day of trade up to a day has been served.</summary>
    public static Sample Spare(Stretch[] stretches, Lot[] lots, int until)
    {
        var (days, spare) = (Array.FindAll(stretches, day => day.Last <= until), new double[Draws.Count]);
        foreach (var (_, left) in lots.Zip(Of(days, lots, until).Left).Where(own => own.First.IsOnSale(days[^1].First)))
            Vectors.AddTo(spare, left, 1);
        return new(spare);
    }

    private static void Sell(double[] stock, double[] demand)
    {
        var stocks = Vectors.InLanes(stock);
        var demands = Vectors.InLanes(demand);
        for (var i = 0; i < stocks.Length; i++)
        {
            var sold = Vector.Min(stocks[i], demands[i]);
            (stocks[i], demands[i]) = (stocks[i] - sold, demands[i] - sold);
        }

        for (var i = stocks.Length * Vector<double>.Count; i < stock.Length; i++)
        {
            var sold = Math.Min(stock[i], demand[i]);
            (stock[i], demand[i]) = (stock[i] - sold, demand[i] - sold);
        }
    }
}
