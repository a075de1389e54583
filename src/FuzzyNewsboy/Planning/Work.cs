using System.Runtime.ExceptionServices;

namespace FuzzyNewsboy.Planning;

/// <summary>
/// Runs a share of a long call: on several threads, cancellably, with progress. Blocks are fixed in advance and each
/// writes only its own rows, so results do not depend on the number of threads.
/// </summary>
internal sealed record Work(int? MaxThreads, IProgress<double>? Progress, CancellationToken Token, double From = 0, double To = 1)
{
    public Work Silent => this with { Progress = null };

    /// <summary>The part of this work between two shares of it.</summary>
    public Work Part(double from, double to) => this with { From = Real.Lerp(From, To, from), To = Real.Lerp(From, To, to) };

    public Work Step(int step, int steps) => Part((double)step / steps, (double)(step + 1) / steps);

    public void Reach(double share)
    {
        Token.ThrowIfCancellationRequested();
        Progress?.Report(Real.Lerp(From, To, share));
    }

    /// <summary>The value of a function at each row.</summary>
    public T[] Map<T>(int rows, int blockSize, Func<int, T> valueAt)
    {
        var values = new T[rows];
        InBlocks(rows, blockSize, (start, end) =>
        {
            for (var row = start; row < end; row++)
                values[row] = valueAt(row);
        });
        return values;
    }

    /// <summary>Calls the body with the start and end of each block of rows.</summary>
    public void InBlocks(int rows, int blockSize, Action<int, int> body)
    {
        var (blocks, done, gate) = ((rows + blockSize - 1) / blockSize, 0, new object());
        Reach(0);
        if (blocks > 1 && MaxThreads != 1)
        {
            InParallel(blocks, Run);
            return;
        }

        for (var block = 0; block < blocks; block++)
            Run(block);

        void Run(int block)
        {
            body(block * blockSize, Math.Min(rows, (block + 1) * blockSize));

            // One report at a time, so that progress never runs backwards.
            lock (gate)
                Reach((double)++done / blocks);
        }
    }

    private void InParallel(int blocks, Action<int> run)
    {
        try
        {
            var threads = MaxThreads ?? Environment.ProcessorCount;
            Parallel.For(0, blocks, new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = Token }, run);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
