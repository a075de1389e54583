namespace FuzzyNewsboy;

/// <summary>Many plans of one catalogue, to show how much the answer rests on what is assumed.</summary>
public static class Studies
{
    /// <summary>Plans at each τ, set as by <see cref="Catalogue.WithTau"/>: the paper's Table III.</summary>
    /// <exception cref="InvalidInputException">A τ is not between 0 and 1, or the rules cannot be met.</exception>
    public static IReadOnlyList<SweepRow> Sweep(
        this Catalogue catalogue,
        IEnumerable<double> taus,
        PlanOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        double[] steps = [.. Checks.That.Given(catalogue).Given(taus).Then(taus)];
        steps.Aggregate(Checks.That, (checks, tau) => checks.Share(tau)).OrThrow();
        var work = new Work(options?.MaxThreads, progress, cancellationToken);
        return ValueList.Of(steps.Select((tau, step) => PlanAt(tau, catalogue, options ?? new(), work.Step(step, steps.Length))));
    }

    /// <summary>
    /// Plans under each model, first separately and then jointly, and values each plan under every model. The options' own
    /// model and order rule are not used, and the correlated model takes part only if they give a correlation.
    /// </summary>
    /// <exception cref="InvalidInputException">The rules cannot be met.</exception>
    public static IReadOnlyList<ModelComparison> Compare(
        this Catalogue catalogue,
        PlanOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var work = new Work(options?.MaxThreads, progress, cancellationToken);
        PlanOptions[] variants =
        [
            .. from model in Enum.GetValues<SubstitutionModel>()
            where model != SubstitutionModel.Correlated || options?.Correlation is not null
            from orderRule in Enum.GetValues<OrderRule>()
            select (options ?? new()) with
            {
                Model = model,
                OrderRule = orderRule,
            },
        ];
        return ValueList.Of(variants.Select((variant, step) => CompareOne(catalogue, variant, work.Step(step, variants.Length))));
    }

    private static SweepRow PlanAt(double tau, Catalogue catalogue, PlanOptions options, Work work)
    {
        var plan = Planner.Run(catalogue.WithTau(tau), options with { IncludeRange = false }, work);
        var row = new SweepRow
        {
            Tau = tau,
            Profit = plan.Total.Profit,
            Piep = plan.Total.Piep,
            ProvenOptimal = plan.Total.ProvenOptimal,
        };
        if (catalogue.Links is not [var only])
            return row;

        var premium = plan.Products.First(product => product.Product == only.Product);
        var substitute = plan.Products.First(product => product.Product == only.Substitute);
        return row with
        {
            Threshold = Paper.Threshold(substitute.Stock, tau * premium.Shortage),
            SubstituteProfit = substitute.Profit,
        };
    }

    private static ModelComparison CompareOne(Catalogue catalogue, PlanOptions options, Work work)
    {
        var plan = Planner.Run(catalogue, options, work);
        double[] orders = [.. plan.Products.Select(product => product.Order)];
        return new ModelComparison
        {
            Plan = plan,
            ProfitIfPaper = ProfitIf(SubstitutionModel.Paper),
            ProfitIfIndependent = ProfitIf(SubstitutionModel.Independent),
            ProfitIfTogether = ProfitIf(SubstitutionModel.Together),
            ProfitIfOpposed = ProfitIf(SubstitutionModel.Opposed),
            ProfitIfCorrelated = options.Correlation is null ? null : ProfitIf(SubstitutionModel.Correlated),
        };

        double ProfitIf(SubstitutionModel model) =>
            Plans
                .Given(new Problem(catalogue, options with { Model = model, IncludeRange = false }), orders, work.Silent)
                .Total.Profit;
    }
}
