using System.Runtime.CompilerServices;

namespace FuzzyNewsboy;

/// <summary>How a stock is expected to fit a demand: sales + leftover = stock, and sales + shortage = mean demand.</summary>
internal readonly record struct Mismatch(double Sales, double Leftover, double Shortage)
{
    /// <summary>Takes the sales from whichever identity subtracts less, so that neither cancels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Mismatch Of(double stock, double mean, double leftover, double shortage) =>
        new(leftover <= shortage ? stock - leftover : mean - shortage, leftover, shortage);
}
