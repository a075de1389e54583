namespace FuzzyNewsboy.Tests;

public class ConvolutionTests
{
    private static readonly double[][] Terms = [[0.5, 0.5], [0.25, 0, 0.75], [0, 1]];

    [Fact]
    public void Sums_past_the_limit_are_dropped()
    {
        Assert.Equal([0, 0.125, 0.125, 0.375, 0.375], Convolution.Prefixes(Terms, points: 9).Total);
        Assert.Equal([[1], [0.5, 0.5], [0.125, 0.125, 0.375], [0, 0.125, 0.125]], Convolution.Prefixes(Terms, points: 3).Before);
    }

    [Fact]
    public void Means_after_a_term_are_over_the_later_ones() =>
        Assert.Equal(
            [
                [6.5, 1],
                [2, 4, 8, 0],
                [1, 2, 4, 8],
            ],
            Convolution.MeansAfterEach(Convolution.Prefixes(Terms, 9), [1, 2, 4, 8])
        );

    [Fact]
    public void Two_long_even_counts_sum_to_a_triangle()
    {
        const int Count = 3000;
        var even = Vectors.Of(Count, _ => 1.0 / Count);
        Near.Equal(
            Vectors.Of(5000, k => Math.Min(k + 1, 2.0 * Count - 1 - k) / Count / Count),
            Convolution.Prefixes([even, even], points: 5000).Total,
            1e-16
        );
    }

    [Fact]
    public void Binning_keeps_the_mean_as_far_as_the_lattice_reaches()
    {
        Assert.Equal([0.4375, 0.0625, 0.375, 0.125], Convolution.Bin([0, 0.5, 4, 5], step: 2, points: 9));
        Assert.Equal([0.25, 0.125], Convolution.Bin([0, 3, 4, 5], step: 2, points: 2));
    }

    [Fact]
    public void A_list_is_read_between_its_entries_and_falls_to_zero() =>
        Assert.Equal([4, 5, 8, 2, 0, 0], new[] { 0, 0.25, 1, 1.75, 2, 1e300 }.Select(at => Convolution.Between([4, 8], at)));

    [Fact]
    public void A_multiple_is_added_at_every_length() =>
        Assert.All(Enumerable.Range(0, 20), length =>
        {
            var sums = Vectors.Of(length, k => k);
            Vectors.AddTo(sums, Vectors.Of(11, k => k + 1), 3);
            Assert.Equal(Vectors.Of(length, k => k < 11 ? 4 * k + 3 : k), sums);
        });

    [Fact]
    public void A_dot_product_runs_over_the_shorter_list() =>
        Assert.Equal((11, 11), (Vectors.Dot([1, 2], [3, 4, 5]), Vectors.Dot([3, 4, 5], [1, 2])));

    [Fact]
    public void A_count_with_few_values_is_added_without_a_transforms_rounding()
    {
        var (dense, sparse) = (Vectors.Of(3000, k => 1.0 / (k + 3)), new double[4000].With(3999, 0.3));
        var expected = Vectors.Of(6999, k => k < 3999 ? 0 : 0.3 * dense[k - 3999]);
        Assert.Equal(expected, Convolution.Prefixes([dense, sparse], points: 9000).Total);
        Assert.Equal(expected, Convolution.Prefixes([sparse, dense], points: 9000).Total);
    }
}
