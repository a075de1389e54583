namespace FuzzyNewsboy.Files.Output;

/// <summary>
/// What to draw of a plan: its fuzzy profit, the gain from substitution, and the products that take most of the money.
/// </summary>
internal sealed class PlanCharts(Catalogue catalogue, Plan plan, FuzzyNumber fuzzyProfit)
{
    private const int MostProducts = 6;
    private const int MostLinks = 200;

    private readonly PlanView view = new(catalogue, plan);

    public IEnumerable<ChartGroup> Build()
    {
        var profit = new Chart(
            "The range of the profit",
            "Profit",
            "Plausibility",
            [new Curve("", Outline(fuzzyProfit, plan.Products.Count > 10_000 ? 8 : 40), IsFilled: true)]
        )
        {
            Mark = new Mark(plan.Total.Profit, $"expected {Show.Amount(plan.Total.Profit)}"),
        };
        yield return new ChartGroup(
            "Risk",
            catalogue.Links.Count > MostLinks
                ? $"The gain is that of the {MostLinks} links with the greatest spend, of {catalogue.Links.Count:N0}."
                : null,
            catalogue.Links.Count > 0 ? [profit, Gain()] : [profit]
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
            [.. largest.SelectMany(row => ProductCharts(catalogue.Products[row], plan.Products[row].Order))]
        );
    }

    private static IEnumerable<double> Steps(double from, double to, int count) =>
        Enumerable.Range(0, count + 1).Select(step => Math.Min(to, from + (to - from) * step / count));

    /// <summary>
    /// Up the left ends of the cuts and down the right ends. A distribution's far tails would flatten the rest.
    /// </summary>
    private static Point[] Outline(FuzzyNumber number, int steps)
    {
        var kinks = number is PolygonalShape { Kinks.Count: <= 200 } ? number.Kinks : [];
        var cuts = Steps(number is DistributionShape or PoissonShape ? 0.002 : 0, 1, steps)
            .Concat(kinks.Where(kink => kink > 0.002).SelectMany(kink => new[] { kink, Math.BitIncrement(kink) }))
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

    private Chart Gain()
    {
        var links = view.Links.OrderByDescending(link => link.Premium.Spend + link.Substitute.Spend).Take(MostLinks).ToList();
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
            [
                .. Steps(0, 1, 20)
                    .Select(tau => new Point(
                        tau,
                        links.Sum(link =>
                            GainOf(
                                new Pair(link.Pair.Premium, link.Pair.Substitute, tau, link.Pair.SubstitutePrice),
                                link.Premium.Order,
                                link.Substitute.Order,
                                model
                            )
                        )
                    )),
            ];
    }

    private Chart[] ProductCharts(Product product, double order)
    {
        var (demand, mark) = (Outline(product.Demand, 60), new Mark(order, $"order {Show.Order(order)}"));
        double low = Math.Min(demand[0].X, order),
            high = Math.Max(demand[^1].X, order),
            margin = high > low ? (high - low) / 8 : high / 8 + 1;
        double[] orders = [.. Steps(Math.Max(0, low - margin), high + margin, 60).Append(order).Order()];

        var links = view
            .Links.Where(link => link.Premium.Product == product.Name || link.Substitute.Product == product.Name)
            .ToList();
        var alone = new Curve(
            "alone",
            Array.ConvertAll(orders, x => new Point(x, product.Evaluate(x, plan.Optimism).Profit)),
            IsSecondary: links.Count > 0
        );
        var linked = new Curve(
            "with substitution",
            Array.ConvertAll(alone.Points, point => point with { Y = point.Y + links.Sum(link => GainAt(link, point.X)) })
        );
        return
        [
            new Chart($"{product.Name}: demand", "Units", "Plausibility", [new Curve("", demand, IsFilled: true)])
            {
                Mark = mark,
            },
            new Chart(
                $"{product.Name}: profit against order",
                "Order",
                "Expected profit",
                links.Count > 0 ? [linked, alone] : [alone with { Name = "" }]
            )
            {
                Mark = mark,
            },
        ];

        double GainAt(PlanView.PlannedLink link, double x) =>
            link.Premium.Product == product.Name
                ? GainOf(link.Pair, x, link.Substitute.Order, plan.Model)
                : GainOf(link.Pair, link.Premium.Order, x, plan.Model);
    }

    private double GainOf(Pair pair, double premiumOrder, double substituteOrder, SubstitutionModel model) =>
        (pair.SubstitutePrice - pair.Substitute.Salvage)
        * pair.Evaluate(premiumOrder, substituteOrder, model, plan.Optimism).Substituted;
}
