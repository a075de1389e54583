using System.Text.Json;

namespace FuzzyNewsboy.Cli.Tests;

public class CommandTests
{
    private const string History = "date,roll\n2024-01-01,10\n2024-01-02,20\n2024-01-03,30\n2024-01-04,40\n";

    [Fact]
    public Task Tables_are_pinned() =>
        Verify(
            Transcript(
                "plan --example --explain",
                "sweep --example",
                "compare --example",
                "plan --example --whole --budget 8500 --model independent --orders joint --explain",
                "template"
            )
        );

    /// <summary>Scripts rely on these names: they may be added to, and never changed.</summary>
    [Fact]
    public Task Field_names_are_pinned() =>
        Verify(
            string.Join(
                "\n",
                from command in new[]
                {
                    "plan --example",
                    "plan --example --budget 8000",
                    "evaluate --example",
                    "sweep --example",
                    "compare --example",
                    "estimate -",
                }
                let json = string.Join(" ", Paths(Run.Of($"{command} --format json", History).Json, "").Distinct())
                select $"{command}\n  csv:  {Run.Of($"{command} --format csv", History).Output.Split('\n')[0]}\n  json: {json}"
            )
        );

    [Fact]
    public void JSON_carries_the_kernels_figures_to_the_bit()
    {
        var run = Run.Of("plan - --format json --model opposed --orders joint --optimism 0.7 --threads 1", Run.Example);
        var pair = new Pair(
            new Product("a", 10, 15, new Triangle(400, 500, 600)),
            new Product("b", 6, 10, new Triangle(600, 700, 800)),
            1
        );
        var expected = pair.Plan(SubstitutionModel.Opposed, OrderRule.Joint, 0.7);
        Assert.Equal([expected.PremiumOrder, expected.SubstituteOrder], run.Numbers("order"));
        Near.Relative(expected.Profit, run.Profit, 1e-15);
        Assert.Equal(
            "opposed joint 0.7",
            $"{run.Json.GetProperty("model")} {run.Json.GetProperty("orders")} {run.Json.GetProperty("optimism")}"
        );
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void A_plan_is_a_valid_input_to_evaluate_and_to_plan(string format)
    {
        var template = Run.Of("template").Bytes;
        var saved = Run.Of($"plan - --orders joint --format {format}", template).Succeeded.Bytes;
        var again = Run.Of("evaluate - --format json", saved);
        Assert.Equal((Run.Of("plan - --orders joint --format json", template).Profit, ""), (again.Profit, again.Messages));
        Assert.Equal(Run.Of("plan - --format csv", template).Output, Run.Of("plan - --format csv", saved).Output);
    }

    [Fact]
    public void Evaluate_needs_orders_and_warns_of_broken_rules()
    {
        Run.Of("evaluate -", Run.Example).Fails(1, "there is no order column");
        const string Header = "product,cost,price,demand,pack,order\n";
        Run.Of("evaluate -", $"{Header}a,1,2,crisp 9,,-1\nb,1,2,crisp 9,,\n")
            .Fails(1, "row 2, column order: \"-1\": must be at least 0", "row 3, column order: an empty cell");
        Assert.Equal(
            7,
            Run.Of("evaluate - --format json", $"{Header}a,1,2,crisp 9,5,7\n")
                .Warns("row 2: the order of 7 breaks the pack")
                .Profit
        );
    }

    [Fact]
    public void A_sweep_steps_in_decimals_under_any_model_and_rule()
    {
        var run = Run.Of(
            "sweep --example --from 0.1 --to 0.75 --step 0.2 --model together --orders joint --format json --explain"
        );
        Assert.Equal([0.1, 0.3, 0.5, 0.7], run.Warns("At tau 0.3:").Numbers("tau", "rows"));
        Assert.All(
            Run.Of("sweep - --format json", "product,cost,price,demand\na,1,2,crisp 9")
                .Warns("tau changes nothing")
                .Each("threshold", "rows"),
            cell => Assert.Equal(JsonValueKind.Null, cell.ValueKind)
        );
    }

    [Fact]
    public void Rules_that_conflict_name_their_row_or_the_least_budget()
    {
        const string Rules = "product,cost,price,demand,service_level,max_order\na,2,3,interval 10 20,0.9,";
        Run.Of("plan -", Rules + "15")
            .Fails(1, "row 2, column max_order: \"15\": a needs an order of at least 20 to meet the service level of 0.9");
        Run.Of("compare - --budget 39", Rules).Fails(1, "--budget is 39: must be at least 40");
    }

    [Fact]
    public void A_large_catalogue_skips_the_second_opinions()
    {
        Assert.DoesNotContain("--orders joint", Output(pairs: 2500), StringComparison.Ordinal);
        Assert.Contains("--orders joint would add", Output(pairs: 50), StringComparison.Ordinal);

        static string Output(int pairs) =>
            Run.Of(
                "plan -",
                Run.Example.Split('\n')[0]
                    + string.Concat(
                        Enumerable.Range(0, pairs).Select(i => $"\na{i},10,15,400,500,600,b{i},1\nb{i},6,10,600,700,800,,")
                    )
            ).Succeeded.Output;
    }

    [Theory]
    [InlineData("", "command")]
    [InlineData("plan", "give a FILE")]
    [InlineData("plan x.csv --example", "not both")]
    [InlineData("plan --fast", "no option --fast")]
    [InlineData(
        "plan --example --model 1 --optimism NaN --budget 1,000 --threads 1.5",
        "--model is \"1\"",
        "--optimism is \"NaN\"",
        "--budget is \"1,000\"",
        "--threads is \"1.5\""
    )]
    [InlineData("plan --example --budget 5.000", "no thousands separators")]
    [InlineData("plan --example -o plan.pdf", "unless --format is given")]
    [InlineData("plan --example --encoding klingon", "--encoding")]
    [InlineData("plan --example --sheet Spring", "is text")]
    [InlineData("evaluate --example --budget 5", "")]
    [InlineData("compare --example --model paper", "")]
    [InlineData("sweep --example --step 0", "--step")]
    [InlineData("sweep --example --step 1e-9", "the limit is 10,001")]
    [InlineData("sweep --example --from 0.9 --to 0.1", "--from is 0.9")]
    [InlineData("template --format html", "csv or xlsx")]
    [InlineData("estimate - --weekday s --last 0 --into - --format json", "--weekday", "--last", "csv or xlsx", "cannot both")]
    public void Bad_usage_exits_with_2(string command, params string[] fragments) => Run.Of(command).Fails(2, fragments);

    [Fact]
    public void Help_goes_to_standard_output() =>
        Assert.Contains("--optimism", Run.Of("plan --help").Succeeded.Output, StringComparison.Ordinal);

    private static string Transcript(params string[] commands) =>
        string.Join("\n", commands.Select(command => $"$ {command}\n{Run.Of(command).Succeeded.Output}"));

    private static IEnumerable<string> Paths(JsonElement element, string path) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => element.EnumerateObject().SelectMany(member => Paths(member.Value, $"{path}.{member.Name}")),
            JsonValueKind.Array => element.EnumerateArray().SelectMany(item => Paths(item, $"{path}[]")),
            _ => [path],
        };
}
