namespace FuzzyNewsboy;

/// <summary>
/// How to plan. The defaults are the paper's. A value out of range throws <see cref="InvalidInputException"/> when it is
/// set.
/// </summary>
public sealed record PlanOptions
{
    /// <summary>How substitution is valued.</summary>
    public SubstitutionModel Model
    {
        get;
        init => field = Pair.CheckModel(value).Then(value);
    }

    /// <summary>What the orders maximise.</summary>
    public OrderRule OrderRule
    {
        get;
        init => field = CheckOrderRule(value).Then(value);
    }

    /// <summary>λ, from 0 to 1: the weight on the upper ends of the cuts.</summary>
    public double Optimism
    {
        get;
        init => field = CheckOptimism(value).Then(value);
    } = 0.5;

    /// <summary>
    /// ρ, from 0 to 1: the rank correlation between demands under <see cref="SubstitutionModel.Correlated"/>; null for 0.25.
    /// </summary>
    public double? Correlation
    {
        get;
        init => field = Checks.That.Share(value ?? 0, "correlation").Then(value);
    }

    /// <summary>
    /// Whether to find <see cref="PlanTotal.ProfitP10"/> and <see cref="PlanTotal.ProfitP90"/>, which takes 8,192 draws of
    /// every demand.
    /// </summary>
    public bool IncludeRange { get; init; }

    /// <summary>A cap, at least 0, on the spend of the whole catalogue; null for none.</summary>
    public double? Budget
    {
        get;
        init => field = CheckBudget(value).Then(value);
    }

    /// <summary>Whether a product with no pack is bought in whole units.</summary>
    public bool Whole { get; init; }

    /// <summary>The most threads to use, at least 1; null for all cores. It never changes a result.</summary>
    public int? MaxThreads
    {
        get;
        init => field = CheckThreads(value).Then(value);
    }

    internal Assumptions Assumptions => new(Model, Optimism, Correlation ?? Assumptions.UsualCorrelation);

    /// <summary>The options, or every error in their values.</summary>
    public static LanguageExt.Validation<InputError, PlanOptions> Create(
        SubstitutionModel model = SubstitutionModel.Paper,
        OrderRule orderRule = OrderRule.Separate,
        double optimism = 0.5,
        double? budget = null,
        bool whole = false,
        int? maxThreads = null
    ) =>
        Pair.CheckModel(model)
            .Add(CheckOrderRule(orderRule))
            .Add(CheckOptimism(optimism))
            .Add(CheckBudget(budget))
            .Add(CheckThreads(maxThreads))
            .Build(() =>
                new PlanOptions
                {
                    Model = model,
                    OrderRule = orderRule,
                    Optimism = optimism,
                    Budget = budget,
                    Whole = whole,
                    MaxThreads = maxThreads,
                }
            );

    internal static Checks CheckOrderRule(OrderRule orderRule) =>
        Checks.That.Holds(
            orderRule is OrderRule.Separate or OrderRule.Joint,
            nameof(orderRule),
            (int)orderRule,
            "must be Separate or Joint"
        );

    private static Checks CheckOptimism(double optimism) => Checks.That.Share(optimism);

    private static Checks CheckBudget(double? budget) => Checks.That.NotNegative(budget ?? 0, nameof(budget));

    private static Checks CheckThreads(int? maxThreads) => Checks.That.Positive(maxThreads ?? 1, nameof(maxThreads));
}
