namespace FuzzyNewsboy.Tests;

public class ConvolutionTests
{
    private static readonly double[][] Terms = [[0.5, 0.5], [0.25, 0, 0.75], [0, 1]];

    [Fact]
    public void Sums_past_the_limit_are_dropped()
    {
        Assert.Equal([0, 0.125, 0.125, 0.375, 0.375], Sum(Terms, points: 9).Total.ToArray());
        Assert.Equal(
            [[1], [0.5, 0.5], [0.125, 0.125, 0.375], [0, 0.125, 0.125]],
            Sum(Terms, points: 3).Before.Select(row => row.ToArray())
        );
    }

    [Fact]
    public void Means_after_a_term_are_over_the_later_ones() =>
        Assert.Equal(
            [
                [6.5, 1, 2],
                [2, 4, 8, 0, 0],
                [1, 2, 4, 8],
            ],
            Sum(Terms, 9).MeansAfterEach(new([1, 2, 4, 8])).Select(row => row.ToArray())
        );

    [Fact]
    public void Two_long_even_counts_sum_to_a_triangle()
    {
        const int Count = 3000;
        var even = Vectors.Of(Count, _ => 1.0 / Count);
        Near.Equal(
            Vectors.Of(5000, k => Math.Min(k + 1, 2.0 * Count - 1 - k) / Count / Count),
            Sum([even, even], points: 5000).Total.ToArray(),
            1e-16
        );
    }

    [Theory]
    [InlineData(300, 7)]
    [InlineData(300, 300)]
    [InlineData(5000, 5000)]
    public void Long_terms_sum_as_every_pair_of_their_values_does_by_changes_directly_or_by_a_transform(int count, int runs)
    {
        var (first, second) = (Term(seed: 1), Term(seed: 2));
        var expected = Vectors.Of(count, k => Enumerable.Range(0, k + 1).Sum(j => first[j] * second[k - j]));
        Near.Equal(expected, Sum([first, second], points: count).Total.ToArray(), 1e-15);

        double[] Term(int seed) => Vectors.Of(count, k => (1 + Math.Sin(seed + k * runs / count)) / count);
    }

    [Fact]
    public void A_tail_too_faint_to_matter_moves_down_and_keeps_its_chance()
    {
        var total = Sum([.. Enumerable.Repeat<double[]>([0.5, 0.5], 100)], points: 999).Total.ToArray();
        Assert.InRange(total.Length, 75, 90);
        Near.Equal(1, total.Sum(), 1e-15);
        Near.Equal(50, total.Select((chance, k) => k * chance).Sum(), 100 * 1e-10);
    }

    [Fact]
    public void Scratch_lists_are_zeros_of_their_own_however_many_are_taken()
    {
        using var scratch = new Scratch();
        Assert.All(Enumerable.Range(0, 9), _ =>
        {
            var list = scratch.Take(10_000);
            Assert.Equal(new double[10_000], list.ToArray());
            list.AsSpan().Fill(1);
        });
    }

    [Fact]
    public void A_dot_product_in_fours_is_the_same_at_every_length() =>
        Assert.All(Enumerable.Range(0, 20), length =>
            Assert.Equal(length * (length - 1), Vectors.DotInFours(Vectors.Of(length, k => k), Vectors.Of(21, _ => 2)))
        );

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
        Assert.Equal(expected, Sum([dense, sparse], points: 9000).Total.ToArray());
        Assert.Equal(expected, Sum([sparse, dense], points: 9000).Total.ToArray());
    }

    private static Convolution Sum(double[][] terms, int points) =>
        new(new Scratch(), Array.ConvertAll(terms, term => new ArraySegment<double>(term)), points);
}
