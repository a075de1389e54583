namespace FuzzyNewsboy.Cli.Tests;

public sealed class ForecastTests
{
    [Fact]
    public void It_gives_each_series_demand_on_the_day_after_the_last_sale()
    {
        var lines = Run.Of("forecast -", Till.Chain).Succeeded.Output.Split('\n');
        Assert.Equal("date,shop,product,demand,mean", lines[0]);
        Assert.StartsWith("2026-03-28,Mall,Roll,quantiles 0.001:", lines[1], StringComparison.Ordinal);
        Assert.Equal([300.0, 75, 30], Means("", Till.Chain), Close);
        Assert.Empty(Run.Of("forecast -", Till.Chain).Messages);
    }

    [Fact]
    public void Plan_reads_the_demand_and_finds_the_same_mean()
    {
        var rows = Run.Of("forecast -", Till.Chain)
            .Output.TrimEnd()
            .Split('\n')
            .Select((row, i) => row + (i == 0 ? ",cost,price" : ",1,2"));
        var plan = Run.Of("plan - --format json", string.Join('\n', rows));
        Near.Equal(Means("", Till.Chain), plan.Numbers("sales").Zip(plan.Numbers("shortage"), (met, unmet) => met + unmet), 1e-9);
    }

    [Theory]
    [InlineData("--date 2026-03-30", 200)]
    [InlineData("--date 2026-03-21", 300)]
    [InlineData("--days 7", 1500)]
    [InlineData("--date 2026-03-30 --days 2", 400)]
    [InlineData("--last 30 --holidays de --threads 1", 300)]
    public void Options_pick_the_days(string options, double rolls) =>
        Assert.InRange(Means(options, Till.Bakery)[0] / rolls, 0.9, 1.1);

    [Fact]
    public void A_range_forecasts_each_day_as_a_file_that_ended_the_day_before_would()
    {
        var range = Run.Of("forecast - --from 2026-03-26 --to 2026-03-29", Till.Bakery).Output.Split('\n');
        var evening = Run.Of("forecast -", Till.Bakery[..Till.Bakery.IndexOf("2026-03-27", StringComparison.Ordinal)])
            .Output.Split('\n');
        Assert.Equal(1 + 4 * 2 + 1, range.Length);
        Assert.Equal(evening[1..3], range[3..5]);
    }

    [Theory]
    [InlineData("yes", "no", "yes", 600)]
    [InlineData("yes", "no", "no", 300)]
    [InlineData("yes", "", "", 300)]
    [InlineData("Flyer", "", "Flyer", 600)]
    [InlineData("Flyer", "", "", 300)]
    [InlineData("0.5", "1", "0.5", 600)]
    public void A_row_with_no_quantity_gives_the_days_features(string on, string off, string next, double mean)
    {
        var history = Offers(on, off) + $"2026-03-28,Roll,,{next}\n";
        Assert.InRange(Means("--feature offer", history)[0] / mean, 0.85, 1.15);
        Assert.Empty(Run.Of("forecast - --feature offer", history).Messages);
    }

    [Fact]
    public void A_feature_with_no_value_draws_a_warning() =>
        Run.Of("forecast - --feature offer", Offers("yes", "no")).Warns("on 2026-03-28, \"offer\" has no value for any product");

    [Theory]
    [InlineData("sold_out", "yes", "no")]
    [InlineData("stock", "200", "200")]
    public void Sold_out_days_raise_the_forecast(string column, string soldOut, string otherwise)
    {
        var history =
            $"date,product,quantity,{column}\n"
            + Till.Rows(day =>
                Till.Sales(200, 7 * day) is var sales && sales >= 200 ? $"Roll,200,{soldOut}" : $"Roll,{sales},{otherwise}"
            );
        Assert.True(Means("", history)[0] > Means($"--column {column}=", history)[0] + 4);
    }

    [Fact]
    public void A_thin_series_is_named_and_the_rest_are_forecast()
    {
        var run = Run.Of("forecast - --format json", Till.Chain + "2026-03-27,Mall,Tart,4\n")
            .Warns("fewer than three earlier figures, and so no forecast: \"Tart\" in \"Mall\"");
        Assert.Equal(3, run.Numbers("mean", "forecasts").Length);
    }

    [Fact]
    public void A_till_that_lists_only_what_sold_is_told_of_missing_zero()
    {
        var history = Till.Bakery + Till.Rows(day => Till.Sales(300, 7 * day) % 3 == 0 ? "Tart,3" : null);
        Run.Of("forecast -", history).Warns("\"Tart\"; if they sold nothing on them, give --missing zero");
        var withZeros = Till.Bakery + Till.Rows(day => Till.Sales(300, 7 * day) % 3 == 0 ? "Tart,3" : "Tart,0");
        Assert.Equal(Means("", withZeros), Means("--missing zero", history));
    }

    [Theory]
    [InlineData("2026-W01 2026-W02 2026-W03 2026-W04", "2026-01-26", "whole weeks apart")]
    [InlineData("2026-01 2026-02 2026-03", "2026-04-01", "whole months apart")]
    [InlineData("2026-01-30 2026-02-27 2026-03-31 2026-04-30", "2026-05-01", "far apart but not evenly")]
    public void Weeks_and_months_are_announced(string dates, string next, string message) =>
        Assert.Contains(
            $"\n{next},,Roll,",
            Run.Of("forecast -", $"date,product,quantity\n{dates.Replace(" ", ",Roll,90\n")},Roll,95\n").Warns(message).Output
        );

    [Fact]
    public void An_explanation_goes_with_the_messages() =>
        Assert.Matches(
            @"Roll, 2026-03-28: mean \d+.*\n  Level \d+, Saturday \+\d\d %",
            Run.Of("forecast - --explain", Till.Bakery).Messages
        );

    [Theory]
    [InlineData("forecast - --date 28/3/26", "--date is \"28/3/26\", but must be a date such as")]
    [InlineData("forecast - --date 2026-03-28 --to 2026-03-29", "not both")]
    [InlineData("forecast - --from 2026-03-28 --to 2026-03-27", "must be at most --to")]
    [InlineData("forecast - --days 0", "--days is \"0\"")]
    [InlineData("forecast - --holidays Narnia", "one of AT, AU")]
    [InlineData("forecast - --into shop.csv --to 2026-04-01", "--into takes one day's forecast")]
    [InlineData("forecast - --weekday sat", "it is for estimate")]
    [InlineData("plan --example --days 3", "--days needs --history")]
    [InlineData("plan - --history -", "cannot both be standard input")]
    [InlineData("backtest - --ratio 1", "above 0 and below 1")]
    [InlineData("backtest - --ratio 0.5 --into shop.csv", "not both")]
    public void Bad_usage_is_named(string command, string message) => Run.Of(command, Till.Bakery).Fails(2, message);

    [Theory]
    [InlineData("forecast - --date 2026-01-06", "no product has the three earlier figures")]
    [InlineData("forecast - --date 2062-03-28", "is 2062-03-28, but must be at most ten years after")]
    [InlineData("forecast - --to 2026-03-01", "must not be before the first day, 2026-03-28")]
    [InlineData("backtest - --from 2026-04-01", "must not be after the last sale, 2026-03-27")]
    public void Days_that_do_not_suit_the_history_are_named(string command, string message) =>
        Run.Of(command, Till.Bakery).Fails(1, message);

    private static bool Close(double expected, double actual) => Math.Abs(actual / expected - 1) < 0.1;

    private static double[] Means(string options, string history) =>
        Run.Of($"forecast - --format json {options}", history).Numbers("mean", "forecasts");

    private static string Offers(string on, string off) =>
        "date,product,quantity,offer\n"
        + Till.Rows(day => day % 4 == 1 ? $"Roll,{Till.Sales(400, day)},{on}" : $"Roll,{Till.Sales(200, day)},{off}");
}
