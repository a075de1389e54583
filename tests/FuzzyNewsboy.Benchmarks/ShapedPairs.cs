namespace FuzzyNewsboy.Benchmarks;

/// <summary>Seeded pairs of one kind of demand, as a catalogue or as a file. It uses only what the release had.</summary>
internal static class ShapedPairs
{
    /// <summary>Builds the catalogue, and returns the call that plans it and gives the total profit.</summary>
    public static Func<double> Planner(string shape, bool whole, int count)
    {
        var rows = Rows(count);
        var catalogue = new Catalogue(
            rows.Select((row, i) => new Product($"P{i}", row.Cost, row.Price, Demand(shape, row))),
            Enumerable.Range(0, count).Select(k => new Link($"P{2 * k}", $"P{2 * k + 1}", rows[2 * k].Tau))
        );
        var options = new PlanOptions
        {
            Model = SubstitutionModel.Independent,
            OrderRule = OrderRule.Joint,
            Whole = whole,
        };
        return () =>
            catalogue.Plan(options).Total is { ProvenOptimal: true } total
                ? total.Profit
                : throw new InvalidOperationException("A plan was not proven optimal.");
    }

    public static IEnumerable<string> Lines(string shape, int count) =>
        Rows(count)
            .Select((row, i) => $"P{i},{row.Cost},{row.Price},{Text(shape, row)}," + (i % 2 == 0 ? $"P{i + 1},{row.Tau}" : ","))
            .Prepend("product,cost,price,demand,substitute,tau");

    private static FuzzyNumber Demand(string shape, Row row) =>
        shape switch
        {
            "normal" => new NormalShape(row.Mean, row.Deviation),
            "piecewise" => new PiecewiseLinear(Points(row)),
            _ => new Triangle(row.Mean - 2 * row.Deviation, row.Mean, row.Mean + 3 * row.Deviation),
        };

    private static string Text(string shape, Row row) =>
        shape switch
        {
            "normal" => $"normal {row.Mean} {row.Deviation}",
            "piecewise" => "piecewise " + string.Join(' ', Points(row).Select(point => $"{point.X}:{point.Membership}")),
            _ => $"triangle {row.Mean - 2 * row.Deviation} {row.Mean} {row.Mean + 3 * row.Deviation}",
        };

    /// <summary>A skewed bell through 21 points, as a forecast's percentiles would draw it.</summary>
    private static IEnumerable<(double X, double Membership)> Points(Row row) =>
        from k in Enumerable.Range(-10, 21)
        let z = MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, 0.5 + k * 0.0495)
        select (Math.Round(row.Mean * Math.Exp(z * row.Deviation / row.Mean), 2), (10 - Math.Abs(k)) / 10.0);

    /// <summary>Premium products and their substitutes in turn, with prices in cents.</summary>
    private static Row[] Rows(int count)
    {
        var random = new Random(17);
        return
        [
            .. from i in Enumerable.Range(0, 2 * count)
            let price = Between(i % 2 == 0 ? 10 : 5, i % 2 == 0 ? 20 : 10)
            let mean = random.Next(50, 1000)
            let cost = Between(0.3 * price, 0.8 * price)
            select new Row(cost, price, mean, Math.Round(mean * Between(0.1, 0.35)), Between(0.2, 1)),
        ];

        double Between(double low, double high) => Math.Round(low + (high - low) * random.NextDouble(), 2);
    }

    private sealed record Row(double Cost, double Price, double Mean, double Deviation, double Tau);
}
