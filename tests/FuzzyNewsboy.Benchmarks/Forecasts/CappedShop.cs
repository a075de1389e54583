using FuzzyNewsboy.Files;
using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>A shop that follows the orders through the test days, and so learns only from what they let it sell.</summary>
internal static class CappedShop
{
    public static Dictionary<Day, double> Orders(Business business, double ratio)
    {
        using var stream = File.OpenRead(business.Path);
        var file = InputFile.From(business.Path, stream);
        var history = SalesHistory.Read(file, new() { Features = business.Features }).Value!.ToHistory(new()).Value!;
        var question = Question.Of(history, new() { From = Business.Date(business.From), To = Business.Date(business.To) });
        var (replay, orders) = (new Replay(history, question), new Dictionary<Day, double>());
        foreach (var period in question.Periods)
        {
            var stocks = Array.ConvertAll(replay.Predict(period), prediction => prediction.Demand()!.Quantile(ratio));
            replay.Stock(stocks);
            foreach (var (series, stock) in history.Series.Zip(stocks))
                orders[new Day($"{history.Timeline.DateOf(period):O}", series.Shop!, series.Product)] = stock;
        }

        return orders;
    }
}
