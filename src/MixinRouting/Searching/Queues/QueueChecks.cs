using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace MixinRouting.Searching.Queues;

/// <summary>The checks that the public queues share.</summary>
internal static class QueueChecks
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TContents Constructed<TContents>(TContents? contents)
        where TContents : class
    {
        if (contents is null)
        {
            ThrowNotConstructed();
        }

        return contents;
    }

    /// <summary>The queues order keys by their bits, which would put a negative key last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireKey<TWeight>(TWeight key)
        where TWeight : unmanaged, INumber<TWeight>
    {
        if (!(key >= TWeight.Zero))
        {
            ThrowInvalidKey(key);
        }
    }

    [DoesNotReturn]
    private static void ThrowNotConstructed() =>
        throw new InvalidOperationException("This queue is a default value. Create it with new().");

    [DoesNotReturn]
    private static void ThrowInvalidKey<TWeight>(TWeight key) =>
        throw new ArgumentOutOfRangeException(
            nameof(key), FormattableString.Invariant($"The key is {key}. A queue's keys must be zero or more."));
}
