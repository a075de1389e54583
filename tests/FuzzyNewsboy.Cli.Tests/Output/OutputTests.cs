using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace FuzzyNewsboy.Cli.Tests;

public class OutputTests
{
    private static readonly string[] AwkwardNames =
    [
        "=1+2",
        "'=1+2",
        "''+x",
        "@SUM(A1)",
        "-2+3",
        "-5",
        "'tis",
        "00123",
        "1e5",
        "12\" pizza, thin",
        "two\nlines",
        "<script>alert(1)</script>",
        "\u001b[31mred\u202E",
        "_x0041_",
        "抹茶 🍵",
    ];

    private static string Awkward =>
        "product,cost,price,demand\n"
        + string.Concat(
            AwkwardNames.Select(name =>
                $"\"{(name.StartsWith('\'') && name != "'tis" ? "'" : "")}{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\",1,2,crisp 5\n"
            )
        );

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void A_name_reads_back_unchanged(string format) =>
        Assert.Equal(
            AwkwardNames,
            Run.Of("evaluate - --format json", Run.Of($"plan - --format {format}", Awkward).Succeeded.Bytes).Texts("product")
        );

    [Fact]
    public void A_name_is_never_a_formula_or_markup()
    {
        Assert.DoesNotMatch(new Regex("^\"?([=+@]|-2)", RegexOptions.Multiline), Run.Of("plan - --format csv", Awkward).Output);
        Assert.DoesNotMatch(
            "[\u001b\u202E]",
            Run.Of("plan - --explain", Awkward).Output + Run.Of("plan -", Awkward + Awkward).Messages
        );
        Assert.DoesNotMatch("<script|\u001b", Run.Of("plan - --format html", Awkward).Succeeded.Output);

        using var book = Workbooks.Open(Run.Of("plan - --format xlsx", Awkward));
        Assert.All(book.Worksheet("Plan").Column(1).CellsUsed(), cell =>
            Assert.Equal((false, XLDataType.Text), (cell.HasFormula, cell.DataType))
        );
    }

    [Fact]
    public void A_workbook_has_real_numbers_formats_and_a_frozen_header()
    {
        using var book = Workbooks.Open(Run.Of("plan --example --format xlsx"));
        var (sheet, totals) = (book.Worksheet("Plan"), book.Worksheet("Totals"));
        Assert.Equal(
            (1, "spend", 4080, "#,##0.00"),
            (
                sheet.SheetView.SplitRow,
                sheet.Cell("J1").GetText(),
                sheet.Cell("J3").Value.GetNumber(),
                sheet.Cell("J3").Style.NumberFormat.Format
            )
        );
        Assert.Equal(
            ("profit", Run.Of("plan --example --format json").Profit),
            (totals.Cell("F1").GetText(), totals.Cell("F2").Value.GetNumber())
        );
    }

    [Fact]
    public void CSV_keeps_every_input_column_in_a_portable_form() =>
        Assert.StartsWith(
            "product,cost,price,demand,Note,input_Sales,input_order,order,spend,"
                + "profit_alone,profit,sales,shortage,substituted,leftover,fill_rate,service,decided_by,free_order,rule_cost,"
                + "stock\na,1000.99,2000,crisp 2.5,\"'=x, y\",\"1,5\",soon,2.5,",
            Run.Of(
                "plan - --format csv",
                "SKU;Cost;Price;Demand;Note;Sales;Order\na;1.000,99 €;2.000;crisp 2,5;=x, y;1,5;soon"
            ).Succeeded.Output,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("a-b c,1.5,2,crisp 1,x y")]
    [InlineData("-a,1.5,2,crisp 1,x")]
    [InlineData("a,1.5,2,crisp 1,-x")]
    [InlineData("a,1.5,2,crisp 1,=x")]
    [InlineData(" a ,1.5,2, crisp 1,x")]
    [InlineData("a,USD 1.5,2,crisp 1,x")]
    [InlineData("a,1.5,2,crisp 1")]
    [InlineData("a,1.5,2,crisp 1,x,")]
    public void Copying_a_whole_row_equals_copying_its_cells(string row)
    {
        var text = $"product,cost,price,demand,note\r\n{row}\r\n";
        Assert.Equal(
            Run.Of("plan - --format csv", text.Replace(',', ';')).Succeeded.Output,
            Run.Of("plan - --format csv", text).Output
        );
    }

    [Theory]
    [InlineData("plan - --explain --budget 9000000000 --whole")]
    [InlineData("compare -")]
    [InlineData("sweep -")]
    public void Tables_fit_80_columns(string command)
    {
        var name = string.Concat(Enumerable.Repeat("Very long 名前 ", 9));
        var text =
            $"product,cost,price,low,likely,high,substitute,tau\n{name},1000,1500,4000000,5000000,6000000,b,1\nb,600,1000,6000000,7000000,8000000,,";
        Assert.All(Run.Of(command, text).Succeeded.Output.Split('\n'), line =>
            Assert.True(line.Length + line.Count(letter => letter > 0x2E80) <= 80, line)
        );
    }

    [Fact]
    public void A_small_pack_prints_in_full() =>
        Assert.Matches(@"a +10\.125 ", Run.Of("plan -", "product,cost,price,demand,pack\na,1,2,crisp 10.13,0.125").Output);

    [Fact]
    public void An_order_with_no_pack_prints_two_decimals() =>
        Assert.Matches(@"a +10\.02 ", Run.Of("plan -", "product,cost,price,demand\na,1,2,crisp 10.015625").Output);

    [Theory]
    [InlineData("plan --example", 7)]
    [InlineData("sweep --example", 1)]
    [InlineData("compare --example", 0)]
    public void A_page_is_self_contained(string command, int charts)
    {
        var page = Run.Of($"{command} --format html").Succeeded.Output;
        Assert.Equal(charts, Regex.Count(page, "<svg"));
        Assert.DoesNotMatch(@"https?:|src=|href=|url\(|@import|NaN|Infinity", page);
    }

    [Fact]
    public void A_large_page_says_what_it_leaves_out()
    {
        var page = Run.Of(
            "plan - --format html",
            "product,cost,price,demand\n" + string.Concat(Enumerable.Range(0, 600).Select(i => $"p{i},1,2,crisp {i}\n"))
        ).Succeeded.Output;
        Assert.All(["Only the 6 products with the greatest spend, of 600", "Only the 500 rows", "p599: demand"], text =>
            Assert.Contains(text, page, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_failed_run_leaves_the_old_file_and_nothing_else()
    {
        using var folder = new Scratch();
        var path = folder.Write("plan.json", "old");
        Run.Of(["plan", "-", "-o", path], "nonsense"u8.ToArray()).Fails(1);
        Assert.Contains(
            "disk full",
            Assert
                .Throws<Failure>(() => OutputFile.Write(path, stream =>
                    {
                        stream.Write("half"u8);
                        throw new IOException("disk full");
                    }))
                .Message,
            StringComparison.Ordinal
        );
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal(["plan.json"], folder.Names);

        Run.With("plan", "--example", "-o", folder["none/plan.csv"]).Fails(1, "its folder does not exist");
        Assert.Empty(Run.With("plan", "--example", "-o", path).Succeeded.Bytes);
        Assert.Equal(Run.Of("plan --example --format json").Output, File.ReadAllText(path));
    }

    [Fact]
    public void Progress_shows_on_a_terminal_only()
    {
        using StringWriter screen = new(),
            log = new();
        foreach (var messages in new[] { screen, log })
        {
            using var line = new ProgressLine(
                new Terminal(Stream.Null, Stream.Null, () => messages) { IsInteractive = () => messages == screen }
            );
            line.Begin("Planning");
            line.Report(0.42);
            line.Draw();
        }

        Assert.Matches("^Planning 42 % +\r.* +\r$", screen.ToString());
        Assert.Empty(log.ToString());
    }
}
