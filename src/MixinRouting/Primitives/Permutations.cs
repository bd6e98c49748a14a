namespace MixinRouting.Primitives;

/// <summary>
/// Inverts lists of ids. A renumbering lists the old ids in their new order, so the inverse gives each old id its new one.
/// </summary>
internal static class Permutations
{
    /// <summary>The position of a value that the list does not hold.</summary>
    public const int Absent = -1;

    /// <summary>For each number below a limit, its position in a list of such numbers, or <see cref="Absent"/>.</summary>
    public static int[] PositionsOf(ReadOnlySpan<int> values, int limit)
    {
        var positions = GC.AllocateUninitializedArray<int>(limit);
        Array.Fill(positions, Absent);
        for (int position = 0; position < values.Length; position++)
        {
            positions[values[position]] = position;
        }

        return positions;
    }

    /// <summary>The position of each value of a permutation.</summary>
    public static int[] Invert(ReadOnlySpan<int> values) => PositionsOf(values, values.Length);

    /// <summary>
    /// Inverts a list that may not be a permutation. If it is none, the offender is its first value that is out of range or
    /// repeated.
    /// </summary>
    public static bool TryInvert(ReadOnlySpan<int> values, out int[] positions, out int offender)
    {
        positions = GC.AllocateUninitializedArray<int>(values.Length);
        Array.Fill(positions, Absent);
        for (int position = 0; position < values.Length; position++)
        {
            offender = values[position];
            if ((uint)offender >= (uint)positions.Length || positions[offender] != Absent)
            {
                return false;
            }

            positions[offender] = position;
        }

        offender = -1;
        return true;
    }
}
