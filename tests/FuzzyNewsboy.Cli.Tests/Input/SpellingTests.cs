using System.Text;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>Files as people save them give the same plan as a clean one.</summary>
public class SpellingTests
{
    private const string Clean =
        "product,cost,price,low,likely,high,substitute,tau,min_order\nCrème,1000.99,1500.5,4000,5000,6000,00123,0.6,10\n00123,6,10,600,700,800,,,\n";

    private static readonly string Expected = Run.Of("plan - --format json", Clean).Succeeded.Output;

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-8", false, "\r\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-32", true, "\n")]
    [InlineData("windows-1252", false, "\r\n")]
    public void Any_encoding_and_line_end(string name, bool marked, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        Assert.Equal(
            Expected,
            Run.Of(
                "plan - --format json",
                [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean.ReplaceLineEndings(lineEnd))]
            ).Succeeded.Output
        );
    }

    [Theory]
    [InlineData(
        "product;cost;price;low;likely;high;substitute;tau;min_order\nCrème;1.000,99 €;1 500,50 €;4.000;5.000;6.000;00123;60 %;10\n00123;6;10;600;700;800;;;"
    )]
    [InlineData(
        "sep=^\nproduct^cost^price^low^likely^high^substitute^tau^min_order\nCrème^1000.99^1500.5^4e3^5E+03^6000^00123^.6^10\n00123^6^10^600^700^800"
    )]
    [InlineData(
        "Spring buy\t\n\n\t\t\nMOQ\tSKU\tUnit Cost ($)\tSelling price\tPessimistic\t Most likely \tOPTIMISTIC\tSubstitute\tτ\n10\tCrème\t$1,000.99\t1'500.50\t4,000\t5,000\t6,000\t 00123\t60%\n\n\t00123\t6\t10\t600\t700\t800\n\tTotal\t\t\t4,600\t5,700\t6,800"
    )]
    [InlineData(
        "\"Item\",\"cost\",\"price\",\"low\",\"likely\",\"high\",\"substitute\",\"tau (%)\",\"Min. order\"\n\"Crème\",\"USD 1,000.99\",\"1500.5\",4000,5000,6000,=\"00123\",60,10\n=\"00123\",6,10,600,700,800,,,\nTOTAL,1006.99,1510.5,4600,5700,6800,,,"
    )]
    public void Any_delimiter_header_and_number(string text) =>
        Assert.Equal(Expected, Run.Of("plan - --format json", text).Succeeded.Output);

    [Fact]
    public void Row_numbers_count_blank_rows_and_titles() =>
        Run.Of("plan -", "Title\n\nproduct,cost,price,demand\n\n\"a\nb\",1,2,crisp 1\n\n\nc,x,2,crisp 1\n")
            .Fails(1, "row 8, column cost");

    [Fact]
    public void A_substitute_matches_whatever_its_case_and_spacing() =>
        Assert.Equal(
            Run.Of("plan --example --format json").Output,
            Run.Of("plan - --format json", Run.Example.Replace(",P-II,1", ", p-ii\u00A0,1", StringComparison.Ordinal)).Output
        );

    [Fact]
    public void The_decimal_mark_is_decided_once_and_never_guessed()
    {
        const string Doubtful = "product;cost;price;low;likely;high\na;1;2;1,250;1,250;1,250\n";
        Run.Of("plan -", Doubtful)
            .Fails(1, "row 2, column low: \"1,250\": could be 1250 or 1.25", "--decimal point or --decimal comma");
        Assert.Equal([1250], Run.Of("plan - --format json --decimal point", Doubtful).Numbers("order"));
        Assert.Equal([1.25], Run.Of("plan - --format json --decimal comma", Doubtful).Numbers("order"));
        Assert.Equal([1.25, 3], Run.Of("plan - --format json", Doubtful + "b;0,5;2;3;3;3\n").Numbers("order"));
        Assert.Equal(
            [1.255],
            Run.Of("plan - --format json", "product,cost,price,low,likely,high\na,1,2,1.255,1.255,1.255\n").Numbers("order")
        );
        Run.Of("plan -", Doubtful + "b;0,5;2.5;3;3;3\n")
            .Fails(1, "\"2.5\": is not a number with a decimal comma, and \"0,5\" in row 3 shows");
    }

    [Theory]
    [InlineData("triangle 400 500 600", 500)]
    [InlineData("Triangle(400, 500, 600)", 500)]
    [InlineData("trapezoid 400 480 520 640", 510)]
    [InlineData("interval 400 600", 500)]
    [InlineData("crisp 500.5", 500.5)]
    [InlineData("power 0 30 30 90 2 3", 32.5)]
    [InlineData("piecewise 0:0 10:0,5 20:1 40:0", 20)]
    [InlineData("samples 12 15 9 -4", 9)]
    [InlineData("normal 500 8", 500)]
    [InlineData("lognormal 1 1", 4.4816890703380645)]
    [InlineData("poisson 50", 50)]
    public void Every_shape_can_be_typed(string demand, double mean)
    {
        var run = Run.Of("plan - --format json", $"product;cost;price;demand\na;1;3;{demand}");
        Near.Relative(mean, run.Numbers("sales")[0] + run.Numbers("shortage")[0], 1e-10);
    }

    [Theory]
    [InlineData("salvge", "salvage")]
    [InlineData("Penalty per lost sale", "penalty")]
    [InlineData("pakc", "pack")]
    [InlineData("service", "service_level")]
    public void A_misspelt_optional_header_draws_a_warning(string header, string meant) =>
        Run.Of("plan -", $"product,cost,price,demand,{header}\na,1,2,crisp 1,0.5")
            .Warns($"column \"{header}\" is not read; if it is the {meant}");

    [Fact]
    public void Every_unread_column_is_named_and_no_unit_is_dropped()
    {
        Run.Of("plan -", "product,cost (EUR),price (USD),demand,MOQ (cases),Shelf\na,1,2,crisp 1,5,B")
            .Warns("no part in the plan: \"MOQ (cases)\", \"Shelf\"")
            .Warns("both EUR and USD");
        Run.Of("plan -", "product,cost (¢),price,demand,salvage %\n")
            .Fails(1, "\"cost (¢)\" must hold plain amounts", "\"salvage %\" must hold plain amounts");
        Run.Of("plan -", "product,cost,price,demand,pack,min_order,max_order\na,1,2,crisp 15,12,13,20")
            .Warns("the only order allowed is 0");
        Assert.Empty(
            Run.Of("plan -", "product,cost,price,demand,pack,min_order,max_order\na,1,2,crisp 15,0.1,0.3,0.3").Succeeded.Messages
        );
    }

    [Theory]
    [InlineData("Total (2 items),16,25,1000,1200,1400", "P-I P-II")]
    [InlineData(
        "Bakery Total,16,25,1000,1200,1400\nc,1,2,3,4,5\nDeli Total,1,2,3,4,5\nGrand Total,17,27,1003,1204,1405",
        "P-I P-II c"
    )]
    [InlineData("Total,16,30,10,20,30\nTotally Nuts,1,2,3,4,5", "P-I P-II Total Totally Nuts")]
    public void Totals_are_known_by_their_sums(string rows, string products)
    {
        Assert.Equal(products, string.Join(' ', Run.Of("plan - --format json", Run.Example + rows).Texts("product")));
        Assert.Equal(
            products,
            string.Join(
                ' ',
                Run.Of("evaluate - --format json", Run.Of("plan - --format csv", Run.Example + rows).Bytes).Texts("product")
            )
        );
    }

    [Fact]
    public void A_brand_called_Total_is_a_product() =>
        Assert.Equal(
            ["P-I", "P-II", "Total"],
            Run.Of("plan - --format json", Run.Example + "Total,2,3,10,20,30,,").Warns("planned as a product").Texts("product")
        );

    [Fact]
    public void Another_code_page_can_be_named()
    {
        var bytes = CodePagesEncodingProvider.Instance.GetEncoding(1250)!.GetBytes("product,cost,price,demand\nŻółć,1,2,crisp 1");
        Run.Of("plan -", bytes).Warns("read as Windows-1252");
        Assert.Equal(["Żółć"], Run.Of("plan - --format json --encoding windows-1250", bytes).Texts("product"));
        Run.Of("plan -", [.. Encoding.UTF8.GetPreamble(), .. bytes]).Fails(1, "is not valid utf-8");
    }
}
