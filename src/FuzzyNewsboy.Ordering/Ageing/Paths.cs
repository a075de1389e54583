namespace FuzzyNewsboy.Ordering;

/// <summary>The demand over a run of days, usually one, on each path.</summary>
internal readonly record struct Stretch(int First, int Last, double[] Demand);

/// <summary>
/// The ways in which a product's coming days may go. Each day has its own distribution, and a Gaussian copula joins them.
/// </summary>
internal static class Paths
{
    /// <summary>
    /// The days that trade, up to the last. Past the horizon, a stretch ends wherever the stock on sale changes.
    /// </summary>
    public static Stretch[] Of(DailyDemand demand, int last, Lot[] lots)
    {
        var horizon = demand.Schedule.Horizon;
        int[] days = [.. Enumerable.Range(1, Math.Min(last, horizon)).Where(demand.Trades)];
        var (stretches, factor) = (
            new Stretch[days.Length],
            Cholesky(days.Length, (i, j) => demand.Correlation(days[i], days[j]))
        );
        var (shape, table) = (default(FuzzyNumber), Array.Empty<double>());
        for (var i = 0; i < days.Length; i++)
        {
            var (day, paths) = (days[i], new double[Draws.Count]);
            for (var j = 0; j <= i; j++)
            {
                if (factor[i][j] != 0)
                    Vectors.AddTo(paths, Draws.In(j), factor[i][j]);
            }

            if ((demand.ShapeOn(day) ?? Triangle.Crisp(0)) is var next && !ReferenceEquals(next, shape))
                (shape, table) = (next, QuantileTable.Of(next, demand.Optimism));
            Draws.LookUp(paths, table, demand.Factor, demand.Booked(day, day) + demand.SpillOn(day));
            stretches[i] = new(day, day, paths);
        }

        return last <= horizon ? stretches : [.. stretches, .. Beyond(demand, stretches, last, lots)];
    }

    /// <summary>The sum over the stretches within a run of days, on each path.</summary>
    public static double[] Total(IEnumerable<Stretch> stretches, int first, int last)
    {
        var total = new double[Draws.Count];
        foreach (var stretch in stretches.Where(stretch => stretch.First >= first && stretch.Last <= last))
            Vectors.AddTo(total, stretch.Demand, 1);
        return total;
    }

    /// <summary>
    /// The rest of a long life goes on like the last week before it: one gamma total, spread evenly over its days.
    /// </summary>
    private static IEnumerable<Stretch> Beyond(DailyDemand demand, Stretch[] near, int last, Lot[] lots)
    {
        var horizon = demand.Schedule.Horizon;
        var (mean, variance) = Moments(
            demand,
            near[Array.FindIndex(near, day => day.First > horizon - 7)..],
            (last - horizon) / 7.0
        );
        var total = Gamma(mean, variance, Draws.In(near.Length));
        int[] ends =
        [
            horizon,
            .. lots.SelectMany(lot => new[] { lot.First - 1, lot.Last })
                .Concat([demand.Schedule.Expiry, last])
                .Where(end => end > horizon && end <= last)
                .Distinct()
                .Order(),
        ];
        return ends.Zip(ends.Skip(1), (before, end) =>
        {
            var paths = new double[Draws.Count];
            Array.Fill(paths, demand.Booked(before + 1, end));
            Vectors.AddTo(paths, total, (double)(end - before) / (last - horizon));
            return new Stretch(before + 1, end, paths);
        });
    }

    /// <summary>
    /// Those of the total over so many such weeks, in which any two days are as alike as the week's first and last.
    /// </summary>
    private static (double Mean, double Variance) Moments(DailyDemand demand, Stretch[] week, double weeks)
    {
        var (mean, variance, deviations) = (0.0, 0.0, 0.0);
        foreach (var (day, _, paths) in week)
        {
            var average = Sample.MeanOf(paths);
            var own = Real.Plus(Vectors.Dot(paths, paths) / paths.Length - average * average);
            mean += Real.Plus(average - demand.Booked(day, day) - demand.SpillOn(day));
            (variance, deviations) = (variance + own, deviations + Math.Sqrt(own));
        }

        var shared = week.Length > 1 ? Real.Plus(demand.Correlation(week[0].First, week[^1].First)) : 0;
        return (weeks * mean, (1 - shared) * weeks * variance + shared * Math.Pow(weeks * deviations, 2));
    }

    /// <summary>Wilson and Hilferty's cube of a normal, which fails only where the deviation is far above the mean.</summary>
    private static double[] Gamma(double mean, double variance, ReadOnlySpan<double> scores)
    {
        var spread = mean > 0 ? Math.Min(Math.Sqrt(variance) / (3 * mean), 0.8) : 0;
        var values = scores.ToArray();
        foreach (ref var value in values.AsSpan())
        {
            var root = Real.Plus(1 - spread * spread + spread * value);
            value = mean * root * root * root;
        }

        return values;
    }

    /// <summary>The rows of the lower factor. Math.NET's refuses a matrix that is only semidefinite.</summary>
    private static double[][] Cholesky(int size, Func<int, int, double> correlation)
    {
        var rows = new double[size][];
        for (var i = 0; i < size; i++)
        {
            var (row, left) = (rows[i] = new double[i + 1], 1.0);
            for (var j = 0; j < i; j++)
            {
                var part = rows[j][j] > 1e-6 ? (correlation(i, j) - Vectors.Dot(row.AsSpan(0, j), rows[j])) / rows[j][j] : 0;
                row[j] = Math.Clamp(part, -Math.Sqrt(left), Math.Sqrt(left));
                left = Real.Plus(left - row[j] * row[j]);
            }

            row[i] = Math.Sqrt(left);
        }

        return rows;
    }
}
