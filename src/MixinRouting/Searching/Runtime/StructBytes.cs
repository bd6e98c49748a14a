using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting.Searching.Runtime;

/// <summary>Compares structs whose fields are not known, by their bytes. It never turns bytes into a reference.</summary>
internal static class StructBytes
{
    /// <summary>Copies the padding between fields too, which an assignment may skip.</summary>
    public static void Copy<T>(ref T from, ref T to) => new Span<T>(ref from).CopyTo(new(ref to));

    public static bool Differ<T>(ref T first, ref T second, Range range) =>
        Differ(BytesOf(ref first)[range], BytesOf(ref second)[range]);

    public static bool IsZero<T>(ref T value, Range range) => !BytesOf(ref value)[range].ContainsAnyExcept((byte)0);

    /// <summary>The bytes of a field that refers to an object, or null if no field does.</summary>
    public static Range? FindReference<T>(ref T value, object target)
    {
        var bytes = BytesOf(ref value);
        for (int start = 0; start + IntPtr.Size <= bytes.Length; start += IntPtr.Size)
        {
            var field = start..(start + IntPtr.Size);
            if (!Differ(bytes[field], BytesOf(ref target)))
            {
                return field;
            }
        }

        return null;
    }

    private static bool Differ(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        if (first.SequenceEqual(second))
        {
            return false;
        }

        // If the collector moves an object between two reads, equal references look different. So a difference is confirmed.
        while (true)
        {
            int collections = GC.CollectionCount(0);
            bool differ = !first.SequenceEqual(second);
            if (collections == GC.CollectionCount(0))
            {
                return differ;
            }
        }
    }

    private static ReadOnlySpan<byte> BytesOf<T>(ref T value) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, byte>(ref value), Unsafe.SizeOf<T>());
}
