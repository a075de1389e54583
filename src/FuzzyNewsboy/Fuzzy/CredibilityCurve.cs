namespace FuzzyNewsboy;

/// <summary>Φ of one shape at one optimism, laid out along x so that two demands can be swept together.</summary>
internal sealed class CredibilityCurve
{
    private readonly FuzzyNumber shape;
    private readonly double mean;
    private readonly double deviation;

    public CredibilityCurve(FuzzyNumber shape, double optimism)
    {
        (this.shape, Optimism) = (shape, optimism);
        (mean, deviation) = shape is NormalShape normal ? (normal.Mean, normal.StandardDeviation) : default;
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
            List<double> breaks = [.. Ends(0), .. Ends(1)];
            foreach (var kink in shape.Kinks)
                breaks.AddRange([.. Ends(kink), .. Ends(Math.BitIncrement(kink))]);
            breaks.Sort();
            Breaks = [.. breaks];
        }

        double[] Ends(double level) => shape.Cut(level) is var (low, high) ? [low, high] : [];
    }

    public double Optimism { get; }

    /// <summary>
    /// Where Φ bends or jumps, in rising order, from one end of the support to the other. A jump's x stands twice.
    /// </summary>
    public double[] Breaks { get; }

    /// <summary>Φ at each break if it runs straight between them; otherwise null.</summary>
    public double[]? Heights { get; }

    public double At(double x) => shape.Phi(x, Optimism);

    /// <summary>Φ for an integral to sample: as <see cref="At"/> to 13 digits, and quicker for a normal.</summary>
    public double Sample(double x) =>
        !(Math.Abs(x - mean) < NormalTable.Reach * deviation) || x < 0 ? At(x)
        : x < mean ? 2 * (1 - Optimism) * NormalTable.Above((mean - x) / deviation)
        : 1 - 2 * Optimism * NormalTable.Above((x - mean) / deviation);

    public double DensityAt(double x) => shape.DensityAt(x, Optimism);
}
