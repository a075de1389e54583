using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>A shop that follows the orders through the test days, and so learns only from what they let it sell.</summary>
internal static class CappedShop
{
    public static Dictionary<Day, double> Orders(Business business, double ratio)
    {
        var (history, question) = InProcess.Of(business);
        var (replay, orders) = (new Replay(history, question), new Dictionary<Day, double>());
        foreach (var period in question.Periods)
        {
            var stocks = Array.ConvertAll(replay.Predict(period), prediction => prediction.Demand()!.Quantile(ratio));
            var date = history.Timeline.DateOf(period);
            replay.Live(place => Capped(history.Series[place].On(date), stocks[place]));
            foreach (var (series, stock) in history.Series.Zip(stocks))
                orders[new Day($"{date:O}", series.Shop!, series.Product)] = stock;
        }

        return orders;
    }

    private static Sale? Capped(Sale? sale, double stock) =>
        sale is { Quantity: { } demand } day ? day with { Quantity = Math.Min(demand, stock), SoldOut = demand >= stock } : sale;
}
