namespace FuzzyNewsboy.Tests;

/// <summary>
/// Whole numbers that a generator turns into a test case. FsCheck shrinks the numbers towards 0, and every generator
/// maps 0 to its simplest choice, so any case shrinks without a shrinker of its own.
/// </summary>
internal sealed class Dice(int[] rolls)
{
    private int next;

    /// <summary>From 0 to count − 1.</summary>
    public int Below(int count) => rolls[next++ % rolls.Length] % count;

    public int Between(int least, int most) => least + Below(most - least + 1);

    public bool OneIn(int count) => Below(count) == count - 1;

    public T Pick<T>(params T[] choices) => choices[Below(choices.Length)];

    /// <summary>From 0 to most, and exactly 0 about one time in five.</summary>
    public int Gap(int most) => Below(5) == 0 ? 0 : Between(1, most);

    /// <summary>From least to most items, each drawn knowing its index.</summary>
    public T[] Many<T>(int least, int most, Func<int, T> draw) => [.. Enumerable.Range(0, Between(least, most)).Select(draw)];

    public T[] Many<T>(int count, Func<int, T> draw) => Many(count, count, draw);
}
