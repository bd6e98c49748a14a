using System.Numerics;

namespace MixinRouting.Graphs;

/// <summary>
/// Decides when a graph's <see cref="LocalCopy{TWeight}"/> is worth making, and shares it between all searches and threads.
/// Making it takes as long as a few searches of the whole graph. So it waits until queries have reached as many labels as there
/// are nodes, and a program that asks only one question never pays for it.
/// </summary>
internal sealed class LocalCopySource<TWeight>(
    int nodeCount, Lazy<Adjacency<TWeight>> outgoing, Lazy<Adjacency<TWeight>> incoming)
    where TWeight : unmanaged, INumber<TWeight>
{
    /// <summary>A smaller graph stays in the processor's caches, however its nodes are numbered.</summary>
    public const int MinNodeCount = 1 << 15;

    private long _reachedLabels;
    private bool _hasBegun;
    private volatile bool _isDecided = nodeCount < MinNodeCount;

    /// <summary>Whether <see cref="Copy"/> is final. If it is null then, the graph keeps its own numbering for good.</summary>
    public bool IsDecided => _isDecided;

    public LocalCopy<TWeight>? Copy { get; private set; }

    /// <summary>The arcs in their own numbering.</summary>
    public Adjacency<TWeight> Outgoing => outgoing.Value;

    public Adjacency<TWeight> Incoming => incoming.Value;

    public void NoteWork(int reachedLabels) => Interlocked.Add(ref _reachedLabels, reachedLabels);

    /// <summary>Makes the copy if it is due. While one thread does so, the others go on searching without it.</summary>
    /// <param name="mayBlock">
    /// Whether the calling query can wait for the copy. One that has a time limit cannot, so a thread of the pool makes it then.
    /// </param>
    public void DecideIfDue(bool mayBlock)
    {
        if (_isDecided || Interlocked.Read(ref _reachedLabels) < nodeCount || Interlocked.Exchange(ref _hasBegun, true))
        {
            return;
        }

        if (mayBlock)
        {
            Decide();
        }
        else
        {
            ThreadPool.UnsafeQueueUserWorkItem(_ => Decide(withIncoming: incoming.IsValueCreated), state: null);
        }
    }

    /// <summary>Makes the copy now, if it would be quicker to search. Only one thread may call this at a time.</summary>
    /// <param name="withIncoming">Whether to copy the incoming arcs now too, so that no query has to wait for them.</param>
    public void Decide(bool withIncoming = false)
    {
        try
        {
            var copy = LocalCopy<TWeight>.MakeIfBetter(outgoing.Value, incoming);
            if (withIncoming)
            {
                _ = copy?.Incoming;
            }

            Copy = copy;
        }
        catch (OutOfMemoryException)
        {
            // The copy only saves time, so a query that has no room for it must still be answered.
            Copy = null;
        }

        _isDecided = true;
    }
}
