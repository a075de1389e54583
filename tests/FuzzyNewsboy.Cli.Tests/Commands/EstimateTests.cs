using System.Globalization;

namespace FuzzyNewsboy.Cli.Tests;

public class EstimateTests
{
    /// <summary>1 January 2024 was a Monday. The sales are the day of the month, and ten times that.</summary>
    private static readonly DateTime[] Days = [.. Enumerable.Range(0, 28).Select(day => new DateTime(2024, 1, 1).AddDays(day))];

    [Fact]
    public void Long_and_wide_history_give_the_same_estimates()
    {
        var rows = Enumerable
            .Reverse(Days)
            .Select(day => $"{day:yyyy-MM-dd},roll,{day.Day}\n{day:yyyy-MM-dd}, Seeded Roll ,{10 * day.Day}\n");
        Assert.Equal("product,low,likely,high\nroll,0.5,14.5,28.5\nseeded_roll,5,145,285\n", Run.Of("estimate -", Wide()).Output);
        Assert.Equal(
            "product,low,likely,high\nroll,0.5,14.5,28.5\nSeeded Roll,5,145,285\n",
            Run.Of("estimate -", "Sales Date,SKU,Units sold\n" + string.Concat(rows)).Output
        );
    }

    [Theory]
    [InlineData("--last 4", 26.5)]
    [InlineData("--weekday Saturday", 16.5)]
    [InlineData("--weekday mon --last 2", 18.5)]
    [InlineData("--weekday sat,sun --last 3", 27)]
    public void The_days_can_be_chosen(string options, double likely) =>
        Assert.Equal(likely, Run.Of($"estimate - --format json {options}", Wide()).Numbers("likely")[0]);

    [Theory]
    [InlineData("dd/MM/yyyy")]
    [InlineData("M/d/yyyy")]
    [InlineData("dd.MM.yy")]
    [InlineData("yyyy/M/d")]
    [InlineData("yyyyMMdd")]
    [InlineData("ddMMyyyy")]
    [InlineData("yyyy年M月d日")]
    [InlineData("d MMM yyyy htt")]
    [InlineData("d-MMM-yy")]
    [InlineData("'\"'dddd, MMMM d'th', yyyy'\"'")]
    [InlineData("ddd d MMM yyyy")]
    [InlineData("yyyy-MM-dd'T'HH:mm:ss'+01:00'")]
    [InlineData("M/d/yyyy h:mm tt")]
    public void Dates_may_be_spelt_in_any_common_way(string spelling) =>
        Assert.Equal(
            Run.Of("estimate - --weekday tue", Wide()).Output,
            Run.Of("estimate - --weekday tue", Wide(spelling)).Succeeded.Output
        );

    [Fact]
    public void A_spreadsheets_day_count_is_a_date() =>
        Assert.Equal(5, Run.Of("estimate - --weekday mon --format json", "date,a\n45292,5\n45293,9\n").Numbers("likely")[0]);

    [Fact]
    public void An_ambiguous_date_names_the_option_that_settles_it()
    {
        const string History = "date,a\n01/01/2024,1\n01/02/2024,2\n02/01/2024,3\n";
        Run.Of("estimate -", History)
            .Fails(
                1,
                "row 3, column date: \"01/02/2024\": could be 1 February 2024 or 2 January 2024",
                "--date-order dmy or --date-order mdy"
            );
        Assert.Equal(2, Run.Of("estimate - --date-order dmy --last 1 --format json", History).Numbers("likely")[0]);
        Assert.Equal(3, Run.Of("estimate - --date-order mdy --last 1 --format json", History).Numbers("likely")[0]);
        Run.Of("estimate -", Wide("yy-MM-dd")).Fails(1, "--date-order ymd");
        Run.Of("estimate -", "date,a\n13/01/2024,1\n01/13/2024,1\n14/01/2024,1\n2024-02-30,1\n")
            .Fails(1, "row 3, column date", "row 5, column date");
    }

    [Fact]
    public void A_missing_day_is_unknown_unless_told_otherwise()
    {
        const string History = "date,a,b\n2024-01-01,8,1\n2024-01-02,,1\n2024-01-05,8,1\n";
        Assert.Equal(
            [8, 1],
            Run.Of("estimate - --format json", History).Warns("\"a\" has no figure on 1 of the chosen days").Numbers("likely")
        );
        Assert.Equal([0, 1], Run.Of("estimate - --format json --missing zero", History).Numbers("likely"));
        Run.Of("estimate - --weekday sun", History).Fails(1, "no sales on the chosen days");
    }

    [Fact]
    public void Nothing_in_a_history_is_passed_over_in_silence()
    {
        var run = Run.Of(
            "estimate - --format json",
            "date,weekday,a,Total,note\n2024-01-01,1,8,8,rain\n2024-01-01,1,-2,-2,\nTotal,,6,6,\n"
        );
        Assert.Equal(
            [6],
            run.Warns("\"weekday\"")
                .Warns("\"Total\"")
                .Warns("\"note\"")
                .Warns("row 3: a product has a second figure")
                .Warns("row 4: this is a row of totals")
                .Numbers("likely")
        );
        Run.Of("estimate -", "date,a,b\n2024-01-01,-1,1\n2024-01-02,1,lots\n")
            .Fails(1, "row 3, column b: \"lots\": must be a number");
        Run.Of("estimate -", "date,product,price\n2024-01-01,a,1\n").Fails(1, "no quantity column");
        Run.Of("estimate -", "date,Thing,quantity\n2024-01-01,a,1\n").Fails(1, "no product column; if it is \"Thing\"");
        Run.Of("estimate -", "date,product,sales\n2024-01-01,a,$10.50\n").Fails(1, "not an amount of money");
        Run.Of("estimate - --missing zero", "date,a\n2024-01-01,9\n2024-01-08,9\n").Warns("sold nothing on most of the 8 days");
    }

    [Fact]
    public void History_goes_to_a_catalogue_a_workbook_a_report_and_an_edited_order()
    {
        using var folder = new Scratch();
        var catalogue = folder.Write(
            "shop.csv",
            "SKU;Unit cost;Price;Shelf;demand\nRoll;0,25;1;A;crisp 5\nSeeded roll;0,5;1;B;\nCake;2;5;C;normal 9,5 2\n"
        );
        Run.With("estimate", folder.Write("sales.csv", Wide()), "--into", catalogue, "-o", catalogue)
            .Warns("\"Cake\" is not in the history")
            .Warns("replaces its demand cell");
        Assert.Equal(
            "product,cost,price,Shelf,demand,low,likely,high\nRoll,0.25,1,A,,0.5,14.5,28.5\nSeeded roll,0.5,1,B,,5,145,285\nCake,2,5,C,normal 9.5 2,,,\n",
            File.ReadAllText(catalogue)
        );
        Assert.Contains("<svg", Run.With("plan", catalogue, "--format", "html").Succeeded.Output, StringComparison.Ordinal);

        using var book = Workbooks.Open(Run.With("plan", catalogue, "--format", "xlsx"));
        Assert.Equal(("order", 21.5), (book.Worksheet(1).Cell("I1").GetText(), book.Worksheet(1).Cell("I2").GetDouble()));
        book.Worksheet(1).Cell("I2").Value = 30;
        Near.Relative(14.5 - 0.25 * 30, Run.Of("evaluate - --format json", Workbooks.Save(book)).Numbers("profit")[0]);
        Run.With("estimate", folder["sales.csv"], "--into", folder.Write("other.csv", Run.Example))
            .Fails(1, "names none of the history's products");
    }

    [Fact]
    public void Filling_a_catalogue_keeps_the_meaning_of_its_orders()
    {
        using var folder = new Scratch();
        var filled = Run.With(
            "estimate",
            folder.Write("sales.csv", Wide()),
            "--into",
            folder.Write("shop.csv", "product;cost;price;order\nroll;10,5;15;1.250\n")
        );
        Assert.Equal([1250], Run.Of("evaluate - --format json", filled.Succeeded.Bytes).Numbers("order"));
    }

    private static string Wide(string spelling = "yyyy-MM-dd") =>
        "date,roll,seeded_roll\n"
        + string.Concat(Days.Select(day => $"{day.ToString(spelling, CultureInfo.InvariantCulture)},{day.Day},{10 * day.Day}\n"));
}
