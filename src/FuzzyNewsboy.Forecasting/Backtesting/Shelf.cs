using System.Globalization;

namespace FuzzyNewsboy.Forecasting;

/// <summary>The catalogue that a backtest plans with, and for each of its rows the series' place in the history, or -1.</summary>
internal sealed record Shelf(Catalogue Catalogue, int[] Places)
{
    private static readonly Triangle None = Triangle.Crisp(0);

    public static Shelf Of(History history, BacktestOptions options)
    {
        var rows = Enumerable.Range(0, options.Catalogue?.Products.Count ?? history.Series.Count);
        if (options.Catalogue is not { } catalogue)
        {
            return new(
                new(rows.Select(row => new Product(row.ToString(CultureInfo.InvariantCulture), 1 - options.Ratio, 1, None))),
                [.. rows]
            );
        }

        var places = history.Series.Select((series, place) => (series, place)).ToLookup(entry => entry.series.Product);
        return new(
            catalogue.WithRules(catalogue.Rules.Select(StartingEmpty)),
            [.. rows.Select(row => options.SeriesOfRow is { } find ? PlaceOf(find(row)) : Named(catalogue.Products[row].Name))]
        );

        int PlaceOf(Series? wanted) =>
            wanted is null
                ? -1
                : places[wanted.Product]
                    .Where(entry => entry.series.Shop == wanted.Shop)
                    .Select(entry => entry.place)
                    .FirstOrDefault(-1);

        int Named(string name) =>
            Checks
                .That.Holds(places[name].Count() <= 1, "product", name, "is sold in several shops, so SeriesOfRow must say which")
                .Then(places[name].Select(entry => entry.place).FirstOrDefault(-1));
    }

    public Series?[] SeriesIn(History history) => Array.ConvertAll(Places, place => place < 0 ? null : history.Series[place]);

    /// <summary>The catalogue's links between two series of one shop, in the history's names.</summary>
    public Spillover[] Spillovers(History history)
    {
        var (series, wiring) = (SeriesIn(history), Catalogue.Wiring);
        var spillovers =
            from link in Enumerable.Range(0, Catalogue.Links.Count)
            let source = series[wiring.From(link)]
            let substitute = series[wiring.To(link)]
            where source is not null && substitute is not null
            where substitute.Shop == source.Shop && substitute.Product != source.Product
            select new Spillover(source.Product, [substitute.Product]) { Shop = source.Shop, Tau = wiring[link].Tau };
        return [.. spillovers.DistinctBy(spillover => (spillover.Shop, spillover.Key))];
    }

    // Today's stock was not there on past days.
    private static BuyingRules StartingEmpty(BuyingRules rules) =>
        rules.Terms is { } terms ? rules with { Terms = terms with { OnHand = 0, OnOrder = 0 } } : rules;

    /// <summary>The catalogue with these demands. A row with none has no demand that day.</summary>
    public Catalogue With(Func<int, FuzzyNumber?> demandOf) =>
        Catalogue.WithProducts(Catalogue.Products.Select((product, row) => product with { Demand = demandOf(row) ?? None }));
}
