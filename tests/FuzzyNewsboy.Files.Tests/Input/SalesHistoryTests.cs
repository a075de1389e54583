namespace FuzzyNewsboy.Files.Tests;

/// <summary>What a history keeps for a forecast.</summary>
public class SalesHistoryTests
{
    private const double None = double.NaN;

    [Property]
    public Property Lines_in_any_order_net_to_each_series_days() =>
        Prop.ForAll(
            Any.Many(1, 40, Any.Whole(0, 2 * 3 * 5 - 1).Zip(Any.Whole(-3, 9))),
            picks =>
            {
                var lines = Array.ConvertAll(
                    picks,
                    pick =>
                        (Shop: $"s{pick.Item1 % 2}", Product: $"p{pick.Item1 / 2 % 3}", Day: pick.Item1 / 6 + 1, Sold: pick.Item2)
                );
                var text = string.Concat(lines.Select(line => $"\n2026-03-0{line.Day},{line.Shop},{line.Product},{line.Sold}"));
                var expected =
                    from line in lines
                    group line by $"{line.Shop}/{line.Product}" into series
                    let days = series.GroupBy(line => line.Day).OrderBy(day => day.Key)
                    select series.Key
                        + string.Concat(days.Select(day => $" 03-0{day.Key}:{Math.Max(0, day.Sum(line => line.Sold))}"));
                Assert.Equal(string.Join("; ", expected), Given.History($"date,shop,product,quantity{text}").Sales());
            }
        );

    [Fact]
    public void An_accent_is_the_same_however_it_is_encoded() =>
        Assert.Equal(
            "Crème 03-07:1 03-08:2; Creme 03-09:3",
            Given.History("date,product,Quantite\u0301\n2026-03-07,Crème,1\n2026-03-08,CRE\u0300ME,2\n2026-03-09,Creme,3").Sales()
        );

    [Fact]
    public void Totals_net_returns_across_shops_and_read_nothing_else()
    {
        var file = Given.File("date,shop,product,quantity,stock,sold_out\n2026-03-07,N,a,9,lots,maybe\n2026-03-07,S,a,-2,,");
        Assert.Equal("a 03-07:7", SalesHistory.ReadTotals(file, new ReadOptions()).Says("2 shops").Sales());
        SalesHistory.Read(file, new ReadOptions()).IsRefused("column stock: \"lots\"", "--column sold_out=");
    }

    [Fact]
    public void A_day_sold_out_if_the_file_says_so_or_its_stock_is_gone()
    {
        var series = Given
            .History(
                """
                date,product,quantity,stock,sold_out
                2026-03-01,a,5,5,
                2026-03-02,a,4,5,
                2026-03-03,a,4,,ja
                2026-03-04,a,5,5,no
                2026-03-05,a,2,5,
                2026-03-05,a,3,5,
                """
            )
            .Got()
            .Series[0];
        Assert.Equal([true, false, true, false, true], series.SoldOut.ToArray());
        Assert.Equal([5, 5, None, 5, 5], series.Stock.ToArray());
        Assert.True(Given.History("date,a\n2026-03-01,5").Got().Series[0].SoldOut.IsEmpty);
    }

    [Fact]
    public void Features_are_numbers_yes_or_no_or_labels_and_run_past_the_last_sale()
    {
        var history = Given
            .History(
                """
                date;shop;product;quantity;Promo;Temp;Sky
                2026-03-01;N;a;5;no;-1,5;None
                2026-03-01;N;a;1;yes;2,5;rain
                2026-03-01;S;a;2;;n/a;RAIN
                2026-03-02;N;a;;TRUE;;
                2026-03-03;;;;0;4;sun
                """,
                new ReadOptions { Features = ["promo", "Temp", "Sky"] }
            )
            .Got();
        Assert.Equal(
            [FeatureKind.YesNo, FeatureKind.Number, FeatureKind.Label],
            history.Features.Select(feature => feature.Kind)
        );
        Assert.Equal(["None", "rain", "sun"], history.Features[2].Labels);
        Assert.Equal([new DateOnly(2026, 3, 1)], history.Dates);
        Assert.Equal([6, None, None], history.Series[0].Quantities.ToArray());
        Assert.Equal([[1, 1, 0], [0.5, None, 4], [0, None, 2]], history.Series[0].Features.Select(values => values.ToArray()));
        Assert.Equal([[None, 0], [None, 4], [1, 2]], history.Series[1].Features.Select(values => values.ToArray()));
    }

    [Theory]
    [InlineData(20)]
    [InlineData(12_000)]
    public void A_word_among_many_numbers_is_an_error(int count)
    {
        var first = new DateOnly(1990, 1, 1);
        var text = "date,a,t\n" + string.Concat(Enumerable.Range(0, count).Select(i => $"{first.AddDays(i):O},1,{i}.5\n"));
        var options = new ReadOptions { Features = ["t"] };
        Assert.Equal(
            Enumerable.Range(0, count).Select(i => i + 0.5),
            Given.History(text, options).Got().Series.Single().Features[0].ToArray()
        );
        Given.History(text + "2026-03-07,1,1o", options).IsRefused($"row {count + 2}, column t: \"1o\": must be a number");
    }
}
