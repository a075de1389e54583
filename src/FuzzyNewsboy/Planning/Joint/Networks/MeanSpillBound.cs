namespace FuzzyNewsboy.Planning;

/// <summary>
/// A bound on a network's profit that is tight for a large group, with orders close to the best. Unless demands are opposed, no
/// spill sells more than its mean would. With each τᵢⱼ at most aᵢbⱼ, as it is exactly in a group, every mean follows from one
/// total, t = Σ aᵢ·ESᵢ. Given t, and a worth for each unit of it, the products part. The range of t is searched best first.
/// </summary>
internal static class MeanSpillBound
{
    private const int Cells = 48;

    public static (double Total, double[] Orders) Of(Network network)
    {
        var (terms, open) = (Terms(network), new PriorityQueue<(Interval Totals, double[] Orders), double>());
        Add(Interval.Spanning(terms.Sum(term => term.Points[^1].Spill), terms.Sum(term => term.Points[0].Spill)));
        for (var splits = 0; splits < 8 + 2 * terms.Length; splits++)
        {
            var (low, high) = open.Dequeue().Totals;
            Add(new(low, (low + high) / 2));
            Add(new((low + high) / 2, high));
        }

        open.TryPeek(out var top, out var negated);
        return (-negated, top.Orders);

        // No product is offered more than the top of the range, and together they spill at least its bottom.
        void Add(Interval totals)
        {
            var (profits, orders) = (Array.ConvertAll(terms, term => term.Profits(totals.High)), new double[terms.Length]);
            var (low, high, least) = (0.0, 2 * terms.Sum(term => term.B * term.Margin), double.MaxValue);
            for (var halvings = 0; halvings < 10; halvings++)
            {
                var (worth, total, spill) = ((low + high) / 2, 0.0, 0.0);
                for (var i = 0; i < terms.Length; i++)
                {
                    var (own, points, best) = (profits[i], terms[i].Points, 0);
                    for (var k = 1; k < own.Length; k++)
                        best = own[k] + worth * points[k].Spill > own[best] + worth * points[best].Spill ? k : best;
                    (total, spill, orders[i]) = (total + own[best], spill + points[best].Spill, points[best].Order);
                }

                least = Math.Min(least, total + worth * (spill - totals.Low));
                (low, high) = spill < totals.Low ? (worth, high) : (low, worth);
            }

            open.Enqueue((totals, orders), -least);
        }
    }

    /// <summary>Fits a and b in turn to the sums of τ, and then raises b until no τ is above its product.</summary>
    private static Term[] Terms(Network network)
    {
        var (a, b, margins) = (Vectors.Of(network.Length, _ => 1), new double[network.Length], new double[network.Length]);
        for (var round = 0; round < 16; round++)
        {
            var (taus, offered) = (new double[a.Length], new double[a.Length]);
            foreach (var (_, sources, inflow) in network.Feeds)
            {
                var share = inflow.Links.Sum(link => link.Tau) / sources.Sum(i => a[i]);
                for (var k = 0; k < sources.Length && sources[k] is var i; k++)
                    (taus[i], offered[i]) = (taus[i] + inflow.Links[k].Tau, offered[i] + share);
            }

            a = Vectors.Of(a.Length, i => taus[i] > 0 ? Math.Clamp(taus[i] / offered[i], 1e-30, 1e30) : 0);
        }

        foreach (var (target, sources, inflow) in network.Feeds)
            (b[target], margins[target]) = (sources.Select((i, k) => inflow.Links[k].Tau / a[i]).Max(), inflow.Links[0].Margin);
        return [.. network.Stocks.Select((stock, i) => new Term(stock, a[i], b[i], margins[i]))];
    }

    private static double[] Evenly(Interval range, int cells) =>
        Vectors.Of(cells + 1, k => Real.Lerp(range.Low, range.High, (double)k / cells));

    /// <summary>An order; how far it is from the one before, if orders lie between; and its a·ES, Φ and Π + margin·EL.</summary>
    private readonly record struct Point(double Order, double Width, double Spill, double Service, double Profit);

    private sealed record Term(Stock Stock, double A, double B, double Margin)
    {
        /// <summary>Evenly spaced orders in each piece, or all of them if they are few.</summary>
        public Point[] Points { get; } =
        [
            .. from piece in Stock.Pieces()
            let range = piece.Allowed.Hull
            let cells = range.Width > 0 ? (int)Math.Ceiling(Cells * (range.Width / Stock.Allowed.Hull.Width) + 1e-9) : 0
            let areFew = piece.Allowed.Count <= cells + 1
            from order in areFew ? piece.Allowed.ToArray() : Evenly(range, cells)
            let fit = Stock.Meet(order)
            let width = areFew || order == range.Low ? 0 : range.Width / cells
            let profit = Stock.Profit(order, fit) + Margin * fit.Leftover
            select new Point(order, width, A * fit.Shortage, Stock.Service(order), profit),
        ];

        /// <summary>
        /// The profit of each order at a total. Between two, its convex part is below the chord, and its concave part is above
        /// that by at most a quarter of the width times its fall in slope, so both get that much more.
        /// </summary>
        public double[] Profits(double total)
        {
            var (demand, profits) = (Stock.Product.Demand, new double[Points.Length]);
            for (var (k, fall, bulge, bend) = (0, 0.0, 0.0, Real.Plus(Stock.Product.AtStake - Margin)); k < Points.Length; k++)
            {
                var ((order, width, spill, service, profit), before) = (Points[k], bulge);
                var threshold = Stock.Held + order - B * (total - spill);
                var fallen = bend * service + Margin * (1 - A * B * (1 - service)) * demand.Phi(threshold, Stock.Optimism);
                (bulge, fall) = (width * Real.Plus(fallen - fall) / 4, fallen);
                profits[k] = profit - Margin * demand.Meet(threshold, Stock.Optimism).Leftover + bulge;
                profits[Math.Max(k - 1, 0)] += Real.Plus(bulge - before);
            }

            return profits;
        }
    }
}
