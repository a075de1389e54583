using System.Collections;

namespace FuzzyNewsboy.Checking;

/// <summary>Immutable lists that compare by their items, so that the records holding them do too.</summary>
internal static class ValueList
{
    /// <summary>Copies the items, unless they are immutable already.</summary>
    public static ValueList<T> Of<T>(IEnumerable<T> items) => items as ValueList<T> ?? Wrap<T>([.. items]);

    /// <summary>Takes over an array that nobody will change.</summary>
    public static ValueList<T> Wrap<T>(T[] items) => new(items);
}

/// <summary>An array's items, or else those of a pure function, so that a million results need not all exist at once.</summary>
internal sealed class ValueList<T> : IReadOnlyList<T>
{
    private readonly T[]? items;
    private readonly Func<int, T>? itemAt;

    public ValueList(T[] items) => (this.items, Count) = (items, items.Length);

    public ValueList(int count, Func<int, T> itemAt) => (this.itemAt, Count) = (itemAt, count);

    public int Count { get; }

    public T this[int index] =>
        (uint)index >= (uint)Count ? throw new ArgumentOutOfRangeException(nameof(index))
        : items is null ? itemAt!(index)
        : items[index];

    public IEnumerator<T> GetEnumerator() => (items ?? Enumerable.Range(0, Count).Select(itemAt!)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => this.Aggregate(Count, HashCode.Combine);

    public override string ToString() => $"[{string.Join(", ", this.Take(10))}{(Count > 10 ? ", …" : "")}]";
}
