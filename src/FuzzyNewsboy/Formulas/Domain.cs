namespace FuzzyNewsboy.Formulas;

/// <summary>The inputs for which the formulas hold.</summary>
internal static class Domain
{
    public static Checks OfCorners(double low, double coreLow, double coreHigh, double high) =>
        Checks
            .That.Finite(low)
            .Finite(coreLow)
            .Finite(coreHigh)
            .Finite(high)
            .AtLeast(coreLow, low, "low")
            .AtLeast(coreHigh, coreLow, "the core's start")
            .AtLeast(high, coreHigh, "the core's end");

    public static Checks OfMoney(double cost, double price, double salvage, double penalty)
    {
        var checks = Checks.That.NotNegative(cost).NotNegative(price).Finite(salvage).NotNegative(penalty);

        // A negative cost or price has its own error, and should not put one on the salvage too.
        return checks.AtMost(salvage, Math.Max(cost <= price ? cost : price, 0), cost <= price ? "the cost" : "the price");
    }

    public static Checks OfSubstitutePrice(double? substitutePrice, double salvage) =>
        substitutePrice is { } price
            ? Checks
                .That.Finite(price, nameof(substitutePrice))
                .AtLeast(price, salvage, "the substitute's salvage", nameof(substitutePrice))
            : Checks.That;
}
