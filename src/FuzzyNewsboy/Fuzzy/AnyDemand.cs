namespace FuzzyNewsboy.Fuzzy;

/// <summary>Any shape at one optimism, as the formulas see it.</summary>
internal readonly struct AnyDemand(FuzzyNumber shape, double optimism) : IDemand<double>
{
    public double Optimism => optimism;
    public double Low => shape.Support.Low;
    public double CoreLow => shape.Core.Low;
    public double CoreHigh => shape.Core.High;

    public double Membership(double x) => shape.Membership(x);
    public double RisingArea(double x) => shape.RisingArea(x);
    public double FallingArea(double x) => shape.FallingArea(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Mismatch Meet(double stock) => shape.Meet(stock, optimism);

    public double BestOrder(double under, double over) => shape.BestOrder(under, over, optimism);
}
