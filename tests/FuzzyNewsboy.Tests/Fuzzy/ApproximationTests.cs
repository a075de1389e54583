using MathNet.Numerics.LinearAlgebra;

namespace FuzzyNewsboy.Tests;

public class ApproximationTests
{
    private static readonly double[] Knots = [0.1, 0.5, 0.6];

    [Fact]
    public void The_nearest_trapezoid_to_parabolic_cuts_is_their_regression_line()
    {
        // The line nearest to α² is α − 1/6, at a squared distance of 1/180.
        var (shape, distance) = new PowerShape(0, 6, 10, 22, 0.5, 0.5).NearestTrapezoid();
        Near.Equal([-1, 5, 12, 24], [shape.Low, shape.CoreLow, shape.CoreHigh, shape.High], 1e-10);
        Near.Relative(Math.Sqrt((36 + 144) / 180.0), distance, 1e-10);
    }

    [Fact]
    public void Sides_that_would_cross_meet_in_a_triangle()
    {
        // The line nearest to √α passes 1 at α = 1. Held there, it starts at 0.3.
        var shape = new PowerShape(0, 10, 10, 20, 2, 2).NearestTrapezoid().Shape;
        Near.Equal([3, 10, 10, 17], [shape.Low, shape.CoreLow, shape.CoreHigh, shape.High], 1e-8);
    }

    [Fact]
    public void A_shape_that_bends_only_at_the_knots_is_its_own_nearest()
    {
        var drawn = new PiecewiseLinear([(0, 0), (4, 0.1), (4, 0.5), (7, 1), (8, 0.6), (20, 0)]);
        Near.Equal(0, drawn.NearestPiecewiseLinear([0.6, 1, 0.1, 0.5, 0.5, 0]).Distance, 1e-10);
        Assert.Equal(new(new Trapezoid(7, 7, 7, 7), 0), Triangle.Crisp(7).NearestTrapezoid());
    }

    [Property(MaxTest = 100)]
    public void The_mean_is_kept_and_more_knots_never_do_worse(FuzzyNumber number)
    {
        var (coarse, fine) = (number.NearestTrapezoid(), number.NearestPiecewiseLinear(Knots));
        var tolerance = 1e-8 * number.Width() + 1e-14 * number.Core.High;
        Assert.All<FuzzyNumber>([coarse.Shape, fine.Shape], shape =>
            Near.Equal(number.ExpectedValue(), shape.ExpectedValue(), tolerance)
        );
        Near.AtMost(fine.Distance, coarse.Distance, tolerance);
    }

    /// <summary>Tries every set of ties between neighbouring vertices, by dense least squares on a grid of levels.</summary>
    [Property(MaxTest = 40)]
    public void No_other_choice_of_level_pieces_is_nearer(NonEmptyArray<byte> days)
    {
        // Ten samples step only at multiples of 0.2, so two Gauss points in each tenth integrate exactly.
        var number = new Samples(Enumerable.Range(0, 10).Select(i => Math.Pow(days.Get[i % days.Get.Length] / 40, 4)));
        double[] path = [0, 0.1, 0.5, 1, 1, 0.5, 0.1, 0];
        double[] levels = [.. Enumerable.Range(0, 20).Select(i => (i / 2 + 0.5 + (i % 2 - 0.5) / Math.Sqrt(3)) / 10)];
        var ends = Vector<double>.Build.Dense(40, i => i < 20 ? number.Cut(levels[i]).Low : number.Cut(levels[i - 20]).High);
        var ramps = Matrix<double>.Build.Dense(40, 8, (i, j) => j == 0 ? 1 : Ramp(levels[i % 20], i >= 20, j));

        var best = (
            from free in Enumerable.Range(0, 128)
            let basis = Matrix<double>.Build.DenseOfColumnVectors(
                Enumerable.Range(0, 8).Where(j => j == 0 || (free >> (j - 1) & 1) == 1).Select(j => ramps.Column(j))
            )
            let rises = basis.QR().Solve(ends)
            where rises.Skip(1).All(rise => rise >= 0)
            select (basis * rises - ends).L2Norm() / Math.Sqrt(20)
        ).Min();
        Near.Equal(best, number.NearestPiecewiseLinear([0.1, 0.5]).Distance, 1e-8);

        double Ramp(double level, bool isRight, int j) =>
            j == 4 || isRight != j > 4
                ? (isRight ? 1 : 0)
                : Math.Clamp((level - path[j - 1]) / (path[j] - path[j - 1]), 0, 1);
    }

    [Fact]
    public void Many_knots_follow_steps_and_far_tails()
    {
        double[] knots = [.. Enumerable.Range(1, 199).Select(k => k / 200.0)];
        Assert.All<FuzzyNumber>([new PoissonShape(3), new MeanSdShape(10, 8), new LogNormalShape(3, 2)], number =>
        {
            var (shape, distance) = number.NearestPiecewiseLinear(knots);
            Near.Relative(number.ExpectedValue(), shape.ExpectedValue(), 1e-8);
            Assert.InRange(distance, 0, number.NearestPiecewiseLinear(Knots).Distance);
        });
    }

    [Fact]
    public void A_knot_is_a_level()
    {
        Errors.On(() => new Triangle(1, 2, 3).NearestPiecewiseLinear([0.5, 50, double.NaN]), "knots", "knots");
        Errors.On(() => new Triangle(1, 2, 3).NearestPiecewiseLinear(null!), "knots");
    }
}
