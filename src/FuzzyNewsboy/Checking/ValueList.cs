using System.Collections;

namespace FuzzyNewsboy;

/// <summary>Immutable lists that compare by their items, so that the records holding them do too.</summary>
internal static class ValueList
{
    /// <summary>Copies the items, unless they are immutable already.</summary>
    public static ValueList<T> Of<T>(IEnumerable<T> items) => items as ValueList<T> ?? Wrap<T>([.. items]);

    /// <summary>Takes over an array that nobody will change.</summary>
    public static ValueList<T> Wrap<T>(T[] items) => new(items.Length, index => items[index]);
}

/// <summary>A list whose items come from a pure function, so a million results need not all exist at once.</summary>
internal sealed class ValueList<T>(int count, Func<int, T> itemAt) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index] => (uint)index < (uint)count ? itemAt(index) : throw new ArgumentOutOfRangeException(nameof(index));

    public IEnumerator<T> GetEnumerator() => Enumerable.Range(0, count).Select(itemAt).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => this.Aggregate(count, HashCode.Combine);

    public override string ToString() => $"[{string.Join(", ", this.Take(10))}{(count > 10 ? ", …" : "")}]";
}
