using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Benchmarks;

/// <summary>What each of the forecaster's terms adds to the score, on days before the test days.</summary>
internal static class TermEarnings
{
    public static IEnumerable<string> Table(string data)
    {
        var bakery = Scorer(Business.Bakery(data) with { From = "2017-01-15", To = "2018-07-07" });
        var fresh = Scorer(Business.Fresh(data) with { From = "2024-05-01", To = "2024-06-02" });
        var whole = (Bakery: bakery(null), Fresh: fresh(null));
        yield return "| Term | Bakery | Fresh goods |\n| --- | --- | --- |";
        foreach (var term in OptionalTerms.Names)
            yield return $"| {term} | {whole.Bakery - bakery(term):F4} | {whole.Fresh - fresh(term):F4} |";
    }

    private static Func<string?, double> Scorer(Business business)
    {
        var (asRead, question) = InProcess.Of(business);

        // The score is on sales, so no day counts as sold out.
        History history = new(asRead.Series.Select(series =>
            new Series(series.Product, series.Sales.Select(sale => new Sale(sale.Date, sale.Quantity)))
            {
                Shop = series.Shop,
                Features = series.Features,
            }
        ));
        return omitted =>
        {
            var replay = new Replay(history, question with { Omitted = omitted });
            var shapes = (
                from period in question.Periods
                from one in history.Series.Zip(replay.Predict(period))
                select (new Day($"{history.Timeline.DateOf(period):O}", one.First.Shop!, one.First.Product), one.Second.Demand())
            ).ToDictionary();
            return business.Score((day, ratio) => shapes[day]?.Quantile(ratio) ?? 0);
        };
    }
}
