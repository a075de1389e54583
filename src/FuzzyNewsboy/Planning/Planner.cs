namespace FuzzyNewsboy;

/// <summary>
/// Chooses orders and values them. The same input always gives the same result, to the bit, on any number of threads.
/// </summary>
/// <remarks>Progress runs from 0 to 1 and may be reported from any thread, one report at a time.</remarks>
public static class Planner
{
    /// <summary>The best orders that the catalogue's rules and the budget allow.</summary>
    /// <exception cref="InvalidInputException">
    /// The rules cannot all be met, or not within the budget; or a network is too large for joint orders.
    /// </exception>
    public static Plan Plan(
        this Catalogue catalogue,
        PlanOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Run(catalogue, options ?? new(), new Work(options?.MaxThreads, progress, cancellationToken));

    /// <summary>The same plan, or every conflict among the rules.</summary>
    public static LanguageExt.Validation<InputError, Plan> TryPlan(
        this Catalogue catalogue,
        PlanOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        // The checks throw nothing, but a caller's own shape may.
        Validated
            .Attempt(() => Check(catalogue, options ?? new()))
            .Bind(checks => checks.Build(() => new Problem(catalogue, options ?? new())))
            .Bind(problem =>
                Validated.Attempt(() => Plans.Best(problem, new Work(options?.MaxThreads, progress, cancellationToken)))
            );

    /// <summary>
    /// Values the given orders, one for each product, whether or not the rules allow them. Terms of purchase apply; of
    /// the options, all do but the order rule, the budget and whole units.
    /// </summary>
    /// <exception cref="InvalidInputException">An order is missing, negative or not finite.</exception>
    public static Plan Evaluate(
        this Catalogue catalogue,
        IEnumerable<double> orders,
        PlanOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        Plans.Given(
            new Problem(Checks.That.Given(catalogue).Then(catalogue), options ?? new()),
            catalogue.Checked(orders),
            new Work(options?.MaxThreads, progress, cancellationToken)
        );

    /// <summary>
    /// The best orders for one pair with no buying rules: the quick way to what a catalogue of the two would give.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PairOutcome Plan(
        this Pair pair,
        SubstitutionModel model = SubstitutionModel.Paper,
        OrderRule orderRule = OrderRule.Separate,
        double optimism = 0.5
    )
    {
        Pair.CheckModel(model).Add(PlanOptions.CheckOrderRule(orderRule)).Given(pair).Share(optimism).OrThrow();
        var separate = pair.Value(pair.Premium.BestOrderAt(optimism), pair.Substitute.BestOrderAt(optimism), model, optimism);
        return orderRule == OrderRule.Joint && pair is { Tau: > 0, Margin: > 0 }
            ? Jointly(pair, model, optimism, separate.BaselineProfit)
            : separate with { ProvenOptimal = true };
    }

    internal static Plan Run(Catalogue catalogue, PlanOptions options, Work work) =>
        Plans.Best(Check(catalogue, options).Then(new Problem(catalogue, options)), work);

    private static Checks Check(Catalogue? catalogue, PlanOptions options) =>
        catalogue is null ? Checks.That.Given(catalogue) : Conflicts.In(new Problem(catalogue, options));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static PairOutcome Jointly(Pair pair, SubstitutionModel model, double optimism, double baseline)
    {
        var chain = Network.Chain(
            [new(pair.Premium, optimism, AllowedOrders.Any), new(pair.Substitute, optimism, AllowedOrders.Any)],
            [pair],
            new(model, optimism)
        );
        var solution = JointOrders.Solve(chain, default);
        return pair.Value(solution.Orders[0], solution.Orders[1], model, optimism) with
        {
            BaselineProfit = baseline,
            ProvenOptimal = solution.IsProven,
        };
    }
}
