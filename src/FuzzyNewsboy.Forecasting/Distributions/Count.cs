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

        // A binomial whose number of trials is not whole is cut off, and must be summed.
        None =
            Math.Abs(growth) < 1e-6 ? Math.Exp(-mean)
            : growth > 0 || IsNearlyWhole ? Math.Pow(1 - growth, start / growth)
            : 1 / Total();
    }

    public double Variance { get; }

    public double None { get; }

    /// <summary>Whether a binomial has so many trials, each so unlikely, that next to nothing is cut off.</summary>
    private bool IsNearlyWhole => growth > -0.4 && start > -12 * growth;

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

    /// <summary>The chance of a count from a quantity up, the mean of such counts, and the mean of their squares.</summary>
    public (double Chance, double Mean, double Square) From(double quantity)
    {
        // The whole less the few counts below is quickest, but loses its digits in a far tail.
        var (mean, chance, count) = (start / (1 - growth), None, 0);
        var (mass, sum, squares) = (1.0, mean, Variance + mean * mean);
        for (; count < quantity && count < Largest && chance > 0; chance = Next(chance, ++count))
            (mass, sum, squares) = (mass - chance, sum - chance * count, squares - chance * count * count);
        if (mass > 1e-4 && (growth >= 0 || IsNearlyWhole))
            return (mass, sum / mass, squares / mass);

        (mass, sum, squares) = (0, 0, 0);
        for (; count < Largest && chance > Negligible * mass; chance = Next(chance, ++count))
            (mass, sum, squares) = (mass + chance, sum + chance * count, squares + chance * count * count);
        return mass > 1e-200 ? (mass, sum / mass, squares / mass) : (0, quantity, quantity * quantity);
    }

    private double Total()
    {
        var (total, chance) = (0.0, 1.0);
        for (var count = 0; chance > Negligible * total; chance = Next(chance, ++count))
            total += chance;
        return total;
    }
}
