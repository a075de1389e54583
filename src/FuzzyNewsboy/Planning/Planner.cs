using System.Runtime.CompilerServices;

namespace FuzzyNewsboy;

/// <summary>
/// Chooses orders and values them. The same input always gives the same result, to the bit, on any number of threads.
/// </summary>
/// <remarks>Progress runs from 0 to 1 and may be reported from any thread, one report at a time.</remarks>
public static class Planner
{
    /// <summary>The best orders that the catalogue's rules and the budget allow.</summary>
    /// <exception cref="InvalidInputException">The rules cannot all be met, or not within the budget.</exception>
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
    ) => Validated.Attempt(() => catalogue.Plan(options, progress, cancellationToken));

    /// <summary>
    /// Values the given orders, one for each product, whether or not the rules allow them. Of the options, the model,
    /// optimism and threads apply.
    /// </summary>
    /// <exception cref="InvalidInputException">An order is missing, negative or not finite.</exception>
    public static Plan Evaluate(
        this Catalogue catalogue,
        IEnumerable<double> orders,
        PlanOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) =>
        Value(
            catalogue,
            Checks.That.Given(catalogue).Then(catalogue).Checked(orders),
            options ?? new(),
            new Work(options?.MaxThreads, progress, cancellationToken)
        );

    /// <summary>
    /// The best orders for one pair with no buying rules: the quick way to what a catalogue of the two would give.
    /// </summary>
    public static PairOutcome Plan(
        this Pair pair,
        SubstitutionModel model = SubstitutionModel.Paper,
        OrderRule orderRule = OrderRule.Separate,
        double optimism = 0.5
    )
    {
        Pair.CheckModel(model).Add(PlanOptions.CheckOrderRule(orderRule)).Given(pair).Share(optimism).OrThrow();
        var separate = pair.Value(pair.Premium.BestOrder(optimism), pair.Substitute.BestOrder(optimism), model, optimism);
        return orderRule == OrderRule.Joint && pair is { Tau: > 0, Margin: > 0 }
            ? Jointly(pair, model, optimism, separate.BaselineProfit)
            : separate with
            {
                ProvenOptimal = true,
            };
    }

    internal static Plan Run(Catalogue catalogue, PlanOptions options, Work work)
    {
        var rules = new RuleBook(Checks.That.Given(catalogue).Then(catalogue), options);
        rules.RequireFeasible();

        var (decider, joint) = (new Decider(catalogue, options, rules), options.OrderRule == OrderRule.Joint);
        var separate = decider.Separate(work.Part(0, joint ? 0.1 : 0.7));
        var decision = joint ? decider.Joint(separate, work.Part(0.1, 0.7)) : separate;

        var value = new Valuation(catalogue, decision.Orders, options.Model, options.Optimism, work.Part(0.7, 0.9));
        var free =
            decision.Free == decision.Orders
                ? value
                : new Valuation(catalogue, decision.Free, options.Model, options.Optimism, work.Part(0.9, 1));
        var baseline = value.Total(row => joint ? rules.StockAt(row).Profit(separate.Orders[row]) : value.ProfitAlone[row]);
        var (spend, profit) = (value.Total(value.Spend), value.Total(value.Profit));
        work.Reach(1);

        return Assemble(catalogue, options, value, Why) with
        {
            OrderRule = options.OrderRule,
            Total = new PlanTotal
            {
                // The two clamps take off rounding only: a few units in the last place.
                Spend = Math.Min(spend, options.Budget ?? spend),
                ProfitBound = decision.Bound is { } bound ? Math.Max(bound, joint ? profit : baseline) : null,
                BaselineProfit = baseline,
                Profit = profit,
                ProvenOptimal = decision.IsProven,
                RuleCost = free == value ? 0 : Real.Plus(value.Total(RuleCost)),
                BudgetValue = decision.BudgetValue,
            },
        };

        double RuleCost(int row) =>
            joint ? free.Profit(row) - value.Profit(row) : Real.Plus(free.ProfitAlone[row] - value.ProfitAlone[row]);

        (OrderLimit, double?, double) Why(int row) =>
            free == value
                ? (OrderLimit.None, decision.Free[row], 0)
                : (
                    rules.Decider(row, decision.Free[row], decision.WithinRules[row], decision.Orders[row]),
                    decision.Free[row],
                    RuleCost(row)
                );
    }

    internal static Plan Value(Catalogue catalogue, double[] orders, PlanOptions options, Work work)
    {
        var value = new Valuation(catalogue, orders, options.Model, options.Optimism, work);
        work.Reach(1);
        return Assemble(catalogue, options, value, _ => default) with
        {
            Total = new PlanTotal
            {
                Spend = value.Total(value.Spend),
                BaselineProfit = value.Total(row => value.ProfitAlone[row]),
                Profit = value.Total(value.Profit),
            },
        };
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static PairOutcome Jointly(Pair pair, SubstitutionModel model, double optimism, double baseline)
    {
        var chain = new Chain(
            [new(pair.Premium, optimism, AllowedOrders.Any), new(pair.Substitute, optimism, AllowedOrders.Any)],
            [new Spill(pair, model, optimism)]
        );
        var solution = JointOrders.Solve(chain, CancellationToken.None);
        return pair.Value(solution.Orders[0], solution.Orders[1], model, optimism) with
        {
            BaselineProfit = baseline,
            ProvenOptimal = solution.IsProven,
        };
    }

    private static Plan Assemble(
        Catalogue catalogue,
        PlanOptions options,
        Valuation value,
        Func<int, (OrderLimit DecidedBy, double? FreeOrder, double RuleCost)> why
    ) =>
        new()
        {
            Model = options.Model,
            Optimism = options.Optimism,
            BatchedProducts = value.BatchedRows,
            Total = new PlanTotal(),
            Products = new ValueList<ProductPlan>(catalogue.Count, row =>
            {
                var (meanDemand, reason) = (value.Sales[row] + value.Shortage[row], why(row));
                return new ProductPlan
                {
                    Product = catalogue.Table.Name(row),
                    Order = value.Orders[row],
                    Spend = value.Spend(row),

                    // Adding 0 turns −0 into 0.
                    ProfitAlone = value.ProfitAlone[row] + 0,
                    Profit = value.Profit(row),
                    Sales = value.Sales[row],
                    Shortage = value.Shortage[row],
                    Substituted = value.Substituted[row],
                    Leftover = Real.Plus(value.Leftover[row] - value.Substituted[row]),
                    FillRate = meanDemand > 0 ? value.Sales[row] / meanDemand : null,
                    Service = value.Service[row],
                    DecidedBy = reason.DecidedBy,
                    FreeOrder = reason.FreeOrder,
                    RuleCost = reason.RuleCost,
                };
            }),
        };
}
