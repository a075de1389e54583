using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files.Output;

/// <summary>A backtest as a buyer reads it: would this have made me money, and do its promises hold?</summary>
internal sealed class BacktestDocument(Backtest backtest, BacktestOptions options, bool isDaily)
{
    private bool IsBound => backtest.SoldOutFigures > 0;

    public static string Name(OrderingMethod method, bool isDaily) =>
        method switch
        {
            OrderingMethod.Forecast => "Forecast",
            OrderingMethod.LastWeek => isDaily ? "Last week" : "Last period",
            OrderingMethod.Estimate => "Estimate",
            OrderingMethod.SampleQuantile => "Sample quantile",
            OrderingMethod.Shop => "The shop",
        };

    public static string LevelsMissed(int orders) =>
        $"For {orders:N0} of the orders, max_order was too low for the service level, which gave way.";

    public Document Build(IEnumerable<Block> shares) =>
        new(
            "Backtest",
            $"{Show.Date(backtest.From)} to {Show.Date(backtest.To)}, {backtest.Series.Count:N0} series, "
                + (options.Catalogue is null ? $"price 1 and cost {Show.Short(1 - options.Ratio)}" : "the catalogue's prices"),
            [Methods(), Headline(), Service(), .. shares, new Paragraph([.. Remarks()])]
        );

    private static string Share(double? share) => Show.Percent(100 * share, 1);

    private static string Range(double least, double most) =>
        Share(least) == Share(most) ? Share(most) : $"{Show.Amount(100 * least, 1)} to {Share(most)}";

    private Listing Methods()
    {
        var decimals = backtest.Results.Max(result => result.Ordered) >= 1000 ? 0 : 2;
        return new(
            null,
            [
                new("Orders from", IsText: true),
                new("Profit"),
                new("Waste"),
                new("Lost sales"),
                new("Service"),
                new("Promised", 1),
            ],
            backtest.Results.Count,
            row => Cells(backtest.Results[row])
        );

        string[] Cells(MethodResult result) =>
            [
                Name(result.Method, isDaily),
                Show.Amount(result.Profit),
                Show.Amount(result.Waste, decimals),
                Show.Amount(result.LostSales, decimals),
                Range(result.ServiceAtLeast, result.Service),
                Share(result.PromisedService),
            ];
    }

    private Figures Headline()
    {
        var (ours, rivals) = (backtest.Results[0], backtest.Results.Skip(1).ToList());
        return new([
            new("Profit earned", Show.Amount(ours.Profit), IsBound ? "at least" : ""),
            new(
                "Profit promised",
                Show.Amount(ours.PromisedProfit!.Value),
                Against(ours.PromisedProfit.Value, ours.Profit, IsBound ? "that least" : "what was earned")
            ),
            .. new[]
            {
                rivals.Where(rival => rival.Method != OrderingMethod.Shop).MaxBy(rival => rival.Profit),
                rivals.Find(rival => rival.Method == OrderingMethod.Shop),
            }
                .OfType<MethodResult>()
                .Select(rival => new Figure(
                    rival.Method == OrderingMethod.Shop ? "Gain over the shop" : "Gain over the best rule",
                    Show.Amount(ours.Profit - rival.Profit),
                    Against(
                        ours.Profit,
                        rival.Profit,
                        Name(rival.Method, isDaily).ToLowerInvariant() + (IsBound ? ", on sales alone" : "")
                    )
                )),
            .. backtest is { JointProfit: { } joint, SeparateProfit: { } separate }
                ? [new("Gain of joint orders", Show.Amount(joint - separate), Against(joint, separate, "separate ones"))]
                : Array.Empty<Figure>(),
        ]);

        static string Against(double value, double other, string what) =>
            other > 0 ? $"{Show.Percent(100 * Math.Abs(value / other - 1), 1)} {(value < other ? "below" : "above")} {what}" : "";
    }

    private Listing Service() =>
        new(
            "Service at each level of the forecast",
            [new("Level"), new("Promised"), new("Reached")],
            backtest.Service.Count,
            row =>
                backtest.Service[row] is var point
                    ? [Show.Percent(100 * point.Level, 0), Share(point.Promised), Range(point.ReachedAtLeast, point.Reached)]
                    : []
        );

    private IEnumerable<string> Remarks()
    {
        yield return "Service is the share of days on which the order met all demand. Closed days and whole units put the "
            + "promise above its level.";
        if (IsBound)
        {
            yield return $"{backtest.SoldOutFigures:N0} of {backtest.Figures:N0} figures sold out, so the comparison is a "
                + "bound. Demand on those days is "
                + "taken to be the sales, which favours small orders and the shop's own: true profits and lost sales are no "
                + "lower, "
                + "and waste no higher"
                + (
                    options.Catalogue?.Products.Any(product => product.Penalty > 0) == true
                        ? ", but for penalties on the unseen demand."
                        : "."
                );
        }

        if (backtest.StockFigures > 0 && backtest.StockFigures < backtest.Figures)
        {
            yield return $"The shop's own result is left out, as {backtest.Figures - backtest.StockFigures:N0} figures have no "
                + "stock.";
        }
        if (backtest.ServiceLevelsMissed > 0)
            yield return LevelsMissed(backtest.ServiceLevelsMissed);
        if (backtest.JointProfit is not null)
        {
            yield return "Orders are valued with the spill: what went to a substitute is taken out of its sales, and each "
                + "order's own shortfall is sent there at the catalogue's or the learned share. For that, a sold-out product "
                + "with a substitute has its estimated lost customers added to its sales, so its figures are no strict bound.";
        }
        if (backtest.ProfitInRange is { } share)
        {
            yield return $"The day's profit fell in the plan's range on {Share(share)} of days, where 80 % or a little more "
                + "should.";
        }
        if (backtest.ErrorCorrelation is { } correlation)
            yield return $"Errors of one shop's products have a rank correlation of {Show.Amount(correlation)}.";
        if (options.Catalogue is null)
            yield return "For your own prices and rules, give --into CATALOGUE.";
    }
}
