namespace FuzzyNewsboy.Files.Output;

/// <summary>
/// What to draw of a plan: its fuzzy profit, the gain from substitution, and the products that take most of the money.
/// </summary>
internal sealed class PlanCharts(Catalogue catalogue, Plan plan, FuzzyNumber fuzzyProfit)
{
    private const int MostProducts = 6;
    private const int MostLinks = 200;

    /// <summary>Scarf's demand at this plausibility is five deviations out, and at 0 it is billions.</summary>
    private const double LeastOfScarf = 0.02;

    private readonly PlanView view = new(catalogue, plan);

    public IEnumerable<ChartGroup> Build()
    {
        if (Spills.Diagram(plan) is { } diagram)
            yield return diagram;

        var least = catalogue.Products.Any(product => product.Demand is MeanSdShape) ? LeastOfScarf : 0;
        var profit = new Chart(
            catalogue.HasExactFuzzyProfit() ? "The range of the profit" : "A range that encloses the profit",
            "Profit",
            "Plausibility",
            [new Curve("", Outline(fuzzyProfit, least, plan.Products.Count > 10_000 ? 8 : 40), IsFilled: true)]
        )
        {
            Mark = new Mark(plan.Total.Profit, $"expected {Show.Amount(plan.Total.Profit)}"),
        };
        var links = GreatestInflows();
        yield return new ChartGroup(
            "Risk",
            links.Count < catalogue.Links.Count
                ? $"The gain is that of the {links.Count} links with the greatest spend, of {catalogue.Links.Count:N0}."
                : null,
            links.Count > 0 ? [profit, Gain(links)] : [profit]
        );

        var largest = Enumerable
            .Range(0, plan.Products.Count)
            .OrderByDescending(row => plan.Products[row].Spend)
            .Take(MostProducts)
            .Order();
        yield return new ChartGroup(
            "Products",
            plan.Products.Count > MostProducts
                ? $"Only the {MostProducts} products with the greatest spend, of {plan.Products.Count:N0}, are charted."
                : null,
            [.. largest.SelectMany(row => ProductCharts(catalogue.Products[row], plan.Products[row]))]
        );
    }

    private static IEnumerable<double> Steps(double from, double to, int count) =>
        Enumerable.Range(0, count + 1).Select(step => Math.Min(to, from + (to - from) * step / count));

    /// <summary>
    /// Up the left ends of the cuts and down the right ends, from the least plausibility that is drawn.
    /// </summary>
    private static Point[] Outline(FuzzyNumber number, double least, int steps)
    {
        var kinks = number is PolygonalShape { Kinks.Count: <= 200 } ? number.Kinks : [];
        var cuts = Steps(least, 1, steps)
            .Concat(
                kinks.Where(kink => kink > Math.Max(least, 0.002)).SelectMany(kink => new[] { kink, Math.BitIncrement(kink) })
            )
            .Order()
            .Select(alpha => (Alpha: alpha, Cut: number.Cut(alpha)))
            .ToList();
        return
        [
            new(cuts[0].Cut.Low, 0),
            .. cuts.Select(level => new Point(level.Cut.Low, level.Alpha)),
            .. Enumerable.Reverse(cuts).Select(level => new Point(level.Cut.High, level.Alpha)),
            new(cuts[0].Cut.High, 0),
        ];
    }

    /// <summary>A distribution's far tails would flatten the rest.</summary>
    private static double LeastDrawn(FuzzyNumber demand) =>
        demand switch
        {
            MeanSdShape => LeastOfScarf,
            DistributionShape or PoissonShape or NegativeBinomialShape => 0.002,
            _ => 0,
        };

    /// <summary>Links into one product compete for its leftovers, so they are valued all or none.</summary>
    private List<Link> GreatestInflows()
    {
        List<Link> links = [];
        var bySpend = view.Into.OrderByDescending(inflow =>
            view.Result(inflow.Key).Spend + inflow.Average(link => view.Result(link.Product).Spend)
        );
        foreach (var inflow in bySpend.Where(inflow => links.Count + inflow.Count() <= MostLinks))
            links.AddRange(inflow);
        return links;
    }

    private Chart Gain(List<Link> links)
    {
        var steps = links.DistinctBy(link => link.Substitute).Count() < links.Count ? 10 : 20;
        (double Tau, Catalogue Part)[] parts =
        [
            .. from tau in Steps(0, 1, steps)
            select (tau, view.Part([.. links.Select(link => link with { Tau = tau * Proportion(link) })], links[0].Product)),
        ];
        return new Chart(
            "The gain from substitution, at these orders",
            "Share that accepts the substitute (τ)",
            "Gain",
            [new Curve(Show.Name(plan.Model), GainUnder(plan.Model))]
        )
        {
            Band = new Band("together to opposed", GainUnder(SubstitutionModel.Together), GainUnder(SubstitutionModel.Opposed)),
        };

        Point[] GainUnder(SubstitutionModel model) =>
            Array.ConvertAll(parts, each => new Point(each.Tau, view.Value(each.Part, model).Links.Sum(link => link.Gain)));

        // As a sweep splits it.
        double Proportion(Link link) =>
            view.OutOf[link.Product].Sum(other => other.Tau) is var total and > 0
                ? link.Tau / total
                : 1.0 / view.OutOf[link.Product].Count();
    }

    private Chart[] ProductCharts(Product product, ProductPlan result)
    {
        var (demand, held) = (Outline(product.Demand, LeastDrawn(product.Demand), 60), result.AlreadyBought);
        var mark = new Mark(result.Order, $"order {Show.Order(result.Order)}");
        double low = Math.Min(Math.Max(0, demand[0].X - held), result.Order),
            high = Math.Max(demand[^1].X - held, result.Order),
            margin = high > low ? (high - low) / 8 : high / 8 + 1;
        var (from, to) = (view.Terms(product.Name) is { OrderCost: > 0 } ? 0 : Math.Max(0, low - margin), high + margin);

        var own = view.Part([], product.Name);
        var alone = new Curve("", Profits(own, Orders(60), 0));
        return
        [
            new Chart($"{product.Name}: demand", "Units", "Plausibility", [new Curve("", demand, IsFilled: true)])
            {
                Mark = held > 0 ? new Mark(result.Stock, $"stock {Show.Order(result.Stock)}") : mark,
            },
            new Chart(
                $"{product.Name}: profit against order",
                held > 0 ? $"Order, beyond the {Show.Order(held)} already bought" : "Order",
                "Expected profit",
                Linked() is { } linked ? [linked, alone with { Name = "alone", IsSecondary = true }]
                : view.Into.Contains(product.Name) || view.OutOf.Contains(product.Name) ? [alone with { Name = "alone" }]
                : [alone]
            )
            {
                Mark = mark,
            },
        ];

        // Profit jumps at a break and at the first unit, so both sides of each are drawn.
        double[] Orders(int steps) =>
            [
                .. (view.Terms(product.Name)?.PriceBreaks ?? [])
                    .Select(next => next.From)
                    .Append(view.Terms(product.Name) is { OrderCost: > 0 } ? to * 1e-9 : -1)
                    .Where(edge => edge > from && edge <= to)
                    .SelectMany(edge => new[] { Math.BitDecrement(edge), edge })
                    .Concat(Steps(from, to, steps))
                    .Append(result.Order)
                    .Order(),
            ];

        // What the product adds: its customers compete with others at its substitutes, who would sell to those anyway.
        Curve? Linked()
        {
            Link[] links =
            [
                .. view.Into[product.Name],
                .. view.OutOf[product.Name].SelectMany(link => view.Into[link.Substitute]),
            ];
            if (links.Length is 0 or > 2 * MostLinks)
                return null;

            var others = view.Part(
                [.. links.Where(link => link.Product != product.Name && link.Substitute != product.Name)],
                product.Name
            );
            var anyway = view.Value(others, plan.Model).Links.Sum(link => link.Gain);
            var steps = links.Length > 100 ? 12 : links.Length > 2 ? 30 : 60;
            return new Curve("with substitution", Profits(view.Part(links, product.Name), Orders(steps), anyway));
        }
    }

    /// <summary>The profit of a part's first product at each order, with the gains of the part's links.</summary>
    private Point[] Profits(Catalogue part, double[] orders, double less) =>
        [
            .. from order in orders
            let value = view.Value(part, plan.Model, order)
            select new Point(order, value.Products[0].ProfitAlone + value.Links.Sum(link => link.Gain) - less),
        ];
}
