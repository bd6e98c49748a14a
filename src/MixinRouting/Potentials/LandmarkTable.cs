using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MixinRouting.Primitives;
using static System.FormattableString;

namespace MixinRouting.Potentials;

/// <summary>
/// Holds a row for each node: its distances from the landmarks, and then its distances to them, negated. With these signs, the
/// triangle inequality reads the same in every column: the distance from v to w is at least w's entry minus v's. On a symmetric
/// graph, the second half of a row would be the first half negated, and is left out.
/// </summary>
internal readonly struct LandmarkTable
{
    /// <summary>
    /// Finite distances are capped here, which keeps bounds consistent. A larger difference can only come from an infinite
    /// entry, and proves that there is no route.
    /// </summary>
    public const int MaxDistance = (1 << 30) - 1;

    /// <summary>The number of entries in one vector. Rows are padded with zeros to whole vectors.</summary>
    private const int Lanes = 8;

    private readonly int[] _rows;
    private readonly int _nodeCount;
    private readonly int _width;

    /// <summary>All bits are set if the graph is symmetric, and none otherwise. As a mask, it saves the bound a branch.</summary>
    private readonly int _symmetryMask;

    private LandmarkTable(int[] rows, int nodeCount, int width, bool isSymmetric)
    {
        _rows = rows;
        _nodeCount = nodeCount;
        _width = width;
        _symmetryMask = isSymmetric ? ~0 : 0;
    }

    public long SizeInBytes => (long)sizeof(int) * _rows.Length;

    /// <summary>A table of zeros, which bound nothing, with room for a number of landmarks.</summary>
    public static LandmarkTable Empty(int nodeCount, int landmarkCount, bool isSymmetric)
    {
        int columnCount = isSymmetric ? landmarkCount : 2 * landmarkCount;
        int vectorCount = (columnCount + Lanes - 1) / Lanes;
        int width = vectorCount * Lanes;
        if ((long)nodeCount * width > Array.MaxLength)
        {
            throw new ArgumentOutOfRangeException(
                nameof(landmarkCount),
                Invariant($"{landmarkCount} landmarks on {nodeCount} nodes need more entries than an array holds. ")
                + "Lower LandmarkOptions.Count.");
        }

        return new(new int[nodeCount * width], nodeCount, width, isSymmetric);
    }

    public static LandmarkTable Read(IndexReader reader, int nodeCount)
    {
        bool isSymmetric = reader.ReadInRange(0, 1) == 1;
        int width = reader.ReadInRange(Lanes, 2 * LandmarkOptions.MaxCount);
        reader.Require(width % Lanes == 0, "rows do not fill whole vectors");
        int[] rows = reader.ReadArray<int>((long)nodeCount * width);
        return new(rows, nodeCount, width, isSymmetric);
    }

    public void Write(IndexWriter writer)
    {
        bool isSymmetric = _symmetryMask != 0;
        writer.Write(isSymmetric ? 1 : 0);
        writer.Write(_width);
        writer.WriteArray<int>(_rows);
    }

    /// <summary>Stores the distances from a landmark or, for the backward side, the distances to it.</summary>
    public void SetColumn(int column, ReadOnlySpan<int> distances, Side side)
    {
        for (int node = 0; node < distances.Length; node++)
        {
            _rows[(node * _width) + column] = side == Side.Forward ? distances[node] : -distances[node];
        }
    }

    /// <summary>A consistent lower bound on the distance between two nodes, or <see cref="Distances.Infinity"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LowerBound(int source, int target)
    {
        NodeChecks.RequireNode(source, _nodeCount);
        NodeChecks.RequireNode(target, _nodeCount);

        // Both nodes have a row, and rows are whole vectors, so the reads below need no range checks.
        ref int sourceRow = ref Unchecked.At(_rows, (uint)(source * _width));
        ref int targetRow = ref Unchecked.At(_rows, (uint)(target * _width));
        var highest = Vector256<int>.Zero;
        var lowest = Vector256<int>.Zero;
        for (nuint column = 0; column < (uint)_width; column += Lanes)
        {
            var difference = Vector256.LoadUnsafe(ref targetRow, column) - Vector256.LoadUnsafe(ref sourceRow, column);
            highest = Vector256.Max(highest, difference);
            lowest = Vector256.Min(lowest, difference);
        }

        // On a symmetric graph, the columns that are left out would give the same differences, negated.
        highest = Vector256.Max(highest, -lowest & Vector256.Create(_symmetryMask));

        // Find the largest of the eight lanes by halving their number three times.
        var four = Vector128.Max(highest.GetLower(), highest.GetUpper());
        var two = Vector128.Max(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        int bound = Vector128.Max(two, Vector128.Shuffle(two, Vector128.Create(1, 0, 3, 2))).ToScalar();
        return bound > MaxDistance ? Distances.Infinity<int>() : bound;
    }
}
