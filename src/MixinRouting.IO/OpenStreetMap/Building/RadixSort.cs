using System.Runtime.CompilerServices;

namespace MixinRouting.IO.OpenStreetMap.Building;

/// <summary>
/// Sorts ids one digit at a time, from the lowest. That takes linear time. It is also ready at once, whereas the base library's
/// generic sort runs unoptimised for most of a city's import.
/// </summary>
internal static class RadixSort
{
    private const int IdBits = 64;
    private const int DigitBits = 12;
    private const int DigitCount = 1 << DigitBits;

    /// <summary>Sorts the ids, possibly into another array, and returns the position that each of them had before.</summary>
    [MethodImpl(FirstRun.Hot)]
    public static int[] Sort(ref long[] ids)
    {
        var positions = new int[ids.Length];
        long differingBits = 0;
        for (int position = 0; position < ids.Length; position++)
        {
            positions[position] = position;
            differingBits |= ids[position] ^ ids[0];
        }

        var spareIds = new long[ids.Length];
        var sparePositions = new int[ids.Length];
        for (int shift = 0; shift < IdBits && differingBits >>> shift != 0; shift += DigitBits)
        {
            SortByDigit(shift, ids, positions, spareIds, sparePositions);
            (ids, spareIds) = (spareIds, ids);
            (positions, sparePositions) = (sparePositions, positions);
        }

        return positions;
    }

    /// <summary>A counting sort, which keeps the order of ids with the same digit.</summary>
    [MethodImpl(FirstRun.Hot)]
    private static void SortByDigit(int shift, long[] ids, int[] positions, long[] sortedIds, int[] sortedPositions)
    {
        var nextSlots = new int[DigitCount + 1];
        foreach (long id in ids)
        {
            nextSlots[DigitOf(id, shift) + 1]++;
        }

        for (int digit = 0; digit < DigitCount; digit++)
        {
            nextSlots[digit + 1] += nextSlots[digit];
        }

        for (int index = 0; index < ids.Length; index++)
        {
            ref int slot = ref nextSlots[DigitOf(ids[index], shift)];
            sortedIds[slot] = ids[index];
            sortedPositions[slot] = positions[index];
            slot++;
        }
    }

    // With the sign bit flipped, negative ids come first. Editors give them to elements that have not been uploaded.
    private static int DigitOf(long id, int shift) => (int)((id ^ long.MinValue) >>> shift) & (DigitCount - 1);
}
