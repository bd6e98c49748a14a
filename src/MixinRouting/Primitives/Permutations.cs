using System.Diagnostics;

namespace MixinRouting.Primitives;

internal static class Permutations
{
    /// <summary>The position of each value of a permutation.</summary>
    public static int[] Invert(ReadOnlySpan<int> values) =>
        TryInvert(values, out int[] positions, out _) ? positions : throw new UnreachableException();

    /// <summary>Finds the position of each value, or the first value that is out of range or repeated.</summary>
    public static bool TryInvert(ReadOnlySpan<int> values, out int[] positions, out int offender)
    {
        positions = GC.AllocateUninitializedArray<int>(values.Length);
        Array.Fill(positions, -1);
        for (int position = 0; position < values.Length; position++)
        {
            offender = values[position];
            if ((uint)offender >= (uint)positions.Length || positions[offender] >= 0)
            {
                return false;
            }

            positions[offender] = position;
        }

        offender = -1;
        return true;
    }
}
