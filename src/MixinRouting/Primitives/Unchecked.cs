using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Primitives;

/// <summary>Array access without a range check, for hot loops. Each caller says why its positions are in range.</summary>
internal static class Unchecked
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(T[] array, uint position) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), position);
}
