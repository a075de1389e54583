namespace FuzzyNewsboy.Tests;

public class WorkTests
{
    public static TheoryData<OrderRule, double?> Plans =>
        new()
        {
            { OrderRule.Separate, null },
            { OrderRule.Separate, 5e5 },
            { OrderRule.Joint, null },
            { OrderRule.Joint, 5e5 },
        };

    [Theory]
    [MemberData(nameof(Plans))]
    public void Results_are_identical_on_any_number_of_threads_and_progress_only_rises(OrderRule rule, double? budget)
    {
        var (catalogue, options, reports) = (
            Shop.Of(600, chainLength: 2),
            new PlanOptions { OrderRule = rule, Budget = budget },
            new Reports()
        );
        Assert.Equal(catalogue.Plan(options with { MaxThreads = 1 }), catalogue.Plan(options with { MaxThreads = 7 }, reports));
        AssertRisesToOne(reports);
    }

    [Fact]
    public void Every_long_call_reports_progress_and_can_be_cancelled() =>
        Assert.All(
            new Action<IProgress<double>?, CancellationToken>[]
            {
                (progress, token) => Shop.Of(600, 2).Plan(new() { OrderRule = OrderRule.Joint }, progress, token),
                (progress, token) => Shop.Of(600, 2).Evaluate(new double[600], null, progress, token),
                (progress, token) => Example.Catalogue.Sweep([0, 0.5, 1], null, progress, token),
                (progress, token) => Example.Catalogue.Compare(null, progress, token),
            },
            call =>
            {
                var reports = new Reports();
                call(reports, default);
                AssertRisesToOne(reports);

                using var source = new CancellationTokenSource();
                var interrupted = new Reports(source);
                Assert.ThrowsAny<OperationCanceledException>(() => call(interrupted, source.Token));
                Assert.InRange(interrupted.Shares[^1], 0.3, 0.99);
            }
        );

    [Fact]
    public void A_failure_on_another_thread_arrives_as_itself() =>
        Assert.Throws<DivideByZeroException>(() =>
            new Work(2, null, default).InBlocks(10, 1, (_, _) => throw new DivideByZeroException())
        );

    [Fact]
    public void One_thread_means_the_calling_thread()
    {
        List<(int, int, int)> blocks = [];
        new Work(1, null, default).InBlocks(5, 2, (start, end) => blocks.Add((start, end, Environment.CurrentManagedThreadId)));
        var caller = Environment.CurrentManagedThreadId;
        Assert.Equal([(0, 2, caller), (2, 4, caller), (4, 5, caller)], blocks);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Each_block_reports_its_share(int threads)
    {
        var reports = new Reports();
        new Work(threads, reports, default).InBlocks(8, 2, (_, _) => { });
        Assert.Equal([0, 0.25, 0.5, 0.75, 1], reports.Shares);
    }

    [Fact]
    public void Two_threads_run_two_blocks_at_once()
    {
        using var meeting = new Barrier(2);
        new Work(2, null, default).InBlocks(2, 1, (_, _) => Assert.True(meeting.SignalAndWait(TimeSpan.FromMinutes(1))));
    }

    [Fact]
    public void A_joint_search_takes_most_of_the_progress_and_reports_each_of_a_few_chains()
    {
        var reports = new Reports();
        Shop.Of(4, chainLength: 2).Plan(new() { OrderRule = OrderRule.Joint, MaxThreads = 1 }, reports);
        Near.Equal([0.1, 0.4, 0.7], reports.Shares.Where(share => share is > 0.05 and < 0.75).Distinct(), 1e-15);
    }

    [Fact]
    public void Progress_rises_to_one_even_where_most_stages_have_nothing_to_do()
    {
        Reports planned = new(),
            valued = new();
        new Catalogue([Example.Premium]).Plan(null, planned);
        new Catalogue([Example.Premium]).Evaluate([1], null, valued);
        AssertRisesToOne(planned);
        AssertRisesToOne(valued);
    }

    private static void AssertRisesToOne(Reports reports)
    {
        Assert.Equal(reports.Shares.Order(), reports.Shares);
        Assert.Equal((0, 1), (reports.Shares[0], reports.Shares[^1]));
        Assert.Contains(reports.Shares, share => share is > 0.2 and < 0.9);
    }
}
