using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using MixinRouting.Primitives;

namespace MixinRouting.Potentials;

/// <summary>
/// A row for each node: its distances from the landmarks, then its distances to them, negated. The distance from v to w is at
/// least w's entry minus v's in every column. On a symmetric graph the second half mirrors the first, and is left out.
/// </summary>
internal readonly struct LandmarkTable
{
    /// <summary>
    /// Finite distances are capped here, which keeps bounds consistent. A larger difference can only come from an infinite
    /// entry, and proves that there is no route.
    /// </summary>
    public const int MaxDistance = (1 << 30) - 1;

    private const int Lanes = 8;

    private readonly int[] _rows;
    private readonly int _nodeCount;
    private readonly int _width;
    private readonly int _mirror;

    private LandmarkTable(int[] rows, int nodeCount, int width, bool isSymmetric) =>
        (_rows, _nodeCount, _width, _mirror) = (rows, nodeCount, width, isSymmetric ? -1 : 0);

    public long SizeInBytes => 4L * _rows.Length;

    /// <summary>A table of zeros, which bound nothing, with room for a number of landmarks.</summary>
    public static LandmarkTable Empty(int nodeCount, int landmarkCount, bool isSymmetric)
    {
        int width = (((isSymmetric ? 1 : 2) * landmarkCount) + Lanes - 1) / Lanes * Lanes;
        return (long)nodeCount * width <= Array.MaxLength
            ? new(new int[nodeCount * width], nodeCount, width, isSymmetric)
            : throw new ArgumentOutOfRangeException(nameof(landmarkCount), string.Create(
                CultureInfo.InvariantCulture,
                $"{landmarkCount} landmarks on {nodeCount} nodes need more entries than an array holds. "
                + $"Lower LandmarkOptions.Count."));
    }

    public static LandmarkTable Read(IndexReader reader, int nodeCount)
    {
        bool isSymmetric = reader.ReadInRange(0, 1) == 1;
        int width = reader.ReadInRange(Lanes, 2 * LandmarkOptions.MaxCount);
        reader.Require(width % Lanes == 0, "rows do not fill whole vectors");
        return new(reader.ReadArray<int>((long)nodeCount * width), nodeCount, width, isSymmetric);
    }

    public void Write(IndexWriter writer)
    {
        writer.Write(-_mirror);
        writer.Write(_width);
        writer.WriteArray<int>(_rows);
    }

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
        ref int sourceRow = ref Unchecked.At(_rows, (uint)(source * _width));
        ref int targetRow = ref Unchecked.At(_rows, (uint)(target * _width));
        var (highest, lowest) = (Vector256<int>.Zero, Vector256<int>.Zero);
        for (nuint column = 0; column < (uint)_width; column += Lanes)
        {
            var difference = Vector256.LoadUnsafe(ref targetRow, column) - Vector256.LoadUnsafe(ref sourceRow, column);
            (highest, lowest) = (Vector256.Max(highest, difference), Vector256.Min(lowest, difference));
        }

        highest = Vector256.Max(highest, -lowest & Vector256.Create(_mirror));
        var four = Vector128.Max(highest.GetLower(), highest.GetUpper());
        var two = Vector128.Max(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        int bound = Vector128.Max(two, Vector128.Shuffle(two, Vector128.Create(1, 0, 3, 2))).ToScalar();
        return bound > MaxDistance ? Distances.Infinity<int>() : bound;
    }
}
