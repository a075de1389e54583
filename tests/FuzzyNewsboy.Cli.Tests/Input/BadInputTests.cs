using System.Text;

namespace FuzzyNewsboy.Cli.Tests;

public class BadInputTests
{
    private const string Header = "product,cost,price,low,likely,high\n";

    [Fact]
    public Task Every_error_is_reported_in_one_run()
    {
        var run = Run.Of(
            "plan -",
            """
            product,Unit cost,price,low,likely,high,demand,salvage,substitute,tau,pack
            Brie,ten,15,500,400,600,,,Chedar,1.5,0
            Cheddar,6,10,-1,700,800,,7,,0.5,
            ,6,,600,700,1e16,,,,,
            Cheddar,6%,10,,,,normal 5,,,,
            Edam,1,2,1,2,3,crisp 4,,Feta,0.5,
            Feta,1,2,,,,triangle 3 2 1,,Edam,,
            Gouda,1,2,,,,"samples 100,200,300",,Gouda,1,
            Havarti,1,2,,,,beta 1 2,,Brie,1,
            Jarlsberg,1,2,1,2,3,,,Brie,1,
            Manchego,1,5,2,1,2,3,,,,,6
            """
        );
        run.Fails(1);
        return Verify(run.Messages);
    }

    [Fact]
    public void Errors_past_the_twentieth_are_counted()
    {
        var run = Run.Of("plan -", Header + string.Concat(Enumerable.Range(0, 50).Select(i => $"p{i},x,2,1,2,3\n")));
        run.Fails(1, "row 21, column cost", "... and 30 more errors.");
        Assert.Equal(21, run.Messages.Count('\n'));
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData(Header, "no products")]
    [InlineData("a,b\n1,2", "has no header row with the columns")]
    [InlineData("product,cots,price,low,likely\n", "there is no cost column; if it is \"cots\"", "there is no high column")]
    [InlineData(
        "product,cost,cost,Sale price,Retail price,demand\n",
        "\"cost\" and \"cost\"",
        "\"Sale price\" and \"Retail price\""
    )]
    [InlineData("product,cost,price,low (000s),likely,high\n", "there is no low column")]
    [InlineData("product,cost,price,demand,service level %\na,1,2,crisp 1,0.9", "could be a share or")]
    [InlineData(
        Header + "a,x,2,1,2,3\n\"b,1,2,1,2,3\nc,1,2,1,2,3\n",
        "row 2, column cost",
        "row 3: has a quote that is never closed"
    )]
    [InlineData(Header + "a,1,2,1,2,\"3", "row 2: has a quote that is never closed")]
    [InlineData("\u0001\u0002\0\0binary", "neither text nor an xlsx workbook")]
    [InlineData("PK\u0003\u0004 cut short", "is damaged")]
    public void An_unreadable_file_says_why(string text, params string[] fragments) => Run.Of("plan -", text).Fails(1, fragments);

    [Fact]
    public void A_missing_file_says_so()
    {
        using var folder = new Scratch();
        Run.With("plan", folder["none.csv"]).Fails(1, "none.csv: there is no such file");
        Run.With("plan", folder[""]).Fails(1, "is a folder");
    }

    [Fact]
    public void Sizes_beyond_the_limits_are_refused()
    {
        Run.Of("plan -", $"{Header}{new string('a', 2_000_001)},1,2,1,2,3")
            .Fails(1, "row 2: is longer than the limit of 2,000,000 characters");
        Run.Of("plan -", Header + new string('\n', 20_000_002)).Fails(1, "limit of 20,000,000 rows");
        Run.Of("plan -", Header + "a" + new string(',', 20_000)).Fails(1, "limit of 16,384 columns");
        Run.Of("plan -", "product,cost,price,demand\na,1,2,lognormal 50 1").Fails(1, "must be at most 1e15");
    }

    [Fact]
    public void A_cell_holds_a_hundred_thousand_samples() =>
        Assert.Equal(
            [149_999],
            Run.Of(
                    "plan - --format json",
                    $"product,cost,price,demand\na,1,2,samples {string.Join(' ', Enumerable.Range(100_000, 100_000))}"
                )
                .Numbers("order")
        );

    [Property(MaxTest = 1500)]
    public Property A_mangled_file_gives_a_plan_or_an_error()
    {
        (string Command, byte[] Bytes)[] samples =
        [
            ("plan - --format csv", Run.Of("template").Bytes),
            ("evaluate - --format json", Run.Of("plan --example --format csv").Bytes),
            (
                "plan -",
                "product;cost;price;demand\na;1,5;3 €;piecewise 0:0 5:1 9:0\nb;1;2;normal 50 8\nc;1;2;power 1 2 3 4 2 2\nTotal;;;"u8.ToArray()
            ),
            ("plan - --format xlsx", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Run.Example)]),
            ("plan -", Workbooks.Example()),
            ("estimate - --last 2", "date,a,b\n13/01/2024,1,2\n14/01/2024,3,4\n15 Jan 2024,5,6\n"u8.ToArray()),
            ("estimate - --missing zero", "date,product,quantity\n2024-01-01,a,1\n2024-01-03,b,2\n"u8.ToArray()),
            ("estimate - --missing zero", "item,store,2026-W10,2026-W11,Total\na,N,1,2,3\na,S,-4,2,6\n"u8.ToArray()),
            ("estimate -", "Jahr;Monat;Artikel;Menge;Storno\n2026;März;a;1;\n2026;4;a;2;ja\n"u8.ToArray()),
            (
                "estimate - --time-zone +01:00",
                "Name,Created at,Lineitem name,Lineitem quantity\n#1,2026-03-07 23:12:44 -0500,a,1\n#1,,b,2\n"u8.ToArray()
            ),
        ];
        var edit = Any.Whole(0, 5).Zip(Any.Whole(0, 9999).Zip(Any.Whole(0, 9999)));
        return Prop.ForAll(Any.Whole(0, samples.Length - 1), Any.Many(1, 4, edit), (sample, edits) =>
        {
            var (command, original) = samples[sample];
            List<byte> bytes = [.. original];
            foreach (var (kind, (place, choice)) in edits.TakeWhile(_ => bytes.Count > 0))
                Mangle(bytes, kind, place % bytes.Count, choice, original);

            var run = Run.Of(command, [.. bytes]);
            Assert.DoesNotContain("fault in fuzzy-newsboy", run.Messages, StringComparison.Ordinal);
            if (run.ExitCode != 0)
                run.Fails(1, "error: standard input");
            else
                Assert.NotEmpty(run.Bytes);
        });
    }

    private static void Mangle(List<byte> bytes, int kind, int at, int choice, byte[] original)
    {
        string[] insertions =
        [
            ",", "\"", "\n", "\r", ";", "-", ".", "%", "e9", "e-320", "e999", "NaN", " ", "'", "=", "😀", "0", ":", "#",
        ];
        switch (kind)
        {
            case 0:
                bytes.RemoveRange(at, Math.Min(1 + choice % 12, bytes.Count - at));
                break;
            case 1:
                bytes[at] = (byte)(choice % 256);
                break;
            case 2:
                bytes.RemoveRange(at, bytes.Count - at);
                break;
            case 3:
                bytes.InsertRange(at, original.Skip(choice % original.Length).Take(40));
                break;
            default:
                bytes.InsertRange(at, Encoding.UTF8.GetBytes(insertions[choice % insertions.Length]));
                break;
        }
    }
}
