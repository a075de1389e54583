namespace FuzzyNewsboy.Planning;

/// <summary>
/// The multiples of a pack; the default is every real number. A decimal pack is held as a ratio of whole numbers,
/// so that three packs of 0.1 are the double that prints as 0.3.
/// </summary>
internal readonly record struct Lattice(double Numerator, double Denominator)
{
    public bool IsContinuous => Numerator == 0;

    public double Step => IsContinuous ? 0 : Numerator / Denominator;

    public static Lattice Of(double? pack)
    {
        if (pack is not { } size)
            return default;
        for (var denominator = 1.0; denominator <= 1e15; denominator *= 10)
        {
            if (Math.Round(size * denominator) / denominator == size)
                return new Lattice(Math.Round(size * denominator), denominator);
        }

        return new Lattice(size, 1);
    }

    // Rounding the count, then comparing the multiple itself, is right whichever way the division erred.
    public double Floor(double x) => Nearest(x) is { } packs ? Multiple(Multiple(packs) <= x ? packs : packs - 1) : x;

    public double Ceiling(double x) => Nearest(x) is { } packs ? Multiple(Multiple(packs) >= x ? packs : packs + 1) : x;

    private double Multiple(double packs) => packs * Numerator / Denominator;

    /// <summary>The nearest number of packs, or null where they lie closer than doubles can tell apart.</summary>
    private double? Nearest(double x) => !IsContinuous && x / Step is var packs and < 2e15 ? Math.Round(packs) : null;
}
