using static FuzzyNewsboy.Web.Numerals;

namespace FuzzyNewsboy.Web;

/// <summary>What the paper's page draws.</summary>
public static class Plots
{
    public static Plot OfPremium(Worked worked) =>
        Membership(worked.Pair.Premium, [new($"Q₁* = {Amount(worked.Premium.Order)}", "order", worked.Premium.Order)]);

    public static Plot OfSubstitute(Worked worked) =>
        Membership(
            worked.Pair.Substitute,
            [
                new($"d₂₀ = {Amount(worked.Working.Threshold)}", "threshold", worked.Working.Threshold),
                new($"Q₂* = {Amount(worked.Substitute.Order)}", "order", worked.Substitute.Order),
            ]
        );

    public static Plot OfGain(Worked worked)
    {
        return new(
            "The gain from substitution",
            "Share that accepts the substitute, τ",
            "Gain",
            [
                new(
                    "bounds",
                    "area",
                    [.. Gains(SubstitutionModel.Together), .. Gains(SubstitutionModel.Opposed).Reverse()]
                ),
                new("paper", "line", [.. Gains(SubstitutionModel.Paper)]),
                new("independent", "other", [.. Gains(SubstitutionModel.Independent)]),
                new("correlated", "third", [.. Gains(SubstitutionModel.Correlated)]),
            ],
            [new($"τ = {Level(worked.Pair.Tau)}", "order", worked.Pair.Tau)]
        );

        IEnumerable<(double, double)> Gains(SubstitutionModel model) => worked.Taus.Select(tau => (tau, worked.Gain(model, tau)));
    }

    /// <summary>The substitute's profit over orders that take d₂₀ across its demand, and so from (16) into (17).</summary>
    public static Plot OfMisprint(Worked worked)
    {
        var (demand, spill) = (worked.Pair.Substitute.Demand, worked.Working.SubstituteOrder - worked.Working.Threshold);
        var (low, peak, high) = (demand.Support.Low, demand.Core.Low, demand.Support.High);
        PaperWorking[] workings =
        [
            .. Enumerable
                .Range(0, 17)
                .Select(step => low + (high - low) * step / 16)
                .Concat([peak * (1 - 1e-9), peak * (1 + 1e-9)])
                .Order()
                .Select(threshold => worked.WorkingFor(threshold + spill)),
        ];
        return new(
            "P-II's profit, as its order moves d₂₀",
            "Threshold d₂₀",
            "Profit",
            [
                new("corrected", "line", [.. workings.Select(working => (working.Threshold, working.SubstituteProfit))]),
                new("as printed", "wrong", [.. workings.Select(working => (working.Threshold, worked.AsPrinted(working)))]),
            ],
            []
        );
    }

    private static Plot Membership(Product product, Marker[] markers)
    {
        var (support, core) = (product.Demand.Support, product.Demand.Core);
        Trace triangle = new("", "area edged", [(support.Low, 0), (core.Low, 1), (support.High, 0)]);
        return new($"Demand for {product.Name}", "Units", "Plausibility, μ", [triangle], markers);
    }
}
