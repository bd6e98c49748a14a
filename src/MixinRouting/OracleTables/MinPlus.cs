using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MixinRouting.Primitives;

namespace MixinRouting.OracleTables;

/// <summary>
/// Sums and minima of table entries, which are saturated distances. Two of them never wrap as unsigned numbers.
/// </summary>
internal static class MinPlus
{
    /// <summary>The entries that must follow a table's last row, since <see cref="SmallestSum"/> reads whole vectors.</summary>
    public const int Padding = 16;

    /// <summary>Lowers each entry of a row to a finite weight plus the same entry of another row.</summary>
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
        nuint last = (nuint)(other.Length - Vector<uint>.Count);

        // The last vector overlaps the one before it, which a minimum does not mind.
        for (nuint column = 0; ; column = Math.Min(column + (nuint)Vector<uint>.Count, last))
        {
            var rest = Vector.LoadUnsafe(ref offered, column);
            var joined = Saturating.Extend(rest, weights);
            Vector.Min(Vector.LoadUnsafe(ref own, column), joined).StoreUnsafe(ref own, column);
            if (column == last)
            {
                return;
            }
        }
    }

    /// <summary>
    /// The smallest plain sum of two rows' entries. It is exact if it is below <see cref="Saturating.Overflow"/>; otherwise only
    /// <see cref="Saturating.Join"/> can tell a route that is too long from none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint SmallestSum(ref int first, ref int second, int length)
    {
        uint smallest = uint.MaxValue;
        if (!Vector.IsHardwareAccelerated)
        {
            for (int column = 0; column < length; column++)
            {
                smallest = Math.Min(smallest, (uint)(Unsafe.Add(ref first, column) + Unsafe.Add(ref second, column)));
            }

            return smallest;
        }

        var (minima, columns, end) = (Vector<uint>.AllBitsSet, Vector<int>.Indices, new Vector<int>(length - 1));
        for (nuint column = 0; column < (uint)length; column += (nuint)Vector<int>.Count)
        {
            var sums = Vector.LoadUnsafe(ref first, column) + Vector.LoadUnsafe(ref second, column);
            minima = Vector.Min(minima, Vector.AsVectorUInt32(sums | Vector.GreaterThan(columns, end)));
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

        for (int column = 0; column < first.Length; column++)
        {
            if (first[column] != Saturating.Infinity && second[column] != Saturating.Infinity)
            {
                return Saturating.Overflow;
            }
        }

        return Saturating.Infinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint SmallestLane(Vector128<uint> lanes)
    {
        lanes = Vector128.Min(lanes, Vector128.Shuffle(lanes, Vector128.Create(2u, 3, 0, 1)));
        return Vector128.Min(lanes, Vector128.Shuffle(lanes, Vector128.Create(1u, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint SmallestLane(Vector<uint> lanes)
    {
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
