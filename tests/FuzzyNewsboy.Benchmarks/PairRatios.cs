namespace FuzzyNewsboy.Benchmarks;

internal static class PairRatios
{
    public static IEnumerable<Result> Measure()
    {
        var data = new PairBenchmarks();
        Timings.RequireSame(data.Paper(), data.Inlined(), "The inlined form");
        var worse = data.Pairs.Count(pair =>
            pair.Plan(SubstitutionModel.Independent, OrderRule.Joint).Profit < PairBenchmarks.ProfitByScenarios(pair)
        );

        var timings = Timings.Of<PairBenchmarks>();
        var inlined = timings.Seconds(nameof(PairBenchmarks.Inlined));
        return
        [
            Result.Within(
                "`Pair.Plan`, paper, separate",
                "the formulas inlined",
                timings.Seconds(nameof(PairBenchmarks.Paper)),
                inlined,
                5
            ),
            Result.Within(
                "`Catalogue.Plan` of one pair",
                "the formulas inlined",
                timings.Seconds(nameof(PairBenchmarks.AsCatalogue)),
                inlined,
                null
            ),
            Result.Faster(
                "`Pair.Plan`, independent, joint",
                "1,000 scenarios in OR-Tools",
                timings.Seconds(nameof(PairBenchmarks.Joint)),
                timings.Seconds(nameof(PairBenchmarks.Scenarios)),
                1000
            ),
            new("Plans worse than that program's", "", $"{worse} of {data.Pairs.Length}", "", "", "0", worse == 0),
        ];
    }
}
