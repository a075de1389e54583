using System.Buffers;

namespace FuzzyNewsboy.Numerics;

/// <summary>Short-lived lists of zeros, cut from one rented buffer, which a search need not wait to collect.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly double[] room = ArrayPool<double>.Shared.Rent(1 << 16);
    private int used;

    public ArraySegment<double> Take(int count)
    {
        if (count > room.Length - used)
            return new double[count];

        room.AsSpan(used, count).Clear();
        return new(room, (used += count) - count, count);
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(room);
}
