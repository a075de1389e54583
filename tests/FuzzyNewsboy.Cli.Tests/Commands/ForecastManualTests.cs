namespace FuzzyNewsboy.Cli.Tests;

/// <summary>What the README shows of a buyer's morning.</summary>
public class ForecastManualTests
{
    [Fact]
    public async Task Morning()
    {
        using var scratch = new Scratch();
        var run = Run.Of(
            $"plan - --history {scratch.Write("till.csv", Till.Bakery)}",
            "product,cost,price,pack\nRoll,0.12,0.40,10\nPretzel,0.45,0.90,6\n"
        );
        var orders = run.Succeeded.Output[..run.Output.IndexOf("\n\nExpected", StringComparison.Ordinal)];
        await Verify($"$ fuzzy-newsboy plan shop.csv --history till-export.csv\n{orders}").UseFileName("manual-morning");
    }
}
