using System.Globalization;
using ClosedXML.Excel;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>Orders from exports as shops really have them.</summary>
public sealed class ExportTests : IDisposable
{
    private const string Header = "date,product,quantity\n";
    private const string Prices = "product,cost,price\nRoll,0.4,1\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Several_files_or_their_folder_are_one_history()
    {
        var rows = Till.Rows(day => $"Roll,{Till.Sales(200, day)}").Split('\n');
        var whole = Run.Of("forecast -", Header + string.Join('\n', rows)).Succeeded.Output;
        var (early, late) = (Write("a.csv", rows[..50]), Write("b.CSV", rows[40..]));
        scratch.Write("notes.pdf", "");
        scratch.Write("~$a.xlsx", "");

        Assert.Equal(whole, Run.With("forecast", late, early).Warns("overlap on 10 days").Output);
        Assert.Equal(whole, Run.With("forecast", scratch[""]).Warns("are not read: notes.pdf").Output);
        Assert.Equal(
            Run.Of($"plan - --history {scratch[""]} --format csv", Prices).Succeeded.Output,
            Run.Of($"plan - --history {early} --history {late} --format csv", Prices).Succeeded.Output
        );
        Run.With("forecast", scratch[""], "-o", late).Fails(2, "would replace the history");

        string Write(string name, string[] lines) => scratch.Write(name, Header + string.Join('\n', lines));
    }

    [Fact]
    public void A_catalogue_may_follow_the_history_and_lie_in_its_folder()
    {
        Run.With("forecast", scratch[""]).Fails(1, "has no file");
        scratch.Write("till.csv", Till.Bakery);
        var run = Run.With("plan", "--history", scratch[""], scratch.Write("shop.csv", Prices), "--format", "json");
        Assert.Equal(["Roll"], run.Texts("product"));
    }

    [Fact]
    public void A_night_is_one_day_if_the_day_ends_late()
    {
        var nights = Enumerable.Range(0, 56).Select(day => $"{Till.Date(day)} 22:00,Roll,{Night(day)}\n"
            + $"{Till.Date(day + 1)} 01:00,Roll,{Night(day)}\n");
        var history = Header + string.Concat(nights);

        Plan(history).Warns("--day-ends 04:00");
        var run = Plan(history, "--day-ends 04:00");
        Assert.Equal(Till.Date(56), run.Json.GetProperty("date").GetString());
        Assert.InRange(run.Numbers("order")[0], 180, 230);
        Plan(history, "--day-ends late").Fails(2, "such as 04:00");

        static int Night(int day) => (day % 7 == 0 ? 100 : 30) + day % 3;
    }

    [Theory]
    [InlineData("")]
    [InlineData("--missing zero")]
    public void A_day_that_was_cut_short_teaches_nothing_and_the_next_is_planned(string options)
    {
        string[] hours = [.. Enumerable.Range(0, 553).Select(i => $"{Till.Date(i / 10)} {8 + i % 10}:15,Roll,{9 + i % 3}\n")];
        var run = Plan(Header + string.Concat(hours), options).Warns($"the last day, {Till.Date(55)}, ends 7 hours before");
        Assert.Equal(Till.Date(56), run.Json.GetProperty("date").GetString());
        Assert.Equal(Plan(Header + string.Concat(hours[..550]), $"{options} --date {Till.Date(56)}").Profit, run.Profit);
    }

    [Theory]
    [InlineData("demand", "crisp 9")]
    [InlineData("demand", "quantiles 0.1:5 0.9:9")]
    [InlineData("low,likely,high", "1,2,3")]
    [InlineData("p10,p90", "5,9")]
    public void A_typed_demand_is_not_replaced_silently(string headers, string cells) =>
        Plan(Till.Bakery, catalogue: $"product,cost,price,{headers}\nRoll,1,2,{cells}\n")
            .Warns("row 2: the forecast from the history replaces the demand that is given for \"Roll\"");

    [Fact]
    public void An_earlier_forecast_is()
    {
        var filled = Run.Of($"forecast - --into {scratch.Write("shop.csv", Prices)}", Till.Bakery).Succeeded.Output;
        Assert.DoesNotContain("replaces", Plan(Till.Bakery, catalogue: filled).Succeeded.Messages, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("forecast", "Forecast", "2026-03-28")]
    [InlineData("backtest --from 2026-03-02", "Days", "2026-03-02")]
    public void A_workbook_holds_dates_as_dates(string command, string sheet, string date)
    {
        using var book = Workbooks.Open(Run.Of($"{command} - --format xlsx", Till.Bakery));
        Assert.Equal((XLCellValue)DateTime.Parse(date, CultureInfo.InvariantCulture), book.Worksheet(sheet).Cell("A2").Value);
    }

    [Fact]
    public void A_copied_date_stays_a_date()
    {
        var delivery = new DateTime(2026, 3, 7, 6, 30, 0);
        var given = Workbooks.Example(sheet => (sheet.Cell("I1").Value, sheet.Cell("I2").Value) = ("delivery", delivery));
        using var book = Workbooks.Open(Run.Of("plan - --format xlsx", given));
        Assert.Equal(delivery, book.Worksheet(1).Cell("I2").Value.GetDateTime(), TimeSpan.FromSeconds(0.01));
    }

    private Run Plan(string history, string options = "", string catalogue = Prices) =>
        Run.Of($"plan - --history {scratch.Write("history.csv", history)} --format json {options}", catalogue);
}
