namespace FuzzyNewsboy;

/// <summary>Φ of one shape at one optimism, laid out along x so that two demands can be swept together.</summary>
internal sealed class CredibilityCurve
{
    private readonly FuzzyNumber shape;
    private readonly double optimism;

    public CredibilityCurve(FuzzyNumber shape, double optimism)
    {
        (this.shape, this.optimism) = (shape, optimism);
        if (shape is TrapezoidalShape { Corners: var corners })
        {
            (Breaks, Heights) = (
                [corners.Low, corners.CoreLow, corners.CoreHigh, corners.High],
                [0, 1 - optimism, 1 - optimism, 1]
            );
        }
        else if (shape.Outline is { Rising: var rising, Mirrored: var mirrored })
        {
            Breaks = [.. rising.Values, .. Enumerable.Reverse(mirrored.Values.ToArray()).Select(x => -x)];
            Heights =
            [
                .. rising.Levels.ToArray().Select(level => (1 - optimism) * level),
                .. Enumerable.Reverse(mirrored.Levels.ToArray()).Select(level => 1 - optimism * level),
            ];
        }
        else
        {
            double[] levels = [0, .. shape.Kinks, .. shape.Kinks.Select(Math.BitIncrement), 1];
            Breaks = [.. levels.Select(shape.Cut).SelectMany(cut => new[] { cut.Low, cut.High }).Order()];
        }
    }

    /// <summary>
    /// Where Φ bends or jumps, in rising order, from one end of the support to the other. A jump's x stands twice.
    /// </summary>
    public double[] Breaks { get; }

    /// <summary>Φ at each break if it runs straight between them; otherwise null.</summary>
    public double[]? Heights { get; }

    public double At(double x) => shape.Phi(x, optimism);
}
