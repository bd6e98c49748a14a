using System.Runtime.ExceptionServices;

namespace MixinRouting;

/// <summary>Threads that share numbered tasks. Each keeps its scratch state from one run to the next.</summary>
internal sealed class OracleWorkers<TScratch>(Preparation preparation, Func<TScratch> newScratch)
    where TScratch : class
{
    private readonly TScratch?[] _scratch = new TScratch?[Math.Min(preparation.MaxThreads, 4 * Environment.ProcessorCount)];

    /// <summary>
    /// Starts the tasks in the order of their numbers. The first exception ends the run and is rethrown as it is.
    /// </summary>
    public void Run(int taskCount, Action<int, TScratch> work)
    {
        int started = 0;
        ExceptionDispatchInfo? failure = null;
        Parallel.For(0, Math.Min(_scratch.Length, taskCount), worker =>
        {
            try
            {
                for (int task; Volatile.Read(ref failure) is null && (task = Interlocked.Increment(ref started) - 1) < taskCount;)
                {
                    preparation.CancellationToken.ThrowIfCancellationRequested();
                    work(task, _scratch[worker] ??= newScratch());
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
