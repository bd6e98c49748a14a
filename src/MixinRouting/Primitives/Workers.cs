using System.Runtime.ExceptionServices;

namespace MixinRouting.Primitives;

/// <summary>Shares numbered tasks among threads, each of which keeps its scratch space from one run to the next.</summary>
internal sealed class Workers<TScratch>(int maxThreads, Func<TScratch> newScratch, CancellationToken cancellationToken)
    where TScratch : class
{
    private const int ChunksPerThread = 32;
    private const int MaxChunkLength = 512;

    // Scratch space is often as large as the graph, and far more threads than processors gain nothing.
    private readonly TScratch?[] _scratch = new TScratch?[Math.Min(maxThreads, 4 * Environment.ProcessorCount)];

    /// <summary>The scratch space that has been needed so far.</summary>
    public IEnumerable<TScratch> All => _scratch.OfType<TScratch>();

    /// <summary>
    /// Starts long tasks one by one, in the order of their numbers. The first exception ends the run and is rethrown as it is.
    /// </summary>
    public void Run(int taskCount, Action<int, TScratch> work) => Run(taskCount, chunkLength: 1, work);

    /// <summary>The same for tasks that may be too short to be handed out singly.</summary>
    public void RunInChunks(int taskCount, Action<int, TScratch> work) =>
        Run(taskCount, Math.Clamp(taskCount / (ChunksPerThread * _scratch.Length), 1, MaxChunkLength), work);

    private void Run(int taskCount, int chunkLength, Action<int, TScratch> work)
    {
        long taken = 0;
        ExceptionDispatchInfo? failure = null;
        Parallel.For(0, Math.Min(taskCount, _scratch.Length), thread =>
        {
            try
            {
                for (long start;
                    Volatile.Read(ref failure) is null
                    && (start = Interlocked.Add(ref taken, chunkLength) - chunkLength) < taskCount;)
                {
                    var scratch = _scratch[thread] ??= newScratch();
                    for (int task = (int)start, end = (int)Math.Min(start + chunkLength, taskCount); task < end; task++)
                    {
                        cancellationToken.ThrowIfCancellationRequested();
                        work(task, scratch);
                    }
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        });
        failure?.Throw();
    }
}
