namespace FuzzyNewsboy.Web;

/// <summary>What the kernel makes of an example, at the paper's separate orders.</summary>
public sealed class Worked
{
    public Worked(Example example)
    {
        (Pair, Optimism) = (example.Pair, example[Dial.Optimism]);
        Premium = Pair.Premium.Evaluate(Pair.Premium.BestOrder(Optimism), Optimism);
        Substitute = Pair.Substitute.Evaluate(Pair.Substitute.BestOrder(Optimism), Optimism);
        Taus = [.. Enumerable.Range(0, 11).Select(tenths => tenths / 10.0).Append(Pair.Tau).Distinct().Order()];
        (Working, Outcome) = (WorkingAt(Pair.Tau), Under(SubstitutionModel.Paper, Pair.Tau));
    }

    public Pair Pair { get; }

    public double Optimism { get; }

    public Outcome Premium { get; }

    public Outcome Substitute { get; }

    public PaperWorking Working { get; }

    public PairOutcome Outcome { get; }

    /// <summary>The rows of Table III, and the example's own τ among them.</summary>
    public IReadOnlyList<double> Taus { get; }

    public PaperWorking WorkingAt(double tau) => (Pair with { Tau = tau }).Explain(Premium.Order, Substitute.Order, Optimism);

    public PaperWorking WorkingFor(double substituteOrder) => Pair.Explain(Premium.Order, substituteOrder, Optimism);

    public PairOutcome Under(SubstitutionModel model, double tau) =>
        (Pair with { Tau = tau }).Evaluate(Premium.Order, Substitute.Order, model, Optimism);

    public double Gain(SubstitutionModel model, double tau) => Under(model, tau).Profit - Outcome.BaselineProfit;

    /// <summary>The substitute's profit with the misprint in (17), which the kernel does not have.</summary>
    public double AsPrinted(PaperWorking working) =>
        working.Case is PaperCase.FallingSide(var r)
            ? working.SubstituteProfit - 0.5 * Pair.Substitute.Price * (1 - Optimism * r) * Pair.Tau * working.ExpectedShortage
            : working.SubstituteProfit;
}
