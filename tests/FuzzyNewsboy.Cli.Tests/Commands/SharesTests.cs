using System.Globalization;
using FuzzyNewsboy.Forecasting;
using static FuzzyNewsboy.Tests.SpillingChain;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>Wherever a catalogue's links meet a history.</summary>
public sealed class SharesTests : IDisposable
{
    private const int Shops = 8;

    private static readonly string Chain = Sales(Shops, days: 120);

    private readonly Scratch scratch = new();
    private readonly string history;

    public SharesTests() => history = scratch.Write("sales.csv", Chain);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_link_gets_a_share_and_an_interval()
    {
        var run = Shares(Pairs("learn"), "--format", "json");
        Assert.Equal(Enumerable.Range(0, Shops).Select(shop => $"s{shop}"), run.Each("shop", "shares").Select(own => $"{own}"));
        Assert.All(run.Each("substitute", "shares"), substitute => Assert.Equal("Loaf", substitute.GetString()));

        var shares = Learned();
        Assert.Equal(shares.Select(share => share.Tau), run.Numbers("tau", "shares"));
        Assert.Equal(shares.Select(share => share.TauLow), run.Numbers("tau_low", "shares"));
        Assert.Equal(shares.Select(share => share.TauHigh), run.Numbers("tau_high", "shares"));
        Assert.InRange(run.Numbers("tau", "shares").Average(), Tau - 0.1, Tau + 0.1);
        Assert.Equal(SoldOutDays(shops: 1), run.Numbers("sold_out_days", "shares")[0]);
        Assert.Empty(run.Messages);
    }

    [Fact]
    public void The_estimate_does_not_depend_on_what_was_typed() =>
        Assert.All(["", "0", "10%", "LEARN"], typed =>
            Assert.Equal(
                Shares(Pairs("learn"), "--format", "json").Numbers("tau", "shares"),
                Shares(Pairs(typed), "--format", "json").Numbers("tau", "shares")
            )
        );

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void As_a_catalogue_it_has_tau_filled_in_and_plans_without_a_history(string format)
    {
        var filled = scratch.Write($"filled.{format}", "");
        _ = Shares(Pairs("learn"), "-o", filled).Succeeded;
        Assert.Equal(
            Shares(Pairs("learn"), "--format", "json").Numbers("tau", "shares"),
            Run.With("plan", filled, "--format", "json").Numbers("tau", "links")
        );
    }

    [Fact]
    public void A_list_of_groups_with_no_shops_prices_or_shares_will_do()
    {
        const string Groups = "product,category\nrye,Bread\nloaf,bread\nMilk,Dairy\n";
        var run = Shares(Groups, "--column", "substitute_group=category", "--format", "json");
        Assert.Equal(["Bread", "Bread"], run.Each("substitute_group", "shares").Select(group => group.GetString()));
        Assert.InRange(run.Numbers("tau", "shares")[0], Tau - 0.15, Tau + 0.15);
        Assert.Equal(SoldOutDays(Shops), run.Numbers("sold_out_days", "shares")[0]);

        var lines = Shares(Groups, "--column", "substitute_group=category", "--format", "csv").Output.Split('\n');
        Assert.Equal("product,substitute_group,tau", lines[0]);
        Assert.Equal(run.Numbers("tau", "shares")[0], double.Parse(lines[1].Split(',')[2], CultureInfo.InvariantCulture));
    }

    [Fact]
    public void A_product_of_one_shop_does_not_keep_that_shop_out_of_the_chain()
    {
        var sales = scratch.Write("more.csv", Chain + Till.Rows(day => $"s0,Tea,{Till.Sales(30, day)},99"));
        var run = Run.Of($"shares {sales} --into - --format json", "product,substitute\nRye,Loaf\nLoaf,\nTea,\n");
        Assert.Equal(SoldOutDays(Shops), run.Numbers("sold_out_days", "shares").Single());
    }

    [Fact]
    public void One_shop_learns_from_the_whole_chain() =>
        Assert.Equal(
            Shares(Pairs("learn"), "--format", "json").Numbers("tau", "shares")[0],
            Shares(Pairs("learn", shops: 1), "--format", "json").Numbers("tau", "shares").Single(),
            1e-9
        );

    [Fact]
    public void A_short_history_says_that_it_cannot_tell_and_leaves_a_typed_share_alone()
    {
        var (week, shop) = (scratch.Write("week.csv", Sales(1, days: 6)), scratch.Write("shop.csv", Pairs("0.45", shops: 1)));
        var table = Run.With("shares", week, "--into", shop).Warns("cannot tell the share of \"Rye\" in \"s0\" to \"Loaf\"");
        var filled = Run.With("shares", week, "--into", shop, "--format", "csv").Warns("would help");
        Assert.Contains("more shops or days would help", table.Output.Replace('\n', ' '), StringComparison.Ordinal);
        Assert.Contains(",Loaf,0.45\n", filled.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Shares_needs_a_catalogue_with_links_and_does_not_write_a_report_over_it()
    {
        Run.With("shares", history).Fails(2, "--into");
        Shares("product,cost,price\nRye,1,2\n").Fails(1, "has no share to estimate");
        Shares("product,substitute\nRye,Lof\nLoaf,\n").Fails(1, "row 2", "did you mean \"Loaf\"");
        Shares("product,substitute\nTea,Coffee\nCoffee,\n").Fails(1, "none of the history's products");
        Shares(Pairs("learn"), "--format", "json", "-o", scratch.Write("shop.csv", "")).Fails(2, "not a catalogue");
    }

    [Fact]
    public void A_substitute_is_forecast_without_the_spill()
    {
        var typed = LoafDemand(Plan(Pairs("0.7"), "--format", "json"));
        var unlinked = LoafDemand(Plan(Pairs(null), "--format", "json"));
        Assert.InRange(typed, 38, 42);
        Assert.InRange(unlinked, 47, 60);
        Assert.InRange(LoafDemand(Plan(Pairs("learn"), "--format", "json")), 38, 42);
    }

    [Fact]
    public void A_filled_catalogue_plans_as_the_history_does()
    {
        var filled = Run.With("forecast", history, "--into", scratch.Write("shop.csv", Pairs("learn"))).Succeeded.Bytes;
        Assert.Equal(Plan(Pairs("learn"), "--format", "json").Profit, Run.Of("plan - --format json", filled).Profit);
    }

    [Fact]
    public void A_saved_plan_holds_the_shares_that_it_was_made_with()
    {
        string[] joint = ["--model", "independent", "--orders", "joint", "--format"];
        var groups = "shop,product,cost,price,substitute_group,tau\ns0,Rye,2.4,4,g,learn\ns0,Loaf,1,2.6,g,learn\n";
        Near.Relative(
            Plan(groups, [.. joint, "json"]).Profit,
            Run.Of("evaluate - --model independent --format json", Plan(groups, [.. joint, "csv"]).Succeeded.Bytes).Profit
        );
    }

    [Fact]
    public void Writing_over_a_catalogue_may_not_lose_its_learn()
    {
        var shop = scratch.Write("shop.csv", Pairs("learn"));
        Run.With("forecast", history, "--into", shop, "-o", shop).Fails(1, "would lose the \"learn\" in row 2");
        Assert.Equal(Pairs("learn"), File.ReadAllText(shop));
    }

    [Fact]
    public void A_typed_share_is_obeyed_and_questioned()
    {
        var run = Plan(Pairs("0.1", shops: 1), "--format", "json");
        run.Warns("excludes the tau of \"Rye\" in \"s0\" to \"Loaf\" (0.1,");
        Assert.Equal([0.1], run.Numbers("tau", "links"));
        Assert.DoesNotContain("excludes", Plan(Pairs("0.7", shops: 1)).Succeeded.Messages, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("plan {1} --history {0}")]
    [InlineData("forecast {0} --into {1}")]
    [InlineData("backtest {0} --into {1}")]
    public void A_history_with_no_sell_outs_may_count_the_spill_twice(string command)
    {
        var sales = scratch.Write("till.csv", Till.Bakery);
        With("Pretzel,0.5").Warns("may be counted twice");
        Assert.DoesNotContain("twice", With(",").Succeeded.Messages, StringComparison.Ordinal);

        Run With(string link)
        {
            var shop = scratch.Write("shop.csv", $"product,cost,price,substitute,tau\nRoll,1,2,{link}\nPretzel,1,2,,\n");
            return Run.With([.. command.Split(' ').Select(word => string.Format(null, word, sales, shop))]);
        }
    }

    [Theory]
    [InlineData("plan")]
    [InlineData("sweep")]
    [InlineData("compare")]
    public void Without_a_history_learn_is_an_error(string command) =>
        Run.Of($"{command} -", Run.Example.Replace("P-II,1", "P-II,learn", StringComparison.Ordinal))
            .Fails(1, "row 2, column tau", "--history");

    [Fact]
    public void Learn_may_be_filled_down_and_stand_in_any_tau_column()
    {
        var run = Plan(
            "shop,product,cost,price,substitute,tau,substitute_2,tau_2\n"
                + "s0,Rye,2.4,4,Milk,0,Loaf,learn\ns0,Loaf,1,2.6,,learn,,learn\ns0,Milk,1,2,-,learn,,\n",
            "--format",
            "json"
        );
        Assert.Equal(0, run.Numbers("tau", "links")[0]);
        Assert.InRange(run.Numbers("tau", "links")[1], Tau - 0.2, Tau + 0.15);
    }

    [Fact]
    public void Estimate_leaves_learn_as_it_is() =>
        Assert.Contains(
            ",Loaf,learn",
            Run.With("estimate", history, "--into", scratch.Write("shop.csv", Pairs("learn", shops: 1))).Succeeded.Output,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_catalogue_with_a_broken_link_is_still_filled_but_told_so() =>
        Run.Of($"forecast {history} --into -", "shop,product,cost,price,substitute,tau\ns0,Rye,1,2,Bun,1\n")
            .Warns("no spill is taken out");

    [Fact]
    public void Spill_into_another_shop_is_said_to_stay_in_its_sales() =>
        Plan("shop,product,cost,price,substitute,tau\ns0,Rye,2.4,4,Rye (s1),0.3\ns1,Rye,2.4,4,,\n").Warns("into another shop");

    [Fact]
    public void The_explanation_gives_the_units_put_down_to_spill()
    {
        var explained = Plan(Pairs("0.7", shops: 1), "--explain").Succeeded.Output.Replace('\n', ' ');
        var units = explained[..explained.IndexOf(" units of its sales", StringComparison.Ordinal)].Split(' ')[^1];
        var spill = Days(Shops, 120).Where(day => day.Shop == 0).Sum(day => day.Spill);
        Assert.InRange(double.Parse(units, CultureInfo.InvariantCulture), 0.75 * spill, 1.25 * spill);
    }

    [Fact]
    public void A_backtest_shows_what_joint_orders_gained()
    {
        var shop = scratch.Write("shop.csv", Pairs("learn", shops: 2));
        string[] command = ["backtest", history, "--into", shop, "--orders", "joint"];
        var run = Run.With([.. command, "--format", "json"]);
        var (joint, separate) = (Figure("joint_profit"), Figure("separate_profit"));
        Near.Relative(run.Numbers("profit", "methods")[0], joint);
        Near.Relative(joint - separate, Figure("joint_gain"));
        Assert.Equal(2, run.Each("tau", "shares").Length);
        Assert.Contains("Gain of joint orders", Run.With(command).Output, StringComparison.Ordinal);

        double Figure(string name) => run.Json.GetProperty(name).GetDouble();
    }

    private static string Pairs(string? tau, int shops = Shops) =>
        "shop,product,cost,price,demand,substitute,tau\n"
        + string.Concat(
            from shop in Enumerable.Range(0, shops)
            let own = "quantiles 0:20 1:60"
            select $"s{shop},Rye,2.4,4,{own},{(tau is null ? "" : "Loaf")},{tau}\ns{shop},Loaf,1,2.6,{own},,\n"
        );

    /// <summary>By the library, with no file between.</summary>
    private static IReadOnlyList<Share> Learned()
    {
        var shops = Days(Shops, 120).GroupBy(day => $"s{day.Shop}").ToArray();
        var series =
            from shop in shops
            from product in (string[])["Rye", "Loaf", "Milk"]
            let sales = shop.Select(day =>
                product == "Rye" ? Sold(day.Day, day.Rye, day.Stock) : Sold(day.Day, product == "Loaf" ? day.Loaf : day.Milk, 200)
            )
            select new Series(product, sales) { Shop = shop.Key };
        Spillover[] links = [.. shops.Select(shop => new Spillover("Rye", ["Loaf"]) { Shop = shop.Key })];
        return new History(series).Forecast(new() { Spillovers = links }).Shares;

        static Sale Sold(int day, int units, int stock) =>
            new(new DateOnly(2026, 1, 5).AddDays(day), units) { Stock = stock, SoldOut = units >= stock };
    }

    private static int SoldOutDays(int shops) => Days(Shops, 120).Count(day => day.Shop < shops && day.Rye == day.Stock);

    private static double LoafDemand(Run plan) =>
        plan.Numbers("sales").Zip(plan.Numbers("shortage")).Chunk(2).Average(pair => pair[1].First + pair[1].Second);

    private Run Shares(string catalogue, params string[] more) =>
        Run.With(["shares", history, "--into", scratch.Write("shop.csv", catalogue), .. more]);

    private Run Plan(string catalogue, params string[] more) =>
        Run.With(["plan", scratch.Write("shop.csv", catalogue), "--history", history, .. more]);
}
