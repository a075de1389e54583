using static FuzzyNewsboy.Tests.Networks;

namespace FuzzyNewsboy.Tests;

/// <summary>The steps from a catalogue to its plan: what each hands on, and what the plan then says of itself.</summary>
public class PlanStepsTests
{
    private static readonly PlanOptions Joint = new() { Model = SubstitutionModel.Independent, OrderRule = OrderRule.Joint };
    private static readonly Work Plainly = new(1, null, default);

    [Fact]
    public void A_catalogues_networks_share_the_effort_for_their_bounds_and_add_their_slack()
    {
        Product[] five = [.. "abcde".Select((name, i) => Even[0] with { Name = $"{name}", Price = 2 + 0.1 * i })];
        var twins = Array.ConvertAll(five, product => product with { Name = $"{product.Name}2" });
        var total = new Catalogue([.. five, .. twins, Example.Premium], [.. Links(five), .. Links(twins)]).Plan(Joint).Total;
        var (group, effort) = (NetworkOf(five, Links(five)).WithoutRules(), BoundSearch.FullEffort);
        var slack = JointOrders.Solve(group, new(default, effort / 2)).Slack;
        Assert.True(slack > JointOrders.Solve(group, new(default, effort)).Slack);
        Near.Equal(total.Profit + 2 * slack, total.ProfitBound, 1e-9);
        Assert.False(total.ProvenOptimal);

        static Link[] Links(Product[] members) => [.. SubstituteGroup.Links(members.Select(member => (member, 0.9)))];
    }

    [Fact]
    public void Only_the_orders_that_are_given_out_get_effort_for_their_bound()
    {
        var problem = new Problem(new(Even, Close, [new("a", maxOrder: 900)]), Joint);
        double Slack(int effort) => JointOrders.Solve(Uncapped(Close), new(default, effort)).Slack;

        var decision = Decision.Of(problem, known: null, Plainly);
        Assert.Equal(Slack(0), decision.Free.Slack![0]);
        Assert.InRange(decision.Unlimited.Slack![0], 0, Slack(0) / 4);
        Assert.InRange(Decision.Of(problem with { IgnoresTiers = true }, null, Plainly).Unlimited.Slack![0], Slack(0) / 2, 99);
    }

    [Fact]
    public void Rules_that_do_not_bind_leave_a_networks_orders_where_they_were()
    {
        var free = new Catalogue(Even, Loop).Plan(Joint);
        var ruled = new Catalogue(Even, Loop, [new("a", maxOrder: 900)]).Plan(Joint);
        Near.AtMost(free.Total.Profit, ruled.Total.Profit, 0);
        Assert.All(ruled.Products, product => Assert.Equal(OrderLimit.None, product.DecidedBy));
    }

    [Theory]
    [InlineData(null, 7, 50, 200)]
    [InlineData(50.0, 0, 50, 200)]
    [InlineData(50.0, 7, 0, 250)]
    public void Free_orders_that_are_allowed_stand_unless_packs_let_a_search_prove_better(double? pack, int slack, int a, int b)
    {
        var problem = new Problem(new(Even, Loop[..1], [new("a", 50), new("b", pack)]), Joint);
        Assert.Equal([a, b], Choice.KeepOrSolve(Only(problem), new([50, 200], slack), default).Orders);
    }

    [Theory]
    [InlineData(1.0, 1e-3)]
    [InlineData(0.0, 50)]
    public void Free_orders_that_no_search_beats_stand(double cost, double first)
    {
        // With no cost there is a tie. Otherwise the orders are exactly best, at a kink that a network's search only nears.
        Product[] sure = [new("a", cost, 2, Triangle.Crisp(first)), new("b", cost, 2, Triangle.Crisp(1 / 3.0))];
        double[] free = [first, cost == 0 ? 0.375 : 1 / 3.0];
        var problem = new Problem(new(sure, Loop, [new("a", maxOrder: 900)]), Joint);
        Assert.Equal(free, Choice.KeepOrSolve(Only(problem), new(free, 7), default).Orders);
    }

    [Fact]
    public void A_budget_starts_from_the_orders_within_the_rules_and_has_the_last_word_on_proof()
    {
        var problem = new Problem(new(Even, Close, [new("a", 7)]), Joint with { Budget = 1e6 });
        var decision = Decision.Of(problem, known: null, Plainly);
        Assert.Equal(decision.Unlimited.Orders, decision.Orders);
        var profit = problem.Catalogue.Evaluate(decision.Orders, Joint).Total.Profit;
        Near.Relative(profit + decision.Unlimited.Slack![0], decision.WithinBudget!.Bound);

        Assert.False(new Decision(new([1]), null, new([1], IsProven: false, 0, 0)).IsProven);
    }

    [Fact]
    public void A_budget_keeps_known_orders_that_earn_more_than_its_search_finds()
    {
        var problem = new Problem(new(Even), new() { Budget = 1e6 });
        Assert.Equal([50, 230], BudgetedChoice.Of(problem, new([1, 1]), known: [50, 230], 1e6, Plainly).Orders);
        Assert.Equal([1, 1], BudgetedChoice.Of(problem, new([1, 1]), known: null, 1e6, Plainly).Orders);
    }

    [Fact]
    public void Terms_apply_to_their_own_row_and_only_a_discount_is_shown_as_one()
    {
        BuyingRules[] rules = [new("a", maxOrder: 900), new("b") { Terms = new(onHand: 30, priceBreaks: [new(250, 0.5)]) }];
        var products = new Catalogue(Even, rules: rules).Plan().Products;
        Assert.Equal([50, 250], products.Select(product => product.FreeOrder));
        Assert.Equal([null, 0.5], products.Select(product => product.DiscountedCost));
        Assert.Equal([OrderLimit.None, OrderLimit.PriceBreak], products.Select(product => product.DecidedBy));
        Assert.Equal(280, products[1].Stock);
        Near.Relative(0.9, products[1].Service);
    }

    [Fact]
    public void A_break_is_named_before_the_pack_that_also_moved_the_order()
    {
        BuyingRules[] rules = [new("b", pack: 7) { Terms = new(priceBreaks: [new(290, 0.5)]) }];
        var product = new Catalogue(Even, rules: rules).Plan().Products[1];
        Assert.Equal((294, OrderLimit.PriceBreak), (product.Order, product.DecidedBy));
    }

    [Fact]
    public void An_order_that_anothers_break_drops_is_not_put_down_to_an_order_cost()
    {
        // Without its break the cheap product is not worth stocking, and with it, it serves both products' customers.
        Product[] sure = [new("a", 1, 2, Triangle.Crisp(50)), new("b", 3, 2, Triangle.Crisp(50))];
        BuyingRules[] rules = [new("b") { Terms = new(priceBreaks: [new(100, 0.5)]) }];
        var products = new Catalogue(sure, [new("a", "b", 1)], rules).Plan(Joint).Products;
        Assert.Equal([(0, OrderLimit.None), (100, OrderLimit.PriceBreak)], products.Select(one => (one.Order, one.DecidedBy)));
    }

    [Fact]
    public void No_figure_of_a_plan_is_minus_zero()
    {
        Product[] idle = [new("a", 2, 1, Triangle.Crisp(0)), new("b", 2, 1, Triangle.Crisp(0), salvage: 1)];
        var plan = new Catalogue(idle, [new("a", "b", 1, 1)]).Plan();
        Assert.DoesNotContain(plan.Products.SelectMany(one => new[] { one.Profit, one.ProfitAlone }), double.IsNegative);
    }

    [Theory]
    [InlineData(SubstitutionModel.Paper)]
    [InlineData(SubstitutionModel.Independent)]
    public void A_link_with_no_share_sells_nothing_and_changes_nothing(SubstitutionModel model)
    {
        Product[] three = [.. Even, Even[0] with { Name = "c" }];
        Plan Valued(params Link[] links) => new Catalogue(three, links).Evaluate([20, 250, 20], new() { Model = model });

        var (one, more) = (Valued(Loop[0]), Valued(Loop[0], new("c", "b", 0), new("b", "a", 0)));
        Near.Equal([one.Links[0].Substituted, 0, 0], more.Links.Select(link => link.Substituted), model == default ? 1e-12 : 0);
    }

    [Fact]
    public void A_link_that_earns_nothing_leaves_the_separate_orders()
    {
        var idle = new Pair(Even[0], Even[1], 0);
        foreach (var pair in new[] { idle, new Pair(Even[0], Even[1], 1, substitutePrice: 0) })
            Assert.Equal(pair.Plan(Joint.Model), pair.Plan(Joint.Model, OrderRule.Joint));
        Assert.Equal(
            [true, true],
            new Catalogue(Even, [new("a", "b", 0)]).Networks.IsChain.Concat(Partition.Singles(1).IsChain).Skip(1)
        );
        Assert.Empty(new Catalogue(Even, [new("a", "b", 0)]).EarningInto(1));
    }

    [Fact]
    public void A_substitute_serves_its_links_by_their_own_prices()
    {
        Product[] three = [.. Even, Even[0] with { Name = "c" }];
        var shop = new Catalogue(three, [new("a", "b", 1, 1), new("c", "b", 1, 5)]);
        Assert.Equal([1, 0], shop.Wiring.Into(1));
    }

    [Fact]
    public void Each_rule_alone_restricts_the_orders() =>
        Assert.Equal(
            [false, true, true, true, true],
            new BuyingRules[] { new("a"), new("a", 1), new("a", minOrder: 1), new("a", maxOrder: 1), new("a", serviceLevel: 1) }
                .Select(rules => rules.Restricts)
        );

    [Fact]
    public void Separate_orders_take_most_of_their_plans_progress_and_rules_half_of_that()
    {
        var reports = new Reports();
        new Catalogue(Even, rules: [new("a", 7)]).Plan(null, reports);
        Assert.Equal(reports.Shares.Order(), reports.Shares);
        Near.Equal([0, 0.35, 0.7], reports.Shares.Where(share => share < 0.75).Distinct(), 1e-15);
    }

    [Fact]
    public void Trying_a_plan_heeds_its_options_and_names_what_is_missing()
    {
        Errors.On(() => ((Catalogue)null!).Plan(), "catalogue");
        var tried = new Catalogue(Even, rules: [new("a", serviceLevel: 1)]).TryPlan(new() { Budget = 1 });
        Assert.Equal("budget", Assert.Single(tried.FailAsEnumerable()).Field);
        Assert.Equal(OrderRule.Joint, Errors.Valid(new Catalogue(Even).TryPlan(Joint)).OrderRule);
        Errors.On(() => new Catalogue((IEnumerable<Product>)null!), "products");
        Errors.On(() => new Catalogue(Even).WithTau(2), "tau");
        Errors.Are(() => new Catalogue(Even).WithProduct(null!, product => product), "name is null: must name a product");
        Errors.Are(() => new Catalogue(Even).WithProduct("z", product => product), "name is z: must name a product");
        Assert.Empty(Checks.That.Errors);
    }

    [Theory]
    [InlineData(200, 1, null)]
    [InlineData(201, 1, "201 products and 201 links")]
    [InlineData(100, 25, null)]
    [InlineData(61, 41, "61 products and 2501 links")]
    public void Joint_orders_take_a_network_up_to_the_limit_and_a_chain_of_any_length(int count, int each, string? size)
    {
        Link[] ring =
        [
            .. from i in Enumerable.Range(0, count)
            from k in Enumerable.Range(1, each)
            select new Link($"{i}", $"{(i + k) % count}", 0.01),
        ];
        var shop = new Catalogue(Enumerable.Range(0, count).Select(i => Even[0] with { Name = $"{i}" }), ring);
        Assert.Equal(
            size is null
                ? []
                :
                [
                    $"[0] orderRule is Joint: 0 is in a network of {size}, and joint orders take at most 200 products and 2500 "
                        + "links; split it, or use separate orders",
                ],
            Conflicts.In(new(shop, Joint)).Errors.Select(error => $"{error}")
        );
        Assert.True(Conflicts.In(new(shop.WithLinks(ring.Where((_, k) => k % each == 0).Skip(1)), Joint)).Passed);
    }

    [Fact]
    public void A_group_has_at_most_two_hundred_members()
    {
        Assert.Empty(SubstituteGroup.Links(Enumerable.Range(0, 200).Select(i => (Even[0] with { Name = $"{i}" }, 0.0))));
        Errors.Are(
            () => SubstituteGroup.Links(Enumerable.Repeat((Even[0], 0.5), 201)),
            "members is 201 products: must be at most 200"
        );
    }

    private static Network Uncapped(Link[] links) => NetworkOf(Even, links).WithoutRules();

    private static Network Only(Problem problem) => problem.NetworkOf(problem.Networks().Rows[0]);
}
