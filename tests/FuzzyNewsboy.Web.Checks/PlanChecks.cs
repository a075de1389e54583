namespace FuzzyNewsboy.Web.Checks;

/// <summary>The page's figures are the command line's.</summary>
public class PlanChecks(Site site) : Visit(site)
{
    private static readonly string Sales = Scratch.Sample("made-up-sales.csv");
    private static readonly string[] Advised = ["--model", "correlated", "--whole"];

    [Fact]
    public async Task A_workbook_and_a_history_give_the_files_of_the_command_line()
    {
        var catalogue = Files.Workbook(
            "shop.xlsx",
            [
                ["Item", "Unit cost", "price", "substitute_group", "tau", "pack", "on_hand", "price_breaks"],
                ["Sourdough", 2.4, 5, "bread", 0.6, 6, 6],
                ["White loaf", 1.2, 2.8, "bread", 0.25, 10, 0, "130:1.05"],
                ["Croissant", 0.625, 1.8, "", "", 12],
            ]
        );
        string[] plan = ["plan", catalogue, "--history", Sales, "--holidays", "DE", "--orders", "joint", .. Advised];

        await Go("#plan");
        await Open("Catalogue", catalogue);
        await Until(".sheet");
        await Open("Sales", Sales);
        await Choose("Holidays", "DE");
        await Choose("Orders", "Joint");
        await UntilIdle();

        Same.Csv(Files.Run("plan.csv", plan), await Download("Download CSV"));
        Same.Workbook(Files.Run("plan.xlsx", plan), await Download("Download xlsx"));
        Same.Text(Files.Run("plan.html", plan), await Download("Download the report"));
        await Expect(Page.Locator(".flows svg")).ToContainTextAsync("Sourdough");
        Assert.Contains(Requests, url => url.EndsWith("/worker.js", StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_samples_give_the_backtest_of_the_command_line_and_fit_a_phone()
    {
        await Go("#plan");
        await Button("Use a sample bakery").ClickAsync();
        await Until("#orders");
        await Button("Use the sample's sales").ClickAsync();
        await Button("Run the backtest").ClickAsync();

        var expected = Files.Run("backtest.html", ["backtest", Sales, "--into", Scratch.Sample("bakery.csv"), .. Advised]);
        Same.Text(expected, await Download("Download the backtest"));
        await Page.Locator("#sales summary").ClickAsync();
        await Page.GetByText("What the columns mean").ClickAsync();
        await AssertUsableAt(1280);
        await AssertUsableAt(360);
    }

    [Fact]
    public async Task Columns_in_doubt_and_a_time_zone_are_settled_on_the_page()
    {
        var first = new DateOnly(2026, 1, 1);
        var days = Enumerable.Range(0, 60).Select(day => $"{first.AddDays(day):O}T23:30:00Z,Bun,{20 + day % 7},7");
        var sales = Files.Text("till.csv", $"date,product,a,b\n{string.Join('\n', days)}\n");
        var catalogue = Files.Text("shop.csv", "product,cost,We charge\nBun,1,3\n");

        await Go("#plan");
        await Open("Catalogue", catalogue);
        await Choose("We charge", "as price");
        await Open("Sales", sales);
        await Expect(Page.Locator("#sales td").Nth(2)).ToHaveTextAsync("20");
        await Expect(Page.Locator("#sales .notice.error")).ToBeVisibleAsync();
        await Choose("quantity", "a");
        await Type("Time zone", "Asia/Tokyo");
        await UntilIdle();

        await Expect(Page.Locator("#plan")).ToContainTextAsync("with sales up to 2026-03-02");
        string[] roles = ["--column", "catalogue:price=We charge", "--column", "history:quantity=a", "--time-zone", "Asia/Tokyo"];
        var expected = Files.Run("plan.csv", ["plan", catalogue, "--history", sales, .. roles, .. Advised]);
        Same.Csv(expected, await Download("Download CSV"));
    }
}
