using System.Numerics;
using System.Runtime.CompilerServices;
using MixinRouting.Runtime;

namespace MixinRouting.Graphs;

/// <summary>
/// A graph's arcs between renumbered nodes, in which neighbours have close numbers, and as <see cref="ArcRows"/> if those suit
/// it. A search on a large graph spends much of its time waiting for memory, and waits less on this copy. The arcs keep their ids
/// and their order at each node.
/// </summary>
internal sealed class LocalCopy<TWeight>
    where TWeight : unmanaged, INumber<TWeight>
{
    // Labels this close together are usually in the same cache line or the next one.
    private const int NearIds = 16;

    // The new numbering counts as better if it leaves at most this share of the arcs between distant ids.
    private const double MaxShareOfFarArcs = 0.9;

    private readonly Lazy<LoopArcs<TWeight>> _incoming;

    private LocalCopy(int[] oldIds, int[] newIds, Adjacency<TWeight> outgoing, Lazy<Adjacency<TWeight>> incoming)
    {
        OldIds = oldIds;
        NewIds = newIds;
        Outgoing = CopyOf(outgoing);
        _incoming = new(() => CopyOf(incoming.Value), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>The graph's own id for each node of the copy.</summary>
    public int[] OldIds { get; }

    /// <summary>The copy's id for each node of the graph.</summary>
    public int[] NewIds { get; }

    public LoopArcs<TWeight> Outgoing { get; }

    public LoopArcs<TWeight> Incoming => _incoming.Value;

    public long SizeInBytes =>
        (2L * sizeof(int) * OldIds.Length) + Outgoing.SizeInBytes + (_incoming.IsValueCreated ? Incoming.SizeInBytes : 0);

    /// <summary>Makes the copy, or returns null if the graph is about as quick to search as it is.</summary>
    public static LocalCopy<TWeight>? MakeIfBetter(Adjacency<TWeight> outgoing, Lazy<Adjacency<TWeight>> incoming)
    {
        var (oldIds, newIds) = BlockOrder.Of(outgoing);
        bool isBetter = ArcRows.LengthFor(outgoing) is not null || BringsNeighborsCloser(outgoing, newIds);
        return isBetter ? new(oldIds, newIds, outgoing, incoming) : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool BringsNeighborsCloser(Adjacency<TWeight> arcs, int[] newIds)
    {
        int farBefore = 0;
        int farAfter = 0;
        for (int node = 0; node < arcs.NodeCount; node++)
        {
            foreach (ref readonly var arc in arcs[node])
            {
                farBefore += Math.Abs(arc.Neighbor - node) > NearIds ? 1 : 0;
                farAfter += Math.Abs(newIds[arc.Neighbor] - newIds[node]) > NearIds ? 1 : 0;
            }
        }

        return farAfter < MaxShareOfFarArcs * farBefore;
    }

    private LoopArcs<TWeight> CopyOf(Adjacency<TWeight> arcs) =>
        ArcRows.LengthFor(arcs) is int length
            ? new(ArcRows.Of(arcs, length, OldIds, NewIds))
            : new(arcs.Renumbered(OldIds, NewIds));
}
