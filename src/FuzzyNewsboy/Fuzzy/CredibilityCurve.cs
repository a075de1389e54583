namespace FuzzyNewsboy.Fuzzy;

/// <summary>Φ of one shape at one optimism, laid out along x so that two demands can be swept together.</summary>
internal sealed class CredibilityCurve
{
    private readonly FuzzyNumber shape;

    public CredibilityCurve(FuzzyNumber shape, double optimism)
    {
        (this.shape, Optimism) = (shape, optimism);
        if (shape is TrapezoidalShape { Corners: var corners })
        {
            (Breaks, Heights) = (
                [corners.Low, corners.CoreLow, corners.CoreHigh, corners.High],
                [0, 1 - optimism, 1 - optimism, 1]
            );
        }
        else if (shape.Outline is { Rising: var rising, Mirrored: var mirrored })
        {
            var count = rising.Values.Length + mirrored.Values.Length;
            (Breaks, Heights) = (new double[count], new double[count]);
            for (var i = 0; i < rising.Values.Length; i++)
                (Breaks[i], Heights[i]) = (rising.Values[i], (1 - optimism) * rising.Levels[i]);
            for (var i = 0; i < mirrored.Values.Length; i++)
                (Breaks[^(i + 1)], Heights[^(i + 1)]) = (-mirrored.Values[i], 1 - optimism * mirrored.Levels[i]);
        }
        else
        {
            var kinks = shape.Kinks;
            Breaks = new double[4 + 4 * kinks.Count];
            ((Breaks[0], Breaks[1]), (Breaks[2], Breaks[3])) = (shape.Support, shape.Core);
            for (int k = 0, i = 4; k < kinks.Count; k++, i += 4)
            {
                (Breaks[i], Breaks[i + 1]) = shape.Cut(kinks[k]);
                (Breaks[i + 2], Breaks[i + 3]) = shape.Cut(Math.BitIncrement(kinks[k]));
            }

            Array.Sort(Breaks);
        }
    }

    public double Optimism { get; }

    /// <summary>
    /// Where Φ bends or jumps, in rising order, from one end of the support to the other. A jump's x stands twice.
    /// </summary>
    public double[] Breaks { get; }

    /// <summary>Φ at each break if it runs straight between them; otherwise null.</summary>
    public double[]? Heights { get; }

    public double At(double x) => shape.Phi(x, Optimism);

    /// <inheritdoc cref="FuzzyNumber.SamplePhi"/>
    public void Sample(Span<double> points) => shape.SamplePhi(points, Optimism);

    public double DensityAt(double x) => shape.DensityAt(x, Optimism);
}
