using System.Runtime.CompilerServices;
using System.Text.Json;

namespace FuzzyNewsboy.Forecasting.Tests;

/// <summary>The JSON that callers of release f38c010 saved: one value of each type that it could read back.</summary>
public class ReleasedJsonTests
{
    [Theory]
    [InlineData(typeof(ForecastSet))]
    [InlineData(typeof(Backtest))]
    [InlineData(typeof(Sale))]
    [InlineData(typeof(ForecastOptions))]
    [InlineData(typeof(BacktestOptions))]
    public void A_saved_value_opens_whole(Type type)
    {
        var saved = Saved().GetProperty(type.Name);
        Fields.AreKept(saved, JsonSerializer.SerializeToElement(saved.Deserialize(type)), _ => 0);
    }

    private static JsonElement Saved([CallerFilePath] string source = "") =>
        JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(Path.Combine(Path.GetDirectoryName(source)!, "results.json")));
}
