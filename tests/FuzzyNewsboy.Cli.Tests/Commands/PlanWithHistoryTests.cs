namespace FuzzyNewsboy.Cli.Tests;

public sealed class PlanWithHistoryTests : IDisposable
{
    private const string Prices = "product,cost,price\nroll,0.1,0.4\nPRETZEL,0.5,0.9\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void One_command_plans_as_filling_the_catalogue_and_planning_it_does()
    {
        var filled = Run.Of($"forecast - --days 2 --into {scratch.Write("shop.csv", Prices)}", Till.Bakery).Succeeded.Output;
        Assert.StartsWith("product,cost,price,demand\nroll,0.1,0.4,quantiles ", filled, StringComparison.Ordinal);
        Assert.Equal(Run.Of("plan - --format json", filled).Numbers("order"), Plan(Prices, "--days 2").Numbers("order"));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void A_saved_plan_holds_its_demands_and_can_be_evaluated(string format)
    {
        const string Own = "product,cost,price,low,likely,high\nRoll,0.1,0.4,1,2,3\nTart,1,3,4,5,6\n";
        var saved = Plan(Own, format: format).Succeeded.Bytes;
        Assert.Equal(Plan(Own).Profit, Run.Of("evaluate - --format json", saved).Profit);
    }

    [Fact]
    public void A_row_with_no_history_keeps_its_own_demand() =>
        Assert.Equal(
            7,
            Plan("product,cost,price,demand\nRoll,1,2,crisp 1\nTart,1,3,crisp 7\n")
                .Warns("\"Tart\" is not in the history")
                .Numbers("order")[1]
        );

    [Fact]
    public void A_row_with_neither_is_an_error_that_suggests_the_name() =>
        Plan("product,cost,price\nRoll,1,2\nPretzle,1,2\n")
            .Fails(1, "row 3: \"Pretzle\" is not in the history (which has \"Pretzel\"), so give it a demand");

    [Fact]
    public void A_thin_series_does_not_stop_the_rest()
    {
        var run = Plan(Prices + "Tart,1,2\n", history: Till.Bakery + "2026-03-27,Tart,4\n").Warns("\"Tart\" has too few sales");
        Assert.True(run.Numbers("order") is [> 250, > 40, 0]);
    }

    [Fact]
    public void Shops_match_shops_and_a_product_of_one_shop_needs_none()
    {
        var run = Plan("shop,product,cost,price\nstation,Roll,1,2\nMall,Roll,1,2\n,Bun,1,2\n", history: Till.Chain);
        Assert.True(run.Numbers("order") is [> 65 and < 85, > 270 and < 330, > 25 and < 35]);
        Assert.Equal(["station", "Mall", ""], run.Texts("shop"));
        Assert.Equal(["Roll", "Roll", "Bun"], run.Texts("product"));
    }

    [Theory]
    [InlineData("--where history:shop=Mall", 300)]
    [InlineData("--column history:shop=", 375)]
    public void A_product_of_several_shops_is_refused_with_what_would_settle_it(string remedy, double order)
    {
        const string Rolls = "product,cost,price\nRoll,1,2\n";
        Plan(Rolls, history: Till.Chain).Fails(1, "is sold in 2 of the history's shops", remedy);
        Assert.InRange(Plan(Rolls, remedy, Till.Chain).Numbers("order")[0] / order, 0.9, 1.1);
    }

    [Fact]
    public void Two_shops_cannot_both_take_the_sales_of_a_history_without_shops() =>
        Plan("shop,product,cost,price\nA,Roll,1,2\nB,Roll,1,2\n").Fails(1, "would take the same sales as row 2");

    [Fact]
    public void It_says_which_day_it_plans_and_explains_the_forecast() =>
        Assert.Matches(
            @"(?s)Demand is forecast for Saturday 2026-03-28, with sales up to 2026-03-27\..*Saturday \+.*Equation",
            Plan(Prices, "--explain", format: "table").Output
        );

    [Fact]
    public void Neither_the_history_nor_a_buyers_own_estimates_are_overwritten()
    {
        var (history, shop) = (
            scratch.Write("till.csv", Till.Bakery),
            scratch.Write("shop.csv", "product,cost,price,demand\nRoll,1,2,crisp 9\n")
        );
        Run.With("plan", shop, "--history", history, "-o", history).Fails(2, "would replace the history");
        Run.With("plan", shop, "--history", history, "-o", shop).Fails(1, "would lose the demand in row 2");
        Run.With("backtest", history, "--into", shop, "-o", shop).Fails(2, "not a catalogue");
    }

    [Theory]
    [InlineData("A,Top,Base", "A,Base,", "B,Base,", 1)]
    [InlineData("A,Top,base", "A,Other,", "B,Base,", 2)]
    [InlineData("A,Top,Top (B)", "A,Base,", "B,Top,", 2)]
    public void A_substitute_is_found_in_the_same_shop_and_then_in_the_file(string first, string second, string third, int taker)
    {
        var run = Run.Of(
            "plan - --format json",
            $"shop,product,substitute,tau,cost,price,demand\n{first},1,1,2,triangle 0 5 9\n{second},,1,2,triangle 0 5 9\n"
                + $"{third},,1,2,triangle 0 5 9\n"
        );
        Assert.Equal(taker, Array.FindIndex(run.Numbers("substituted"), units => units > 0));
    }

    [Theory]
    [InlineData("A,Roll,,\na,Roll,,", "Roll (A)")]
    [InlineData("A,Top,Base,1\nB,Base,,\nC,Base,,", "could be \"Base (B)\" or \"Base (C)\"")]
    public void A_name_must_be_plain_within_the_shops(string rows, string message) =>
        Run.Of("plan -", $"shop,product,substitute,tau,cost,price,demand\n{rows.Replace("\n", ",1,2,crisp 1\n")},1,2,crisp 1\n")
            .Fails(1, message);

    [Fact]
    public void Quantiles_are_a_demand() =>
        Near.Equal(
            1093.75,
            Run.Of("plan - --format json", "product,cost,price,demand\nA,1,4,quantiles 0.1:850 0.5:1000 0.9:1150\n")
                .Numbers("order")[0],
            1e-9
        );

    private Run Plan(string catalogue, string options = "", string? history = null, string format = "json") =>
        Run.Of($"plan - --history {scratch.Write("history.csv", history ?? Till.Bakery)} --format {format} {options}", catalogue);
}
