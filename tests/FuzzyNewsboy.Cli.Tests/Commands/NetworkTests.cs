using System.Text.Json;
using static FuzzyNewsboy.Cli.Tests.Shelves;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>Further links, groups, the correlated model, and what the reports say of them.</summary>
public class NetworkTests
{
    private const string Linked = "product,cost,price,salvage,demand,substitute,tau,substitute_2,tau_2,substitute_price_2\n";
    private const string Grouped = "shop,product,cost,price,demand,substitute_group,tau,substitute,substitute_price\n";

    /// <summary>The first of the reference networks.</summary>
    [Theory]
    [InlineData("paper", 10457.6384)]
    [InlineData("independent", 10452.5057789)]
    [InlineData("together", 10261.9639774)]
    [InlineData("opposed", 10646.951852)]
    [InlineData("correlated", 0.75 * 10452.5057789 + 0.25 * 10261.9639774)]
    [InlineData("correlated --correlation 0.6", 0.4 * 10452.5057789 + 0.6 * 10261.9639774)]
    public void A_network_has_its_reference_value(string model, double profit)
    {
        const string Network = """
            product,cost,price,demand,substitute,tau,substitute_7,tau_7,order
            a,3.98,28.75,trapezoid 83 307 307 338,b,0.05,,,93
            b,2.62,8,trapezoid 133 257 257 306,a,0.1,D,0.35,241
            c,4.35,15.25,trapezoid 232 355 603 833,,,a,0.95,434
            d,9.47,27.75,trapezoid 198 198 198 323,c,0.75,,0,163
            """;
        var run = Run.Of($"evaluate - --format json --model {model}", Network);
        Near.Relative(profit, run.Profit, 2e-6);
        Near.Relative(run.Profit - run.Total("baseline_profit"), run.Numbers("gain", "links").Sum(), 1e-9);
    }

    [Theory]
    [InlineData("b,0.6,c,0.5,", "column tau_2", "must sum to at most 1")]
    [InlineData("b,0.3,B,0.2,", "column substitute_2", "twice")]
    [InlineData("b,0.3,a,0.2,", "column substitute_2", "the product itself")]
    [InlineData("a,0.3,b,0.2,", "column substitute:", "the product itself")]
    [InlineData("b,0.3,x,0.2,", "column substitute_2", "must be a product")]
    [InlineData("b,0.3,c,,", "column tau_2", "must be a share")]
    [InlineData("b,0.3,c,2,", "column tau_2", "between 0 and 1")]
    [InlineData("b,0.3,,0.2,", "column substitute_2", "as the row has a tau_2")]
    [InlineData("b,0.3,c,0.2,0.25", "column substitute_price_2", "salvage")]
    public void Bad_links_are_refused_at_their_cell(string cells, string column, string problem) =>
        Plan($"{Linked}b,1,2,0,crisp 5,c,1,,,\na,1,2,0,crisp 5,{cells}\nc,1,2,0.5,crisp 5,,,,,")
            .Fails(1, $"row 3, {column}", problem);

    [Fact]
    public void A_group_splits_each_share_by_mean_demand_within_its_shop()
    {
        var run = Plan(
            Grouped
                + "M,a,1,2,crisp 10,Ice,0.8,,\nM,b,1,2,crisp 30,ice ,50%,,\nM,c,1,2,crisp 10,ICE,,,\nM,d,1,2,crisp 9,-,,,\n"
                + "S,a,1,2,crisp 70,Ice,0.4,,"
        );
        Assert.Equal(["a>b 0.6", "a>c 0.2", "b>a 0.25", "b>c 0.25"], run.Warns("row 6: no other product").Links());
        Assert.All(run.Each("substitute_shop", "links"), shop => Assert.Equal("M", shop.GetString()));
    }

    [Fact]
    public void A_row_with_a_substitute_gives_it_the_tau_and_still_takes_from_its_group() =>
        Assert.Equal(
            ["a>c 0.8", "b>a 0.5"],
            Plan(Grouped + ",a,1,2,crisp 10,g,0.8,c,\n,b,1,2,crisp 30,g,0.5,,\n,c,1,2,crisp 10,,,,").Warns("substitute_2").Links()
        );

    [Fact]
    public void A_members_substitute_price_holds_for_its_links() =>
        Assert.Equal(
            [1.5 * 5],
            Plan(Grouped.Replace("\n", ",on_hand\n") + ",a,3,2,crisp 10,g,0.5,,1.5,\n,b,1,2,crisp 30,g,,,,99")
                .Numbers("gain", "links")
        );

    [Fact]
    public void Groups_that_are_too_large_are_refused_at_a_row()
    {
        static string Of(int count) =>
            Grouped + string.Concat(Enumerable.Range(0, count).Select(i => $",a{i},1,2,crisp 5,g,0.5,,\n"));
        Plan(Of(201)).Fails(1, "row 2, column substitute_group", "at most 200");
        Plan(Of(60), "--orders joint").Fails(1, "network of 60 products", "use separate orders");
        _ = Run.Of("plan -", Of(60)).Succeeded;
    }

    [Fact]
    public void A_sweep_sets_the_share_of_every_member()
    {
        static string At(string first, string rest) =>
            $"{Grouped},a,1,2,triangle 0 10 20,g,{first},,\n,b,1,3,triangle 10 30 40,g,{rest},,\n,c,1,2,triangle 5 9 "
                + $"30,g,{rest},,";
        Near.Relative(
            Plan(At("0.7", "0.7")).Profit,
            Run.Of("sweep - --from 0.7 --to 0.7 --format json", At("0.2", "")).Numbers("profit", "rows")[0]
        );
    }

    [Fact]
    public void Compare_takes_in_the_correlated_model_only_when_asked()
    {
        Assert.Equal(8, Run.Of("compare --example --format json").Each("model", "rows").Length);
        var run = Run.Of("compare --example --format json --correlation 0.5");
        Assert.Equal(10, run.Each("model", "rows").Length);
        Near.Equal((4812.00 + 4728.89) / 2, run.Numbers("profit_if_correlated", "rows")[0], 0.01);
        Assert.Contains("joint, correlated", Run.Of("compare --example --correlation 0.5").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_correlation_is_checked_and_needs_its_model()
    {
        Run.Of("plan --example --model correlated --correlation 1.5").Fails(2, "from 0 to 1");
        Run.Of("plan --example --correlation 0.5").Warns("without --model correlated");
    }

    [Fact]
    public void A_joint_plan_has_a_bound()
    {
        var run = Plan(Bakery, "--orders joint --model correlated");
        Assert.InRange(run.Profit, Plan(Bakery, "--model correlated").Profit, run.Total("profit_bound"));
    }

    [Fact]
    public void The_range_is_given_when_it_is_quick_or_asked_for()
    {
        static string Of(int count) =>
            "product,cost,price,demand\n"
            + string.Concat(Enumerable.Range(0, count).Select(i => $"a{i},1,2,triangle 80 100 120\n"));

        // Demand is even from 80 to 120 and the order is 100, so one period in ten sells under 84.
        Near.Equal([68, 100], [Plan(Of(1)).Total("profit_p10"), Plan(Of(1)).Total("profit_p90")], 0.05);
        Assert.Equal(JsonValueKind.Null, Plan(Of(2001)).Json.GetProperty("total").GetProperty("profit_p10").ValueKind);
        Near.Equal(2001 * 90 - 1.2816 * Math.Sqrt(2001 * 500 / 3.0), Plan(Of(2001), "--range").Total("profit_p10"), 40);
    }

    [Fact]
    public void A_range_that_only_encloses_is_called_so()
    {
        var penalised = Bakery.Replace("p10,", "penalty,", StringComparison.Ordinal);
        Assert.Contains("only enclose", Run.Of("plan -", penalised).Output, StringComparison.Ordinal);
        Assert.DoesNotContain("only enclose", Run.Of("plan -", Bakery).Output, StringComparison.Ordinal);
        Assert.False(Plan(penalised).Json.GetProperty("total").GetProperty("fuzzy_profit_exact").GetBoolean());
    }

    [Fact]
    public void The_page_draws_each_link_and_the_workbook_lists_it()
    {
        var page = Run.Of("plan - --format html", Bakery.Replace("Rye", "<Rye>", StringComparison.Ordinal)).Succeeded.Output;
        Assert.Equal(5, page.Split("<path class=\"sold\"").Length - 1);
        Assert.Contains("<title>Sourdough to &lt;Rye&gt;: ", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<Rye>", page, StringComparison.Ordinal);

        using var book = Workbooks.Open(Run.Of("plan - --format xlsx", Bakery));
        Assert.Equal(6, book.Worksheet("Spills").RowsUsed().Count());
    }

    [Theory]
    [InlineData("plan - --explain --model opposed")]
    [InlineData("plan - --format html --model correlated")]
    [InlineData("sweep - --step 0.5 --explain")]
    public void Every_report_takes_every_column(string command) =>
        Assert.DoesNotContain("NaN", Run.Of(command, Everything).Succeeded.Output, StringComparison.Ordinal);

    [Fact]
    public void A_history_splits_a_group_by_its_forecasts_and_a_filled_catalogue_plans_the_same()
    {
        using var scratch = new Scratch();
        var history = scratch.Write("till.csv", Till.Bakery);
        var shop = scratch.Write(
            "shop.csv",
            "product;cost;price;p10;p90;substitute_group;tau;on_hand;price_breaks\n"
                + "Roll;0,3;0,5;1;2;g;;20;400:0,2\nPretzel;0,5;1;1;2;g;;;\nBun;0,5;1;10;30;g;0,6;;\n"
        );
        var run = Run.With("plan", shop, "--history", history, "--format", "json");
        var (shares, means) = (
            run.Numbers("tau", "links"),
            run.Numbers("sales").Zip(run.Numbers("shortage"), (a, b) => a + b).ToArray()
        );
        Near.Relative(0.6 * means[0] / (means[0] + means[1]), shares[0], 1e-9);
        Assert.InRange(means[0], 270, 330);

        var filled = Plan(Run.With("forecast", history, "--into", shop).Succeeded.Output);
        Assert.Equal((run.Profit, ""), (filled.Profit, filled.Messages));
        Assert.Contains(
            ",400:0.2,",
            Run.With("estimate", history, "--into", shop).Warns("its percentiles").Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_backtest_takes_groups_and_terms_and_starts_each_day_empty()
    {
        using var scratch = new Scratch();
        var history = scratch.Write("till.csv", Till.Bakery);
        double Earned(string cells) =>
            Run.With(
                    "backtest",
                    history,
                    "--into",
                    scratch.Write(
                        "shop.csv",
                        $"product,cost,price,substitute_group,tau,on_hand,order_cost\nRoll,0.3,0.5,g,{cells}\nPretzel,0.2,1,g,,,"
                    ),
                    "--from",
                    Till.Date(75),
                    "--model",
                    "correlated",
                    "--format",
                    "json"
                )
                .Numbers("profit", "methods")[0];

        var plain = Earned(",,");
        Near.Relative(plain - 7 * 2, Earned(",50,2"));
        Assert.True(Earned("0.9,,") > plain);
    }
}
