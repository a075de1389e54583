using System.Text.RegularExpressions;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>Everything that the manual shows the command line printing or drawing.</summary>
public class ManualTests
{
    [Theory]
    [InlineData("plan", "plan --example", "")]
    [InlineData("compare", "compare --example", "")]
    [InlineData("sweep", "sweep --example", "")]
    [InlineData("rules", "plan - --budget 350", "template")]
    [InlineData("template", "template", "")]
    public Task Output(string name, string command, string source) =>
        Verify(
                $"$ {(source.Length > 0 ? $"fuzzy-newsboy {source} | " : "")}fuzzy-newsboy {command}\n{Run.Of(command, Run.Of(source).Bytes).Succeeded.Output.TrimEnd()}"
            )
            .UseFileName($"manual-{name}");

    [Fact]
    public Task Shelf() =>
        Verify(
                $"$ cat shelf.csv\n{Shelves.Bakery}\n$ fuzzy-newsboy plan shelf.csv --model correlated --orders joint --whole\n"
                    + Run.Of("plan - --model correlated --orders joint --whole", Shelves.Bakery).Succeeded.Output.TrimEnd()
            )
            .UseFileName("manual-shelf");

    [Fact]
    public Task Errors() =>
        Verify(
                Run.Of(
                        "plan -",
                        "product,cost,price,low,likely,high,substitute,tau\nBrie,ten,15,500,400,600,Chedar,0.5\nCheddar,6,10,600,700,800,,\n"
                    )
                    .Messages.TrimEnd()
            )
            .UseFileName("manual-errors");

    [Fact]
    public Task Chart()
    {
        var svg = Regex
            .Match(
                Run.Of("plan --example --format html").Output,
                "<svg [^>]*The gain from substitution.*?</svg>",
                RegexOptions.Singleline
            )
            .Value;
        return Verify(
                svg.Replace(
                    "<svg ",
                    "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"528\" style=\"background:#fff\" ",
                    StringComparison.Ordinal
                ),
                "svg"
            )
            .UseDirectory("../../../docs")
            .UseFileName("gain");
    }
}
