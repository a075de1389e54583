namespace FuzzyNewsboy.Numerics;

/// <summary>A running total that carries its own rounding error (Knuth's two-sum), so long sums lose no digits.</summary>
internal readonly struct CompensatedSum(double sum, double lost)
{
    private readonly double sum = sum;
    private readonly double lost = lost;

    public double Value => sum + lost;

    public static CompensatedSum operator +(CompensatedSum total, double term)
    {
        var next = total.sum + term;
        var kept = next - total.sum;
        return new CompensatedSum(next, total.lost + ((total.sum - (next - kept)) + (term - kept)));
    }

    public static CompensatedSum operator -(CompensatedSum total, double term) => total + -term;

    /// <summary>The sum of <paramref name="term"/>(i) for i from 0 to count − 1.</summary>
    public static double Of(int count, Func<int, double> term)
    {
        CompensatedSum total = default;
        for (var i = 0; i < count; i++)
            total += term(i);
        return total.Value;
    }
}
