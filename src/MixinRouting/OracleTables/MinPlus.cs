using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MixinRouting.Primitives;

namespace MixinRouting.OracleTables;

/// <summary>
/// Vectorised sums and minima over the rows of distance tables, known as min-plus operations. The entries are saturated
/// distances, so the sum of two always fits in an unsigned integer.
/// </summary>
internal static class MinPlus
{
    /// <summary>
    /// The number of spare entries that must follow a table's last row, since <see cref="SmallestSum"/> reads whole vectors.
    /// </summary>
    public const int Padding = 16;

    /// <summary>
    /// Lowers each entry of a row to a weight plus the other row's entry in the same column, where that is less. The weight must
    /// be finite, and the row at least as long as the other.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Relax(Span<int> row, int weight, ReadOnlySpan<int> other)
    {
        row = row[..other.Length];
        if (!Vector.IsHardwareAccelerated || other.Length < Vector<uint>.Count)
        {
            for (int column = 0; column < other.Length; column++)
            {
                row[column] = Math.Min(row[column], Saturating.Join(weight, other[column]));
            }

            return;
        }

        ref uint own = ref Unsafe.As<int, uint>(ref MemoryMarshal.GetReference(row));
        ref uint offered = ref Unsafe.As<int, uint>(ref MemoryMarshal.GetReference(other));
        var weights = new Vector<uint>((uint)weight);
        nuint lastStart = (nuint)(other.Length - Vector<uint>.Count);
        nuint start = 0;
        while (true)
        {
            var sums = Saturating.Extend(Vector.LoadUnsafe(ref offered, start), weights);
            var minima = Vector.Min(Vector.LoadUnsafe(ref own, start), sums);
            minima.StoreUnsafe(ref own, start);
            if (start == lastStart)
            {
                return;
            }

            // The last vector ends with the row and may overlap the one before it. Taking a minimum twice does no harm.
            start = Math.Min(start + (nuint)Vector<uint>.Count, lastStart);
        }
    }

    /// <summary>
    /// The smallest sum of two rows' entries in the same column, without saturation. It is exact if it is below
    /// <see cref="Saturating.Overflow"/>. Otherwise it takes <see cref="SmallestJoin"/> to tell a route that is too long from
    /// none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint SmallestSum(ref int first, ref int second, int length)
    {
        uint smallest = uint.MaxValue;
        if (!Vector.IsHardwareAccelerated)
        {
            for (int column = 0; column < length; column++)
            {
                uint sum = (uint)(Unsafe.Add(ref first, column) + Unsafe.Add(ref second, column));
                smallest = Math.Min(smallest, sum);
            }

            return smallest;
        }

        var minima = Vector<uint>.AllBitsSet;
        var columns = Vector<int>.Indices;
        var lastColumn = new Vector<int>(length - 1);
        for (nuint column = 0; column < (uint)length; column += (nuint)Vector<int>.Count)
        {
            var sums = Vector.LoadUnsafe(ref first, column) + Vector.LoadUnsafe(ref second, column);

            // Lanes beyond the rows get all bits set, so they never win. That saves a second loop for the last few columns.
            var isBeyondEnd = Vector.GreaterThan(columns, lastColumn);
            minima = Vector.Min(minima, Vector.AsVectorUInt32(sums | isBeyondEnd));
            columns += new Vector<int>(Vector<int>.Count);
        }

        return SmallestLane(minima);
    }

    /// <summary>The smallest <see cref="Saturating.Join"/> of two equally long rows of a padded table.</summary>
    public static int SmallestJoin(Span<int> first, Span<int> second)
    {
        uint sum = SmallestSum(ref MemoryMarshal.GetReference(first), ref MemoryMarshal.GetReference(second), first.Length);
        if (sum < Saturating.Overflow)
        {
            return (int)sum;
        }

        // No sum fits. A column with two finite entries means that there is a route, which is too long.
        for (int column = 0; column < first.Length; column++)
        {
            if (first[column] != Saturating.Infinity && second[column] != Saturating.Infinity)
            {
                return Saturating.Overflow;
            }
        }

        return Saturating.Infinity;
    }

    /// <summary>The smallest of a vector's four elements.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint SmallestLane(Vector128<uint> lanes)
    {
        var halvesSwapped = Vector128.Shuffle(lanes, Vector128.Create(2u, 3, 0, 1));
        var minima = Vector128.Min(lanes, halvesSwapped);
        var neighborsSwapped = Vector128.Shuffle(minima, Vector128.Create(1u, 0, 3, 2));
        return Vector128.Min(minima, neighborsSwapped).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint SmallestLane(Vector<uint> lanes)
    {
        // The vector's size depends on the processor. Fold it in halves until four lanes are left.
        var four = lanes.AsVector128();
        if (Vector<uint>.Count == 8)
        {
            four = Vector128.Min(four, lanes.AsVector256().GetUpper());
        }
        else if (Vector<uint>.Count == 16)
        {
            var eight = Vector256.Min(lanes.AsVector256(), lanes.AsVector512().GetUpper());
            four = Vector128.Min(eight.GetLower(), eight.GetUpper());
        }

        return SmallestLane(four);
    }
}
