using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace MixinRouting.Primitives;

/// <summary>
/// Runs numbered tasks in parallel. Each thread has its own scratch space, which it keeps from one run to the next.
/// </summary>
/// <remarks>
/// The calling thread works too, and the others are helpers from the thread pool. A run waits only for tasks that have been
/// taken, so it also ends if the pool is too busy to send a helper. One run must end before the next begins.
/// </remarks>
internal sealed class Workers<TScratch>
    where TScratch : class
{
    private const int ChunksPerThread = 32;
    private const int MaxChunkLength = 512;
    private const int MaxThreadsPerProcessor = 4;
    private const int CallingThread = 0;
    private const int SpinsPerYield = 16;

    private readonly Func<TScratch> _newScratch;
    private readonly CancellationToken _cancellationToken;
    private readonly TScratch?[] _scratch;

    // The gate keeps a helper from leaving just as a new job counts on it.
    private readonly object _gate = new();
    private readonly bool[] _hasHelper;
    private volatile Job? _job;

    public Workers(int maxThreads, Func<TScratch> newScratch, CancellationToken cancellationToken)
    {
        // Scratch space is often as large as the graph, and far more threads than processors gain nothing.
        int threadCount = Math.Min(maxThreads, MaxThreadsPerProcessor * Environment.ProcessorCount);
        _scratch = new TScratch?[threadCount];
        _hasHelper = new bool[threadCount];
        _newScratch = newScratch;
        _cancellationToken = cancellationToken;
    }

    /// <summary>
    /// How long a thread without work stays awake. Waking one can take longer than a short run, so set this if many short runs
    /// follow each other.
    /// </summary>
    public TimeSpan Patience { get; init; }

    /// <summary>The scratch space of every thread that has run a task so far.</summary>
    public IEnumerable<TScratch> All => _scratch.OfType<TScratch>();

    /// <summary>
    /// Starts long tasks one by one, in the order of their numbers. The first exception ends the run and is rethrown as it is.
    /// </summary>
    public void Run(int taskCount, Action<int, TScratch> work) => Run(new Job(taskCount, chunkLength: 1, work));

    /// <summary>Runs tasks that may be so short that each thread must take several at a time.</summary>
    public void RunInChunks(int taskCount, Action<int, TScratch> work)
    {
        int chunkCount = ChunksPerThread * _scratch.Length;
        Run(new Job(taskCount, Math.Clamp(taskCount / chunkCount, 1, MaxChunkLength), work));
    }

    private void Run(Job job)
    {
        Announce(job);
        TakeChunks(job, CallingThread);

        long idleSince = Stopwatch.GetTimestamp();
        while (!job.IsDone && StaysAwake(idleSince))
        {
        }

        lock (_gate)
        {
            while (!job.IsDone)
            {
                Monitor.Wait(_gate);
            }
        }

        job.Failure?.Throw();
    }

    /// <summary>Shows a job to the helpers that are still there, and calls the others.</summary>
    private void Announce(Job job)
    {
        lock (_gate)
        {
            _job = job;
            int threadCount = Math.Min(job.TaskCount, _scratch.Length);
            for (int thread = CallingThread + 1; thread < threadCount; thread++)
            {
                if (!_hasHelper[thread])
                {
                    _hasHelper[thread] = true;
                    ThreadPool.QueueUserWorkItem(state => Help((int)state!), thread);
                }
            }
        }
    }

    private void Help(int thread)
    {
        while (true)
        {
            var job = _job!;
            TakeChunks(job, thread);
            lock (_gate)
            {
                Monitor.Pulse(_gate);
            }

            long idleSince = Stopwatch.GetTimestamp();
            while (_job == job && StaysAwake(idleSince))
            {
            }

            lock (_gate)
            {
                if (_job == job)
                {
                    _hasHelper[thread] = false;
                    return;
                }
            }
        }
    }

    /// <summary>Idles for a moment, unless the thread's <see cref="Patience"/> is used up.</summary>
    private bool StaysAwake(long idleSince)
    {
        if (Stopwatch.GetElapsedTime(idleSince) >= Patience)
        {
            return false;
        }

        // The thread that this one waits for may need the same processor.
        Thread.SpinWait(SpinsPerYield);
        Thread.Yield();
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeChunks(Job job, int thread)
    {
        long takenCount = 0;
        while (true)
        {
            long start = Interlocked.Add(ref job.NextTask, job.ChunkLength) - job.ChunkLength;
            if (start >= job.TaskCount)
            {
                Interlocked.Add(ref job.EndedCount, takenCount);
                return;
            }

            int end = (int)Math.Min(start + job.ChunkLength, job.TaskCount);
            takenCount += end - start;
            if (Volatile.Read(ref job.Failure) is null)
            {
                RunChunk(job, (int)start, end, thread);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RunChunk(Job job, int start, int end, int thread)
    {
        try
        {
            var work = job.Work;
            var scratch = _scratch[thread] ??= _newScratch();
            for (int task = start; task < end; task++)
            {
                _cancellationToken.ThrowIfCancellationRequested();
                work(task, scratch);
            }
        }
        catch (Exception error)
        {
            Interlocked.CompareExchange(ref job.Failure, ExceptionDispatchInfo.Capture(error), null);
        }
    }

    /// <summary>The state of one run.</summary>
    private sealed class Job(int taskCount, int chunkLength, Action<int, TScratch> work)
    {
        public readonly int TaskCount = taskCount;
        public readonly int ChunkLength = chunkLength;
        public readonly Action<int, TScratch> Work = work;

        public long NextTask;

        /// <summary>The tasks that have run, or have been skipped after a failure.</summary>
        public long EndedCount;

        public ExceptionDispatchInfo? Failure;

        public bool IsDone => Volatile.Read(ref EndedCount) >= TaskCount;
    }
}
