namespace FuzzyNewsboy.Formulas;

/// <summary>What the formulas ask of a demand, at one optimism.</summary>
internal interface IDemand<T>
{
    T Optimism { get; }
    T Low { get; }
    T CoreLow { get; }
    T CoreHigh { get; }

    /// <summary>μ(x): L(x) on the rising side, and R(x) on the falling side.</summary>
    T Membership(T x);

    /// <summary>The area under μ to the left of x, for any x up to the core.</summary>
    T RisingArea(T x);

    /// <summary>The area under μ to the right of x, for any x from the core on.</summary>
    T FallingArea(T x);

    Mismatch<T> Meet(T stock);

    /// <summary>Q*, if a unit too few loses <paramref name="under"/> and one too many loses <paramref name="over"/>.</summary>
    T BestOrder(T under, T over);
}

/// <summary>How a stock is expected to fit a demand: sales + leftover = stock, and sales + shortage = mean demand.</summary>
internal readonly record struct Mismatch<T>(T Sales, T Leftover, T Shortage);
