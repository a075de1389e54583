namespace FuzzyNewsboy.Numerics;

/// <summary>A function of x and y near a point: its value there, and its first and second derivatives.</summary>
internal readonly record struct Quadratic(double Value, double X, double Y, double XX, double XY, double YY)
{
    /// <summary>The Hessian's determinant as a share of its diagonal: near 0 on a level ridge, and NaN if it is flat.</summary>
    public double Roundness => 1 - XY * XY / (XX * YY);

    public double Rise(double dx, double dy) => dx * (X + XX * dx / 2 + XY * dy) + dy * (Y + YY * dy / 2);

    /// <summary>The most that the tangent plane rises within a box of moves. A concave function rises no more.</summary>
    public double Headroom(Interval dx, Interval dy) => Math.Max(X * dx.Low, X * dx.High) + Math.Max(Y * dy.Low, Y * dy.High);
}
