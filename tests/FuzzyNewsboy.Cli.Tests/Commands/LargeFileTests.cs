namespace FuzzyNewsboy.Cli.Tests;

public class LargeFileTests
{
    private static readonly string Plain =
        "product,cost,price,low,likely,high,substitute,tau,aisle\n"
        + string.Concat(Enumerable.Range(0, 4000).Select(i => $"p{i},1.5,{2 + i % 7},3,4,{9 + i % 5},p{i ^ 1},0.5,A\n"));

    [Theory]
    [InlineData("")]
    [InlineData("--bom --optimism 0.2 --threads 1")]
    [InlineData("--whole")]
    [InlineData("--model together")]
    public void One_pair_of_quotes_changes_nothing_in_the_plan_of_a_plain_file(string options)
    {
        var quoted = Plain.Replace("\np7,", "\n\"p7\",", StringComparison.Ordinal);

        Assert.Equal(Plan(quoted), Plan(Plain));

        string Plan(string file) => Run.Of($"plan - --format csv {options}", file).Warns("\"aisle\"").Succeeded.Output;
    }

    [Fact]
    public void An_error_in_the_last_row_of_a_plain_file_is_named() =>
        Run.Of("plan - --format csv", Plain + "last,1,2,5,4,6,,,A").Fails(1, "row 4002", "likely");
}
