using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Cli.Tests;

public sealed class BacktestTests : IDisposable
{
    private static readonly string Stocked =
        "date,product,quantity,stock\n" + Till.Rows(day => $"<b>Roll,{Math.Min(220, Till.Sales(200, day))},220");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Its_profit_is_that_of_planning_each_day_from_the_history()
    {
        var (history, shop) = (
            scratch.Write("till.csv", Till.Chain),
            scratch.Write("shop.csv", "shop,product,cost,price,pack\nStation,Roll,0.3,0.5,6\n")
        );
        var earned = Enumerable
            .Range(75, 7)
            .Sum(day =>
            {
                var order = Run.With("plan", shop, "--history", history, "--date", Till.Date(day), "--format", "json")
                    .Numbers("order")[0];
                return 0.5 * Math.Min(order, Till.Sales(50, day + 700)) - 0.3 * order;
            });
        Near.Relative(
            earned,
            Run.With("backtest", history, "--into", shop, "--from", Till.Date(75), "--format", "json")
                .Numbers("profit", "methods")[0]
        );
    }

    [Fact]
    public void It_sets_the_shop_beside_the_others_and_says_that_sold_out_days_make_a_bound()
    {
        var run = Run.Of("backtest - --format json", Stocked);
        Assert.Equal(
            ["forecast", "last_week", "estimate", "sample_quantile", "shop"],
            run.Each("method", "methods").Select(method => method.GetString())
        );
        Assert.True(run.Json.GetProperty("is_bound").GetBoolean());
        Assert.Contains("so the comparison is a bound", Run.Of("backtest -", Stocked).Output, StringComparison.Ordinal);
        Assert.DoesNotContain("bound", Run.Of("backtest -", Till.Bakery).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_higher_ratio_buys_more_service() =>
        Assert.True(
            Run.Of("backtest - --format json --ratio 0.9", Till.Chain).Numbers("service", "methods")[0]
                > Run.Of("backtest - --format json --ratio 0.3", Till.Chain).Numbers("service", "methods")[0] + 0.4
        );

    [Fact]
    public void A_budget_that_cannot_reach_a_service_level_is_reported_with_its_day() =>
        Run.Of(
                $"backtest - --budget 2 --into {scratch.Write("shop.csv", "product,cost,price,service_level\nRoll,1,2,0.9\n")}",
                Till.Bakery
            )
            .Fails(1, "budget", "on 2026-");

    [Fact]
    public void A_service_level_gives_way_to_the_maximum_order_and_the_report_says_so()
    {
        var shop = scratch.Write("shop.csv", "product,cost,price,max_order,service_level\nRoll,1,2,5,0.9\n");
        Assert.Contains("max_order", Run.Of($"backtest - --into {shop}", Till.Bakery).Succeeded.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("backtest -", "Cumulative profit|Promised against reached service|in the band")]
    [InlineData("forecast -", "Sales and the forecast")]
    [InlineData("forecast - --from 2026-03-20 --to 2026-04-10", "Sales and the forecast")]
    public void The_page_has_its_charts_and_keeps_names_as_text(string command, string titles)
    {
        var page = Run.Of($"{command} --format html", Stocked).Succeeded.Output;
        Assert.All([.. titles.Split('|'), "&lt;b&gt;Roll", "<svg"], text =>
            Assert.Contains(text, page, StringComparison.Ordinal)
        );
        Assert.DoesNotMatch("<b>|NaN", page);
    }

    [Fact]
    public void A_workbook_has_a_sheet_for_each_table()
    {
        using var book = new System.IO.Compression.ZipArchive(
            new MemoryStream(Run.Of("backtest - --format xlsx", Stocked).Succeeded.Bytes)
        );
        using var index = new StreamReader(book.GetEntry("xl/workbook.xml")!.Open());
        Assert.Equal(
            ["Methods", "Series", "Service", "Days", "Summary"],
            Regex.Matches(index.ReadToEnd(), "<sheet name=\"(\\w+)").Select(sheet => sheet.Groups[1].Value)
        );
    }

    [Fact]
    public Task Field_names_are_pinned() =>
        Verify(
            Run.Of("backtest - --format csv", Stocked).Output.Split('\n')[0]
                + "\n"
                + string.Join(
                    ' ',
                    Regex
                        .Matches(Run.Of("backtest - --format json", Stocked).Output, "\"(\\w+)\":")
                        .Select(name => name.Groups[1].Value)
                        .Distinct()
                )
        );
}
