namespace FuzzyNewsboy.Planning;

/// <summary>Many short lists of numbers in one array, which spares a million rows a million objects.</summary>
internal sealed record Buckets(int[] Starts, int[] Items)
{
    public int Count => Starts.Length - 1;

    public ArraySegment<int> this[int bucket] => new(Items, Starts[bucket], SizeOf(bucket));

    public int SizeOf(int bucket) => Starts[bucket + 1] - Starts[bucket];

    /// <summary>Deals the numbers below a count into their buckets, in rising order unless another is given.</summary>
    public static Buckets Of(int buckets, int items, Func<int, int> bucketOf, Comparison<int>? order = null)
    {
        var (starts, dealt) = (new int[buckets + 1], new int[items]);
        for (var item = 0; item < items; item++)
            starts[bucketOf(item)]++;
        for (var bucket = 1; bucket <= buckets; bucket++)
            starts[bucket] += starts[bucket - 1];
        for (var item = items - 1; item >= 0; item--)
            dealt[--starts[bucketOf(item)]] = item;
        for (var bucket = 0; order is not null && bucket < buckets; bucket++)
            dealt.AsSpan(starts[bucket]..starts[bucket + 1]).Sort(order);

        return new Buckets(starts, dealt);
    }
}
