using System.Runtime.ExceptionServices;

namespace MixinRouting;

/// <summary>Shares the items of a step among threads, each with scratch space of its own.</summary>
internal sealed class ContractionWorkers(RemainingGraph graph, Preparation preparation)
{
    private const int ChunksPerThread = 16;
    private const int MaxChunkLength = 512;

    private readonly ContractionWorker?[] _workers = new ContractionWorker?[Math.Min(preparation.MaxThreads, 4 * Environment.ProcessorCount)];

    /// <summary>The workers that have been needed so far.</summary>
    public IEnumerable<ContractionWorker> All => _workers.OfType<ContractionWorker>();

    /// <summary>Calls a step once for each item from 0 to a count. Which worker gets an item must not affect the result.</summary>
    public void ForEach(int count, Action<ContractionWorker, int> step)
    {
        var cancellationToken = preparation.CancellationToken;
        int chunkLength = Math.Clamp(count / (ChunksPerThread * _workers.Length), 1, MaxChunkLength);
        int taken = 0;
        void Work(int thread)
        {
            for (int end; (end = Interlocked.Add(ref taken, chunkLength)) - chunkLength < count;)
            {
                cancellationToken.ThrowIfCancellationRequested();
                var worker = _workers[thread] ??= new(graph, cancellationToken);
                for (int item = end - chunkLength; item < Math.Min(end, count); item++)
                {
                    step(worker, item);
                }
            }
        }

        // Waking a thread takes longer than a few items do.
        int threadCount = Math.Min(_workers.Length, count / 4);
        if (threadCount <= 1)
        {
            Work(0);
            return;
        }

        try
        {
            Parallel.For(0, threadCount, Work);
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }
    }
}

/// <summary>One thread's scratch space.</summary>
internal sealed class ContractionWorker(RemainingGraph graph, CancellationToken cancellationToken)
{
    public NodeContractor Contractor { get; } = new(graph, cancellationToken);

    public LinkSet Links { get; } = new(graph.Nodes.Length);

    /// <summary>The nodes whose links have outgrown their place in this round. The links follow one another in <see cref="MovedLinks"/>.</summary>
    public List<(int Node, int LinkCount)> MovedNodes { get; } = [];

    public List<NeighborLink> MovedLinks { get; } = [];
}
