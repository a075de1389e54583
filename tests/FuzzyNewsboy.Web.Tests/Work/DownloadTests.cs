using System.Text;

namespace FuzzyNewsboy.Web.Tests;

/// <summary>A download says its day, in its name and inside.</summary>
public class DownloadTests
{
    private readonly Buyer buyer = new();

    [Theory]
    [InlineData(true, "2026-03-29", "forecast for Sunday 2026-03-29")]
    [InlineData(false, "2026-12-24", "made on 2026-12-24")]
    public void A_plan_has_the_day_that_it_is_for_or_else_today(bool hasSales, string day, string words)
    {
        var work = hasSales ? WithSales() : buyer.Open(Buyer.Example);
        var (csv, xlsx, html) = (Get(ReportFormat.CsvWithBom), Get(ReportFormat.Xlsx), Get(ReportFormat.Html));

        Assert.Equal(($"plan-{day}.csv", $"plan-{day}.xlsx", $"plan-{day}.html"), (csv.FileName, xlsx.FileName, html.FileName));
        Assert.Contains(words, Encoding.UTF8.GetString(html.Bytes!), StringComparison.Ordinal);
        foreach (var file in (Reply[])[csv, xlsx])
        {
            var table = CatalogueFile.Preview(Buyer.FileOf(file.Bytes!), new()).Value!;
            Assert.Equal("plan_date", table.Headers[^1]);
            Assert.Equal([day, day], table.Rows.Select(row => row[^1]));
        }

        Reply Get(ReportFormat format) => buyer.Ask(Job.Download, work, format);
    }

    [Fact]
    public void A_download_that_is_planned_again_has_only_its_new_day()
    {
        var first = buyer.Download(buyer.Open(Buyer.Example), ReportFormat.Csv);
        var earlier = first.Replace("2026-12-24", "2026-12-01", StringComparison.Ordinal);

        Assert.NotEqual(first, earlier);
        Assert.Equal(first, buyer.Download(buyer.Open(earlier), ReportFormat.Csv));
    }

    [Fact]
    public void A_backtest_has_its_last_day()
    {
        var reply = buyer.Ask(Job.DownloadBacktest, WithSales() with { Sheet = null }, ReportFormat.Html);

        Assert.Equal("backtest-2026-03-28.html", reply.FileName);
        Assert.Contains("to 2026-03-28", Encoding.UTF8.GetString(reply.Bytes!), StringComparison.Ordinal);
    }

    private Workspace WithSales()
    {
        var days = Enumerable.Range(1, 28).Select(day => $"2026-03-{day:00},P-I,{20 + day % 3}\n");
        return buyer.Open(Buyer.Example).WithSales(new(buyer.Hold("date,product,quantity\n" + string.Concat(days))));
    }
}
