using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace MixinRouting.Primitives;

/// <summary>
/// Prefetching for queries that make a few reads from large tables, and so spend most of their time waiting for memory.
/// </summary>
internal static class CacheHints
{
    /// <summary>
    /// Starts to load an element. A prefetch cannot fault, whatever the index and wherever the collector moves the array.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(T[] array, int index)
        where T : unmanaged
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0((T*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array)) + (uint)index);
        }
    }

    /// <summary>Starts to load the first and the last byte of a few elements, which are in at most two cache lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void PrefetchEnds<T>(ref T first, int count)
    {
        if (Sse.IsSupported)
        {
            byte* start = (byte*)Unsafe.AsPointer(ref first);
            Sse.Prefetch0(start);
            Sse.Prefetch0(start + (count * Unsafe.SizeOf<T>()) - 1);
        }
    }
}
