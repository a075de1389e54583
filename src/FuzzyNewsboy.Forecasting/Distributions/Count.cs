namespace FuzzyNewsboy.Forecasting;

/// <summary>
/// Katz's family of counts: binomial, Poisson or negative binomial, as the variance is below, at or above the mean. Each
/// chance follows from the one before.
/// </summary>
internal readonly struct Count
{
    private const int Largest = 2000;
    private const double Negligible = 1e-9;

    private readonly double start;
    private readonly double growth;

    public Count(double mean, double variance)
    {
        // No count varies less than one that takes only the two values beside its mean.
        var ratio = Math.Clamp(variance / mean, 1.02 - mean / Math.Ceiling(mean), 50);
        (start, growth, Variance) = (mean / ratio, 1 - 1 / ratio, ratio * mean);
        None = growth > 1e-6 ? Math.Pow(1 - growth, start / growth) : 1 / Total();
    }

    public double Variance { get; }

    public double None { get; }

    /// <summary>The chance of a count, given that of the one before it.</summary>
    public double Next(double before, int count) => Real.Plus(before * (start + growth * (count - 1)) / count);

    public double Below(double quantity)
    {
        var (below, chance) = (0.0, None);
        for (var count = 0; count < quantity && count < Largest && chance > 0; chance = Next(chance, ++count))
            below += chance;
        return Math.Min(below, 1);
    }

    public double Quantile(double level)
    {
        var (count, chance) = (0, None);
        for (var below = chance; below < level && count < Largest && chance > 0; below += chance)
            chance = Next(chance, ++count);
        return count;
    }

    public double At(double quantity)
    {
        var chance = None;
        for (var count = 1; count <= quantity && chance > 0; count++)
            chance = Next(chance, count);
        return chance;
    }

    /// <summary>The mean of the counts from a quantity up, and of their squares.</summary>
    public (double Mean, double Square) From(double quantity)
    {
        var (mass, sum, squares, chance) = (0.0, 0.0, 0.0, At(quantity));
        for (var count = (int)quantity; count < Largest && chance > Negligible * mass; chance = Next(chance, ++count))
            (mass, sum, squares) = (mass + chance, sum + chance * count, squares + chance * count * count);
        return mass > 1e-200 ? (sum / mass, squares / mass) : (quantity, quantity * quantity);
    }

    private double Total()
    {
        var (total, chance) = (0.0, 1.0);
        for (var count = 0; chance > Negligible * total; chance = Next(chance, ++count))
            total += chance;
        return total;
    }
}
