namespace FuzzyNewsboy.Formulas;

/// <summary>
/// All that the formulas ask of a number beside its operators, so that one text runs on doubles, on vectors, and on the terms of
/// a proof. It stands apart from the number so that a double needs no wrapper, which would halve its speed.
/// </summary>
internal interface IReal<T, TTest>
{
    /// <summary>The share by which rounding may put a level above the one that was meant; 0 for exact numbers.</summary>
    static virtual double Rounding => Real.LevelRounding;

    static abstract T Of(double value);
    static abstract T Min(T x, T y);
    static abstract T Max(T x, T y);

    /// <summary>A vector cannot branch, so both values are given, and the one that is discarded may be 0/0.</summary>
    static abstract T If(TTest test, T then, T otherwise);
}

internal readonly struct Doubles : IReal<double, bool>
{
    public static double Of(double value) => value;

    public static double Min(double x, double y) => x < y ? x : y;

    public static double Max(double x, double y) => x > y ? x : y;

    public static double If(bool test, double then, double otherwise) => test ? then : otherwise;
}
