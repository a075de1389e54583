using FuzzyNewsboy.Forecasting;

namespace FuzzyNewsboy.Files.Tests;

/// <summary>A catalogue's links, as the forecaster is told of them.</summary>
public class SpilloverTests
{
    private const string Pair = "shop,product,cost,price,substitute,tau\ns0,Rye,2.4,4,Loaf,0.7\ns0,Loaf,1,2.6,,\n";

    private static readonly SalesHistory Sales = Given.History(SpillingChain.Sales(shops: 3, days: 60)).Got();

    [Theory]
    [InlineData(Pair, "s0 Rye>Loaf 0.7; s1 Rye>Loaf 0.7; s2 Rye>Loaf 0.7")]
    [InlineData(Pair + "s1,Rye,1,2,,\n", "s0 Rye>Loaf 0.7; s2 Rye>Loaf 0.7")]
    [InlineData("shop,product,substitute,tau\nS1,rye,LOAF,learn\ns1,loaf,,", "s1 Rye>Loaf ; s0 Rye>Loaf ; s2 Rye>Loaf ")]
    [InlineData(
        "shop,product,substitute_group,tau\ns0,Rye,g,50%\ns0,Loaf,G,\ns0,New,g,learn\ns1,Rye,g,1\ns2,Rye,,",
        "s0 Rye>Loaf+New 0.5; s0 New>Rye+Loaf "
    )]
    [InlineData("shop,product,substitute_group\ns0,Rye,g\ns0,Loaf,g", "")]
    [InlineData("shop,product,substitute,tau\ns0,Rye,Rye,1", "")]
    public void They_have_the_names_of_the_history_and_are_lent_to_its_other_shops(string catalogue, string expected) =>
        Assert.Equal(
            expected,
            string.Join(
                "; ",
                from link in Sales.SpilloversOf(Given.File(catalogue), new())
                select FormattableString.Invariant($"{link.Shop} {link.Product}>{string.Join('+', link.Substitutes)} {link.Tau}")
            )
        );

    [Fact]
    public void A_program_that_forecasts_before_it_reads_the_links_still_counts_the_spill_once()
    {
        var (told, untold) = (Forecast(new() { Spillovers = Sales.SpilloversOf(Given.File(Pair), new()) }), Forecast(new()));
        Assert.Same(told, Read(told).Forecast);
        Assert.Equal(Read(told).Catalogue, Read(untold).Catalogue);
        Assert.NotEqual(untold.Forecasts[1].Demand, Read(untold).Catalogue.Products[1].Demand);

        static SalesForecast Forecast(ForecastOptions options) => Sales.Forecast(options, new(), null, default).Got();
        static CatalogueFile Read(SalesForecast forecast) => CatalogueFile.Read(Given.File(Pair), new(), forecast).Got();
    }
}
