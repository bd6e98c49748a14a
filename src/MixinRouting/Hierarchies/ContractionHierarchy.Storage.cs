using System.Runtime.CompilerServices;
using MixinRouting.Hierarchies;
using MixinRouting.Primitives;

namespace MixinRouting;

public sealed partial class ContractionHierarchy
{
    static string IStorableIndex<ContractionHierarchy, Graph<int>>.Kind => "contraction-hierarchy";

    // Version 1 has no mark for symmetry and always holds the downward arcs.
    static int IStorableIndex<ContractionHierarchy, Graph<int>>.Version => 2;

    static ContractionHierarchy IStorableIndex<ContractionHierarchy, Graph<int>>.Read(
        IndexReader reader, Graph<int> graph, Preparation preparation)
    {
        int[] order = reader.ReadArray<int>(graph.NodeCount);
        reader.Require(Permutations.TryInvert(order, out int[] ranks, out _), "the order does not hold every node once");
        bool isSymmetric = reader.Version > 1 && reader.ReadInRange(0, 1) == 1;
        var upward = ReadArcs(reader, graph.NodeCount, firstId: 0);
        var downward = isSymmetric ? Mirrored(upward) : ReadArcs(reader, graph.NodeCount, firstId: upward.Arcs.Length);
        var origins = reader.ReadArray<ArcOrigin>((long)upward.Arcs.Length + downward.Arcs.Length);
        CheckRanks(reader, origins, upward, downward, graph.ArcCount);
        return new(graph, order, ranks, upward, downward, origins, isSymmetric);
    }

    void IStorableIndex.Write(IndexWriter writer)
    {
        writer.WriteArray<int>(_order);
        writer.Write(IsSymmetric ? 1 : 0);
        writer.WriteAdjacency(Upward);
        if (!IsSymmetric)
        {
            writer.WriteAdjacency(Downward);
        }

        writer.WriteArray<ArcOrigin>(_origins);
    }

    // The checks run once, so tiered compilation would leave much of their work to unoptimised code.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Adjacency<int> ReadArcs(IndexReader reader, int nodeCount, int firstId)
    {
        var adjacency = reader.ReadAdjacency<int>(nodeCount);
        int id = firstId;
        foreach (var arc in adjacency.Arcs)
        {
            reader.Require(arc.Id == id, "the arcs are not numbered in order");
            reader.Require(arc.Weight != Saturating.Infinity, "a weight is infinite");
            id++;
        }

        return adjacency;
    }

    /// <summary>The downward arcs of a symmetric hierarchy, which differ from the upward ones only in their ids.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Adjacency<int> Mirrored(Adjacency<int> upward)
    {
        int upwardCount = upward.Arcs.Length;
        var downward = new AdjacencyBuilder<int>(upward.NodeCount, upwardCount);
        for (int rank = 0; rank < upward.NodeCount; rank++)
        {
            foreach (var arc in upward[rank])
            {
                downward.Add(rank, arc with { Id = upwardCount + arc.Id });
            }
        }

        return downward.Build();
    }

    /// <summary>
    /// Each arc must lead to a higher rank, and both halves of a shortcut must belong to lower ranks than it does. Otherwise a
    /// search or the unpacking of a route might not end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CheckRanks(
        IndexReader reader, ArcOrigin[] origins, Adjacency<int> upward, Adjacency<int> downward, int inputArcCount)
    {
        int upwardCount = upward.Arcs.Length;
        foreach (var adjacency in (ReadOnlySpan<Adjacency<int>>)[upward, downward])
        {
            for (int rank = 0; rank < adjacency.NodeCount; rank++)
            {
                // Arcs are stored by rank, so the arcs of lower ranks are those that come before this rank's own.
                uint lowerUpwardCount = (uint)upward.Offsets[rank];
                uint lowerDownwardCount = (uint)downward.Offsets[rank];
                foreach (var arc in adjacency[rank])
                {
                    reader.Require(arc.Neighbor > rank, "an arc does not lead to a higher rank");

                    // Shortcuts and input arcs are mixed unpredictably, so these tests avoid branches. As unsigned numbers,
                    // negative ids fail the range tests, and the two marks are the two largest values.
                    var (first, second) = origins[arc.Id];
                    bool isFirstLower = (uint)(first - upwardCount) < lowerDownwardCount;
                    bool isSecondLower = (uint)second < lowerUpwardCount;
                    bool isShortcut = isFirstLower & isSecondLower;
                    bool hasMark = (uint)second >= unchecked((uint)ArcOrigin.ZeroWeightMark);
                    bool isInputArc = hasMark & ((uint)first < (uint)inputArcCount);
                    reader.Require(isShortcut | isInputArc, "an arc stands neither for an input arc nor for two lower arcs");
                }
            }
        }
    }
}
