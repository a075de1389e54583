using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>The options for reading any file.</summary>
public class ReadingTests
{
    [Theory]
    [InlineData("estimate", "Tarih;Ürün adı;Adet;Tutar\n2026-03-07;Bun;10;2,50\n2026-03-14;Bun;10;2,50")]
    [InlineData("estimate", "day,$ ref,n\n07/03/2026,Bun,10\n08/03/2026,Bun,10")]
    [InlineData("estimate", "date,Item,Qty\n2026-03-07,Bun,10\n2026-03-07,,3")]
    [InlineData("estimate", "date,Item,Qty\n2026-03-07,Bun,10\n,Bun,3")]
    [InlineData("estimate", "Opened,Shipped,What,Qty\n2026-03-07,2026-03-09,Bun,10")]
    [InlineData("plan", "product,cots,Sale price,Retail price,demand\nBun,1,2,3,crisp 10")]
    [InlineData("plan", "product;cost;price;price;low;likely;high\nBun;1;1,250;3;10;10;10")]
    public void Following_a_refusal_leads_to_the_result(string command, string text)
    {
        List<string> args = [command, "-", "--format", "json"];
        var bytes = System.Text.Encoding.UTF8.GetBytes(text);
        for (var tries = 0; tries < 3 && Run.Of([.. args], bytes) is { ExitCode: not 0 } refusal; tries++)
        {
            var advice = Regex.Match(refusal.Messages, """error: .*? give(?: (--\S+) (?:"([^"]*)"|'([^']*)'|([^\s;]+)))+""");
            Assert.True(advice.Success, refusal.Messages);
            args.AddRange(
                advice.Groups.Values.Skip(1).SelectMany(part => part.Captures).OrderBy(at => at.Index).Select(at => at.Value)
            );
        }

        var run = Run.Of([.. args], bytes);
        Assert.Equal(("Bun", 10), (run.Texts("product").Single(), run.Numbers(command == "plan" ? "order" : "likely")[0]));
    }

    [Theory]
    [InlineData("--column product=Ref --column product=Nr --column quantity=N --column cost=Buy --where Till=1 --where Live=y")]
    [InlineData(
        "--column history:product=Ref --column catalogue:product=Nr --column history:quantity=N --column cost=Buy "
            + "--where history:Till=1 --where catalogue:Live=y --decimal catalogue:point"
    )]
    public void Each_option_reaches_the_file_that_it_is_for(string options)
    {
        using var folder = new Scratch();
        var catalogue = folder.Write("shop.csv", "Nr,Buy,price,Live\na,1,2,y\nb,1,2,n");
        Assert.Equal(
            "product,cost,price,Live,low,likely,high\na,1,2,y,5,5,5\n",
            Run.Of(
                ["estimate", "-", "--into", catalogue, .. options.Split(' ')],
                "date,Ref,N,Till\n2026-03-07,a,5,1\n2026-03-07,a,9,2"u8.ToArray()
            ).Succeeded.Output
        );
    }

    [Fact]
    public void One_workbook_may_hold_both_files()
    {
        using var folder = new Scratch();
        File.WriteAllBytes(
            folder["shop.xlsx"],
            Workbooks.Example(sheet =>
            {
                sheet.CopyTo("Autumn").Cell("A3").SetValue("Pumpkin");
                sheet.Workbook.AddWorksheet("Sales").Cell(1, 1).InsertData(new object[][] { ["date", "P-I"], ["2026-03-07", 5] });
            })
        );
        string[] args = ["estimate", folder["shop.xlsx"], "--into", folder["shop.xlsx"], "--sheet", "Sales"];
        Run.With(args).Fails(1, "--sheet catalogue:Spring");
        Assert.Matches("P-I,10,15,5,5,5,.*\nPumpkin", Run.With([.. args, "--sheet", "catalogue:Autumn"]).Succeeded.Output);
    }

    [Fact]
    public void A_zone_may_be_an_offset() =>
        Run.Of("estimate - --time-zone -08:00 --weekday sat", "date,a\n2026-03-08T07:30:00Z,5").Warns("rests on only 1");

    [Fact]
    public void CSV_can_start_with_a_byte_order_mark() =>
        Assert.Equal([0xEF, 0xBB, 0xBF, .. Run.Of("template").Bytes], Run.Of("template --bom").Bytes);

    [Theory]
    [InlineData("plan --example --budgte 500", "plan has no option --budgte; did you mean --budget?")]
    [InlineData("plan x.csv --modle=paper", "plan has no option --modle; did you mean --model?")]
    [InlineData("plan -budget 500 x.csv", "did you mean --budget?")]
    [InlineData("evaluate --example --budget 5", "it is for order, plan, sweep")]
    [InlineData("paln --example", "there is no command paln; did you mean plan?")]
    [InlineData("plan --example -o --whole", "-o needs a value, but is followed by --whole")]
    [InlineData("estimate x.csv --into --bom", "--into needs a value")]
    [InlineData("plan --example --column Menge", "ROLE=HEADER")]
    [InlineData("plan --example --column quantity=low", "is not one of the roles: product, shop, cost")]
    [InlineData("plan --example --column cost=low --column cost=high", "both low and high")]
    [InlineData("plan --example --where product", "HEADER=VALUE")]
    [InlineData("plan --example --where history:a=b", "none is read")]
    [InlineData("plan --example --sheet a --sheet b", "twice")]
    [InlineData("plan --example --bom", "--bom is for CSV")]
    [InlineData("estimate - --time-zone Mars/Olympus", "--time-zone")]
    public void A_slip_is_named_and_nothing_else_is_blamed(string command, string problem)
    {
        var run = Run.Of(command);
        run.Fails(2, problem);
        Assert.Equal(1, Regex.Count(run.Messages, "error: "));
    }
}
