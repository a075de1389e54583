namespace FuzzyNewsboy.Benchmarks;

internal static class BatchRatios
{
    public static IEnumerable<Result> Measure()
    {
        var (numPySingles, numPyPairs) = Processes.InScratchFolder(NumPy);
        var timings = Timings.Of<BatchBenchmarks>();
        var (singles, pairs) = (timings.Seconds(nameof(BatchBenchmarks.Singles)), timings.Seconds(nameof(BatchBenchmarks.Pairs)));
        var allocated = Allocated();
        return
        [
            Result.Faster(
                "Batch, 4 million products",
                "the scalar API",
                singles,
                timings.Seconds(nameof(BatchBenchmarks.Scalar)),
                null
            ),
            Result.Faster("Batch, 4 million products", "NumPy", singles, numPySingles, 6),
            Result.Faster("Batch, 2 million pairs", "NumPy", pairs, numPyPairs, 6),
            Result.Within(
                "Batch, 4 million products",
                "a read-and-write loop",
                singles,
                timings.Seconds(nameof(BatchBenchmarks.CopySingles)),
                1.3
            ),
            Result.Within(
                "Batch, 2 million pairs",
                "a read-and-write loop",
                pairs,
                timings.Seconds(nameof(BatchBenchmarks.CopyPairs)),
                1.3
            ),
            new("Batch, memory allocated", "", $"{allocated} B", "", "", "0 B", allocated == 0),
        ];
    }

    // BenchmarkDotNet's own count takes in every thread of the process.
    private static long Allocated()
    {
        var data = new BatchBenchmarks();
        var before = GC.GetAllocatedBytesForCurrentThread();
        data.Singles();
        data.Pairs();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static (double Singles, double Pairs) NumPy(string folder)
    {
        var (data, path) = (new BatchBenchmarks(), Path.Combine(folder, "columns.bin"));
        data.Save(path);
        var (ours, theirs) = (
            data.TotalProfits(),
            Array.ConvertAll(Processes.Run([.. Processes.Peer("batch.py"), path]).Output.Trim().Split(), Processes.Number)
        );
        Timings.RequireSame(ours.Singles, theirs[1], "NumPy");
        Timings.RequireSame(ours.Pairs, theirs[3], "NumPy");
        return (theirs[0], theirs[2]);
    }
}
