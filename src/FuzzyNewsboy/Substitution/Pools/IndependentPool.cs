namespace FuzzyNewsboy;

/// <summary>
/// Independent demands: U = EL(Q) − E EL(Q − S). Each link's spill is put on a lattice in the way that keeps its mean, and S
/// follows by convolution. The error falls with the square of the lattice's step.
/// </summary>
internal sealed class IndependentPool(Pair[] links, double optimism) : Pool(links, optimism)
{
    private const int FirstCells = 32;
    private const int MostCells = 1 << 22;

    /// <summary>How many times its spread a long tail may stretch a sketch's lattice, before the step grows instead.</summary>
    private const int MostStretch = 16;

    private readonly double spread = Math.Max(
        links[0].Substitute.Demand.Spread(optimism),
        links.Sum(link => link.Tau * link.Premium.Demand.Spread(optimism))
    );

    /// <summary>Halves the step until two halvings in a row change little.</summary>
    public override double Units(double[] premiumStocks, double stock, double tolerance)
    {
        var layout = Layout.Of(this, premiumStocks, stock);
        if (layout.Reach <= 0 || spread == 0)
            return OnLattice(layout, step: 1, withSlopes: false).Units;

        var step = StepFor(layout, FirstCells);
        var (units, change) = (OnLattice(layout, step, withSlopes: false).Units, double.PositiveInfinity);
        var enough = tolerance * spread + 64 * Real.Epsilon * stock;
        while (layout.Reach / step < MostCells)
        {
            var finer = OnLattice(layout, step /= 2, withSlopes: false).Units;
            if (finer - units <= enough && change <= 8 * enough)
                return Math.Clamp(finer + (finer - units) / 3, 0, layout.Most);
            (units, change) = (finer, finer - units);
        }

        throw new AccuracyException(
            $"The spill into {Links[0].Substitute.Name} could not be valued to its tolerance: "
                + "a demand's tail is too long beside its spread."
        );
    }

    public override Sketch Sketch(double[] premiumStocks, double stock, int cells, bool withSlopes)
    {
        var layout = Layout.Of(this, premiumStocks, stock);
        return OnLattice(layout, spread == 0 ? 1 : StepFor(layout, cells), withSlopes);
    }

    public override Split Split(double[][] shortages, double[] leftover)
    {
        var count = leftover.Length;
        var sure = Links.Select((link, i) => link.Tau * shortages[i][0]).Sum();
        double[][] spills =
        [
            .. Links.Select((link, i) => Array.ConvertAll(shortages[i], x => link.Tau * Real.Plus(x - shortages[i][0]))),
        ];
        var reach = Math.Min(Real.Plus(leftover[0] - sure), spills.Sum(own => own[^1]));
        var (step, points) = (reach > 0 ? reach / count : 1e-300, count + Links.Length + 2);

        // The spill is rounded up or down at random before it is compared, which is still a θ.
        var sums = Convolution.Prefixes([.. spills.Select(own => Convolution.Bin(own, step, points))], points);
        var lastFitting = Array.ConvertAll(leftover, left => left < sure ? -1 : (int)Math.Min(points - 1, (left - sure) / step));
        var hasRoom = Vectors.Of(points, k => (double)lastFitting.Count(last => k <= last) / count);
        var given = Convolution.MeansGivenEach(sums, hasRoom);
        var fits = Vectors.RunningSums(sums.Total);
        return new Split(
            [.. spills.Select((own, i) => Array.ConvertAll(own, x => Convolution.Between(given[i], x / step)))],
            Array.ConvertAll(lastFitting, last => last < 0 ? 1 : Real.Plus(1 - fits[Math.Min(last, fits.Length - 1)]))
        );
    }

    /// <summary>
    /// A hundredth times a power of two, so that fine lattices hold every step of whole demands and decimal shares.
    /// </summary>
    private double StepFor(Layout layout, int cells) =>
        0.01 * Math.ScaleB(1, Math.ILogB(100 * Math.Max(spread, layout.Reach / MostStretch) / cells));

    private Sketch OnLattice(Layout layout, double step, bool withSlopes)
    {
        // Past its last point the lattice leaves nothing over, or rounding up takes no spill there.
        var points = (int)Math.Min(Real.Plus(layout.Room) / step, layout.Reach / step + Links.Length) + 2;
        var sums = Convolution.Prefixes([.. Links.Select((_, i) => Masses(layout, i, step, points))], points);
        var left = Vectors.Of(sums.Total.Length, k => Demand.Meet(layout.Stock - k * step, Optimism).Leftover);
        var units = Math.Clamp(layout.Leftover - Vectors.Dot(sums.Total, left), 0, layout.Most);
        if (!withSlopes)
            return new Sketch(units);

        var hasRoom = Vectors.Dot(sums.Total, Vectors.Of(left.Length, k => Demand.Phi(layout.Stock - k * step, Optimism)));
        var leftGiven = Convolution.MeansGivenEach(sums, left);
        return new Sketch(
            units,
            Vectors.Of(
                Links.Length,
                i => layout.IsSurelyShort[i] ? -Links[i].Tau * hasRoom : Slope(layout, i, step, leftGiven[i])
            ),
            layout.Service - hasRoom
        );
    }

    /// <summary>
    /// The chance of each lattice point: second differences of the spill's own expected excess over the points.
    /// </summary>
    private double[] Masses(Layout layout, int link, double step, int points)
    {
        var (start, stride) = (layout.Starts[link], step / Links[link].Tau);
        var masses = new double[(int)Math.Min(points, Math.Ceiling(layout.Greatest[link] / step) + 1)];
        var (shortage, reached) = (MeetPremium(link, start).Shortage, 1.0);
        for (var k = 0; k < masses.Length; k++)
        {
            var next = MeetPremium(link, start + (k + 1) * stride).Shortage;
            var passed = Math.Min(reached, Real.Plus(shortage - next) / stride);
            (masses[k], shortage, reached) = (reached - passed, next, passed);
        }

        return masses;
    }

    /// <summary>More premium stock moves the chance in each cell down, and each unit of that leaves more over.</summary>
    private double Slope(Layout layout, int link, double step, double[] leftGiven)
    {
        var (start, stride) = (layout.Starts[link], step / Links[link].Tau);
        var (slope, service) = (0.0, PremiumService(link, start));
        for (var k = 0; k < leftGiven.Length && service < 1; k++)
        {
            var next = PremiumService(link, start + (k + 1) * stride);
            slope -= (next - service) * (leftGiven[k] - (k + 1 < leftGiven.Length ? leftGiven[k + 1] : 0)) / stride;
            service = next;
        }

        return slope;
    }

    /// <summary>The stocks with the spill that is certain taken out, so that each link's lattice starts at 0.</summary>
    private sealed record Layout(double[] Starts, bool[] IsSurelyShort, double[] Greatest, double Stock, double Room)
    {
        public double Leftover { get; init; }

        public double Service { get; init; }

        /// <summary>U is at most the leftover, and at most the mean spill.</summary>
        public double Most { get; init; }

        /// <summary>The largest uncertain spill that can matter.</summary>
        public double Reach { get; } = Math.Min(Real.Plus(Room), Greatest.Sum());

        public static Layout Of(IndependentPool pool, double[] premiumStocks, double stock)
        {
            var (links, demand, optimism) = (pool.Links, pool.Demand, pool.Optimism);
            var ranges = Array.ConvertAll(links, link => link.Premium.Demand.Range(optimism));
            var starts = Vectors.Of(links.Length, i => Math.Max(premiumStocks[i], ranges[i].Low));
            var rest = stock - CompensatedSum.Of(links.Length, i => links[i].Tau * (starts[i] - premiumStocks[i]));
            var leftover = demand.Meet(stock, optimism).Leftover;
            return new Layout(
                starts,
                [.. starts.Select((start, i) => start > premiumStocks[i])],
                Vectors.Of(links.Length, i => links[i].Tau * Real.Plus(ranges[i].High - starts[i])),
                rest,
                rest - demand.Range(optimism).Low
            )
            {
                Leftover = leftover,
                Service = demand.Phi(stock, optimism),
                Most = Math.Min(
                    leftover,
                    CompensatedSum.Of(links.Length, i => links[i].Tau * pool.MeetPremium(i, premiumStocks[i]).Shortage)
                ),
            };
        }
    }
}
