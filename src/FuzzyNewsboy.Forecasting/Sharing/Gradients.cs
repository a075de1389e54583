namespace FuzzyNewsboy.Forecasting;

/// <summary>The slope of a log-likelihood, and its curvature with the sign turned.</summary>
internal readonly record struct Gradient(double Score, double Information);

/// <summary>Those in a substitute's own demand and in its inflow.</summary>
/// <param name="Own">In its own demand.</param>
/// <param name="Inflow">In its inflow, whose spread grows with its mean.</param>
/// <param name="Cross">The information that the two have in common.</param>
internal readonly record struct Gradients(Gradient Own, Gradient Inflow, double Cross)
{
    public static Gradients operator +(Gradients one, Gradients other) => one.Plus(other, 1);

    /// <summary>The same, for steps of these sizes in the two.</summary>
    public Gradients Scaled(double own, double inflow) =>
        new(
            new(own * Own.Score, own * own * Own.Information),
            new(inflow * Inflow.Score, inflow * inflow * Inflow.Information),
            own * inflow * Cross
        );

    /// <summary>The gradient in the inflow, if the own demand gives way by so much.</summary>
    public Gradient Net(double fall) =>
        new(Inflow.Score - fall * Own.Score, Inflow.Information - 2 * fall * Cross + fall * fall * Own.Information);

    private Gradients Plus(Gradients other, double times) =>
        new(
            new(Own.Score + times * other.Own.Score, Own.Information + times * other.Own.Information),
            new(Inflow.Score + times * other.Inflow.Score, Inflow.Information + times * other.Inflow.Information),
            Cross + times * other.Cross
        );

    /// <summary>The products of the scores, in place of the information.</summary>
    private Gradients Squares() =>
        new(new(0, Own.Score * Own.Score), new(0, Inflow.Score * Inflow.Score), Own.Score * Inflow.Score);

    /// <summary>
    /// Gradients under several cases, with chances that add up to 1. Not knowing the case costs the scores' variance.
    /// </summary>
    public readonly record struct Mixture(Gradients Sum)
    {
        public Gradients Gradients => Sum + Sum.Squares();

        public Mixture With(Gradients one, double chance) => new(Sum.Plus(one, chance).Plus(one.Squares(), -chance));
    }
}
