namespace FuzzyNewsboy;

/// <summary>Numbers that summarise a fuzzy number. Below, l(α) and r(α) are the ends of its cut.</summary>
public static class Measures
{
    /// <summary>∫ α(l + r) dα: a mean that favours the plausible values, after Delgado, Vila and Voxman.</summary>
    public static double Value(this FuzzyNumber number)
    {
        var origin = number.Core.Low;
        return origin + number.Integrate(1, (alpha, cut) => alpha * (cut.Low - origin + (cut.High - origin)), 0);
    }

    /// <summary>∫ α(r − l) dα: the vagueness that goes with <see cref="Value"/>.</summary>
    public static double Ambiguity(this FuzzyNumber number) => number.Integrate(1, (alpha, cut) => alpha * cut.Width, 0);

    /// <summary>∫ (r − l) dα: the area under the membership function, and the width of the expected interval.</summary>
    public static double Width(this FuzzyNumber number)
    {
        var core = number.Core;
        return number.RisingArea(core.Low) + core.Width + number.FallingArea(core.High);
    }

    /// <summary>The centre of the area under the membership function; for a crisp number, its value.</summary>
    public static double Centroid(this FuzzyNumber number)
    {
        var (origin, width) = (number.Core.Low, number.Width());
        return width == 0
            ? origin
            : origin + number.Integrate(1, (_, cut) => cut.Width / width * (cut.Low - origin + cut.Width / 2), 0);
    }

    /// <summary>The Euclidean distance between cuts: the square root of ∫ (l₁ − l₂)² + (r₁ − r₂)² dα.</summary>
    public static double DistanceTo(this FuzzyNumber number, FuzzyNumber other)
    {
        var (first, second) = (number.Cut(0.5), other.Cut(0.5));
        var roundingBlur = first.Hull(second).Magnitude * first.Hull(second).Width;
        return Math.Sqrt(Quadrature.Integrate(SquaredGap, 0, 1, number.Kinks.Concat(other.Kinks), 4 * roundingBlur));

        double SquaredGap(double alpha)
        {
            var (x, y) = (number.Cut(alpha), other.Cut(alpha));
            return (x.Low - y.Low) * (x.Low - y.Low) + (x.High - y.High) * (x.High - y.High);
        }
    }
}
