namespace FuzzyNewsboy.Substitution;

/// <summary>
/// One product's fuzzy profit with its sales to other products' customers. It rises with every spill, so its extremes have the
/// premium demands at the ends of their cuts; and it is piecewise linear in its own demand. The dearest source comes first.
/// </summary>
internal sealed record InflowProfit(Product Product, double Stock, ValueList<(Pair Link, double Stock)> Sources)
{
    /// <summary>Whether it never falls as its own demand rises.</summary>
    public bool Rises => Product.Penalty == 0 && Sources.All(source => source.Link.SubstitutePrice <= Product.Price);

    /// <summary>The profit once its own demand and each link's spill are known.</summary>
    public static double Realised(
        Product product,
        double stock,
        double demand,
        ReadOnlySpan<double> margins,
        ReadOnlySpan<double> spills
    )
    {
        var (profit, left) = (product.RealisedProfit(stock, demand), stock - demand);
        for (var k = 0; k < spills.Length && left > 0; left -= spills[k++])
            profit += margins[k] * Math.Min(spills[k], left);
        return profit;
    }

    public Interval Cut(double alpha)
    {
        var own = Product.Demand.Cut(alpha);
        double[] margins = [.. Sources.Select(source => source.Link.Margin)];
        Interval[] demands = [.. Sources.Select(source => source.Link.Premium.Demand.Cut(alpha))];
        return Interval.Spanning(Profits(cut => cut.Low).Min(), Profits(cut => cut.High).Max());

        IEnumerable<double> Profits(Func<Interval, double> end)
        {
            var spills = Vectors.Of(demands.Length, k => Sources[k].Link.Tau * Real.Plus(end(demands[k]) - Sources[k].Stock));
            double[] served = [0, .. spills];
            Vectors.Accumulate(served);
            double[] corners = [own.Low, own.High, .. served.Select(units => Stock - units)];
            return corners.Select(demand => Realised(Product, Stock, own.Clamp(demand), margins, spills));
        }
    }
}
