namespace FuzzyNewsboy.Planning;

/// <summary>A product's stand-alone profit on a range, plus the weight times the excess of the chord of ES over ES.</summary>
internal sealed class Envelope(Stock stock, double weight)
{
    private readonly (double Low, double High) shortage =
        weight == 0 ? default : (stock.Meet(stock.Allowed.Lowest).Shortage, stock.Meet(stock.Allowed.Highest).Shortage);

    public Interval Range { get; } = stock.Allowed.Hull;

    public bool MayHaveOnePeak => weight == 0 && stock.UnitCost > stock.Product.Salvage;

    private bool IsExact => weight == 0 || Range.Width == 0;

    public double Profit(double order)
    {
        var fit = stock.Meet(order);
        return stock.Profit(order, fit) + Excess(order, fit);
    }

    public double Excess(double order) => IsExact ? 0 : Excess(order, stock.Meet(order));

    private double Excess(double order, Mismatch fit) =>
        IsExact ? 0 : weight * (Real.OnLine(Range.Low, shortage.Low, Range.High, shortage.High, order) - fit.Shortage);
}
