using System.Xml.Linq;

namespace FuzzyNewsboy.Web.Tests;

public class PlanTests
{
    private readonly Buyer buyer = new();

    [Fact]
    public void An_override_is_valued_beside_the_plan()
    {
        var work = buyer.Open("product,cost,price,low,likely,high\nP-II,6,10,600,700,800\n").Overriding("P-II", "750");

        // Equations (6) and (7), at 680 and 750.
        var cost = buyer.Ask(Job.Plan, work).Cost!;
        Near.Equal([2560, 2437.5, 4080, 4500], [cost.PlannedProfit, cost.Profit, cost.PlannedSpend, cost.Spend], 1e-9);
        Assert.Contains("\"order\": 750", buyer.Download(work), StringComparison.Ordinal);
    }

    [Fact]
    public void An_override_that_breaks_a_rule_or_the_budget_is_valued_with_a_warning()
    {
        var work = buyer.Open("bakery.csv").Overriding("Sourdough", "601") with { Settings = new(Budget: "400") };
        var reply = buyer.Ask(Job.Plan, work);

        Assert.InRange(reply.Cost!.Spend, 601 * 2.4, 601 * 2.4 + 400);
        Assert.Equal(
            ["Row 2: the order of 601 breaks the pack, and is valued as it is", "Your orders spend more than the budget"],
            reply.Notes.Where(note => note.Part == Part.Plan).Select(note => $"{note}")
        );
    }

    [Theory]
    [InlineData("many")]
    [InlineData("-1")]
    [InlineData("1,200")]
    [InlineData("1.200")]
    public void A_mistyped_override_keeps_the_plan_in_view_but_cannot_be_downloaded(string order)
    {
        var work = buyer.Open(Buyer.Example).Overriding("P-I", order);
        var reply = buyer.Ask(Job.Plan, work);

        Assert.Equal("4855.06", reply.View!.Figures[0].Value);
        Assert.StartsWith($"Your order of “P-I” is “{order}”", reply.Notes.Single().Text, StringComparison.Ordinal);
        Assert.Null(buyer.Ask(Job.Download, work).Bytes);
    }

    [Fact]
    public void Every_mistyped_setting_is_named()
    {
        var settings = new Settings(SubstitutionModel.Correlated, Optimism: "2", Correlation: "high", Budget: "5.000");
        var reply = buyer.Ask(Job.Plan, buyer.Open(Buyer.Example) with { Settings = settings });

        Assert.Null(reply.View);
        Assert.Equal(["Optimism", "Correlation", "Budget"], reply.Notes.Select(note => note.Text.Split(' ')[0]));
    }

    [Fact]
    public void The_plan_has_the_band_the_range_the_terms_and_the_spills()
    {
        var work = buyer.Open("bakery.csv");
        var reply = buyer.Ask(Job.Plan, work);
        var loaf = reply.Lines![1];

        // A fifth of the way up each side of (80, 120, 150).
        Near.Equal([88, 120, 144], [loaf.Low, loaf.Median, loaf.High], 1e-9);
        Assert.Equal((130, OrderLimit.PriceBreak), (loaf.Planned, loaf.DecidedBy));
        Assert.Contains(reply.View!.Figures, figure => figure.Label == "A bad period");
        Assert.Contains("Stock", reply.View.Tables[0].Headings);
        Assert.Equal(["Where customers go", "Risk"], buyer.Ask(Job.Charts, work).Charts!.Select(gallery => gallery.Title));
        Assert.Equal(3, reply.View.Tables.Single(table => table.Caption == "Who spills to whom").Rows.Count);
    }

    [Theory]
    [InlineData("<img src=x onerror=alert(1)>")]
    [InlineData("</title><script>a()</script>")]
    [InlineData("a style=")]
    public void A_name_is_text_in_every_drawing(string name)
    {
        var work = buyer.Open(Buyer.Example.Replace("P-II", name, StringComparison.Ordinal));
        var charts = buyer.Ask(Job.AllCharts, work).Charts!.SelectMany(gallery => gallery.Charts).ToList();
        var elements = charts.SelectMany(chart => XElement.Parse(chart.Svg).DescendantsAndSelf()).ToList();

        Assert.StartsWith($"P-I to {name}: 44.44 asked, 12.84 sold", charts[0].Description, StringComparison.Ordinal);
        Assert.Contains(elements, element => element.Attribute("aria-label")?.Value == $"{name}: demand");
        Assert.DoesNotContain(elements, element => element.Name.LocalName is "img" or "script");
        Assert.Empty(elements.Attributes("style"));
    }

    [Fact]
    public void New_work_is_planned_as_the_manual_advises_in_whole_units()
    {
        var reply = buyer.Ask(Job.Plan, Workspace.Empty.Opening(buyer.Open(Buyer.Example).Sheet!));

        // Alone, P-I's best order is 466.67.
        Assert.StartsWith("correlated model, separate orders", reply.View!.Settings, StringComparison.Ordinal);
        Assert.Equal([467, 680], reply.Lines!.Select(line => line.Planned));
    }

    [Fact]
    public void With_a_forecast_the_tiles_are_the_expected_profit_and_its_range()
    {
        var work = buyer.Open("bakery.csv").WithSales(new(buyer.Hold("made-up-sales.csv")));
        string[] tiles = ["Expected profit", "Without substitution", "A bad period", "A good period", "Spend"];
        var report = buyer.Download(work, ReportFormat.Html);

        Assert.Equal(tiles, buyer.Ask(Job.Plan, work).View!.Figures.Select(figure => figure.Label));
        Assert.Equal(tiles, report.Split("<dt>").Skip(1).Select(tile => tile.Split("</dt>")[0]));
        Assert.DoesNotContain("max-height", report, StringComparison.Ordinal);
    }

    [Fact]
    public void A_new_price_does_not_forecast_again_and_a_new_day_does()
    {
        var work = buyer.Open("bakery.csv") with { Sales = new(buyer.Hold("made-up-sales.csv")) };
        var first = buyer.Download(work);
        var dearer = buyer.Download(work with { Sheet = work.Sheet!.WithCell(0, 2, "6") });
        var later = buyer.Ask(Job.Plan, work with { Sales = work.Sales with { Date = "2026-09-01" } });

        Assert.NotEqual(first, dearer);
        Assert.Contains("Tuesday 2026-09-01", later.View!.Preface.Single(), StringComparison.Ordinal);
        Assert.Equal(["Reading the sales", "Forecasting", "Forecasting"], buyer.Stages.Where(IsOfSales));

        static bool IsOfSales(string stage) => stage is "Reading the sales" or "Forecasting";
    }

    [Fact]
    public void A_share_is_learned_from_the_sales_and_the_spill_is_counted_once()
    {
        var work = buyer.Open("product,cost,price,substitute,tau,demand\nRye,2.4,4,Loaf,learn,crisp 1\nLoaf,1,2.6,,,crisp 1\n");
        var sales = new Sales(buyer.Hold(SpillingChain.Sales(shops: 1, days: 700)));
        var reply = buyer.Ask(Job.Plan, work with { Sales = sales });

        Assert.Equal("Loaf", reply.View!.Tables.Single(table => table.Caption == "Shares learned from the history").Rows[0][1]);
        Assert.Single(buyer.Stages, "Forecasting");
        Assert.InRange(Median("0.7"), 37, 43);
        Assert.InRange(reply.Lines![1].Median, 37, 43);
        Assert.InRange(Median("0"), 44, 60);
        Assert.Contains("plan with past sales", buyer.Ask(Job.Plan, work).Notes.Single().Text, StringComparison.Ordinal);

        double Median(string tau) =>
            buyer.Ask(Job.Plan, work with { Sales = sales, Sheet = work.Sheet!.WithCell(0, 4, tau) }).Lines![1].Median;
    }

    [Fact]
    public void Bad_choices_for_the_sales_are_named_and_give_no_plan()
    {
        var sales = new Sales(buyer.Hold("made-up-sales.csv"), Date: "soon", Days: "1.5", Holidays: "ZZ", TimeZone: "Moon");
        var reply = buyer.Ask(Job.Plan, buyer.Open("bakery.csv") with { Sales = sales });

        Assert.Null(reply.View);
        Assert.Equal(["Day", "Days", "Holidays", "Time"], reply.Notes.Select(note => note.Text.Split(' ')[0]));
    }

    [Fact]
    public void A_day_may_end_after_midnight()
    {
        var nights = Enumerable.Range(1, 28).Select(day => $"2026-03-{day:00} 01:00,P-I,{20 + day % 3}\n");
        var sales = new Sales(buyer.Hold("date,product,quantity\n" + string.Concat(nights)));
        Assert.Contains("2026-03-29", Plan("").View!.Preface.Single(), StringComparison.Ordinal);
        Assert.Contains("for Saturday 2026-03-28", Plan("4:00").View!.Preface.Single(), StringComparison.Ordinal);
        Assert.StartsWith("Day ends", Plan("late").Notes.Single().Text, StringComparison.Ordinal);

        Reply Plan(string end) => buyer.Ask(Job.Plan, buyer.Open(Buyer.Example) with { Sales = sales with { DayEnds = end } });
    }

    [Theory]
    [InlineData("give --day-ends 04:00", "give “Day ends: 04:00”")]
    [InlineData("--orders joint would add 1.", "“Orders: joint” would add 1.")]
    [InlineData("give --column catalogue:product=HEADER", "give a column the role product")]
    [InlineData("give --column \"on_hand=In stock\"", "give “In stock” the role on_hand")]
    [InlineData("give --where Void!=yes.", "give the filter “Void is not yes”.")]
    [InlineData("give --time-zone, as in --time-zone Asia/Tokyo", "give “Time zone”, as in “Time zone: Asia/Tokyo”")]
    [InlineData("so --time-zone changes nothing", "so “Time zone” changes nothing")]
    [InlineData("--where leaves no row", "“Filter” leaves no row")]
    [InlineData("\"--wide\" has no price", "\"--wide\" has no price")]
    [InlineData("name it with --encoding", "name it with --encoding (on the command line)")]
    public void Messages_name_the_controls_of_the_page(string message, string reworded) =>
        Assert.Equal(reworded, Wording.ForPage(message));
}
