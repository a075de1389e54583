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

    private static void AssertRisesToOne(Reports reports)
    {
        Assert.Equal(reports.Shares.Order(), reports.Shares);
        Assert.Equal((0, 1), (reports.Shares[0], reports.Shares[^1]));
        Assert.Contains(reports.Shares, share => share is > 0.2 and < 0.9);
    }
}
