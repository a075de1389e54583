namespace FuzzyNewsboy.Tests;

internal static partial class Shrink
{
    /// <summary>Any shape becomes a trapezoid, and that a triangle; or it keeps its kind, with simpler figures.</summary>
    public static IEnumerable<FuzzyNumber> Shape(FuzzyNumber shape) =>
        shape switch
        {
            Triangle t => Together(t.Low, t.Likely, t.High).Valid(x => new Triangle(x[0], x[1], x[2])),
            Trapezoid t => Together(Corners(t)).Valid(Trapezoid).Prepend(new Triangle(t.Low, t.CoreLow, t.High)),
            _ => new[] { Corners(shape) }.Valid(Trapezoid).Concat(OfItsKind(shape)),
        };

    private static IEnumerable<FuzzyNumber> OfItsKind(FuzzyNumber shape) =>
        shape switch
        {
            PowerShape p => Together(Corners(p))
                .Valid(x => new PowerShape(x[0], x[1], x[2], x[3], p.LeftExponent, p.RightExponent)),
            NormalShape n => Together(n.Mean, n.StandardDeviation).Valid(x => new NormalShape(x[0], x[1])),
            LogNormalShape n => Each([n.Mu, n.Sigma], Number).Valid(x => new LogNormalShape(x[0], x[1])),
            GammaShape g => Together(g.Mean, g.StandardDeviation).Valid(x => new GammaShape(x[0], x[1])),
            MeanSdShape m => Together(m.Mean, m.StandardDeviation).Valid(x => new MeanSdShape(x[0], x[1])),
            Quantiles q => Points([.. q.Points.Select(point => (point.Value, point.Level))])
                .Valid(points => new Quantiles(points.Select(point => (point.Item2, point.Item1)))),
            Samples s => Figures([.. s.Values]).Valid(values => new Samples(values)),
            PiecewiseLinear drawn => Points([.. drawn.Points]).Valid(points => new PiecewiseLinear(points)),
            _ => [],
        };

    private static IEnumerable<double[]> Figures(double[] values) => Fewer(values, 1).Concat(Together(values));

    private static IEnumerable<(double, double)[]> Points((double X, double Membership)[] points) =>
        Fewer(points, 1)
            .Concat(
                Together([.. points.Select(point => point.X)]).Select(x => x.Zip(points.Select(p => p.Membership)).ToArray())
            );

    private static FuzzyNumber Trapezoid(double[] x) => new Trapezoid(x[0], x[1], x[2], x[3]);

    private static double[] Corners(FuzzyNumber shape)
    {
        var (low, high) = shape.Cut(shape is DistributionShape ? 0.01 : 0);
        return [low, shape.Core.Low, shape.Core.High, high];
    }
}
