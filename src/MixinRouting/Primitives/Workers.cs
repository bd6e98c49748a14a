using System.Runtime.ExceptionServices;

namespace MixinRouting.Primitives;

/// <summary>
/// Runs numbered tasks in parallel. Each thread has its own scratch space, which it keeps from one run to the next.
/// </summary>
internal sealed class Workers<TScratch>(int maxThreads, Func<TScratch> newScratch, CancellationToken cancellationToken)
    where TScratch : class
{
    private const int ChunksPerThread = 32;
    private const int MaxChunkLength = 512;
    private const int MaxThreadsPerProcessor = 4;

    // Scratch space is often as large as the graph, and far more threads than processors gain nothing.
    private readonly TScratch?[] _scratch =
        new TScratch?[Math.Min(maxThreads, MaxThreadsPerProcessor * Environment.ProcessorCount)];

    /// <summary>The scratch space of every thread that has run a task so far.</summary>
    public IEnumerable<TScratch> All => _scratch.OfType<TScratch>();

    /// <summary>
    /// Starts long tasks one by one, in the order of their numbers. The first exception ends the run and is rethrown as it is.
    /// </summary>
    public void Run(int taskCount, Action<int, TScratch> work) => Run(taskCount, chunkLength: 1, work);

    /// <summary>Runs tasks that may be so short that each thread must take several at a time.</summary>
    public void RunInChunks(int taskCount, Action<int, TScratch> work)
    {
        int chunkCount = ChunksPerThread * _scratch.Length;
        Run(taskCount, Math.Clamp(taskCount / chunkCount, 1, MaxChunkLength), work);
    }

    private void Run(int taskCount, int chunkLength, Action<int, TScratch> work)
    {
        long takenCount = 0;
        ExceptionDispatchInfo? failure = null;
        Parallel.For(0, Math.Min(taskCount, _scratch.Length), thread =>
        {
            try
            {
                TakeChunks(thread);
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        });
        failure?.Throw();

        void TakeChunks(int thread)
        {
            while (Volatile.Read(ref failure) is null)
            {
                long start = Interlocked.Add(ref takenCount, chunkLength) - chunkLength;
                if (start >= taskCount)
                {
                    return;
                }

                _scratch[thread] ??= newScratch();
                var scratch = _scratch[thread]!;
                int end = (int)Math.Min(start + chunkLength, taskCount);
                for (int task = (int)start; task < end; task++)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    work(task, scratch);
                }
            }
        }
    }
}
