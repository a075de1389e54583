using System.Numerics;

namespace FuzzyNewsboy.Batching;

/// <summary>
/// Rows are screened cheaply: everything that must not be negative is joined by bitwise or, and only the sign is looked at.
/// That may doubt a valid row, such as one with a −0, so the rules of <see cref="Domain"/> have the last word.
/// </summary>
internal static class Doubt
{
    public static bool IsRaised(Vector<double> doubt) => Vector.LessThanAny(Vector.AsVectorInt64(doubt), Vector<long>.Zero);

    /// <summary>Raised where x is above the limit, or NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Above(Vector<double> x, double limit = Checks.Largest) =>
        ~Vector.LessThanOrEqual<double>(x, new(limit));

    /// <summary>Raised for a bad demand, or where other figures have too large a sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Of(in WidePaper.Trapezoid demand, Vector<double> others, bool isPlain = false)
    {
        var (low, coreLow, coreHigh, high) = (demand.Low.Rows, demand.CoreLow.Rows, demand.CoreHigh.Rows, demand.High.Rows);
        var doubt = low | (coreLow - low) | (high - coreHigh) | Above(others + (low + coreLow) + (coreHigh + high));
        return isPlain ? doubt : doubt | (coreHigh - coreLow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Of(in WidePaper.Money money, in WidePaper.Trapezoid demand, bool isPlain = false)
    {
        var (doubt, sum) = (money.Cost.Rows | money.Price.Rows, money.Cost.Rows + money.Price.Rows);
        if (!isPlain)
        {
            doubt |= money.Penalty.Rows | (Wide.Min(money.Cost, money.Price).Rows - money.Salvage.Rows);
            sum += money.Penalty.Rows + Vector.Abs(money.Salvage.Rows);
        }

        return doubt | Of(demand, sum, isPlain);
    }
}
