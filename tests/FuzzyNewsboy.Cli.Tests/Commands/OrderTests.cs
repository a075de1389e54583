namespace FuzzyNewsboy.Cli.Tests;

public sealed class OrderTests : IDisposable
{
    /// <summary>A Monday.</summary>
    private const string Tonight = "order - --today 2026-03-23";

    private const string Json = "--format json";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void With_none_of_its_columns_it_is_a_plan_under_its_own_defaults()
    {
        var (order, plan) = (
            Run.Of($"{Tonight} {Json}", Shelves.Bakery),
            Run.Of($"plan - --model correlated --orders joint --whole {Json}", Shelves.Bakery)
        );
        Assert.Equal(plan.Numbers("order"), order.Numbers("order"));
        Assert.Equal(plan.Profit, order.Profit, precision: 9);
    }

    [Fact]
    public void So_it_is_with_a_history_of_several_shops()
    {
        const string shop = "shop,product,cost,price,substitute,tau\nMall,Roll,1,3,Bun,0.5\nStation,Roll,1,2,,\nMall,Bun,1,4,,\n";
        var history = $"- --history {scratch.Write("till.csv", Till.Chain)} {Json}";
        Assert.Equal(
            Run.Of($"plan {history} --model correlated --orders joint --whole", shop).Numbers("order"),
            Run.Of($"order {history} --keep-shares", shop).Numbers("order")
        );
    }

    [Fact]
    public void A_plan_goes_on_ignoring_those_columns() =>
        Assert.Equal([10], Run.Of($"plan - {Json}", Milk("lead_time,booked,case_cost", "soon,lots,99")).Numbers("order"));

    [Theory]
    [InlineData("supplier", "Dairy", 10)]
    [InlineData("delivery_days", "tue fri", 30)]
    [InlineData("delivery_days", "\"Tuesday, Fri.\"", 30)]
    [InlineData("delivery_days", "fri-tue", 30)]
    [InlineData("delivery_days", "Tues and Thurs", 20)]
    [InlineData("delivery_days", "daily", 10)]
    [InlineData("booked", "2026-03-24:100 2026-03-30:7", 110)]
    [InlineData("booked", "24.3.2026 : 5", 15)]
    [InlineData("adjust", "+20%", 12)]
    [InlineData("adjust", "-0.5", 5)]
    [InlineData("adjust", "-100%", 0)]
    [InlineData("arriving", "2026-03-24:4", 6)]
    [InlineData("lead_time,shelf_life,on_hand", "3,9,26", 4)]
    [InlineData("Lead time (days),shelf_life,on_hand", "3 days,2 weeks,26", 4)]
    [InlineData("lead_time,shelf_life,on_hand,expiring", "3,9,64,2026-03-24:50", 6)]
    [InlineData("lead_time,shelf_life,on_order", "3,9,23", 7)]
    public void Each_column_moves_a_certain_demand_of_ten_a_day(string headers, string cells, double order) =>
        Assert.Equal([order], Run.Of($"{Tonight} {Json}", Milk(headers, cells)).Numbers("order"));

    [Theory]
    [InlineData("case_cost,pack", "4,12")]
    [InlineData("cost,case_cost,pack", "0.33,4,12")]
    [InlineData("cost,case_cost,pack", ",4,12")]
    public void A_case_has_its_own_cost(string headers, string cells)
    {
        var run = Run.Of($"{Tonight} {Json}", $"product,price,demand,{headers}\nMilk,3,crisp 23,{cells}\n");
        Assert.Equal([24, 2, 8], [.. run.Numbers("order"), .. run.Numbers("cases"), .. run.Numbers("spend")]);
    }

    [Theory]
    [InlineData("booked", "2026-03-23:5", "is in the past")]
    [InlineData("arriving", "2026-03-20:5", "is in the past")]
    [InlineData("expiring", "2026-03-22:5", "is in the past")]
    [InlineData("expiring,on_hand", "2026-03-25:5 2026-03-26:6,10", "must not exceed the count")]
    [InlineData("expiring,on_hand", "2026-03-25:5,0", "must not exceed the count")]
    [InlineData("booked", "100", "date:quantity")]
    [InlineData("booked", "03/04/2026:5", "must be a date")]
    [InlineData("booked", "2026-03-25:1.000", "decimal or thousands")]
    [InlineData("booked", "2026-03-25:-1", "below 0")]
    [InlineData("delivery_days", "mon thr", "\"thr\" is not a weekday")]
    [InlineData("delivery_days", "t", "is not a weekday")]
    [InlineData("case_cost,pack", "13,12", "but the cost is 1")]
    [InlineData("case_cost", "12", "needs a pack")]
    [InlineData("lead_time", "0", "from 1 to 90")]
    [InlineData("lead_time", "91", "from 1 to 90")]
    [InlineData("shelf_life", "1.5", "whole number of days")]
    [InlineData("holding_cost", "-1", "at least 0")]
    [InlineData("adjust", "1.2", "+20%")]
    [InlineData("adjust", "-120%", "-100%")]
    [InlineData("supplier", "#REF!", "must name a supplier")]
    public void Bad_input_is_refused_with_its_row_column_and_cause(string headers, string cells, string cause) =>
        Run.Of(Tonight, Milk(headers, cells)).Fails(1, $"row 2, column {headers.Split(',')[0]}", cause);

    [Fact]
    public void A_life_shorter_than_any_gap_between_deliveries_is_pointed_out()
    {
        var shop = Milk("delivery_days,shelf_life", "tue fri,3");
        Run.Of(Tonight, shop).Warns("row 2: \"Milk\": the shelf_life is shorter than the gap");
        Assert.Empty(Run.Of($"{Tonight} --closed mon", shop).Succeeded.Messages);
    }

    [Fact]
    public void Saturdays_order_is_for_Monday_and_says_that_Tuesdays_falls_due_while_closed()
    {
        var run = Run.Of($"order - --today 2026-03-28 --closed sun {Json}", Milk("lead_time,shelf_life", "2,1"));
        Assert.Equal(
            ["2026-03-30", "2026-03-28", "next_due_while_closed"],
            [.. run.Texts("delivery"), .. run.Texts("order_by"), .. run.Texts("marks")]
        );
    }

    [Fact]
    public void With_no_history_today_is_the_real_date() =>
        Assert.Equal(["2031-05-07"], Run.On(new(2031, 5, 6), $"order - {Json}", Milk("supplier", "")).Texts("delivery"));

    [Theory]
    [InlineData(0, "", false)]
    [InlineData(1, "", false)]
    [InlineData(2, "", true)]
    [InlineData(60, "--today 2026-03-27", false)]
    [InlineData(60, "--today 2026-04-20", true)]
    public void A_history_that_ended_some_days_ago_is_pointed_out(int days, string options, bool isWarned)
    {
        var command = $"order - --history {scratch.Write("till.csv", Till.Bakery)} {options}";
        var run = Run.On(new DateOnly(2026, 3, 27).AddDays(days), command, "product,cost,price\nRoll,1,2\n").Succeeded;
        Assert.Equal(isWarned, run.Messages.Contains("the history ends on 2026-03-27", StringComparison.Ordinal));
    }

    [Fact]
    public void A_row_with_no_shop_stands_for_each_shop_that_has_none_of_its_own()
    {
        const string header = "shop,product,cost,price,pack,substitute,tau\n";
        var command = $"order - --history {scratch.Write("till.csv", Till.Chain)} {Json}";
        var spelt = Run.Of(command, $"{header}Mall,Roll,1,3,,Bun,0.5\nStation,Roll,1,3,25,,\nMall,Bun,1,4,,,\n");

        Assert.Equal(
            spelt.Output,
            Run.Of(command, $"{header},Roll,1,3,,Bun,0.5\nStation,Roll,1,3,25,,\n,Bun,1,4,,,\n").Succeeded.Output
        );
        Assert.Equal(["Mall", "Station"], Run.Of(command, $"{header},roll,1,3,,,\n").Texts("shop"));
        Run.Of(command, "product,cost,price,on_hand\nRoll,1,3,9\n").Warns("row 2: this row stands for 2 shops");
    }

    [Fact]
    public void Sales_that_show_no_switching_overrule_a_typed_share_unless_it_is_kept()
    {
        // The rolls' stock swings from half of their demand to all of it, and the buns never feel it.
        var till = Till.Rows(
            day => $"Roll,{Math.Min(Till.Sales(200, day), Rolls(day))},{Rolls(day)}",
            day => $"Bun,{Till.Sales(50, day + 700)},500"
        );
        var command = $"order - --history {scratch.Write("till.csv", $"date,product,quantity,stock\n{till}")} {Json}";
        const string shop = "product,cost,price,substitute,tau\nRoll,1,2,Bun,1\nBun,1,3,,\n";
        var (revised, kept) = (Run.Of(command, shop), Run.Of($"{command} --keep-shares", shop));

        Assert.InRange(revised.Warns("do not bear out").Numbers("tau", "shares")[0], 0, 0.1);
        Assert.InRange(revised.Numbers("order")[0], 250, 350);
        Assert.Equal([1, 0], [kept.Warns("obeyed").Numbers("tau", "shares")[0], kept.Numbers("order")[0]]);

        var learning = shop.Replace("Bun,1\n", "Bun,learn\n", StringComparison.Ordinal);
        Assert.InRange(Run.Of(command, learning).Numbers("tau", "shares")[0], 0, 0.1);
        Run.Of(Tonight, "product,cost,price,demand,substitute,tau\nRoll,1,2,crisp 1,Bun,learn\nBun,1,3,crisp 1,,\n")
            .Fails(1, "row 2", "needs a history");

        static int Rolls(int day) => day % 3 == 0 ? 100 : 400;
    }

    [Fact]
    public void A_new_product_does_not_hold_up_the_rest()
    {
        var command = $"order - --history {scratch.Write("till.csv", Till.Bakery)} {Json}";
        var run = Run.Of(command, "product,cost,price,demand\nPretzl,1,2,\nTart,1,2,crisp 7\nRoll,1,2,\n");
        Assert.Equal([0, 7], run.Warns("row 2: \"Pretzl\" is not in the history (which has \"Pretzel\")").Numbers("order")[..2]);
    }

    [Fact]
    public void The_log_counts_what_earlier_evenings_ordered_and_an_evening_may_be_run_twice()
    {
        Assert.Equal([10, 10, 15, 15], [Order(23, 0), Order(24, 0), Order(25, 5), Order(25, 5)]);
        Assert.Equal(
            [
                "ordered,shop,product,delivery,order",
                "2026-03-23,,Milk,2026-03-26,10",
                "2026-03-24,,Milk,2026-03-27,10",
                "2026-03-25,,Milk,2026-03-28,15",
            ],
            File.ReadAllLines(scratch["log.csv"])
        );

        // Yesterday's 15 leave 5 over on the 28th, once the booking is withdrawn.
        Assert.Equal(5, Order(26, 0));

        double Order(int day, int booked) =>
            Run.Of(
                    $"order - --today 2026-03-{day} --log {scratch["log.csv"]} {Json}",
                    Milk("lead_time,shelf_life,booked", $"3,9,2026-03-28:{booked}")
                )
                .Numbers("order")[0];
    }

    [Theory]
    [InlineData("22/03/2026,,Milk,24/03/2026,4")]
    [InlineData("3/22/2026,,milk,3/24/2026,4")]
    public void A_log_may_have_been_saved_by_a_spreadsheet(string entry)
    {
        var log = scratch.Write("log.csv", $"ordered,shop,product,delivery,order\n{entry}\n");
        Assert.Equal([6], Run.Of($"{Tonight} --log {log} {Json}", Milk("supplier", "")).Numbers("order"));

        scratch.Write("log.csv", "ordered,shop,product,delivery,order\n03/04/2026,,Milk,03/05/2026,4\n");
        Run.Of($"{Tonight} --log {log}", Milk("supplier", "")).Fails(1, "the day or the month first");
    }

    [Fact]
    public void Another_file_is_never_written_over_as_a_log()
    {
        var other = scratch.Write("other.csv", Run.Example);
        Run.Of($"{Tonight} --log {other}", Run.Example).Fails(1, "is not a log of orders");
        Run.Of($"{Tonight} --log {scratch["new.csv"]} -o {scratch["new.csv"]}", Run.Example).Fails(2, "a file of its own");
        Assert.Equal(Run.Example, File.ReadAllText(other));
    }

    [Fact]
    public void Settings_stand_in_for_options_and_give_way_to_them()
    {
        scratch.Write("till.csv", Till.Bakery);
        var settings = scratch.Write(
            "settings.txt",
            "# Standing\r\nhistory = till.csv\r\n--closed sat\r\n\r\nformat: json\r\nratio 0.5\r\nwhole\r\n"
        );
        var (command, shop) = ($"order - --settings {settings}", "product,cost,price\nRoll,1,2\n");

        Assert.Equal(["2026-03-29"], Run.Of(command, shop).Texts("delivery"));
        Assert.Equal(["2026-03-28"], Run.Of($"{command} --closed mon", shop).Texts("delivery"));
    }

    [Fact]
    public void No_other_command_writes_where_the_settings_put_the_suppliers_sheets()
    {
        var settings = scratch.Write("settings.txt", "output = orders.xlsx\n");
        Run.Of($"plan --example --settings {settings}").Warns("only by order");
        Assert.Equal(["settings.txt"], scratch.Names);
    }

    [Fact]
    public void A_slip_in_the_settings_is_refused_with_its_line() =>
        Run.Of($"{Tonight} --settings {scratch.Write("settings.txt", "\nholiday DE\nbudget\n")}", Run.Example)
            .Fails(2, "settings.txt, row 2", "did you mean --holidays?", "row 3: --budget needs a value");

    [Fact]
    public void The_template_can_be_ordered_from_or_lists_a_historys_products()
    {
        Assert.Empty(Run.Of(Tonight, Run.Of("template --for order").Succeeded.Bytes).Succeeded.Messages);

        var listed = Run.Of("template --history -", Till.Chain).Succeeded.Output.TrimEnd().Split('\n');
        Assert.Equal(["product", "Roll", "Bun"], listed.Select(line => line.Split(',')[0]));
        Assert.Contains("shelf_life", listed[0], StringComparison.Ordinal);
        Run.Of($"template --for order -o {scratch.Write("shop.csv", "mine")}").Fails(2, "may have been filled in");
    }

    [Theory]
    [InlineData("supplier", "Dairy", "forecast")]
    [InlineData("shelf_life", "2", "order")]
    [InlineData("lead_time", "", "order")]
    public void A_backtest_carries_stock_only_for_a_catalogue_with_deliveries(string header, string cell, string method)
    {
        var shop = scratch.Write("shop.csv", $"product,cost,price,{header}\nRoll,1,2,{cell}\n");
        Assert.Equal(method, Run.Of($"backtest - --into {shop} {Json}", Till.Bakery).Each("method", "methods")[0].GetString());
    }

    [Fact]
    public Task Field_names_are_pinned()
    {
        var backtest = $"backtest - --into {scratch.Write("shop.csv", "product,cost,price,shelf_life\nRoll,1,2,2\n")}";
        return Verify(
            Run.Of($"{Tonight} {Json}", Milk("supplier,pack,delivery_days,holding_cost", "Dairy,5,mon thu,0")).Succeeded.Output
                + Run.Of($"{backtest} --format csv", Till.Bakery).Succeeded.Output.Split('\n')[0]
                + "\n"
                + string.Join(' ', Run.Of($"{backtest} {Json}", Till.Bakery).Json.EnumerateObject().Select(member => member.Name))
        );
    }

    private static string Milk(string headers, string cells) =>
        $"product,cost,price,demand,{headers}\nMilk,1,3,crisp 10,{cells}\n";
}
