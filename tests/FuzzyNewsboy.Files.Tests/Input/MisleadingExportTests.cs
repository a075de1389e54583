using static FuzzyNewsboy.Files.Tests.Exports;

namespace FuzzyNewsboy.Files.Tests;

/// <summary>Each kind of export that would mislead is named, and read as the sound export that it was made from.</summary>
public class MisleadingExportTests
{
    private static readonly string Sound = Headers + Days(0, 56);

    [Theory]
    [InlineData("2026-12-03,Roll,2\n", "2026-12-03")]
    [InlineData("2062-02-20,Roll,101\n", "2062-02-20")]
    [InlineData("2026-03-14,Roll,3\n", "2026-03-14")]
    [InlineData("2026-06-01,Roll,400\n2026-12-24,Roll,5\n", "2026-06-01, 2026-12-24")]
    public void A_date_far_past_the_rest_is_not_read(string strays, string named) =>
        Assert.Equal(Given.History(Sound).Sales(), Given.History(Headers + strays + Days(0, 56)).Says($"row 2: {named}").Sales());

    [Fact]
    public void A_product_that_has_only_a_stray_date_does_not_stop_the_rest()
    {
        var history = Given.History(Sound + "2026-12-03,Wedding cake,1\n").Says("2026-12-03").Got();
        var forecast = history.Forecast(new(), new HistoryOptions(), null, CancellationToken.None).Got();
        Assert.Equal(Date(56), $"{forecast.Forecasts[0].Date:O}");
        Assert.Equal("Roll", history.Estimate(new()).Got()[0].Product);
    }

    [Fact]
    public void Days_after_a_holiday_are_read()
    {
        Assert.Equal(Date(75), Given.History(Sound + Days(75, 76)).Says("first day back").Last());
        Assert.Empty(Given.History(Sound + Days(150, 153)).Messages);
    }

    [Fact]
    public void A_date_far_before_the_rest_is_named() => Given.History(Sound + "2016-02-01,Roll,99\n").Says("2016-02-01").Got();

    [Theory]
    [InlineData(" HH:mm", 100, 12)]
    [InlineData(" HH:mm:ss", 30, 11)]
    [InlineData(" HH:mm", 200, 16)]
    [InlineData(" HH:00", 100, 14)]
    [InlineData("", 200, 11)]
    public void A_last_day_that_stops_early_is_not_read(string time, int perDay, int hour)
    {
        var lines = Lines(seed: hour, perDay).Where(line => line.Time < new DateTime(2026, 3, 1, hour, 0, 0));
        Assert.Equal(Date(54), Given.History(Headers + lines.Text(time)).Says(LastDay, "cut short").Last());
    }

    [Fact]
    public void A_weekday_that_always_closes_early_is_whole()
    {
        var lines = Lines(seed: 1, perDay: 100).Where(line => line.Time.DayOfWeek != DayOfWeek.Sunday || line.Time.Hour < 11);
        Assert.Equal(LastDay, Given.History(Headers + lines.Text()).Last());
        Assert.Equal(LastDay, Given.History(Headers + lines.Text("")).Last());
    }

    [Theory]
    [InlineData("2026-W{0:00}", "week")]
    [InlineData("2026-{0:00}", "month")]
    public void A_last_week_or_month_with_far_too_little_is_not_read(string spelling, string period)
    {
        Assert.Equal(11, Given.History(Periods(last: 400)).Says($"the last {period}", "cut short").Got().Dates.Count);
        Assert.Empty(Given.History(Periods(last: 920)).Messages);

        string Periods(int last) =>
            Headers
            + string.Concat(
                Enumerable.Range(1, 12).Select(i => $"{string.Format(null, spelling, i)},Roll,{(i < 12 ? 10 * Sold(i) : last)}\n")
            );
    }

    [Fact]
    public void A_last_week_that_ends_on_another_weekday_is_not_read()
    {
        var weeks = string.Concat(Enumerable.Range(0, 10).Select(week => $"{Date(7 * week + 6)},Roll,{7 * Sold(week)}\n"));
        var history = Given.History($"{Headers}{weeks}{Date(74)},Roll,500\n").Says(Date(74), "cut short");
        Assert.Equal(Date(69), history.Last());
    }

    [Fact]
    public void A_last_day_that_sold_out_or_follows_a_fall_is_whole()
    {
        var soldOut = "date,product,quantity,sold_out\n" + Days(0, 55, day => $"Roll,{Sold(day)},no") + $"{LastDay},Roll,20,yes";
        Assert.Empty(Given.History(soldOut).Messages);
        Assert.Empty(Given.History(Headers + Days(0, 54) + Days(54, 56, _ => "Roll,20")).Messages);
    }

    [Theory]
    [InlineData(28, 42)]
    [InlineData(30, 32)]
    [InlineData(30, 31)]
    [InlineData(49, 56)]
    [InlineData(0, 56)]
    public void Days_that_two_pasted_exports_share_are_read_once(int from, int end) =>
        Assert.Equal(
            Given.History(Sound).Sales(),
            Given.History(Headers + Days(0, end) + Headers + Days(from, 56)).Says(Date(from), "repeated").Sales()
        );

    [Theory]
    [InlineData(" HH:mm:ss", 0)]
    [InlineData(" HH:mm", 0)]
    [InlineData(" HH:mm", 13)]
    [InlineData("", 0)]
    public void So_are_the_lines_of_a_till(string time, int hour)
    {
        var lines = Lines(seed: 2, perDay: 40).ToArray();
        var (first, second) = (
            lines.Where(line => line.Time < new DateTime(2026, 2, 10, hour, 0, 0)),
            lines.Where(line => line.Time >= new DateTime(2026, 2, 3))
        );
        Assert.Equal(
            Given.History(Headers + lines.Text(time)).Sales(),
            Given.History(Headers + first.Text(time) + second.Text(time)).Says("2026-02-03", "repeated").Sales()
        );
    }

    [Fact]
    public void So_are_figures_whose_rows_differ_only_in_their_source()
    {
        var text = Days(0, 42, day => $"Roll,{Sold(day)},first") + Days(28, 56, day => $"Roll,{Sold(day)},second");
        Assert.Equal(Given.History(Sound).Sales(), Given.History($"date,product,quantity,file\n{text}").Says("repeated").Sales());
    }

    [Fact]
    public void A_corrected_day_amid_repeats_comes_from_the_later_export()
    {
        var second = Days(35, 56, day => $"Roll,{(day == 38 ? 77 : Sold(day))}");
        var history = Given.History(Headers + Days(0, 49) + second).Says($"{Date(38)}, on which the two differ");
        Assert.Equal(Given.History(Headers + Days(0, 35) + second).Sales(), history.Sales());
    }

    [Fact]
    public void A_standing_order_twice_a_day_is_no_repeat() =>
        Assert.Equal(
            Enumerable.Repeat(40.0, 56),
            Given.History(Headers + Days(0, 56, _ => "Roll,20") + Days(0, 56, _ => "Roll,20")).Got().Series[0].Quantities.ToArray()
        );

    [Fact]
    public void Nor_is_a_product_that_sells_in_pairs()
    {
        var singles = Lines(seed: 4, perDay: 20).Select(line => line with { Units = 1 }).ToArray();
        var lines = singles.Concat(singles.Where(line => line.Product == "p0")).Order().ToArray();
        Assert.Equal(lines.Length, Given.History(Headers + lines.Text()).Got().Series.Sum(own => own.Quantities.ToArray().Sum()));
    }

    [Fact]
    public void A_stock_that_sales_often_exceed_makes_no_day_sold_out()
    {
        var history = Given.History("date,product,quantity,stock\n" + Days(0, 56, day => $"Roll,{Sold(day)},{130 - Sold(day)}"));
        Assert.DoesNotContain(true, history.Says("--column left_over=stock").Got().Series[0].SoldOut.ToArray());
    }

    [Fact]
    public void A_stock_that_is_exceeded_once_still_counts()
    {
        var history = Given.History("date,product,quantity,stock\n" + Days(0, 56, day => $"Roll,{(day == 9 ? 130 : 95)},100"));
        Assert.Equal(1, history.Got().Series[0].SoldOut.ToArray().Count(isSoldOut => isSoldOut));
        Assert.Empty(history.Messages);
    }

    [Theory]
    [InlineData("left_over", null)]
    [InlineData("Closing Stock", null)]
    [InlineData("stock", "left_over=stock")]
    public void A_day_with_nothing_left_over_sold_out(string header, string? role)
    {
        var text = $"date,product,quantity,{header}\n2026-03-01,a,5,0\n2026-03-02,a,4,2\n2026-03-03,a,9,";
        var series = Given.History(text, role is null ? null : Given.Columns(role)).Got().Series[0];
        Assert.Equal([true, false, false], series.SoldOut.ToArray());
        Assert.Equal([5, 6, double.NaN], series.Stock.ToArray());
    }

    [Fact]
    public void A_till_that_counts_down_closes_with_its_latest_line() =>
        Assert.Equal(
            [0, 3],
            Given
                .History("date,product,quantity,left_over\n2026-03-01 17:00,a,2,0\n2026-03-01 09:00,a,4,2\n2026-03-02 09:00,a,1,3")
                .Got()
                .Series[0]
                .LeftOver.ToArray()
        );

    [Theory]
    [InlineData("Qty,UOM,Stock Qty", "Each", "Box", "Stock Qty")]
    [InlineData("Menge,Einheit,Basismenge", "Stk", "Karton", "Basismenge")]
    [InlineData("quantity,unit,pieces", "pcs", "Box of 12", "pieces")]
    public void Mixed_units_are_read_from_the_column_that_has_one(string headers, string one, string twelve, string named)
    {
        var rows = Days(0, 20, _ => $"a,10,{one},10") + Days(0, 20, _ => $"a,3,{twelve},36");
        var history = Given.History($"date,product,{headers}\n{rows}").Says(named);
        Assert.Equal(Enumerable.Repeat(46.0, 20), history.Got().Series[0].Quantities.ToArray());
        Assert.DoesNotContain("if it is the shop", history.Said(), StringComparison.Ordinal);
    }

    [Fact]
    public void Mixed_units_with_no_such_column_are_named_and_money_is_not_taken_for_one() =>
        Assert.Equal(
            "a 03-01:13",
            Given
                .History("date,product,quantity,unit,revenue\n2026-03-01,a,10,each,10\n2026-03-01,a,3,dozen,36")
                .Says("both as \"each\" and as \"dozen\"", "--where")
                .Sales()
        );

    [Fact]
    public void Each_product_may_have_its_own_unit_in_several_spellings() =>
        Assert.Empty(
            Given.History("date,product,quantity,uom\n2026-03-01,a,1,kg\n2026-03-01,b,3,pcs\n2026-03-02,b,3,Each").Messages
        );

    [Theory]
    [InlineData("Datum,Warengruppe,Umsatz", 1, 6)]
    [InlineData("Datum,Warengruppe,Umsatz", 1, 1)]
    [InlineData("Datum,WG,Umsatz", 1, 2)]
    [InlineData("date,tuote,myynti", 101, 3)]
    public void A_column_of_codes_is_not_read_as_sales(string header, int first, int count)
    {
        var rows = Enumerable.Range(first, count).Select(code => Days(0, 20, day => $"{code},{Sold(day + code)}.25"));
        var (text, names) = ($"{header}\n{string.Concat(rows)}", header.Split(','));
        Given.History(text).IsRefused($"--column product={names[1]} --column quantity={names[2]}");
        Assert.Equal(count, Given.History(text, Given.Columns($"product={names[1]}", $"quantity={names[2]}")).Got().Series.Count);
    }

    [Theory]
    [InlineData(3, " HH:mm")]
    [InlineData(3, "")]
    [InlineData(15, " HH:mm")]
    [InlineData(15, "")]
    [InlineData(60, " HH:00")]
    [InlineData(60, "")]
    public void An_ordinary_till_loses_no_sale(double perDay, string time) =>
        Assert.All(Enumerable.Range(0, 25), seed =>
        {
            var lines = Lines(seed, perDay).ToArray();
            var history = Given.History(Headers + lines.Text(time));
            Assert.All(history.Messages, message => Assert.Contains("second figure", message.Text, StringComparison.Ordinal));
            Assert.Equal(lines.Sum(line => line.Units), history.Got().Series.Sum(series => series.Quantities.ToArray().Sum()));
        });
}
