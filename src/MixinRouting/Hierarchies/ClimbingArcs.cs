using System.Runtime.CompilerServices;
using MixinRouting.Hierarchies.Sweeping;
using MixinRouting.Primitives;

namespace MixinRouting.Hierarchies;

/// <summary>
/// A copy of the upward or the downward arcs of a hierarchy, laid out by <see cref="ClimbingCells"/>. Each node has a position,
/// and the nodes of a cell have consecutive positions, from the highest rank down.
/// </summary>
internal sealed class ClimbingArcs
{
    // The positions at which cells start. This stays in the processor's cache, which a cell number for each position would not.
    private readonly RankNumbering _cellStarts;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ClimbingArcs(ContractionHierarchy hierarchy, Adjacency<int> arcsByRank)
    {
        int nodeCount = arcsByRank.NodeCount;
        int[] positionOfRank = ClimbingCells.TopsOf(arcsByRank);
        Cells = PlaceRanks(positionOfRank);
        _cellStarts = StartsOf(Cells, nodeCount);
        PositionOfNode = new int[nodeCount];
        for (int rank = 0; rank < nodeCount; rank++)
        {
            PositionOfNode[hierarchy.NodesByRank[rank]] = positionOfRank[rank];
        }

        Quads = GC.AllocateUninitializedArray<ArcQuad>(CountQuads(arcsByRank));
        Prerequisites = CopyArcs(arcsByRank, positionOfRank);
    }

    /// <summary>The position of each node of the input graph.</summary>
    public int[] PositionOfNode { get; }

    /// <summary>Where the parts of each cell begin. One more entry marks the ends.</summary>
    public CellStart[] Cells { get; }

    /// <summary>The arcs in the order of their tails' positions. The dead end's position is the number of nodes.</summary>
    public ArcQuad[] Quads { get; }

    /// <summary>For each cell, the other cells that its arcs lead to.</summary>
    public int[] Prerequisites { get; }

    public long SizeInBytes =>
        (4L * PositionOfNode.Length) + (4L * Prerequisites.Length) + _cellStarts.SizeInBytes + (12L * Cells.Length)
        + ((long)Unsafe.SizeOf<ArcQuad>() * Quads.Length);

    /// <summary>The cell of a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CellAt(int position) => _cellStarts[position + 1] - 1;

    private static RankNumbering StartsOf(CellStart[] cells, int nodeCount)
    {
        var starts = new BitSet(nodeCount + 1);
        foreach (var cell in cells)
        {
            starts.Add(cell.Position);
        }

        return new(starts);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int CountQuads(Adjacency<int> arcs)
    {
        int count = 0;
        for (int rank = 0; rank < arcs.NodeCount; rank++)
        {
            count += ArcQuad.CountFor(arcs[rank].Length);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Fill(Span<ArcQuad> quads, ReadOnlySpan<AdjacentArc<int>> arcs, int[] positionOfRank)
    {
        int deadEnd = positionOfRank.Length;
        for (int slot = 0; slot < ArcQuad.Length * quads.Length; slot++)
        {
            var (quad, lane) = Math.DivRem(slot, ArcQuad.Length);
            int head = slot < arcs.Length ? positionOfRank[arcs[slot].Neighbor] : deadEnd;
            int weight = slot < arcs.Length ? arcs[slot].Weight : 0;
            quads[quad].Set(lane, head, weight, isLast: quad == quads.Length - 1);
        }
    }

    /// <summary>Replaces each rank's top by its position, and returns the cells with their first positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static CellStart[] PlaceRanks(int[] tops)
    {
        var sizes = new int[tops.Length];
        int cellCount = 0;
        for (int rank = 0; rank < tops.Length; rank++)
        {
            sizes[tops[rank]]++;
            cellCount += tops[rank] == rank ? 1 : 0;
        }

        var cells = new CellStart[cellCount + 1];
        var nextPositions = new int[tops.Length];
        int cell = 0;
        for (int rank = tops.Length - 1; rank >= 0; rank--)
        {
            int top = tops[rank];
            if (top == rank)
            {
                nextPositions[top] = cells[cell].Position;
                cells[cell + 1].Position = cells[cell].Position + sizes[top];
                cell++;
            }

            tops[rank] = nextPositions[top];
            nextPositions[top]++;
        }

        return cells;
    }

    /// <summary>Fills the quads and the rest of the cells, and returns the prerequisites.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] CopyArcs(Adjacency<int> arcsByRank, int[] positionOfRank)
    {
        int[] rankAt = Permutations.Invert(positionOfRank);
        var prerequisites = new List<int>();
        var lastDependents = new int[Cells.Length];
        Array.Fill(lastDependents, -1);
        int quadCount = 0;
        for (int position = 0; position < rankAt.Length; position++)
        {
            int cell = CellAt(position);
            var arcs = arcsByRank[rankAt[position]];
            foreach (ref readonly var arc in arcs)
            {
                int headCell = CellAt(positionOfRank[arc.Neighbor]);
                if (headCell != cell && lastDependents[headCell] != cell)
                {
                    lastDependents[headCell] = cell;
                    prerequisites.Add(headCell);
                }
            }

            var quads = Quads.AsSpan(quadCount, ArcQuad.CountFor(arcs.Length));
            Fill(quads, arcs, positionOfRank);
            quadCount += quads.Length;
            Cells[cell + 1].Quad = quadCount;
            Cells[cell + 1].Prerequisite = prerequisites.Count;
        }

        return [.. prerequisites];
    }

    /// <summary>A cell's first position, first quad and first prerequisite.</summary>
    public record struct CellStart(int Position, int Quad, int Prerequisite);
}
