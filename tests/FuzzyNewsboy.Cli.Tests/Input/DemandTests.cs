using static FuzzyNewsboy.Cli.Tests.Shelves;

namespace FuzzyNewsboy.Cli.Tests;

/// <summary>Percentile columns, and the shapes given by a mean and a deviation.</summary>
public class DemandTests
{
    /// <summary>The first three are NewsvendorModel.jl's. A gamma whose deviation is its mean has the median 10 ln 2.</summary>
    [Theory]
    [InlineData("4,5.5,0,mean_sd 30 17.320508075688775", 21.161165235)]
    [InlineData("10,42,0,mean_sd 0.9 0.7", 1.330443086)]
    [InlineData("28,45,27,MEAN_SD 40 6.2609903369994111", 52.148105638)]
    [InlineData("1,4,0,negbin 9 4.743416490252569", 12)]
    [InlineData("1,2,0,gamma 10 10", 6.931471806)]
    public void A_shape_gives_its_known_order(string cells, double order) =>
        Near.Equal(order, Plan($"product,cost,price,salvage,demand\na,{cells}").Numbers("order")[0], 1e-8);

    [Theory]
    [InlineData("p10,p50,p90", "850,1000,1150", "")]
    [InlineData("P 90,P05", "1150,831.25", "")]
    [InlineData("p10,p25,p90,forecast", "850,,1150,7", "")]
    [InlineData("p10,p90,p2.5", "850,1150,3", "")]
    [InlineData("low,likely,high,p10,p90", ",,,850,1150", "")]
    [InlineData("bad,good", "850,1150", "--column p25= --column p10=bad --column p90=good")]
    public void Percentiles_are_the_triangle_that_has_them(string headers, string cells, string options) =>
        Near.Relative(
            Plan("product,cost,price,low,likely,high\na,1,3,812.5,1000,1187.5").Profit,
            Plan($"product,cost,price,{headers}\na,1,3,{cells}", options).Profit
        );

    [Theory]
    [InlineData("90,50,", "column p50: \"50\": must be at least p10, 90")]
    [InlineData("-1,50,", "column p10: \"-1\": must be at least 0")]
    [InlineData("5,,", "column p50: an empty cell: a demand needs two percentiles")]
    [InlineData(",,", "column p10: an empty cell: a demand needs two percentiles")]
    [InlineData("5,x,9", "column p50: \"x\": must be a number")]
    public void Bad_percentiles_are_refused_at_their_cell(string cells, string error) =>
        Plan($"product,cost,price,p10,p50,p90\na,1,2,{cells}").Fails(1, $"row 2, {error}");

    [Fact]
    public void An_older_files_columns_of_the_same_names_are_only_copied() =>
        Assert.Contains(
            "\na,1,2,80,100,120,May,June,Rye,100,",
            Run.Of("plan - --format csv", "product,cost,price,low,likely,high,P1,P2,substitute_2\na,1,2,80,100,120,May,June,Rye")
                .Warns("percentiles such as p1 are not read")
                .Warns("there is no tau_2 column")
                .Output,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_penalty_on_Scarfs_demand_has_no_worst_case_and_its_charts_keep_their_scale()
    {
        const string Scarf = "product,cost,price,penalty,demand\na,1,3,1,mean_sd 900 122";
        Assert.Matches("Worst case +no limit", Run.Of("plan -", Scarf).Output);
        Assert.DoesNotMatch(@"\d[kM]</text>", Run.Of("plan - --format html", Scarf).Succeeded.Output);
    }
}
