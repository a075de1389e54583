namespace FuzzyNewsboy.Substitution;

/// <summary>
/// Independent spills into one product at given stocks: U = EL(Q) − E EL(Q − S). The part of each spill that is certain is
/// taken off Q. The rest goes onto a lattice in the way that keeps its mean, and S follows by convolution.
/// </summary>
internal sealed class SpillLattice
{
    private readonly IndependentPool.Source[] sources;
    private readonly (FuzzyNumber Shape, Ladder Ladder, double Optimism) own;
    private readonly double[] premiumStocks;
    private readonly double stock;
    private readonly double rest;

    public SpillLattice(IndependentPool.Source[] sources, (FuzzyNumber, Ladder, double) own, double[] premiumStocks, double stock)
    {
        (this.sources, this.own, this.premiumStocks, this.stock) = (sources, own, premiumStocks, stock);
        var (certain, greatest) = (0.0, 0.0);
        for (var i = 0; i < sources.Length; i++)
            (certain, greatest) = (certain + sources[i].Tau * (Start(i) - premiumStocks[i]), greatest + Greatest(i));
        rest = stock - certain;
        Reach = Math.Min(Room, greatest);
    }

    /// <summary>The largest uncertain spill that can matter.</summary>
    public double Reach { get; }

    private double Room => Real.Plus(rest - own.Ladder.Range.Low);

    /// <summary>
    /// U on a lattice of the given step. It is never too high, and its error falls with the square of the step.
    /// </summary>
    public Sketch At(double step, bool withSlopes)
    {
        // Past its last point the lattice leaves nothing over, or rounding up takes no spill there.
        var points = (int)Math.Min(Room / step, Reach / step + sources.Length) + 2;
        var (masses, services) = (new double[sources.Length][], new double[sources.Length][]);
        for (var i = 0; i < sources.Length; i++)
            (masses[i], services[i]) = Masses(i, step, points);

        var sums = Convolution.Prefixes(masses, points);
        var (left, hasRoom) = AfterEachSpill(step, sums.Total.Length);
        var units = Real.Plus(own.Shape.Meet(stock, own.Optimism).Leftover - Vectors.Dot(sums.Total, left));
        if (!withSlopes)
            return new Sketch(units);

        var (served, leftAfter) = (Vectors.Dot(sums.Total, hasRoom), Convolution.MeansAfterEach(sums, left));
        return new Sketch(
            units,
            Vectors.Of(sources.Length, i => sources[i].Tau * (Start(i) > premiumStocks[i] ? -served : Shift(i) / step)),
            own.Shape.Phi(stock, own.Optimism) - served
        );

        // More premium stock moves the chance in each cell down the lattice, where less is substituted.
        double Shift(int i) =>
            Vectors.Dot(
                sums.Before[i],
                Convolution.Slide(Rises(leftAfter[i]), Rises(services[i]).AsSpan(..^1), sums.Before[i].Length)
            );
    }

    private double Start(int link) => Math.Max(premiumStocks[link], sources[link].Ladder.Range.Low);

    private double Greatest(int link) => sources[link].Tau * Real.Plus(sources[link].Ladder.Range.High - Start(link));

    /// <summary>The chance of each point is the rise in Φ's mean from the cell below it to the cell above.</summary>
    private (double[] Masses, double[] Services) Masses(int link, double step, int points)
    {
        var count = (int)Math.Min(points, Math.Ceiling(Greatest(link) / step) + 1);
        var (services, masses) = sources[link].Ladder.Climb(Start(link), step / sources[link].Tau, count);
        for (var k = count - 1; k > 0; k--)
            masses[k] -= masses[k - 1];
        return (masses, services);
    }

    /// <summary>The substitute's EL and Φ once the spill at each point has been taken from its stock.</summary>
    private (double[] Left, double[] HasRoom) AfterEachSpill(double step, int count)
    {
        var bottom = rest - (count - 1) * step;
        var (hasRoom, means) = own.Ladder.Climb(bottom, step, count - 1);
        var left = new double[count];
        left[^1] = own.Shape.Meet(bottom, own.Optimism).Leftover;
        for (var k = count - 2; k >= 0; k--)
            left[k] = left[k + 1] + step * means[count - 2 - k];
        Array.Reverse(hasRoom);
        return (left, hasRoom);
    }

    /// <summary>From each value to the next, and from the last to 0.</summary>
    private static double[] Rises(double[] values)
    {
        var rises = new double[values.Length];
        for (var k = 0; k < rises.Length; k++)
            rises[k] = (k + 1 < values.Length ? values[k + 1] : 0) - values[k];
        return rises;
    }
}
