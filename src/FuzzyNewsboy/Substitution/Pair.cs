namespace FuzzyNewsboy;

/// <summary>
/// Two products, where a share of the first one's unmet demand buys the second one's leftovers. Compares by value.
/// </summary>
public sealed record Pair
{
    private readonly double? givenPrice;

    /// <summary>Links two products.</summary>
    /// <param name="premium">The paper's product 1, whose unmet demand spills.</param>
    /// <param name="substitute">The paper's product 2, which serves its own customers first.</param>
    /// <param name="tau">τ: the share of the unmet demand that accepts the substitute, from 0 to 1.</param>
    /// <param name="substitutePrice">
    /// r: what such a sale brings in, at least the substitute's salvage. By default, the substitute's price.
    /// </param>
    /// <exception cref="InvalidInputException">A value is out of range.</exception>
    public Pair(Product premium, Product substitute, double tau, double? substitutePrice = null)
    {
        Check(premium, substitute, tau, substitutePrice).OrThrow();
        (Premium, Substitute, Tau, givenPrice) = (premium, substitute, tau, substitutePrice);
    }

    /// <summary>The product whose unmet demand spills.</summary>
    public Product Premium
    {
        get;
        init => field = Checks.That.Given(value, "premium").Then(value);
    }

    /// <summary>The product that takes the spill.</summary>
    public Product Substitute
    {
        get;
        init => field = CheckSubstitute(value, givenPrice).Then(value);
    }

    /// <summary>τ: the share of the unmet demand that accepts the substitute.</summary>
    public double Tau
    {
        get;
        init => field = Checks.That.Share(value, "tau").Then(value);
    }

    /// <summary>r: what a substituted sale brings in. Unless one was given, it follows the substitute's price.</summary>
    public double SubstitutePrice { [MethodImpl(MethodImplOptions.AggressiveInlining)] get => givenPrice ?? Substitute.Price; }

    /// <summary>r − s₂: what a substituted sale adds, as the unit would have been salvaged.</summary>
    internal double Margin => SubstitutePrice - Substitute.Salvage;

    /// <summary>The pair, or every error in its values.</summary>
    public static LanguageExt.Validation<InputError, Pair> Create(
        Product premium,
        Product substitute,
        double tau,
        double? substitutePrice = null
    ) => Check(premium, substitute, tau, substitutePrice).Build(() => new Pair(premium, substitute, tau, substitutePrice));

    /// <summary>The same pair with another r, at least the substitute's salvage; null for the substitute's price.</summary>
    /// <exception cref="InvalidInputException">The price is out of range.</exception>
    public Pair WithSubstitutePrice(double? substitutePrice) => new(Premium, Substitute, Tau, substitutePrice);

    /// <summary>Whether both have equal products, τ and r.</summary>
    public bool Equals(Pair? other) =>
        other is not null
        && (Premium, Substitute, Tau, SubstitutePrice) == (other.Premium, other.Substitute, other.Tau, other.SubstitutePrice);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Premium, Substitute, Tau, SubstitutePrice);

    /// <summary>What any two orders are expected to bring.</summary>
    public PairOutcome Evaluate(
        double premiumOrder,
        double substituteOrder,
        SubstitutionModel model = SubstitutionModel.Paper,
        double optimism = 0.5
    )
    {
        CheckOrders(premiumOrder, substituteOrder).Add(CheckModel(model)).Share(optimism).OrThrow();
        return Value(premiumOrder, substituteOrder, model, optimism);
    }

    /// <summary>The paper's working for two orders: the shortage, the threshold, and the case that applies.</summary>
    public PaperWorking Explain(double premiumOrder, double substituteOrder, double optimism = 0.5)
    {
        CheckOrders(premiumOrder, substituteOrder).Share(optimism).OrThrow();
        return PaperWorking.Of(this, premiumOrder, substituteOrder, optimism);
    }

    /// <summary>The total profit of two orders as a fuzzy number, by the extension principle. Its cuts are exact.</summary>
    public FuzzyNumber FuzzyProfit(double premiumOrder, double substituteOrder)
    {
        CheckOrders(premiumOrder, substituteOrder).OrThrow();
        return new ChainProfit(
            ValueList.Of<ChainProfit.Stage>([new(Premium, premiumOrder, null), new(Substitute, substituteOrder, this)])
        );
    }

    internal static Checks CheckModel(SubstitutionModel model) =>
        Checks.That.Holds(
            model is >= SubstitutionModel.Paper and <= SubstitutionModel.Correlated,
            nameof(model),
            (int)model,
            "must be Paper, Independent, Together, Opposed or Correlated"
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal PairOutcome Value(double premiumOrder, double substituteOrder, SubstitutionModel model, double optimism)
    {
        var first = Premium.Demand.Meet(premiumOrder, optimism);
        var second = Substitute.Demand.Meet(substituteOrder, optimism);
        var substituted =
            model == SubstitutionModel.Paper
                ? SubstitutedOfMean(Tau * first.Shortage, substituteOrder, second.Leftover, optimism)
                : new Spill(this, new(model, optimism)).Units(premiumOrder, substituteOrder);
        var alone = Premium.Profit(first) + Substitute.Profit(second);
        return new PairOutcome
        {
            PremiumOrder = premiumOrder,
            SubstituteOrder = substituteOrder,
            Substituted = substituted,
            BaselineProfit = alone,
            Profit = Substitute.Money.WithSubstituted(alone, SubstitutePrice, substituted),
        };
    }

    /// <summary>U under the paper's model, given the mean spill and the substitute's leftover.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double SubstitutedOfMean(double spill, double order, double leftover, double optimism) =>
        Paper.Substituted(new AnyDemand(Substitute.Demand, optimism), order, leftover, spill);

    private static Checks CheckSubstitute(Product? substitute, double? substitutePrice) =>
        Checks.That.Given(substitute).Add(Domain.OfSubstitutePrice(substitutePrice, substitute?.Salvage ?? double.NaN));

    private static Checks CheckOrders(double premiumOrder, double substituteOrder) =>
        Checks.That.NotNegative(premiumOrder).NotNegative(substituteOrder);

    private static Checks Check(Product? premium, Product? substitute, double tau, double? substitutePrice) =>
        Checks
            .That.Given(premium)
            .Given(substitute)
            .Share(tau)
            .Add(Domain.OfSubstitutePrice(substitutePrice, substitute?.Salvage ?? double.NaN));
}
