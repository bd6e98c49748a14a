using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MixinRouting;

/// <summary>The points that two containers both hold. It takes the space of both.</summary>
/// <typeparam name="TFirst">The shape that is tested first, which should be the one that is faster to test.</typeparam>
/// <typeparam name="TSecond">The other shape.</typeparam>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
public readonly struct ContainerIntersection<TFirst, TSecond> : IGeometricContainer<ContainerIntersection<TFirst, TSecond>>
    where TFirst : unmanaged, IGeometricContainer<TFirst>
    where TSecond : unmanaged, IGeometricContainer<TSecond>
{
    private readonly TFirst _first;
    private readonly TSecond _second;

    private ContainerIntersection(TFirst first, TSecond second)
    {
        _first = first;
        _second = second;
    }

    static string IGeometricContainer<ContainerIntersection<TFirst, TSecond>>.Name => $"({TFirst.Name}&{TSecond.Name})";

    static bool IGeometricContainer<ContainerIntersection<TFirst, TSecond>>.UsesOrigin => TFirst.UsesOrigin || TSecond.UsesOrigin;

    /// <inheritdoc/>
    public static ContainerIntersection<TFirst, TSecond> Enclose(ArcTargets targets) =>
        new(TFirst.Enclose(targets), TSecond.Enclose(targets));

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(GridPoint origin, GridPoint point) => _first.Contains(origin, point) && _second.Contains(origin, point);
}
