using FuzzyNewsboy.Files;
using static FuzzyNewsboy.Cli.Tests.Shelves;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>Stock in hand, price breaks and order costs.</summary>
public class TermsTests
{
    private const string Plain = "product,cost,price,low,likely,high";
    private const string Break = Plain + ",price_breaks\na,1.2,2,80,100,120,120:0.9";

    [Fact]
    public void Stock_in_hand_is_taken_from_the_order_and_stays_on_the_batch_path()
    {
        const string Held = Plain + ",On Hand,on_order,pack\na,1,2,80,100,120,55,10,12";
        var run = Plan(Held);
        Assert.Equal([36, 101, 36], [run.Numbers("order")[0], run.Numbers("stock")[0], run.Total("spend")]);
        Near.Relative(2 * (101 - 21.0 * 21 / 80) - 36, run.Profit);

        using var bytes = new MemoryStream(System.Text.Encoding.UTF8.GetBytes(Held));
        var file = CatalogueFile.Read(InputFile.From("held", bytes), new()).Value!;
        Assert.Equal(1, file.Catalogue.Plan().BatchedProducts);
    }

    [Fact]
    public void Negative_stock_counts_as_none_with_a_warning() =>
        Assert.Equal(
            [90],
            Plan(Plain + ",on_hand,on_order\na,1,2,80,100,120,-7,10").Warns("row 2: on_hand is -7").Numbers("order")
        );

    [Theory]
    [InlineData(Break)]
    [InlineData(Plain + ",price_breaks\na,1.2,2,80,100,120,\"120: 0.9, 500 : 0.85\"")]
    [InlineData("product;cost;price;low;likely;high;Price Breaks\na;1,2;2;80;100;120;120:0,9 500:0,85")]
    [InlineData("product;cost;price;low;likely;high;price_breaks\na;1,2;2;80;100;120;\"120:0.9; 500:0.85\"")]
    public void A_break_decides_an_order_however_it_is_spelt(string catalogue)
    {
        var run = Plan(catalogue);
        Near.Equal([120, 92], [run.Numbers("order")[0], run.Profit], 1e-12);
        Assert.Equal(["price_breaks"], run.Texts("decided_by"));
        Assert.Contains("a unit then costs 0.9, not 1.2", Run.Of("plan -", catalogue).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_published_example_of_price_breaks_holds()
    {
        int[] weights = [5, 10, 30, 50, 50, 30, 14, 8, 3];
        var samples = string.Join(' ', weights.SelectMany((weight, k) => Enumerable.Repeat(500 * (k + 1), weight)));
        var run = Plan(
            "product,cost,price,salvage,price_breaks,demand\na,24,30,10,1000:23 2000:22.25 3000:21.75 4000:21.30,samples "
                + $"{samples}"
        );
        Near.Equal([2000, 12_250], [run.Numbers("order")[0], run.Profit], 1e-8);
    }

    [Fact]
    public void An_order_cost_gives_stockpyls_reorder_point()
    {
        const string Rows =
            "product,cost,price,salvage,demand,order_cost,on_hand\na,2,40,-2,normal 100 20,50,111.66\nb,2,40,-2,normal "
                + "100 20,50,111.67";
        Near.Equal([126.18343434, 111.67], Plan(Rows).Numbers("stock"), 1e-7);
        Assert.Equal(["", "order_cost"], Plan(Rows).Texts("decided_by"));
        Assert.Contains("no order earns back its 50.00", Run.Of("plan -", Rows).Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("500:0.85 120:0.9,,", "column price_breaks", "must start above the break before it")]
    [InlineData("120:0.8 500:0.9,,", "column price_breaks", "must not cost more than 120:0.8")]
    [InlineData("120:1.3,,", "column price_breaks", "must not cost more than the cost")]
    [InlineData("120:0.9,1,", "column salvage", "the unit cost of the last price break")]
    [InlineData("120,,", "column price_breaks", "quantity:cost")]
    [InlineData("1 000:0.9,,", "column price_breaks", "quantity:cost")]
    [InlineData("1.000:0.9,,", "column price_breaks", "decimal or thousands")]
    [InlineData("\"1,000:1\",,", "column price_breaks", "decimal or thousands")]
    [InlineData("120:cheap,,", "column price_breaks", "\"cheap\" must be a number")]
    [InlineData(",,-5", "column order_cost", "at least 0")]
    public void Bad_terms_are_refused_at_their_cell(string cells, string column, string problem) =>
        Plan($"{Plain},price_breaks,salvage,order_cost\nz,1,2,1,2,3,,,\na,1.2,2,80,100,120,{cells}")
            .Fails(1, $"row 3, {column}", problem);

    [Fact]
    public void Evaluate_and_its_cases_know_the_terms()
    {
        var run = Run.Of(
            "evaluate - --format json",
            Plain + ",on_hand,price_breaks,order_cost,order\na,1,2,80,100,120,20,100:0.5,7,100"
        );
        Near.Equal(
            [57, 200 - 57, 160 - 57, 240 - 57],
            [run.Total("spend"), run.Profit, run.Total("worst_profit"), run.Total("best_profit")],
            1e-12
        );
    }

    [Fact]
    public void The_explanation_works_with_the_stock()
    {
        var held = Run.Example.Replace("tau", "tau,on_hand").Replace("P-II,1", "P-II,1,400").Replace(",,\n", ",,,600\n");
        var text = Run.Of("plan - --explain", held).Succeeded.Output;
        Assert.Contains("d20 = 680.00 - 1 x 44.44 = 635.56", text, StringComparison.Ordinal);
        Assert.Contains("it takes 66.67 more to reach Q*", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Stock_and_Category_play_no_part_unless_they_are_given_one()
    {
        const string Old = Plain + ",Stock,Category\na,1,2,80,100,120,55,Bread";
        Assert.Equal(
            [100],
            Plan(Old).Warns("--column on_hand=Stock").Warns("--column substitute_group=Category").Numbers("order")
        );
        Assert.Equal([45], Plan(Old, "--column on_hand=Stock").Numbers("order"));
    }

    [Theory]
    [InlineData("", "", "", "rule_cost,stock")]
    [InlineData(",Stock", ",55", "", "rule_cost,planned_stock")]
    [InlineData(",stock", ",55", "", "rule_cost,planned_stock")]
    [InlineData(",Stock", ",55", "--column on_hand=Stock", "rule_cost,stock")]
    public void The_plans_stock_comes_last_and_spares_the_files_own(string header, string cell, string options, string end)
    {
        var first = Run.Of($"plan - --format csv {options}", $"{Plain}{header}\na,1,2,80,100,120{cell}").Succeeded.Output;
        Assert.StartsWith($"{Plain}{(options.Length > 0 ? ",on_hand" : header)},order,", first, StringComparison.Ordinal);
        Assert.EndsWith(end, first.Split('\n')[0], StringComparison.Ordinal);
        Assert.Equal(first, Run.Of("plan - --format csv", first).Output);
    }

    [Fact]
    public void A_stock_column_added_to_an_older_plan_is_kept()
    {
        var plan = Run.Of("plan - --format csv", $"{Plain}\na,1,2,80,100,120").Output.TrimEnd();
        var again = Run.Of("plan - --format csv", $"{plan[..plan.LastIndexOf(',')]},55").Succeeded.Output;
        Assert.StartsWith($"{Plain},stock,order,", again, StringComparison.Ordinal);
        Assert.Contains("\na,1,2,80,100,120,55,100,", again, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void A_written_plan_gives_the_same_plan_and_may_be_written_over(string format)
    {
        using var scratch = new Scratch();
        var path = scratch[$"plan.{format}"];
        _ = Run.Of(["plan", "-", "-o", path], System.Text.Encoding.UTF8.GetBytes(Everything)).Succeeded;
        Assert.DoesNotContain("no part", Run.With("plan", path, "-o", path).Succeeded.Messages, StringComparison.Ordinal);
        Assert.Equal(Plan(Everything).Succeeded.Output, Run.With("plan", path, "--format", "json").Output);
        Near.Relative(Plan(Everything).Profit, Run.With("evaluate", path, "--format", "json").Profit);
    }
}
